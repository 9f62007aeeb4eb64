namespace PumpApi.Domain.Piping;

/// <summary>A pipe of the catalogue.</summary>
public sealed class StandardPipe
{
    internal StandardPipe(
        NominalSize size,
        Schedule schedule,
        string standard,
        double outerMillimeters,
        double wallMillimeters,
        double liningMillimeters
    )
    {
        Size = size;
        Schedule = schedule;
        Standard = standard;
        OuterDiameter = Diameter.FromMillimeters(outerMillimeters);
        WallThickness = Diameter.FromMillimeters(wallMillimeters);
        Lining = Diameter.FromMillimeters(liningMillimeters);
        var linedWall = (decimal)wallMillimeters + (decimal)liningMillimeters;
        InnerDiameter = Diameter.FromMillimeters((double)((decimal)outerMillimeters - (2 * linedWall)));
    }

    public NominalSize Size { get; }

    public Schedule Schedule { get; }

    /// <summary>The standard that gives these dimensions.</summary>
    public string Standard { get; }

    public Diameter OuterDiameter { get; }

    public Diameter WallThickness { get; }

    /// <summary>Of cement mortar, inside the wall; else 0.</summary>
    public Diameter Lining { get; }

    public Diameter InnerDiameter { get; }

    /// <summary>Made once, so that all segments of this pipe share it.</summary>
    internal Bore? Bore { get; set; }
}

namespace PumpApi.Domain.Piping;

/// <summary>A pipe of the catalogue.</summary>
public sealed class StandardPipe
{
    internal StandardPipe(
        NominalSize size,
        Schedule schedule,
        string standard,
        double outerMillimeters,
        double wallMillimeters
    )
    {
        Size = size;
        Schedule = schedule;
        Standard = standard;
        OuterDiameter = Diameter.FromMillimeters(outerMillimeters);
        WallThickness = Diameter.FromMillimeters(wallMillimeters);
        InnerDiameter = Diameter.FromMillimeters((double)((decimal)outerMillimeters - (2 * (decimal)wallMillimeters)));
    }

    public NominalSize Size { get; }

    public Schedule Schedule { get; }

    /// <summary>The standard that gives these dimensions.</summary>
    public string Standard { get; }

    public Diameter OuterDiameter { get; }

    public Diameter WallThickness { get; }

    public Diameter InnerDiameter { get; }
}

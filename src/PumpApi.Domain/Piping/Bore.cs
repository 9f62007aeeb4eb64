namespace PumpApi.Domain.Piping;

/// <summary>The inside of a pipe.</summary>
public sealed record Bore
{
    private Bore(Diameter diameter, StandardPipe? pipe)
    {
        Diameter = Guard.Positive(diameter, nameof(diameter));
        Pipe = pipe;
        Wall = pipe is null ? null : (pipe.OuterDiameter, pipe.WallThickness);
        Rating = pipe?.Schedule.Rating;
    }

    public Diameter Diameter { get; }

    /// <summary>The catalogue's pipe, where the bore is that of one.</summary>
    public StandardPipe? Pipe { get; }

    /// <summary>What the pipe may stand, where its name tells.</summary>
    public PipeRating? Rating { get; init; }

    /// <summary>Without any lining, where it is known.</summary>
    internal (Diameter Outer, Diameter Thickness)? Wall { get; private init; }

    public Area Area => Area.FromSquareMeters(Math.PI * Diameter.Meters * Diameter.Meters / 4);

    /// <summary>The nominal size, or else the bore.</summary>
    internal double SizeInInches => Pipe?.Size.Inches is > 0 and var inches ? inches : Diameter.Inches;

    public static Bore Of(StandardPipe pipe) => pipe.Bore ??= new(pipe.InnerDiameter, pipe);

    /// <summary>The bore of NPS <paramref name="inches"/> in a schedule.</summary>
    /// <exception cref="ArgumentException">The catalogue has no such pipe.</exception>
    public static Bore OfNominalSize(double inches, string schedule)
    {
        var size = PipeCatalogue.SizeByInches(inches);
        var series = Schedule.Parse(schedule);
        var pipe = size is not null && series.Succeeded ? PipeCatalogue.Find(size.Value, series.Value) : null;
        return Of(
            pipe ?? throw new ArgumentException($"NPS {inches} is not made in schedule {schedule}.", nameof(schedule))
        );
    }

    public static Bore OfInnerDiameter(Diameter inner) => new(inner, null);

    public static Bore OfWall(Diameter outer, Diameter wall) =>
        new(Diameter.FromMeters(outer.Meters - (2 * Guard.NotNegative(wall, nameof(wall)).Meters)), null)
        {
            Wall = (outer, wall),
        };

    /// <summary>From the standard dimension ratio: wall = outer diameter / SDR.</summary>
    public static Bore OfSdr(Diameter outer, double sdr) => OfWall(outer, Diameter.FromMeters(outer.Meters / sdr));

    /// <summary>Whether a wall this rough leaves a pipe: the roughness is under half the bore.</summary>
    public bool Admits(Diameter roughness) => roughness.Meters.IsUnder(Diameter.Meters / 2);
}

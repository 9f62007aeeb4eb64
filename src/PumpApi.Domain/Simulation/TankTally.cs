namespace PumpApi.Domain.Simulation;

/// <summary>One tank's extremes so far, in meters, and when it first spilled or ran empty.</summary>
internal sealed class TankTally(TankSetup setup)
{
    /// <summary>A tank without switches may end this share of its range under its start.</summary>
    private const double AllowedFall = 0.05;

    private double least = setup.StartLevel;
    private double greatest = setup.StartLevel;
    private double spilled;
    private double fillingFor;
    private double longestFill;
    private Period? firstSpill;
    private Period? firstEmpty;

    public int Node => setup.Node;

    public List<Length> Levels { get; } = [];

    public Trace? Trace { get; init; }

    public void Observe(double level)
    {
        least = Math.Min(least, level);
        greatest = Math.Max(greatest, level);
    }

    public void Lasted(double seconds, bool isDrawnFrom)
    {
        fillingFor = isDrawnFrom ? 0 : fillingFor + seconds;
        longestFill = Math.Max(longestFill, fillingFor);
    }

    public void Spill(double time, double cubicMeters)
    {
        spilled += cubicMeters;
        firstSpill ??= Period.FromSeconds(time);
    }

    public void NoteEmpty(double time) => firstEmpty ??= Period.FromSeconds(time);

    public TankRecord ToRecord(Network network, double endLevel) =>
        new(
            network.Nodes[Node].Id,
            Levels,
            Length.FromMeters(Math.Min(least, endLevel)),
            Length.FromMeters(Math.Max(greatest, endLevel)),
            Length.FromMeters(endLevel),
            Volume.FromCubicMeters(spilled)
        )
        {
            MinLevel = setup.MinLevel,
            MaxLevel = setup.MaxLevel,
            Marks = setup.Marks,
            LongestFill = Period.FromSeconds(longestFill),
            Trace = Trace?.Points ?? [],
        };

    public void AddWarnings(List<Warning> warnings, double endLevel, bool ranToTheEnd)
    {
        var path = Network.NodePath(Node).Field("tank");
        if (firstSpill is { } spillsAt)
            warnings.Add(
                WarningCode.TankSpills,
                path,
                $"It spills {Volume.FromCubicMeters(spilled)} over its top of {setup.MaxLevel}, first at {spillsAt}."
            );
        if (firstEmpty is { } emptyAt)
            warnings.Add(
                WarningCode.TankEmpty,
                path,
                $"It reaches its least level of {setup.MinLevel} at {emptyAt}, while it is still drawn from."
            );
        if (ranToTheEnd && endLevel < LeastSoundEnd - ElevationWarnings.Resolution)
            warnings.Add(
                WarningCode.TankNotRecovered,
                path,
                $"It ends at {Length.FromMeters(endLevel)}, under the {Length.FromMeters(setup.StartLevel)} that it started at. What would refill it is not counted, so the energy is understated."
            );
    }

    /// <summary>A wet well, which switches only empty, may end anywhere.</summary>
    private double LeastSoundEnd =>
        setup switch
        {
            { LowestFillingMark: { } mark } => Math.Min(mark, setup.StartLevel),
            { Marks.Count: > 0 } => double.NegativeInfinity,
            _ => setup.StartLevel - (AllowedFall * (setup.MaxLevel - setup.MinLevel).Meters),
        };
}

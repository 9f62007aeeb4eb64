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

    public static FormattableString DescribeEmpty(Bladder? bladder, Length least) =>
        bladder is null
            ? $"its least level of {least}"
            : (FormattableString)$"its precharge of {bladder.Precharge}, and so is empty,";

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

    public TankRecord ToRecord(Network network, double endLevel)
    {
        var record = RecordOfLevels(network, endLevel);
        return setup.Bladder is { } bladder
            ? InPressures(record, bladder, ((Vessel)network.Nodes[Node]).Level)
            : record;
    }

    private static TankRecord InPressures(TankRecord fills, Bladder bladder, Length level)
    {
        GaugePressure PressureAt(Length fill) => bladder.PressureAt(fill.Meters);

        return new TankRecord(fills.Id, [.. fills.Levels.Select(_ => level)], level, level, level, Spilled: default)
        {
            MinLevel = level,
            MaxLevel = level,
            Marks = [],
            Trace = [],
            LongestFill = fills.LongestFill,
            Pressures = new TankPressures(
                bladder,
                [.. fills.Levels.Select(PressureAt)],
                PressureAt(fills.LeastLevel),
                PressureAt(fills.GreatestLevel),
                PressureAt(fills.EndLevel),
                [.. fills.Marks.Select(PressureAt)],
                [.. fills.Trace.Select(point => point with { Value = bladder.PressureAt(point.Value).Pascals })]
            ),
        };
    }

    private TankRecord RecordOfLevels(Network network, double endLevel) =>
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
                $"It reaches {DescribeEmpty(setup.Bladder, setup.MinLevel)} at {emptyAt}, while it is still drawn from."
            );
        if (ranToTheEnd && endLevel < LeastSoundEnd - ElevationWarnings.Resolution)
            warnings.Add(
                WarningCode.TankNotRecovered,
                path,
                $"It ends at {Length.FromMeters(endLevel)}, under the {Length.FromMeters(setup.StartLevel)} that it started at. What would refill it is not counted, so the energy is understated."
            );
    }

    /// <summary>A wet well, which switches only empty, may end anywhere, and so may a pressure tank, which holds next to nothing.</summary>
    private double LeastSoundEnd =>
        setup switch
        {
            { Bladder: not null } => double.NegativeInfinity,
            { LowestFillingMark: { } mark } => Math.Min(mark, setup.StartLevel),
            { Marks.Count: > 0 } => double.NegativeInfinity,
            _ => setup.StartLevel - (AllowedFall * (setup.MaxLevel - setup.MinLevel).Meters),
        };
}

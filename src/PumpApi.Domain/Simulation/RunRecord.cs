namespace PumpApi.Domain.Simulation;

public enum RunStatus
{
    Ok,

    /// <summary>A tank reached its least level while it was still drawn from.</summary>
    TankEmpty,

    /// <summary>It took more arithmetic than one request may.</summary>
    TooLong,

    BeyondCurve,
    TooViscous,
    Infeasible,
    NotConverged,
}

/// <summary>A network's run through time. Where it ended early, the figures cover the run so far.</summary>
public sealed record RunRecord(Network Network, RunStatus Status, Period EndsAt)
{
    /// <summary>The multiples of the report's step.</summary>
    public required IReadOnlyList<Period> Times { get; init; }

    public required IReadOnlyList<TankRecord> Tanks { get; init; }

    public required IReadOnlyList<PumpRecord> Pumps { get; init; }

    /// <summary>The wells and the town's mains.</summary>
    public IReadOnlyList<SourceRecord> Sources { get; init; } = [];

    public required IReadOnlyList<JunctionRecord> Junctions { get; init; }

    /// <summary>All but the pumps.</summary>
    public required IReadOnlyList<LinkRecord> Links { get; init; }

    /// <summary>Of all pumps.</summary>
    public required RunEnergy Energy { get; init; }

    /// <summary>Of the input of all pumps where that is known, else at their shafts.</summary>
    public Power? PeakPower { get; init; }

    /// <summary>The first 1,000.</summary>
    public required IReadOnlyList<LinkEvent> Events { get; init; }

    public required IReadOnlyList<WatchRecord> Watched { get; init; }

    /// <summary>Each once for its place, with its worst figure, when it first came and for how long in all.</summary>
    public required IReadOnlyList<Warning> Warnings { get; init; }

    /// <summary>With traces: the power of <see cref="PeakPower"/> in watts.</summary>
    public IReadOnlyList<TracePoint> PowerTrace { get; init; } = [];

    /// <summary>With traces: the price of a kWh, for the first pump.</summary>
    public IReadOnlyList<TracePoint> PriceTrace { get; init; } = [];

    /// <summary>Its checks are of the worst place at any time.</summary>
    public Judgment Judgment => new(Status == RunStatus.Ok, Warnings, Checks);

    internal CheckTally Checks { get; init; } = new();

    internal Extremes? Extremes { get; init; }

    /// <summary>The working of a link's segments, by its index. Null where it has none, or never has a flow.</summary>
    public RunFlow? SegmentsAtGreatestFlow(int link) => Extremes?.SegmentsAtGreatestFlow(link);
}

/// <summary>In kWh, and in the currency of the price. Each is null where it is not known.</summary>
public sealed record RunEnergy(double? Absorbed, double? Input, double? Cost);

/// <summary>A tank through a run. Its levels are above the datum.</summary>
public sealed record TankRecord(
    string Id,
    IReadOnlyList<Length> Levels,
    Length LeastLevel,
    Length GreatestLevel,
    Length EndLevel,
    Volume Spilled
)
{
    public required Length MinLevel { get; init; }

    public required Length MaxLevel { get; init; }

    /// <summary>The levels at which its switches act.</summary>
    public required IReadOnlyList<Length> Marks { get; init; }

    /// <summary>The longest period in which nothing is drawn from it.</summary>
    public Period LongestFill { get; init; }

    /// <summary>Of a pressure tank. Its levels then stay as they start.</summary>
    public TankPressures? Pressures { get; init; }

    /// <summary>With traces: its level in meters.</summary>
    public required IReadOnlyList<TracePoint> Trace { get; init; }
}

/// <summary>A pump through a run: all its units together, but where a figure says otherwise.</summary>
public sealed record PumpRecord(
    string Id,
    IReadOnlyList<VolumeFlow> Flows,
    Period RunTime,
    Volume Volume,
    RunEnergy Energy
)
{
    /// <summary>After time 0.</summary>
    public int Starts { get; init; }

    /// <summary>One over the shortest time between two starts.</summary>
    public double? StartsPerHour { get; init; }

    /// <summary>Of a staged pump: for how long 0, 1, 2 and so on of its units run.</summary>
    public IReadOnlyList<Period>? TimesByUnits { get; init; }

    /// <summary>Of a fire pump, on the supply of time 0.</summary>
    public FireDuty? Fire { get; init; }

    /// <summary>Of one unit, while it runs.</summary>
    public VolumeFlow? LeastFlow { get; init; }

    public VolumeFlow? GreatestFlow { get; init; }

    public Length? LeastNpsha { get; init; }

    /// <summary>Of one unit, for its greatest load.</summary>
    public Motor? Motor { get; init; }

    /// <summary>With traces: its flow in m³/s.</summary>
    public required IReadOnlyList<TracePoint> Trace { get; init; }

    /// <summary>Of the input where that is known, else of the shaft.</summary>
    public SpecificEnergy? SpecificEnergy =>
        (Energy.Input ?? Energy.Absorbed) is { } kilowattHours && Volume.CubicMeters > 0
            ? Units.SpecificEnergy.FromJoulesPerCubicMeter(kilowattHours * 3.6e6 / Volume.CubicMeters)
            : null;
}

/// <summary>A junction's extremes. One that never has a head has none.</summary>
public sealed record JunctionRecord(
    string Id,
    Length? LeastHead,
    Length? GreatestHead,
    GaugePressure? LeastPressure,
    GaugePressure? GreatestPressure,
    Period? LeastAt
);

/// <summary>A pipe or a valve through a run.</summary>
/// <param name="Id">As given.</param>
/// <param name="Volume">Both ways added.</param>
/// <param name="GreatestVelocity">In its smallest bore.</param>
/// <param name="Retention">The liquid that it holds, over its mean flow.</param>
public sealed record LinkRecord(string Id, Volume Volume, Velocity? GreatestVelocity, Period? Retention);

/// <summary>A switch, a pattern or a control opens or closes a link.</summary>
public sealed record LinkEvent(Period Time, string Link, LinkStatus Status);

/// <summary>At each reported time. An id that a node and a link share has both.</summary>
public sealed record WatchRecord(string Id, IReadOnlyList<GaugePressure?>? Pressures, IReadOnlyList<VolumeFlow>? Flows);

/// <summary>A source that sags, at its worst. A well has the level, and a town's main the pressure.</summary>
public sealed record SourceRecord(string Node, Length? LeastPumpingLevel, GaugePressure? LeastSupplyPressure);

/// <summary>A pressure tank through a run.</summary>
/// <param name="Bladder">As given.</param>
/// <param name="AtTimes">At each reported time.</param>
/// <param name="Least">At any time.</param>
/// <param name="Greatest">At any time.</param>
/// <param name="End">At the end of the run.</param>
/// <param name="Marks">At which its switches act.</param>
/// <param name="Trace">With traces: its pressure in pascals.</param>
public sealed record TankPressures(
    Bladder Bladder,
    IReadOnlyList<GaugePressure> AtTimes,
    GaugePressure Least,
    GaugePressure Greatest,
    GaugePressure End,
    IReadOnlyList<GaugePressure> Marks,
    IReadOnlyList<TracePoint> Trace
);

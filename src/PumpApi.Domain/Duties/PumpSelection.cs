using PumpApi.Domain.Duties;

namespace PumpApi.Domain.Pumps;

public enum RankBy
{
    /// <summary>Sodiki's rule: the duty nearest the best efficiency point.</summary>
    BestEfficiencyPoint,

    /// <summary>The least energy for each volume pumped.</summary>
    Energy,
}

public enum Objection
{
    BelowSystem,
    BeyondCurve,
    TooViscous,
    FlowTooLow,
    FlowTooHigh,
    NpshInsufficient,
    CannotFillLine,
    BelowMinimumFlow,
    CannotStart,
}

/// <summary>
/// A candidate, run alone on the system. It keeps its figures and not its working, of which thousands would not fit in
/// memory.
/// </summary>
public sealed record Candidate(int Index, Pump Pump, IReadOnlyList<Objection> Objections)
{
    public bool IsSuitable => Objections.Count == 0;

    public VolumeFlow? Flow { get; init; }

    public Length? TotalHead { get; init; }

    public Power? AbsorbedPower { get; init; }

    public SpecificEnergy? SpecificEnergy { get; init; }

    public Length? Npsha { get; init; }

    public UnitDuty? Unit { get; init; }

    /// <summary>That of its operating point, with the design flow.</summary>
    public Verdict Verdict { get; init; } = Verdict.Fails;
}

/// <summary>How to choose among pumps.</summary>
public sealed record PumpSelection
{
    public VolumeFlow? DesignFlow
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>The most that a pump may deliver, over the design flow.</summary>
    public double MaxFlowRatio
    {
        get;
        init => field = Guard.Within(value, 1, double.MaxValue);
    } = 1.25;

    /// <summary>Of a candidate's identical units.</summary>
    public Arrangement Arrangement { get; init; }

    public RankBy RankBy { get; init; }

    /// <summary>
    /// The suitable ones by their figure, then the suitable ones that lack it, then the rest. Ties keep the order
    /// given.
    /// </summary>
    public IReadOnlyList<Candidate> Rank(PipingSystem system, IEnumerable<Pump> pumps, DesignBasis basis) =>
        [
            .. pumps
                .Select((pump, index) => Judge(index, pump, Run(system, pump, basis)))
                .OrderBy(candidate => !candidate.IsSuitable)
                .ThenBy(candidate => FigureOf(candidate) ?? double.PositiveInfinity),
        ];

    public OperatingPoint Run(PipingSystem system, Pump pump, DesignBasis basis) =>
        new(system, PumpStation.Of([pump], Arrangement, system.Conditions.Liquid), basis) { DesignFlow = DesignFlow };

    private static Objection ObjectionTo(DutyStatus status) =>
        status switch
        {
            DutyStatus.TooViscous => Objection.TooViscous,
            DutyStatus.BeyondCurve => Objection.BeyondCurve,
            _ => Objection.BelowSystem,
        };

    /// <summary>The less, the better. An unsuitable pump has none.</summary>
    private double? FigureOf(Candidate candidate)
    {
        if (!candidate.IsSuitable)
            return null;
        if (RankBy == RankBy.Energy)
            return candidate.SpecificEnergy?.JoulesPerCubicMeter;
        return candidate.Unit?.BepRatio is { } ratio ? Math.Abs(ratio - 1) : null;
    }

    private Candidate Judge(int index, Pump pump, OperatingPoint point)
    {
        if (point.Duty is not { Units: [var unit] } duty)
            return new Candidate(index, pump, [ObjectionTo(point.Status)]);

        List<Objection> objections = [];
        if (DesignFlow is { } least && duty.Flow.CubicMetersPerSecond.IsUnder(least.CubicMetersPerSecond))
            objections.Add(Objection.FlowTooLow);
        if (DesignFlow * MaxFlowRatio is { } most && duty.Flow.CubicMetersPerSecond.Exceeds(most.CubicMetersPerSecond))
            objections.Add(Objection.FlowTooHigh);
        if (unit.Assessment.LacksNpsh)
            objections.Add(Objection.NpshInsufficient);
        if (point.CannotFillLine)
            objections.Add(Objection.CannotFillLine);
        if (unit.IsBelowMinimumFlow)
            objections.Add(Objection.BelowMinimumFlow);
        if (
            (StoppedUnit.CheckStart(point, unit, index: 0, path: "") ?? unit.Assessment.WhyItCannotStart(path: ""))
            is not null
        )
            objections.Add(Objection.CannotStart);
        return new Candidate(index, pump, objections)
        {
            Flow = duty.Flow,
            TotalHead = duty.TotalHead,
            AbsorbedPower = duty.AbsorbedPower,
            SpecificEnergy = duty.SpecificEnergy,
            Npsha = duty.Npsh?.Available,
            Unit = unit,
            Verdict = point.Judge().Verdict,
        };
    }
}

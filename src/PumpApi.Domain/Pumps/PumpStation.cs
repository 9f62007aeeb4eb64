using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

public enum Arrangement
{
    Parallel,
    Series,
}

/// <summary>Where pumps that are solved in flow meet a system.</summary>
/// <param name="Duty">Null where they are dead-headed, or past their curves.</param>
/// <param name="IsPastTheirCurves">Some unit would make more than its last pressure.</param>
internal sealed record FlowMeeting(HeadPoint? Duty, bool IsPastTheirCurves = false);

/// <summary>The joint curve of all the units that run together. Inside, flows are in m³/s and heads in m.</summary>
public abstract class PumpStation
{
    private protected PumpStation(RunningPump[] pumps, Arrangement arrangement)
    {
        Pumps = pumps;
        Arrangement = arrangement;
    }

    public IReadOnlyList<RunningPump> Pumps { get; }

    public Arrangement Arrangement { get; }

    /// <summary>False for pumps in series whose curves have no flow in common.</summary>
    public bool HasCurve => First <= Last;

    public VolumeFlow MinFlow => VolumeFlow.FromCubicMetersPerSecond(First);

    public VolumeFlow MaxFlow => VolumeFlow.FromCubicMetersPerSecond(Last);

    internal double First { get; private protected init; }

    internal double Last { get; private protected init; }

    internal bool IsTooViscous => Pumps.Any(pump => pump.Correction is { IsTooViscous: true });

    internal virtual bool ShutOffIsKnown => !IsTooViscous && StartsAtNoFlow;

    internal bool StartsAtNoFlow => Pumps.All(pump => pump.Curve.Head.Knots[0] == 0);

    /// <summary>The top of the joint curve. Only a stretch that rises can hold more than its first point.</summary>
    internal double GreatestHead =>
        RisingStretches
            .Select(rise => Peak.Of(Head, Math.Min(rise.From, Last), Math.Min(rise.To, Last)))
            .Append(Head(First))
            .Max();

    /// <summary>The stretches of flow over which the head may rise.</summary>
    internal virtual IEnumerable<(double From, double To)> RisingStretches => [];

    public static PumpStation Of(IEnumerable<Pump> pumps, Arrangement arrangement, Liquid liquid)
    {
        RunningPump[] running = [.. pumps.Select(pump => new RunningPump(pump, liquid))];
        ArgumentOutOfRangeException.ThrowIfZero(running.Length, nameof(pumps));
        if (Array.Exists(running, pump => pump.Displacement is not null))
            return new DisplacementStation(running, arrangement, liquid);

        var areUnlikeInParallel = arrangement == Arrangement.Parallel && running.Length > 1;
        return areUnlikeInParallel ? new SharedHeadStation(running) : new SharedFlowStation(running, arrangement);
    }

    /// <summary>Null off the curve.</summary>
    public Length? HeadAt(VolumeFlow flow) =>
        Spans(flow.CubicMetersPerSecond) ? Length.FromMeters(Head(flow.CubicMetersPerSecond)) : null;

    /// <summary>The flow through one unit of each pump, at a flow of all together that is on the curve.</summary>
    public abstract IReadOnlyList<VolumeFlow> Shares(VolumeFlow flow);

    internal bool Spans(double flow) => HasCurve && !flow.IsUnder(First) && !flow.Exceeds(Last);

    internal abstract double Head(double flow);

    /// <summary>Whether the curve skips this flow, because a pump cuts in above zero flow.</summary>
    internal virtual bool JumpsOver(double flow) => false;

    /// <summary>
    /// Where a station that is solved in flow runs. Null for one whose curve of head is searched for crossings.
    /// </summary>
    internal virtual FlowMeeting? MeetInFlow(PipingSystem system) => null;

    /// <summary>
    /// For such a station: the share by which it would deliver more than this flow, against what the system needs
    /// there.
    /// </summary>
    internal virtual double? SurplusInFlow(SystemFlow system) => null;

    /// <summary>What it makes while the system carries its flow.</summary>
    internal virtual Length HeadIn(SystemFlow system) => Length.FromMeters(Head(system.Flow.CubicMetersPerSecond));

    /// <summary>One unit of each pump, while the system carries their flow.</summary>
    internal virtual IReadOnlyList<CurvePerformance> PerformancesIn(
        SystemFlow system,
        Percentage? efficiencyIfNoneKnown
    ) =>
        [
            .. Pumps.Zip(Shares(system.Flow), (pump, share) =>
                new CurvePerformance(pump, share, system.Suction.Line.Conditions.Liquid, efficiencyIfNoneKnown)
            ),
        ];

    /// <summary>
    /// The reciprocating pump that takes the greatest acceleration head at one flow. Null where there is none.
    /// </summary>
    internal virtual Pump? MostAccelerating => null;
}

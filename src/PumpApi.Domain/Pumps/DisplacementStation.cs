using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>
/// Displacement pumps in parallel. Their flow may not change with the pressure at all, so they are solved in
/// flow: what they deliver against the head that the system needs. Pressures are in Pa.
/// </summary>
internal sealed class DisplacementStation : PumpStation
{
    /// <summary>Flows that differ by less than this share of the greatest are the same.</summary>
    private const double SameFlow = 1e-9;

    /// <summary>Pressures that differ by less than this share are the same.</summary>
    private const double SamePressure = 1e-7;

    private readonly (RunningDisplacement Unit, int Count)[] units;
    private readonly Liquid liquid;

    /// <summary>No unit gives any flow from here on.</summary>
    private readonly double greatestPressure;

    /// <summary>Where the first of their curves ends.</summary>
    private readonly double lastPressure;

    public DisplacementStation(RunningPump[] pumps, Arrangement arrangement, Liquid liquid)
        : base(pumps, Arrangement.Parallel)
    {
        var isAlone = pumps is [{ Pump.Count: 1 }];
        if (arrangement == Arrangement.Series && !isAlone)
            throw new ArgumentException("Displacement pumps do not run in series in a line.", nameof(arrangement));

        this.liquid = liquid;
        units = Array.ConvertAll(pumps, pump =>
            (
                pump.Displacement
                    ?? throw new ArgumentException(
                        "A line takes no mix of displacement and centrifugal pumps.",
                        nameof(pumps)
                    ),
                pump.Pump.Count
            )
        );
        greatestPressure = units.Max(one => one.Unit.Corners[^1].Pressure);
        lastPressure = units.Min(one => one.Unit.IsDeadHeadedAtItsEnd ? greatestPressure : one.Unit.LastPressure);
        First = PumpedAt(lastPressure);
        Last = PumpedAt(0);
    }

    internal override bool ShutOffIsKnown => false;

    internal override Pump? MostAccelerating =>
        Pumps.Select(running => running.Pump).Where(pump => pump.Reciprocating is not null).MaxBy(AppetiteOf);

    public override IReadOnlyList<VolumeFlow> Shares(VolumeFlow flow)
    {
        var pressure = liquid.Weight * Head(flow.CubicMetersPerSecond);
        return Array.ConvertAll(units, one => VolumeFlow.FromCubicMetersPerSecond(one.Unit.FlowAt(pressure)));
    }

    /// <summary>The greatest at which they pump this flow, within their curves.</summary>
    internal override double Head(double flow)
    {
        return flow >= Last && Last > First
            ? 0
            : LastPressureWhere(pressure => PumpedAt(pressure) >= flow, lastPressure) / liquid.Weight;
    }

    internal override FlowMeeting MeetInFlow(PipingSystem system)
    {
        double SurplusAt(double flow)
        {
            var balance = system.BalanceAt(VolumeFlow.FromCubicMetersPerSecond(flow));
            var inlet = GaugePressure.FromPascals(
                (liquid.Weight * balance.Suction.AtPump.Meters) - system.Conditions.BarometricPressure.Pascals
            );
            return DeliveredAt(liquid.Weight * balance.TotalHead.Meters, inlet) - flow;
        }

        double FindFlow()
        {
            if (SurplusAt(0) <= 0)
                return 0;

            return SurplusAt(Last) >= 0 ? Last : Roots.Between(SurplusAt, 0, Last);
        }

        var found = FindFlow();
        var working = system.At(VolumeFlow.FromCubicMetersPerSecond(found));
        var pumps = UnitsIn(working, efficiencyIfNoneKnown: null);
        if (pumps.Exists(pump => pump.IsPastItsCurve))
            return new FlowMeeting(Duty: null, IsPastTheirCurves: true);
        if (found == 0 && !pumps.Exists(pump => pump.Displacer.IsRelieving))
            return new FlowMeeting(Duty: null);

        return new FlowMeeting(new HeadPoint(working.Flow, HeadIn(working)));
    }

    internal override double? SurplusInFlow(SystemFlow system) =>
        (
            DeliveredAt(liquid.Weight * system.Balance.TotalHead.Meters, system.Suction.PressureAtPump)
            / system.Flow.CubicMetersPerSecond
        ) - 1;

    /// <summary>The system's, but at a step of its curve one at which the pumps give that flow.</summary>
    internal override Length HeadIn(SystemFlow system)
    {
        var (flow, inlet) = (system.Flow.CubicMetersPerSecond, system.Suction.PressureAtPump);
        var needed = liquid.Weight * system.Balance.TotalHead.Meters;
        var surplus = DeliveredAt(needed, inlet) - flow;
        if (flow > 0 && Math.Abs(surplus) <= SameFlow * Last)
            return system.Balance.TotalHead;

        return liquid.HeadOf(LastPressureWhere(pressure => DeliveredAt(pressure, inlet) > flow, greatestPressure));
    }

    internal override IReadOnlyList<CurvePerformance> PerformancesIn(
        SystemFlow system,
        Percentage? efficiencyIfNoneKnown
    ) => UnitsIn(system, efficiencyIfNoneKnown);

    /// <summary>The pressure up to which something holds that does so from no pressure on.</summary>
    private static double LastPressureWhere(Func<double, bool> holds, double most)
    {
        if (holds(most))
            return most;

        return holds(0) ? Roots.Between(pressure => holds(pressure) ? 1 : -1, 0, most) : 0;
    }

    /// <summary>N C / K, with which the acceleration head goes.</summary>
    private static double? AppetiteOf(Pump pump) =>
        pump.Reciprocating is { HasSuctionDampener: false } strokes
            ? strokes.PumpFactor * pump.Speed?.Rpm / strokes.LiquidFactor
            : null;

    private double PumpedAt(double pressure) => units.Sum(one => one.Count * one.Unit.FlowAt(pressure));

    private double DeliveredAt(double pressure, GaugePressure inlet) =>
        units.Sum(one => pressure > one.Unit.OpeningAt(inlet) ? 0 : one.Count * one.Unit.FlowAt(pressure));

    /// <summary>
    /// Units whose relief valves hold this very pressure share what the others leave, by what they pump.
    /// </summary>
    private List<DisplacementPerformance> UnitsIn(SystemFlow system, Percentage? efficiencyIfNoneKnown)
    {
        var (head, inlet) = (HeadIn(system), system.Suction.PressureAtPump);
        var pressure = liquid.Weight * head.Meters;
        var margin = SamePressure * Math.Abs(pressure);
        bool IsShut(RunningDisplacement unit) => unit.OpeningAt(inlet) > pressure + margin;
        bool Holds(RunningDisplacement unit) => Math.Abs(unit.OpeningAt(inlet) - pressure) <= margin;
        double PumpedBy(Func<RunningDisplacement, bool> counts) =>
            units.Where(one => counts(one.Unit)).Sum(one => one.Count * one.Unit.FlowAt(pressure));

        var left = system.Flow.CubicMetersPerSecond - PumpedBy(IsShut);
        var shareDelivered = PumpedBy(Holds) > 0 ? Math.Clamp(left / PumpedBy(Holds), 0, 1) : 0;
        double ShareOf(RunningDisplacement unit)
        {
            if (system.Flow.CubicMetersPerSecond == 0)
                return 0;
            if (IsShut(unit))
                return 1;

            return Holds(unit) ? shareDelivered : 0;
        }

        VolumeFlow FlowOf(RunningDisplacement unit) =>
            VolumeFlow.FromCubicMetersPerSecond(ShareOf(unit) * unit.FlowAt(pressure));
        return
        [
            .. Pumps.Zip(units, (pump, one) =>
                new DisplacementPerformance(pump, FlowOf(one.Unit), head, inlet, liquid, efficiencyIfNoneKnown)
            ),
        ];
    }
}

using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// A displacement pump as a law: its curve as a staircase of the head against the flow, where a flow that the
/// pressure does not change is a step. On a step the law has any head between its ends, so the link is solved
/// and checked in flow.
/// </summary>
internal sealed class DisplacementPumpModel : PumpModel
{
    /// <summary>Flows that differ by less than this share of its free flow are the same.</summary>
    private const double SameFlow = 1e-10;

    /// <summary>
    /// On a step it is given this times its typical slope, which shapes the search and not the solution.
    /// </summary>
    private const double StepSlope = 1e11;

    /// <summary>
    /// In meters. A network that draws more than it displaces has a solution this far below any true head, which is
    /// not reported.
    /// </summary>
    private const double DeepestDraw = 1e4;

    /// <summary>A duty may lie this share of its free flow outside the curve, for the solver's rounding.</summary>
    private const double EndAllowance = 1e-7;

    private readonly CurvePumpLink link;
    private readonly Liquid liquid;

    /// <summary>The head at which a relief valve holds its outlet.</summary>
    private readonly double? heldHead;
    private RunningPump running;
    private RunningDisplacement unit;

    /// <summary>Of all its units, from no flow to twice the free flow.</summary>
    private (double Flow, double Loss)[] corners;
    private double preferredLoss;

    public DisplacementPumpModel(CurvePumpLink link, Conditions conditions, Node from)
        : base(link)
    {
        this.link = link;
        liquid = conditions.Liquid;
        heldHead = link.Pump.Relief is OutletRelief relief
            ? conditions.HeadOf(relief.Pressure, from.PressureElevation)
            : null;
        RunAt(link.Pump.SpeedRatio);
    }

    public override PumpSetting Follows => link.HasDrive ? PumpSetting.Speed : PumpSetting.None;

    public override (double First, double Last)? CurveRange =>
        (link.Pump.Count * unit.FlowAt(unit.LastPressure), FreeFlow);

    public override double TypicalSlope => unit.LastPressure / liquid.Weight / FreeFlow;

    public override double StartFlow => FreeFlow;

    public override bool IsKinked => true;

    private double FreeFlow => link.Pump.Count * unit.FreeFlow;

    public override void Constrain(ref Edge edge)
    {
        base.Constrain(ref edge);
        if (heldHead is { } head)
            (edge.Holds, edge.HeldHead) = (HeldEnd.To, head);
    }

    public override void Follow(double setting)
    {
        if (setting != running.Pump.SpeedRatio)
            RunAt(setting);
    }

    public override double LossAt(double flow, out double slope)
    {
        var band = SameFlow * FreeFlow;
        var least = LossOnTheStairs(flow - band, out _);
        var most = LossOnTheStairs(flow + band, out _);
        var loss = LossOnTheStairs(flow, out slope);
        var isOnAStep =
            most - least > 4 * band * Math.Max(slope, TypicalSlope)
            && Array.Exists(corners, corner => Math.Abs(corner.Flow - flow) <= band);
        if (!isOnAStep)
            return loss;

        slope = StepSlope * TypicalSlope;
        return Math.Clamp(preferredLoss, least, most);
    }

    public override bool Prefer(double fall)
    {
        preferredLoss = fall;
        return true;
    }

    public override double SlopeTowards(double fall, in Edge edge)
    {
        var isThere = Math.Abs(fall - edge.Loss) <= SameFlow * Math.Abs(edge.Loss);
        if (isThere || edge.State == EdgeState.Holding)
            return edge.Slope;

        var chord = Math.Abs((fall - edge.Loss) / (FlowAt(fall) - edge.Flow));
        return Math.Min(chord, StepSlope * TypicalSlope);
    }

    public override bool IsOffCurve(double flow) => flow > FreeFlow * (1 + EndAllowance);

    public override bool IsOffCurveIn(double flow, Length? head, GaugePressure? inlet) =>
        IsOffCurve(flow) || UnitIn(flow, head, inlet).IsPastItsCurve;

    public override FormattableString WhyOffCurve(double flow)
    {
        if (IsOffCurve(flow))
            return $"More is drawn through it than the {VolumeFlow.FromCubicMetersPerSecond(FreeFlow)} that all its units displace.";

        return $"It would make more than the last pressure of its curve, {PressureDifference.FromPascals(unit.LastPressure)}. Give more of the curve, or a relief valve, or lower the losses.";
    }

    public override PumpPerformance PerformanceAt(double flow, Length? head) => UnitIn(flow, head, inlet: null);

    public override PumpPerformance PerformanceIn(double flow, Length? head, GaugePressure? inlet) =>
        UnitIn(flow, head, inlet);

    private DisplacementPerformance UnitIn(double flow, Length? head, GaugePressure? inlet) =>
        new(
            running,
            VolumeFlow.FromCubicMetersPerSecond(flow / link.Pump.Count),
            head,
            inlet.GetValueOrDefault(),
            liquid,
            link.Efficiency
        );

    [MemberNotNull(nameof(running), nameof(unit), nameof(corners))]
    private void RunAt(double speedRatio)
    {
        running = new RunningPump(link.Pump with { SpeedRatio = speedRatio }, liquid);
        unit = running.Displacement ?? throw new UnreachableException();
        var stairs = unit.Corners;
        if (link.Pump.Relief is DifferentialRelief { Difference.Pascals: var opening } && opening < stairs[^1].Pressure)
            stairs =
            [
                .. stairs.Where(corner => corner.Pressure < opening),
                (opening, unit.FlowAt(opening)),
                (opening, 0),
            ];

        var pumping = stairs
            .Select(corner => (link.Pump.Count * corner.Flow, -corner.Pressure / liquid.Weight))
            .Reverse();
        corners = [.. pumping, (FreeFlow, DeepestDraw), (2 * FreeFlow, 2 * DeepestDraw)];
    }

    private double LossOnTheStairs(double flow, out double slope)
    {
        var piece = 1;
        while (
            piece < corners.Length - 1 && (flow > corners[piece].Flow || corners[piece].Flow == corners[piece - 1].Flow)
        )
            piece++;

        var (start, end) = (corners[piece - 1], corners[piece]);
        slope = (end.Loss - start.Loss) / (end.Flow - start.Flow);
        return start.Loss + (slope * (flow - start.Flow));
    }

    private double FlowAt(double loss)
    {
        if (loss <= corners[0].Loss)
            return 0;

        var piece = 1;
        while (piece < corners.Length - 1 && loss > corners[piece].Loss)
            piece++;

        var (start, end) = (corners[piece - 1], corners[piece]);
        return double.Lerp(start.Flow, end.Flow, (loss - start.Loss) / (end.Loss - start.Loss));
    }
}

using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// A link full of a liquid that is not Newtonian. Its loss leaps from one direction to the other at zero flow,
/// or has no finite slope there. So under a creeping flow the law is a straight line, and a solution's creeping
/// flows are then taken for none.
/// </summary>
internal sealed class ThickPipeModel : PipeModel
{
    /// <summary>Of the typical flow: 0.1 nm/s, where that is 1 m/s.</summary>
    private const double CreepingShare = 1e-10;

    /// <summary>A chord reaches no further than so many times the flow at hand, or the typical one.</summary>
    private const double FarthestChord = 10;

    /// <summary>A chord only shapes the next step, so its end may miss by this share of the way.</summary>
    private const double ChordAccuracy = 0.02;
    private const int MostTrials = 30;

    /// <summary>A fall that is this near to the loss, as a share of it, leaves a chord of mere rounding.</summary>
    private const double SameFall = 1e-9;

    private readonly double creepingLoss;
    private readonly double constantLoss;

    public ThickPipeModel(PipeLink link, Conditions conditions, Node from, Node to)
        : base(link, conditions, from, to)
    {
        CreepingFlow = CreepingShare * TypicalFlow;
        creepingLoss = FlowingLossAt(CreepingFlow, out _);
        constantLoss = ConstantLoss;
        HeadToMove = Run.LossAt(default(VolumeFlow)).Friction.Meters;
    }

    public override double CreepingFlow { get; }

    public override double HeadToMove { get; }

    public override bool IsKinked => true;

    public override long Operations => 5 * base.Operations;

    private double CreepingSlope => (creepingLoss - constantLoss) / CreepingFlow;

    public override double LossAt(double flow, out double slope)
    {
        if (Math.Abs(flow) >= CreepingFlow)
            return FlowingLossAt(flow, out slope);

        slope = CreepingSlope;
        return constantLoss + (slope * flow);
    }

    public override double SlopeTowards(double fall, in Edge edge)
    {
        if (Math.Abs(fall - edge.Loss) <= SameFall * Math.Abs(edge.Loss))
            return edge.Slope;

        var (flow, loss) = PointNear(fall, edge);
        return flow == edge.Flow ? edge.Slope : (loss - edge.Loss) / (flow - edge.Flow);
    }

    /// <summary>A point of the law whose loss is about this fall.</summary>
    private (double Flow, double Loss) PointNear(double fall, in Edge edge)
    {
        var creeps = Math.Abs(fall) <= creepingLoss || (IsOneWay && fall < 0);
        if (creeps)
            return ((fall - constantLoss) / CreepingSlope, fall);

        var direction = Math.Sign(fall);
        var (flow, loss) = FlowingPointNear(Math.Abs(fall), direction * edge.Flow, direction * edge.Loss, edge.Slope);
        return (direction * flow, direction * loss);
    }

    /// <summary>
    /// Newton's method in the logarithms of the flow and of the loss over its limit at rest, where the law is
    /// nearly straight. A step that leaves the bracket halves it.
    /// </summary>
    private (double Flow, double Loss) FlowingPointNear(double fall, double flow, double loss, double slope)
    {
        var atRest = constantLoss + HeadToMove;
        var allowance = ChordAccuracy * Math.Min(Math.Abs(fall - loss), fall - atRest);
        var (low, high) = (CreepingFlow, FarthestChord * Math.Max(TypicalFlow, Math.Abs(flow)));
        if (flow <= CreepingFlow)
        {
            flow = TypicalFlow;
            loss = FlowingLossAt(flow, out slope);
        }

        for (var trial = 0; trial < MostTrials && Math.Abs(loss - fall) > allowance && low < high; trial++)
        {
            (low, high) = loss < fall ? (flow, high) : (low, flow);
            var exponent = slope * flow / (loss - atRest);
            var next = Math.Min(flow * Math.Pow((fall - atRest) / (loss - atRest), 1 / exponent), high);
            var isInside = next > low && (next < high || (trial == 0 && next != flow));
            flow = isInside ? next : Math.Sqrt(low * high);
            loss = FlowingLossAt(flow, out slope);
        }

        return (flow, loss);
    }
}

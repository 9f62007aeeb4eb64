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

    private readonly double constantLoss;

    /// <summary>The law is a straight line up to this flow, and has this slope there.</summary>
    private double straightFlow;
    private double straightSlope;

    public ThickPipeModel(PipeLink link, Conditions conditions, Node from, Node to)
        : base(link, conditions, from, to)
    {
        constantLoss = ConstantLoss;
        HeadToMove = Run.LossAt(default(VolumeFlow)).Friction.Meters;
        Soften(0);
    }

    public override double CreepingFlow => CreepingShare * TypicalFlow;

    public override double HeadToMove { get; }

    public override bool IsKinked => true;

    public override long Operations => 5 * base.Operations;

    public override bool Soften(double share)
    {
        straightFlow = Math.Max(share, CreepingShare) * TypicalFlow;
        straightSlope = (FlowingLossAt(straightFlow, out _) - constantLoss) / straightFlow;
        return true;
    }

    public override double LossAt(double flow, out double slope)
    {
        if (Math.Abs(flow) >= straightFlow)
            return FlowingLossAt(flow, out slope);

        slope = straightSlope;
        return constantLoss + (slope * flow);
    }

    /// <summary>
    /// Where the heads call for less flow, a tangent would carry it far past zero. So the slope gains the excess of
    /// the loss over the flow, as in the primal-dual method of Chan, Golub and Mulet (1999).
    /// </summary>
    public override double SlopeTowards(double fall, in Edge edge)
    {
        if (Math.Abs(edge.Flow) <= straightFlow)
            return edge.Slope;

        var loss = Math.Abs(edge.Loss);
        var excess = loss - Math.Clamp(Math.Sign(edge.Flow) * fall, -loss, loss);
        return edge.Slope + (excess / Math.Abs(edge.Flow));
    }
}

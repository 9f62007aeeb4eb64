using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>A law with a valve of fixed opening added, which takes a given head at a given flow.</summary>
internal sealed class ThrottledLaw(LossLaw open, double head, double atFlow) : LossLaw
{
    private readonly double resistance = head / (atFlow * atFlow);

    public override double TypicalSlope => open.TypicalSlope + (resistance * atFlow);

    public override long Operations => open.Operations;

    public override double LossAt(double flow, out double slope)
    {
        var loss = open.LossAt(flow, out slope);
        slope += 2 * resistance * Math.Abs(flow);
        return loss + (resistance * flow * Math.Abs(flow));
    }
}

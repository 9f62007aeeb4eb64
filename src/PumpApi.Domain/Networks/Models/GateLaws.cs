using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>Of an edge that only lets flow one way, or holds a head.</summary>
internal class GateLaw : LossLaw
{
    /// <summary>In m for each m³/s: too little to show, but enough that no flow goes round through a gate and back.</summary>
    private const double Resistance = 1 / LinearStep.StiffConductance;

    public static GateLaw Instance { get; } = new();

    public override double TypicalSlope => Resistance;

    public override double LossAt(double flow, out double slope)
    {
        slope = Resistance;
        return Resistance * flow;
    }
}

/// <summary>
/// The head that the start of a link needs so that the valve at its end, wide open, passes a flow without choking: the
/// loss of its segments, and the p₁ of <see cref="ValveCapacity"/>.
/// </summary>
/// <param name="run">The segments ahead of the valve.</param>
/// <param name="need">p₁ − F_F p_v, as a head.</param>
/// <param name="headAtNoFlow">F_F p_v at the height of the valve, as a gauge head.</param>
internal sealed class ChokingLaw(SegmentRun run, PowerLaw need, double headAtNoFlow) : GateLaw
{
    /// <summary>A square law has no slope at no flow. It is given at least that at this share of its rated flow.</summary>
    private const double LeastShare = 1e-3;

    private readonly double resistance = need.At(VolumeFlow.FromCubicMetersPerSecond(1)).Meters;

    public double HeadAtNoFlow => headAtNoFlow;

    public override long Operations => base.Operations * Math.Max(1, run.PartCount);

    public override double HeldRiseAt(double flow, out double slope)
    {
        var loss = run.LossAt(VolumeFlow.FromCubicMetersPerSecond(flow), out slope).Meters;
        slope += 2 * resistance * (flow == 0 ? need.RatedFlow : Math.Max(flow, LeastShare * need.RatedFlow));
        return loss + (resistance * flow * flow);
    }
}

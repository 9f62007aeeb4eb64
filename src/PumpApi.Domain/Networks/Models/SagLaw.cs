namespace PumpApi.Domain.Networks.Models;

/// <summary>The head that a source loses as it is drawn from. A flow into it loses next to none.</summary>
internal sealed class SagLaw(Sag sag, Liquid liquid) : GateLaw
{
    public override double TypicalSlope { get; } = Instance.TypicalSlope + sag.SlopeAt(sag.GreatestTestedFlow, liquid);

    public override double LossAt(double flow, out double slope)
    {
        var loss = base.LossAt(flow, out slope);
        if (flow <= 0)
            return loss;

        var drawn = VolumeFlow.FromCubicMetersPerSecond(flow);
        slope += sag.SlopeAt(drawn, liquid);
        return loss + sag.HeadLostAt(drawn, liquid).Meters;
    }
}

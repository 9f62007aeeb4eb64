using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// Ties a tank to the level that it starts a step of time at: what flows in over that time raises it by Q Δt / A. So the
/// levels at the end of the step are solved together with the flows, and tanks that are closely joined cannot swing.
/// </summary>
internal sealed class StorageLaw : LossLaw
{
    private const double AtAnInstant = 1 / LinearStep.StiffConductance;

    /// <summary>Δt / A, in m for each m³/s.</summary>
    public double RisePerFlow
    {
        get;
        set => field = Math.Max(AtAnInstant, value);
    } = AtAnInstant;

    public override double TypicalSlope => RisePerFlow;

    public override double LossAt(double flow, out double slope)
    {
        slope = RisePerFlow;
        return RisePerFlow * flow;
    }
}

/// <summary>The same for a pressure tank, whose head rises ever faster as it fills.</summary>
internal sealed class BladderLaw(Bladder bladder, Liquid liquid) : GateLaw
{
    /// <summary>The share of its volume that is liquid, at the start of the step.</summary>
    public double Fill { get; set; }

    /// <summary>Δt / volume, for each m³/s.</summary>
    public double FillPerFlow { get; set; }

    /// <summary>Of its gas at the start of the step, in meters.</summary>
    public double GasHead => GasHeadAt(Fill);

    public override double TypicalSlope => base.TypicalSlope + SlopeAt(Fill);

    public override double LossAt(double flow, out double slope)
    {
        var loss = base.LossAt(flow, out slope);
        var reached = Fill + (FillPerFlow * flow);
        slope += SlopeAt(reached);
        return loss + GasHeadAt(reached) - GasHead;
    }

    private double GasHeadAt(double fill) => bladder.PressureAt(fill).Pascals / liquid.Weight;

    private double SlopeAt(double fill) => FillPerFlow * bladder.StiffnessAt(fill) / liquid.Weight;
}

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

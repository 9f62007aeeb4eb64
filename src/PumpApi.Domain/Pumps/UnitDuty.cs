namespace PumpApi.Domain.Pumps;

/// <summary>One unit of a pump at the duty.</summary>
public sealed class UnitDuty
{
    private readonly Liquid liquid;
    private readonly Percentage? standInEfficiency;

    internal UnitDuty(RunningPump running, VolumeFlow flow, Liquid liquid, Percentage? efficiencyIfNoneKnown, Drive drive)
    {
        (Running, Flow, this.liquid) = (running, flow, liquid);
        standInEfficiency = running.Curve.HasEfficiency ? null : efficiencyIfNoneKnown;
        AbsorbedPower = PowerAt(flow);
        Motor = drive.MotorFor(AbsorbedPower, AbsorbedPower, running.Pump.SpeedRatio);
    }

    public RunningPump Running { get; }

    /// <summary>0 for a pump in parallel that cannot make the common head.</summary>
    public VolumeFlow Flow { get; }

    public Length? Head => Running.Curve.HeadAt(Flow);

    public Percentage? Efficiency => EfficiencyAt(Flow);

    public Power? AbsorbedPower { get; }

    public Length? Npshr => Running.NpshrAt(Flow);

    /// <summary>The flow over that of the best efficiency point.</summary>
    public double? BepRatio => Running.BepRatioAt(Flow);

    public Motor? Motor { get; }

    /// <summary>The greatest absorbed power at a point of the curve as run. At shut-off only a stated power tells it.</summary>
    public Power? MaxCurvePower =>
        Running.Curve.Points.Max(point =>
            (PowerAt(point.Flow) ?? (point.Power * liquid.Density.SpecificGravity))?.Watts
        )
            is { } watts
            ? Power.FromWatts(watts)
            : null;

    private Percentage? EfficiencyAt(VolumeFlow flow) => Running.Curve.EfficiencyAt(flow) ?? standInEfficiency;

    private Power? PowerAt(VolumeFlow flow) =>
        flow.CubicMetersPerSecond > 0
        && EfficiencyAt(flow) is { Fraction: > 1e-9 } efficiency
        && Running.Curve.HeadAt(flow) is { } head
            ? liquid.HydraulicPower(flow, head) / efficiency
            : null;
}

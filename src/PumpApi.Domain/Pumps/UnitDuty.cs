namespace PumpApi.Domain.Pumps;

/// <summary>One unit of a pump at the duty.</summary>
public sealed class UnitDuty
{
    private readonly Liquid liquid;
    private readonly Percentage? standInEfficiency;

    internal UnitDuty(
        RunningPump running,
        VolumeFlow flow,
        Liquid liquid,
        Percentage? efficiencyIfNoneKnown,
        Drive drive
    )
    {
        Running = running;
        Flow = flow;
        this.liquid = liquid;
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

    /// <summary>
    /// The greatest absorbed power anywhere on the curve as run. At shut-off only a stated power tells it.
    /// </summary>
    public Power? MaxCurvePower => field ??= FindMaxCurvePower();

    internal bool IsBelowMinimumFlow =>
        Running.Pump.MinFlowAsRun is { } least && Flow.CubicMetersPerSecond.IsUnder(least.CubicMetersPerSecond);

    internal bool IsDeadHeaded => Flow.CubicMetersPerSecond == 0;

    private Power? FindMaxCurvePower()
    {
        var points = Running.Curve.Points;
        var greatest = AbsorbedPower?.Watts ?? 0;
        for (var index = 0; index < points.Count; index++)
        {
            var stated = points[index].Power * liquid.Density.SpecificGravity;
            greatest = Math.Max(greatest, (PowerAt(points[index].Flow) ?? stated)?.Watts ?? 0);
            if (index > 0 && IsEfficientAt(points[index - 1].Flow) && IsEfficientAt(points[index].Flow))
            {
                var peak = Peak.Of(
                    WattsAt,
                    points[index - 1].Flow.CubicMetersPerSecond,
                    points[index].Flow.CubicMetersPerSecond
                );
                greatest = Math.Max(greatest, peak);
            }
        }

        return greatest > 0 ? Power.FromWatts(greatest) : null;
    }

    private bool IsEfficientAt(VolumeFlow flow) => EfficiencyAt(flow) is { Fraction: > 1e-9 };

    private double WattsAt(double flow) => PowerAt(VolumeFlow.FromCubicMetersPerSecond(flow))?.Watts ?? 0;

    private Percentage? EfficiencyAt(VolumeFlow flow) => Running.Curve.EfficiencyAt(flow) ?? standInEfficiency;

    private Power? PowerAt(VolumeFlow flow)
    {
        if (flow.CubicMetersPerSecond <= 0 || EfficiencyAt(flow) is not { Fraction: > 1e-9 } efficiency)
            return null;
        return Running.Curve.HeadAt(flow) is { } head ? liquid.HydraulicPower(flow, head) / efficiency : null;
    }
}

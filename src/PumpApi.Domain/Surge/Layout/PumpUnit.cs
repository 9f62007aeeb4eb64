using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>
/// What a surge knows of one unit of a pump at its own speed, wherever that was stated. In m and m³/s.
/// </summary>
internal sealed record PumpUnit
{
    /// <summary>Its head against its flow. Null where a usual radial pump must stand in.</summary>
    public Interpolant? Curve { get; init; }

    /// <summary>Of that curve, for a sheet.</summary>
    public IReadOnlyList<CurvePoint> Points { get; init; } = [];

    public double? BestFlow { get; init; }

    /// <summary>As a fraction, at a flow.</summary>
    public required Func<double, double?> EfficiencyAt { get; init; }

    /// <summary>At the start.</summary>
    public Power? AbsorbedPower { get; init; }

    public RotationalSpeed? Speed { get; init; }

    /// <summary>Its own speed over that of the maker's curve.</summary>
    public double SpeedRatio { get; init; } = 1;

    public int Stages { get; init; } = 1;

    public Inertia? Inertia { get; init; }

    public CheckValve? CheckValve { get; init; }

    /// <param name="duty">Of a pump that runs at the start.</param>
    /// <param name="stated">What is known of it, where it has no curve.</param>
    public static PumpUnit Of(PumpPerformance duty, PumpSpecification stated) =>
        (duty is CurvePerformance onCurve ? Of(onCurve.Running, duty.Efficiency) : Of(stated, duty.Efficiency)) with
        {
            AbsorbedPower = duty.AbsorbedPower,
        };

    /// <param name="running">With its curve.</param>
    /// <param name="efficiency">For where that curve gives none.</param>
    public static PumpUnit Of(RunningPump running, Percentage? efficiency) =>
        new()
        {
            Curve = running.Curve.Head,
            Points = running.Curve.Points,
            BestFlow = running.Curve.BestEfficiencyFlow?.CubicMetersPerSecond,
            EfficiencyAt = flow =>
                (running.Curve.EfficiencyAt(VolumeFlow.FromCubicMetersPerSecond(flow)) ?? efficiency)?.Fraction,
            Speed = running.Pump.Speed,
            SpeedRatio = running.Pump.SpeedRatio,
            Stages = running.Pump.Stages,
            Inertia = running.Pump.Inertia,
            CheckValve = running.Pump.CheckValve,
        };

    public static PumpUnit Of(PumpSpecification stated, Percentage? efficiency) =>
        new()
        {
            EfficiencyAt = _ => efficiency?.Fraction,
            Speed = stated.Speed,
            Stages = stated.Stages,
            Inertia = stated.Inertia,
            CheckValve = stated.CheckValve,
        };
}

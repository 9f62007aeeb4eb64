namespace PumpApi.Domain.Pumps;

/// <summary>
/// One unit of a fire pump at one flow, running alone. Its pressures are total, and each is null where it is
/// not known.
/// </summary>
public sealed record FirePoint(
    VolumeFlow Flow,
    PressureDifference? NetPressure,
    GaugePressure? SuctionPressure,
    Power? AbsorbedPower
)
{
    public GaugePressure? DischargePressure =>
        SuctionPressure?.Pascals + NetPressure?.Pascals is { } pascals ? GaugePressure.FromPascals(pascals) : null;
}

/// <summary>What the system asks for at a fire pump's outlet.</summary>
/// <param name="Flow">Of all its units.</param>
/// <param name="RequiredPressure">What a pump that is still to be sized would need.</param>
/// <param name="AvailablePressure">What this one gives at that flow. Null past its curve.</param>
public sealed record FireDemand(VolumeFlow Flow, GaugePressure RequiredPressure, GaugePressure? AvailablePressure);

/// <summary>
/// A fire pump on its supply, from churn to overload. None of this depends on its having a duty.
/// </summary>
public sealed class FireDuty
{
    /// <summary>Its points are at every quarter of the rated flow.</summary>
    private const int Quarters = 4;

    /// <param name="running">With its curve.</param>
    /// <param name="liquid">That it pumps.</param>
    /// <param name="efficiency">For where its curve gives none.</param>
    /// <param name="drive">Chooses its motor.</param>
    /// <param name="supplyAt">The pressure at its inlet while a flow is drawn there.</param>
    internal FireDuty(
        RunningPump running,
        Liquid liquid,
        Percentage? efficiency,
        Drive drive,
        Func<VolumeFlow, GaugePressure?> supplyAt
    )
    {
        Running = running;
        Rating = running.Pump.Fire ?? throw new ArgumentException("It is no fire pump.", nameof(running));
        Points =
        [
            .. Enumerable
                .Range(0, (int)(FireRating.Overload * Quarters) + 1)
                .Select(quarters => PointAt(Rating.RatedFlow * ((double)quarters / Quarters))),
        ];
        Motor = drive.ForAFirePump.MotorFor(
            new CurvePerformance(running, flow: default, liquid, efficiency).MaxCurvePower,
            running: null
        );

        FirePoint PointAt(VolumeFlow flow)
        {
            var unit = new CurvePerformance(running, flow, liquid, efficiency);
            var power = flow.CubicMetersPerSecond > 0 ? unit.AbsorbedPower : unit.DeadHeadedPower;
            return new FirePoint(flow, unit.Head is { } head ? liquid.PressureOf(head) : null, supplyAt(flow), power);
        }
    }

    public RunningPump Running { get; }

    public FireRating Rating { get; }

    /// <summary>From churn to overload, in even steps.</summary>
    public IReadOnlyList<FirePoint> Points { get; }

    public FirePoint Churn => Points[0];

    public FirePoint Rated => Points[Quarters];

    public FirePoint Overload => Points[^1];

    /// <summary>Where a flow or requirements are stated.</summary>
    public FireDemand? Demand { get; internal init; }

    /// <summary>For the greatest power of its curve.</summary>
    public Motor? Motor { get; }
}

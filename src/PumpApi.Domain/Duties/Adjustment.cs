namespace PumpApi.Domain.Pumps;

public enum AdjustBy
{
    /// <summary>One speed ratio for all pumps, from 0.1 to 1.5.</summary>
    Speed,

    /// <summary>One impeller ratio for all pumps, from 0.5 to 1.</summary>
    Impeller,

    /// <summary>A valve in the discharge line.</summary>
    Valve,
}

/// <summary>Makes pumps deliver a wanted flow.</summary>
public sealed record Adjustment(AdjustBy By, VolumeFlow Flow)
{
    public VolumeFlow Flow { get; } = Guard.Positive(Flow, nameof(Flow));

    /// <summary>The station as adjusted, or as given where that fails.</summary>
    internal (DutyStatus Status, PumpStation Station) Apply(PumpStation given, PipingSystem system)
    {
        var needed = system.TotalHeadAt(Flow).Meters;
        if (By == AdjustBy.Valve)
            return (
                OffCurve(given)
                    ?? (given.Head(Flow.CubicMetersPerSecond).IsUnder(needed) ? DutyStatus.BelowSystem : DutyStatus.Ok),
                given
            );

        var (least, most) = By == AdjustBy.Speed ? (0.1, 1.5) : (0.5, 1.0);
        var strongest = At(most);
        if (Meets(strongest, needed))
            return (DutyStatus.Ok, strongest);
        if (Surplus(strongest, needed) < 0)
            return (WhyShort(strongest, needed), given);

        var ratio =
            Surplus(At(least), needed) >= 0 ? least : Roots.Between(trial => Surplus(At(trial), needed), least, most);
        // The root may be the very end of the curve, and rounding may have put it outside.
        if (
            new[] { ratio, ratio * (1 + 1e-11), ratio * (1 - 1e-11) }
                .Select(trial => At(Math.Min(trial, most)))
                .FirstOrDefault(station => Meets(station, needed)) is
            { } found
        )
            return (DutyStatus.Ok, found);
        return (At(ratio * (1 - 1e-9)).IsTooViscous ? DutyStatus.TooViscous : DutyStatus.BeyondCurve, given);

        PumpStation At(double trial) =>
            PumpStation.Of(
                given.Pumps.Select(running =>
                    By == AdjustBy.Speed
                        ? running.Pump with
                        {
                            SpeedRatio = trial,
                        }
                        : running.Pump with
                        {
                            ImpellerRatio = trial,
                        }
                ),
                given.Arrangement,
                system.Conditions.Liquid
            );
    }

    private DutyStatus? OffCurve(PumpStation station) =>
        station.IsTooViscous ? DutyStatus.TooViscous
        : !station.Spans(Flow.CubicMetersPerSecond) || station.JumpsOver(Flow.CubicMetersPerSecond)
            ? DutyStatus.BeyondCurve
        : null;

    private bool Meets(PumpStation station, double needed) =>
        OffCurve(station) is null
        && Math.Abs(station.Head(Flow.CubicMetersPerSecond) - needed) <= 1e-8 * Math.Abs(needed);

    /// <summary>Head made less head needed. Off the curve only its sign counts: it says which way the ratio must go.</summary>
    private double Surplus(PumpStation station, double needed) =>
        station.IsTooViscous || !station.HasCurve || Flow.CubicMetersPerSecond > station.Last ? -1
        : Flow.CubicMetersPerSecond < station.First ? 1
        : station.Head(Flow.CubicMetersPerSecond) - needed;

    /// <summary>At the largest ratio. Past the curve's end, the affinity parabola through the last point tells whether a larger ratio would put the duty on the curve.</summary>
    private DutyStatus WhyShort(PumpStation station, double needed) =>
        station.IsTooViscous ? DutyStatus.TooViscous
        : !station.HasCurve
        || (
            Flow.CubicMetersPerSecond > station.Last
            && station.Head(station.Last) * Math.Pow(Flow.CubicMetersPerSecond / station.Last, 2) > needed
        )
            ? DutyStatus.BeyondCurve
        : DutyStatus.BelowSystem;
}

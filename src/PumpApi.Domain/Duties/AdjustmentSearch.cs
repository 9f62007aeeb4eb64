namespace PumpApi.Domain.Duties;

/// <summary>
/// Finds the speed or trim at which pumps deliver a wanted flow, or whether a valve can throttle them to it.
/// </summary>
internal sealed class AdjustmentSearch(Adjustment adjustment, PumpStation given, PipingSystem system)
{
    private const double LeastImpellerRatio = 0.5;

    /// <summary>How closely the ratio is found.</summary>
    private const double Resolution = 1e-13;

    /// <summary>The share by which the head made may differ from the head needed.</summary>
    private const double HeadTolerance = 1e-8;

    /// <summary>A share of the ratio that is more than its rounding, and moves no figure.</summary>
    private const double Nudge = 1e-11;

    private readonly double flow = adjustment.Flow.CubicMetersPerSecond;
    private readonly double neededHead = system.TotalHeadAt(adjustment.Flow).Meters;
    private readonly SystemFlow working = system.At(adjustment.Flow);

    /// <summary>The station as adjusted, or as given where that fails.</summary>
    public (DutyStatus Status, PumpStation Station) Run() =>
        adjustment.By switch
        {
            AdjustBy.Speed => FindRatio(Math.Min(Pump.LeastSpeedRatio, MostSpeedRatio), MostSpeedRatio),
            AdjustBy.Impeller => FindRatio(LeastImpellerRatio, 1),
            _ => (StatusUnderAValve(), given),
        };

    private double MostSpeedRatio =>
        given.Pumps is [{ Pump: { IsStaged: true } staged }] ? staged.SpeedRatio : Pump.MostSpeedRatio;

    private DutyStatus StatusUnderAValve()
    {
        if (given.IsTooViscous)
            return DutyStatus.TooViscous;
        if (!IsOnCurveOf(given))
            return DutyStatus.BeyondCurve;
        return given.Head(flow).IsUnder(neededHead) ? DutyStatus.BelowSystem : DutyStatus.Ok;
    }

    private (DutyStatus, PumpStation) FindRatio(double least, double most)
    {
        var strongest = StationAt(most);
        if (Delivers(strongest))
            return (DutyStatus.Ok, strongest);
        if (SurplusOf(strongest) < 0)
            return (WhyShort(strongest), given);

        var search = new SettingSearch(
            trial => SurplusOf(StationAt(trial)),
            Resolution,
            negligibleMargin: Resolution * Math.Abs(neededHead)
        );
        var weakest = search.Try(least);
        var ratio = weakest.Margin >= 0 ? least : search.Between(weakest, new Trial(most, SurplusOf(strongest)));

        // The root may be the very end of the curve, and rounding may have put it outside.
        foreach (var trial in (ReadOnlySpan<double>)[ratio, ratio * (1 + Nudge), ratio * (1 - Nudge)])
        {
            var station = StationAt(Math.Min(trial, most));
            if (Delivers(station))
                return (DutyStatus.Ok, station);
        }

        var justWeaker = StationAt(ratio * (1 - Nudge));
        return (justWeaker.IsTooViscous ? DutyStatus.TooViscous : DutyStatus.BeyondCurve, given);
    }

    private PumpStation StationAt(double ratio)
    {
        var pumps = given.Pumps.Select(running => Adjusted(running.Pump, ratio));
        return PumpStation.Of(pumps, given.Arrangement, system.Conditions.Liquid);
    }

    private Pump Adjusted(Pump pump, double ratio) =>
        adjustment.By == AdjustBy.Speed ? pump with { SpeedRatio = ratio } : pump with { ImpellerRatio = ratio };

    private bool IsOnCurveOf(PumpStation station) => station.Spans(flow) && !station.JumpsOver(flow);

    private bool Delivers(PumpStation station)
    {
        if (station.SurplusInFlow(working) is { } surplus)
            return Math.Abs(surplus) <= HeadTolerance && station.MeetInFlow(system) is { Duty: not null };
        if (station.IsTooViscous || !IsOnCurveOf(station))
            return false;
        return Math.Abs(station.Head(flow) - neededHead) <= HeadTolerance * Math.Abs(neededHead);
    }

    /// <summary>
    /// Head made less head needed. Off the curve only its sign counts: it says which way the ratio must go.
    /// </summary>
    private double SurplusOf(PumpStation station)
    {
        const double TooWeak = -1;
        const double TooStrong = 1;
        if (station.SurplusInFlow(working) is { } surplus)
            return surplus * Math.Max(1, Math.Abs(neededHead));
        if (station.IsTooViscous || !station.HasCurve || flow > station.Last)
            return TooWeak;
        if (flow < station.First)
            return TooStrong;
        return station.Head(flow) - neededHead;
    }

    private DutyStatus WhyShort(PumpStation strongest)
    {
        if (strongest.IsTooViscous)
            return DutyStatus.TooViscous;
        if (!strongest.HasCurve)
            return DutyStatus.BeyondCurve;
        if (strongest.SurplusInFlow(working) is not null)
            return neededHead.Exceeds(strongest.Head(strongest.First)) && strongest.First > 0
                ? DutyStatus.BeyondCurve
                : DutyStatus.BelowSystem;
        if (flow <= strongest.Last)
            return DutyStatus.BelowSystem;

        // The affinity parabola through the last point tells whether a larger ratio would put the duty on the curve.
        var headOnParabola = strongest.Head(strongest.Last) * Math.Pow(flow / strongest.Last, 2);
        return headOnParabola > neededHead ? DutyStatus.BeyondCurve : DutyStatus.BelowSystem;
    }
}

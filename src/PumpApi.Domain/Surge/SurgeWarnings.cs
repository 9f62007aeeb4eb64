using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>The limits that a run misses, and the doubts about it.</summary>
internal sealed class SurgeWarnings(Scenario scenario, SurgeRun run, SurgeRecord record)
{
    private const double MostSpecificSpeed = 60;

    // Of the first flow of a curve.
    private const double FarUnderItsCurve = 0.9;

    /// <summary>In m³.</summary>
    private const double NoticeableVolume = 1e-6;

    private static readonly Velocity MostReverseVelocity = Velocity.FromMetersPerSecond(0.3);
    private static readonly Acceleration MostDeceleration = Acceleration.FromMetersPerSquareSecond(5);

    private readonly CappedWarnings warnings = new();
    private readonly CheckTally checks = new();

    public void AddUnreachable(IQuantity largest, FormattableString missed) =>
        warnings.Add(WarningCode.ProtectionUnreachable, "find", $"Not even {largest} keeps the limits. {missed}");

    /// <summary>It may take the run on past its end, so it is the last thing asked.</summary>
    public Judgment ToJudgment()
    {
        foreach (var check in new PressureChecks(run.Transient, scenario.System, run.Study.Limits).All())
            Add(check);

        if (
            record.Pipes.Where(pipe => pipe.UpperLimit is null).DistinctBy(pipe => pipe.Identity).ToList()
            is [var first, ..] unrated
        )
            warnings.Add(
                WarningCode.NoPressureLimit,
                "limits.maxPressure",
                $"No upper limit is known for {unrated.Count} of the pipes, such as {Spelling.Quote(first.Identity.Label)}, so that was not checked. Give this, or their pressureRating."
            );
        foreach (var (rotor, figures) in run.Transient.Rotors.Zip(record.Pumps))
            AddForPump(rotor, figures);
        foreach (var (index, device) in run.Transient.Devices.Index().Where(device => device.Item is GasCushion))
            AddForVessel(scenario.PlacesOfDevices[index], $"protection[{index}].at");
        foreach (var end in run.Transient.OpenEnds.Where(end => end.DrawnBack > NoticeableVolume))
            warnings.Add(
                WarningCode.OutfallDrawsAir,
                end.Place.OpenEnd ?? "",
                $"Up to {Volume.FromCubicMeters(end.DrawnBack)} is drawn back from this open end. Air then enters, and the figures after that are a guide only."
            );

        foreach (
            var warning in StoreWarnings
                .OfEmptied(run.Transient)
                .Concat(StoreWarnings.OfSpilled(run.Transient, NoticeableVolume))
        )
            warnings.Add(warning);

        scenario.Valves.ForEach(AddForSchedule);
        if (run.EndedTooSoon())
        {
            var cure = run.RanOutOfWork
                ? "The limit on work ended it there."
                : "Leave the duration out, or make it longer.";
            warnings.Add(
                WarningCode.DurationTooShort,
                "duration",
                $"After {record.Duration} the run has not settled, so the worst may be still to come. {cure}"
            );
        }

        return new Judgment(hasAnswer: true, warnings.ToList(), checks);
    }

    private void Add(Check check)
    {
        checks.Add(check);
        if (check.Warning is { } warning)
            warnings.Add(warning);
    }

    private void AddForPump(Rotor rotor, PumpSurge figures)
    {
        var pump = rotor.Machine;
        void Warn(WarningCode code, string path, FormattableString message) =>
            warnings.Add(new Warning(code, path, message).About(pump.Name));

        if (rotor.Inertia is not null && pump.Unit.Inertia is null && run.Study.InertiaFactor is null)
            Warn(
                WarningCode.InertiaEstimated,
                $"{pump.Path}.inertia",
                $"Its inertia is estimated as {figures.Inertia}, which may be out by a factor of 2. Ask the maker for it."
            );
        if (pump.Unit.Curve is { Knots: [> 0 and var first, ..] } && rotor.LeastFlowAtSpeed < FarUnderItsCurve * first)
            Warn(
                WarningCode.CurveExtended,
                $"{pump.Path}.curve",
                $"It is driven down to {VolumeFlow.FromCubicMetersPerSecond(rotor.LeastFlowAtSpeed)}, and its curve starts at {VolumeFlow.FromCubicMetersPerSecond(first)}. A usual radial pump stands in there, which may make less head. Give the curve's shut-off point."
            );

        if (pump.Unit.Curve is null)
            Warn(
                WarningCode.CurveAssumed,
                pump.Path,
                $"It has no curve, so that of a usual radial pump stands in, with its best efficiency at the duty."
            );
        if (
            scenario.Stopped.Contains(pump)
            && scenario.Characteristics[pump].SpecificSpeed is { Metric: > MostSpecificSpeed } speed
        )
            Warn(
                WarningCode.PumpNotRadial,
                pump.Path,
                $"Its specific speed is {speed.Metric} ({speed.Us} in US units), over {MostSpecificSpeed}, and off its curve it is taken for a radial pump."
            );
        if (
            pump.CheckValve?.Curve is [.., var last]
            && figures.Deceleration?.MetersPerSquareSecond > last.Deceleration.MetersPerSquareSecond
        )
            Warn(
                WarningCode.CurveExtended,
                $"{pump.Path}.checkValve.reverseVelocity",
                $"Its flow slows by {figures.Deceleration}, and its check valve's curve ends at {last.Deceleration}. The last piece of that curve is carried on."
            );

        if (CheckOfSlam(pump, figures) is { } slam)
            Add(slam);
    }

    // Null for a pump that runs on behind an ideal valve, and gives no cause for doubt.
    private Check? CheckOfSlam(Machine pump, PumpSurge figures)
    {
        var place = FieldPath.Of(pump.Path);
        Warning Slams(FormattableString message) =>
            new Warning(WarningCode.CheckValveSlam, pump.Path, message).About(pump.Name);

        var stops = scenario.Stopped.Contains(pump) && !run.Study.CheckValvesFail;
        if (figures.ReverseVelocity is { } velocity)
        {
            var check = Check.AtMost(CheckKind.Slam, place, velocity, MostReverseVelocity);
            if (check.IsMissed)
                return check.With(
                    Slams(
                        $"Its check valve shuts against a reverse velocity of {velocity}, over {MostReverseVelocity}. Choose a faster one."
                    )
                );

            return stops ? check : null;
        }

        if (figures.Deceleration?.MetersPerSquareSecond > MostDeceleration.MetersPerSquareSecond)
            return Check.WithoutFigures(
                CheckKind.Slam,
                place,
                Slams(
                    $"Its flow slows by {figures.Deceleration}, over {MostDeceleration}. The check valve here is ideal, and a real one may slam: choose it by that figure, and give it as checkValve."
                )
            );

        return stops ? Check.Lacking(CheckKind.Slam, place, "checkValve") : null;
    }

    private void AddForSchedule(Throttle valve)
    {
        var (index, first) = run.Study.EventsInTurn.First(happening =>
            scenario.Cast.Of(happening.Index).Contains(valve)
        );
        if (
            first is ValveClosure
            {
                IsPlain: false,
                Openings: [{ Time.Seconds: 0, Share: { Fraction: not 1 } share }, ..]
            }
        )
            warnings.Add(
                WarningCode.ScheduleJumps,
                $"{run.Study.PathOfEvent(index)}.schedule[0]",
                $"The valve is at 100% before the event, so it jumps to {share} at once. To open a valve that is shut, use valveOpening."
            );
    }

    private void AddForVessel(Place place, string path)
    {
        // The search goes against the flow that would fill it.
        bool CanBeFilled(bool checkValvesHold) =>
            SurgeSystem
                .Reach(place, (passage, at) =>
                    passage is not Machine
                    && !(checkValvesHold && passage is Throttle { IsACheckValve: true } && passage.From == at)
                )
                .Any(reached => reached.KeepsItsHead);

        if (!run.Study.CheckValvesFail && !CanBeFilled(checkValvesHold: true) && CanBeFilled(checkValvesHold: false))
            warnings.Add(
                WarningCode.VesselBeforeCheckValve,
                path,
                $"A check valve beyond this air vessel keeps it from filling again, so it does not cushion the returning wave. Put it after that valve."
            );
    }
}

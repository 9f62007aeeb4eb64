using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>The limits that a run misses, and the doubts about it.</summary>
internal sealed class SurgeWarnings(Scenario scenario, SurgeRun run, Envelopes envelopes, SurgeRecord record)
{
    private const double MostSpecificSpeed = 60;

    /// <summary>In pascals.</summary>
    private const double NearVapor = 0.05 * Physics.Bar;

    /// <summary>In m³.</summary>
    private const double NoticeableVolume = 1e-6;

    private static readonly Acceleration MostDeceleration = Acceleration.FromMetersPerSquareSecond(5);

    private readonly CappedWarnings warnings = new();

    public void AddUnreachable(IQuantity largest, PipeRun pipe) =>
        warnings.Add(
            WarningCode.ProtectionUnreachable,
            "find",
            $"Not even {largest} keeps the limits. {NameOf(pipe)}: {(envelopes.IsAboveLimit(pipe) ? Above(pipe) : Below(pipe))}"
        );

    /// <summary>It may take the run on past its end, so it is the last thing asked.</summary>
    public List<Warning> ToList()
    {
        run.Transient.Pipes.ForEach(AddForPipe);
        if (record.Pipes.Where(pipe => pipe.UpperLimit is null).ToList() is [var first, ..] unrated)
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

        if (run.EndedTooSoon())
            warnings.Add(
                WarningCode.DurationTooShort,
                "duration",
                $"After {record.Duration} the event, a pump's flow or an air vessel's swing has not ended, so the worst may be still to come. Leave it out."
            );
        return warnings.ToList();
    }

    private static string NameOf(PipeRun pipe) => $"Pipe {Spelling.Quote(pipe.Conduit.Identity.Label)}";

    private FormattableString Above(PipeRun pipe)
    {
        var (point, pressure) = envelopes.ExtremeOf(pipe, highest: true);
        return $"The pressure reaches {pressure} at {Envelopes.DistanceOf(pipe, point)} from its start, above the limit of {run.Study.Limits.UpperFor(pipe.Conduit.Segment)}.";
    }

    private FormattableString Below(PipeRun pipe)
    {
        var (point, pressure) = envelopes.ExtremeOf(pipe, highest: false);
        return $"The pressure falls to {pressure} at {Envelopes.DistanceOf(pipe, point)} from its start, under the limit of {run.Study.Limits.MinPressure}.";
    }

    private void AddForPipe(PipeRun pipe)
    {
        var path = pipe.Conduit.Identity.Path.ToString();
        if (envelopes.IsAboveLimit(pipe))
            warnings.Add(WarningCode.SurgeAboveLimit, path, $"{NameOf(pipe)}: {Above(pipe)}");
        if (envelopes.IsBelowLimit(pipe))
            warnings.Add(WarningCode.SurgeBelowLimit, path, $"{NameOf(pipe)}: {Below(pipe)}");

        // A pipe that leaves a boiling vessel is near the vapor pressure before any surge.
        const double NoticeableFall = 0.01;
        var nearVapor = scenario.System.VaporHead + scenario.System.Conditions.Liquid.HeadOf(NearVapor).Meters;
        bool Parts(int point) =>
            pipe.LowestAt(point) - pipe.ElevationAt(point) < nearVapor
            && pipe.LowestAt(point) < pipe.InitialHeadAt(point) - NoticeableFall;
        if (Enumerable.Range(0, pipe.Last + 1).Any(Parts))
            warnings.Add(
                WarningCode.ColumnSeparation,
                path,
                $"{NameOf(pipe)}: The pressure falls to {envelopes.ExtremeOf(pipe, highest: false).Pressure}, so near the vapor pressure that the column parts. The peaks after that are uncertain, and the design should not rest on them."
            );
    }

    private void AddForPump(Rotor rotor, PumpSurge figures)
    {
        var pump = rotor.Machine;
        void Add(WarningCode code, string path, FormattableString message) =>
            warnings.Add(new Warning(code, path, message).About(pump.Name));

        if (rotor.Inertia is not null && pump.StatedInertia is null && run.Study.TrialInertia is null)
            Add(
                WarningCode.InertiaEstimated,
                $"{pump.Path}.inertia",
                $"Its inertia is estimated as {figures.Inertia}, which may be out by a factor of 2. Ask the maker for it."
            );
        if (pump.Running is null)
            Add(
                WarningCode.CurveAssumed,
                pump.Path,
                $"It has no curve, so that of a usual radial pump stands in, with its best efficiency at the duty."
            );
        if (
            scenario.Stopped.Contains(pump)
            && scenario.Characteristics[pump].SpecificSpeed is { Metric: > MostSpecificSpeed } speed
        )
            Add(
                WarningCode.PumpNotRadial,
                pump.Path,
                $"Its specific speed is {speed.Metric} ({speed.Us} in US units), over {MostSpecificSpeed}, and off its curve it is taken for a radial pump."
            );
        if (figures.Deceleration?.MetersPerSquareSecond > MostDeceleration.MetersPerSquareSecond)
            Add(
                WarningCode.CheckValveSlam,
                pump.Path,
                $"Its flow slows by {figures.Deceleration}, over {MostDeceleration}. The check valve here is ideal, and a real one may slam: choose it by that figure."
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

        if (
            !run.Study.Event.CheckValvesFail
            && !CanBeFilled(checkValvesHold: true)
            && CanBeFilled(checkValvesHold: false)
        )
            warnings.Add(
                WarningCode.VesselBeforeCheckValve,
                path,
                $"A check valve beyond this air vessel keeps it from filling again, so it does not cushion the returning wave. Put it after that valve."
            );
    }
}

using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>The steps from a study to its record: search if asked, run, and take the figures.</summary>
internal sealed class SurgeAnalysis(SurgeSystem system, SurgeStudy stated, CancellationToken cancellation)
{
    private readonly Scenario scenario = new(system, stated);
    private readonly SurgeWork work = new(cancellation);

    public SurgeRecord? Run()
    {
        var search = stated.Find is null ? null : new SurgeSearch(scenario, stated, work);
        var found = search?.Run();
        var study = search?.With(found ?? search.Largest) ?? stated;
        if (Completed(study) is not { } run)
            return null;

        var envelopes = new Envelopes(run.Transient, system, study.Limits);
        var (highest, lowest) = (envelopes.Extreme(highest: true), envelopes.Extreme(highest: false));

        // Where the extremes lie is known only afterwards. Unless they were watched, the same run is made again.
        (int, int)[] points = [(highest.Pipe, highest.Point), (lowest.Pipe, lowest.Point)];
        var wereWatched = Array.TrueForAll(points, point =>
            run.History?.Probes.Any(probe => probe.InPipe == point) is true
        );
        if ((wereWatched ? run : Completed(study, points))?.History is not { } history)
            return null;

        var record = RecordOf(run, envelopes, history, highest, lowest);
        var warnings = new SurgeWarnings(scenario, run, record);
        if (search is not null && found is null && search.FindMiss(run.Transient) is { } missed)
            warnings.AddUnreachable(search.QuantityOf(search.Largest), missed);
        var own = warnings.ToJudgment();
        return record with
        {
            Found = found is { } value ? search?.QuantityOf(value) : null,
            Warnings = own.Warnings,
            Judgment = system.JudgmentWith(own),
            UnprotectedPipes = study is { ComparesUnprotected: true, Protection.Count: > 0 }
                ? Unprotected(study with { Duration = record.Duration })
                : null,
        };
    }

    private SurgeRun? Completed(SurgeStudy study, params IEnumerable<(int, int)> points)
    {
        var run = new SurgeRun(scenario, study, work);
        run.KeepHistory(points);
        return run.Complete() ? run : null;
    }

    private List<PipeSurge>? Unprotected(SurgeStudy study)
    {
        var bare = study with { Protection = [], Find = null };
        var run = new SurgeRun(new Scenario(system, bare), bare, new SurgeWork(cancellation));
        return run.Complete() ? new Envelopes(run.Transient, system, study.Limits).ToRecords() : null;
    }

    private SurgeRecord RecordOf(
        SurgeRun run,
        Envelopes envelopes,
        History history,
        (int Pipe, int Point, GaugePressure Pressure) highest,
        (int Pipe, int Point, GaugePressure Pressure) lowest
    )
    {
        var (transient, rows) = (run.Transient, history.Rows());
        int ProbeOf((int Pipe, int Point, GaugePressure) found) =>
            history.Probes.TakeWhile(probe => probe.InPipe != (found.Pipe, found.Point)).Count();
        SurgeExtreme ExtremeOf((int Pipe, int Point, GaugePressure Pressure) found, bool isHighest) =>
            new(
                found.Pressure,
                found.Pipe,
                Envelopes.DistanceOf(transient.Pipes[found.Pipe], found.Point),
                Time.FromSeconds(history.TimeOf(ProbeOf(found), isHighest))
            );
        HistoryPoint PointOf(string name, int probe) =>
            new(
                name,
                rows.ConvertAll(row =>
                    envelopes.PressureOf(row[History.ColumnOf(probe)], history.Probes[probe].Elevation)
                ),
                rows.ConvertAll(row => VolumeFlow.FromCubicMetersPerSecond(row[History.ColumnOf(probe) + 1]))
            );

        var named = history
            .Probes.Select((probe, index) => probe.Name is { } name ? PointOf(name, index) : null)
            .OfType<HistoryPoint>();
        return new SurgeRecord(run.Study, ExtremeOf(highest, isHighest: true), ExtremeOf(lowest, isHighest: false))
        {
            JoukowskyPressure = system.Conditions.Liquid.PressureOf(
                Length.FromMeters(system.Pipes.Max(pipe => pipe.Impedance * Math.Abs(pipe.Flow)))
            ),
            ReturnTime = Time.FromSeconds(scenario.ReturnTime),
            Pipes = envelopes.ToRecords(),
            Pumps = transient.Rotors.ConvertAll(rotor => PumpOf(rotor, run.Study)),
            Protection =
            [
                .. run.Study.Protection.Select(
                    (device, index) =>
                        DeviceOf(device, transient.Devices[index], transient.JointAt(scenario.PlacesOfDevices[index]))
                ),
            ],
            Times = rows.ConvertAll(row => Time.FromSeconds(row[0])),
            History = [.. named, PointOf("highest", ProbeOf(highest)), PointOf("lowest", ProbeOf(lowest))],
            Section = system.SectionThrough(scenario.Source),
            Duration = Time.FromSeconds(transient.Time),
            TimeStep = Time.FromSeconds(transient.Step),
            GridPoints = transient.GridPoints,
        };
    }

    private static PumpSurge PumpOf(Rotor rotor, SurgeStudy study)
    {
        var pump = rotor.Machine;

        var deceleration = study.Event.CheckValvesFail ? null : rotor.Deceleration / pump.AreaOfCheckValves;
        return new PumpSurge(
            pump.Link,
            pump.Tag,
            rotor.Inertia is { } inertia ? Inertia.FromKilogramSquareMeters(inertia) : pump.StatedInertia,
            rotor.FlowStopsAt is { } time ? Time.FromSeconds(time) : null
        )
        {
            Deceleration = deceleration is { } known ? Acceleration.FromMetersPerSquareSecond(known) : null,
            ReverseVelocity = rotor.Flap is { } flap ? Velocity.FromMetersPerSecond(flap.ReverseVelocity) : null,
            LeastSpeedRatio = rotor.LeastSpeed < 0 ? rotor.LeastSpeed : null,
        };
    }

    private static DeviceSurge DeviceOf(Device device, Element? element, Joint joint) =>
        (element, joint) switch
        {
            (GasCushion vessel, _) => new(
                device,
                Volume.FromCubicMeters(vessel.Least),
                Volume.FromCubicMeters(vessel.Greatest)
            ),
            (Relief relief, _) => new(device, DischargedVolume: Volume.FromCubicMeters(relief.Discharged)),
            (_, AirValveJoint pocket) => new(device, GreatestGasVolume: Volume.FromCubicMeters(pocket.GreatestVolume)),
            _ => new(device),
        };
}

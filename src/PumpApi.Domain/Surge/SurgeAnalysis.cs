using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>The steps from a study to its record: search if asked, run, and take the figures.</summary>
internal sealed class SurgeAnalysis(SurgeSystem steady, SurgeStudy stated, CancellationToken cancellation)
{
    private readonly Scenario scenario = new(steady, stated);

    private SurgeSystem System => scenario.System;

    public SurgeRecord? Run()
    {
        var chosenSection = stated is { SectionFrom: null, SectionTo: null }
            ? null
            : scenario.Sections.Between(stated.SectionFrom, stated.SectionTo);
        var search = stated.Find is null ? null : new SurgeSearch(scenario, stated, new SurgeWork(cancellation));
        var found = search?.Run();
        var study = search?.Unknown.With(found ?? search.Unknown.Largest) ?? stated;
        if (Completed(study) is not { } run)
            return null;

        var envelopes = new Envelopes(run.Transient, System, study.Limits);
        var (highest, lowest) = (envelopes.Extreme(highest: true), envelopes.Extreme(highest: false));

        // Where the extremes lie is known only afterwards. Unless they were watched, the same run is made again.
        (int, int)[] points = [(highest.Pipe, highest.Spot.Point), (lowest.Pipe, lowest.Spot.Point)];
        var wereWatched = Array.TrueForAll(points, point =>
            run.History?.Probes.Any(probe => probe.InPipe == point) is true
        );
        var again = study with { Find = null, Duration = Time.FromSeconds(run.Transient.Time) };
        if ((wereWatched ? run : Completed(again, points))?.History is not { } history)
            return null;

        var record = RecordOf(run, envelopes, history, highest, lowest);
        var sections = chosenSection is null ? SectionsThroughTheWorst(record.Pipes) : [chosenSection];
        var warnings = new SurgeWarnings(scenario, run, record);
        if (search is not null && found is null && search.FindMiss(run) is { } missed)
            warnings.AddUnreachable(search.Unknown.QuantityOf(search.Unknown.Largest), missed);
        var own = warnings.ToJudgment();
        var whole = record with
        {
            Found = found is { } value ? search?.Unknown.QuantityOf(value) : null,
            Section = sections[0],
            SecondSection = sections.ElementAtOrDefault(1) ?? [],
            Warnings = own.Warnings,
            Judgment = System.JudgmentWith(own),
            UnprotectedPipes = study is { ComparesUnprotected: true, Protection.Count: > 0 }
                ? Unprotected(study with { Duration = record.Duration })
                : null,
        };
        return JoinedPipes.Of(whole);
    }

    private SurgeRun? Completed(SurgeStudy study, params IEnumerable<(int, int)> points)
    {
        var run = new SurgeRun(scenario, study, new SurgeWork(cancellation));
        run.KeepHistory(points);
        return run.Complete() ? run : null;
    }

    private List<PipeSurge>? Unprotected(SurgeStudy study)
    {
        var bare = study with { Protection = [], Find = null };
        var bareScenario = new Scenario(steady, bare);
        var run = new SurgeRun(bareScenario, bare, new SurgeWork(cancellation));
        return run.Complete()
            ? JoinedPipes.Of(new Envelopes(run.Transient, bareScenario.System, study.Limits).ToRecords())
            : null;
    }

    // Through the pipes with the least to spare, above and below. Without any upper limit, the highest pressure counts.
    private List<List<SectionLeg>> SectionsThroughTheWorst(IReadOnlyList<PipeSurge> pipes)
    {
        // Pipes that meet share a pressure, so of equals one on the usual way is taken.
        var usual = scenario.Sections.ThroughTheEvent().Select(leg => leg.Pipe).ToHashSet();
        int WithTheLeast(Func<PipeSurge, double> spareOf) =>
            pipes.Index().MinBy(pipe => (Math.Round(spareOf(pipe.Item)), !usual.Contains(pipe.Index))).Index;

        var hasLimits = pipes.Any(pipe => pipe.UpperLimit is not null);
        var above = WithTheLeast(pipe =>
            (hasLimits ? pipe.UpperLimit?.Pascals ?? double.PositiveInfinity : 0) - pipe.MaxPressure.Pascals
        );
        var below = WithTheLeast(pipe => pipe.MinPressure.Pascals - pipe.LowerLimit.Pascals);
        return scenario.Sections.Through(above, below);
    }

    private SurgeRecord RecordOf(
        SurgeRun run,
        Envelopes envelopes,
        History history,
        (int Pipe, PipeSpot Spot, GaugePressure Pressure) highest,
        (int Pipe, PipeSpot Spot, GaugePressure Pressure) lowest
    )
    {
        var (transient, rows) = (run.Transient, history.Rows());
        int ProbeOf((int Pipe, PipeSpot Spot, GaugePressure) found) =>
            history.Probes.TakeWhile(probe => probe.InPipe != (found.Pipe, found.Spot.Point)).Count();
        SurgeExtreme ExtremeOf((int Pipe, PipeSpot Spot, GaugePressure Pressure) found, bool isHighest) =>
            new(
                found.Pressure,
                found.Pipe,
                Length.FromMeters(found.Spot.Distance),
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
            JoukowskyPressure = System.Conditions.Liquid.PressureOf(
                Length.FromMeters(System.Pipes.Max(pipe => pipe.Impedance * Math.Abs(pipe.Flow)))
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
            Section = [],
            Valves = [.. System.Passages.OfType<Throttle>().Where(valve => valve.Resistance > 0).Select(ValveOf)],
            Tanks = [.. transient.Tanks.Select(tank => tank.ToRecord())],
            Duration = Time.FromSeconds(transient.Time),
            TimeStep = Time.FromSeconds(transient.Step),
            GridPoints = transient.GridPoints,
        };
    }

    private static PumpSurge PumpOf(Rotor rotor, SurgeStudy study)
    {
        var pump = rotor.Machine;

        var deceleration = study.CheckValvesFail ? null : rotor.Deceleration / pump.AreaOfCheckValves;
        return new PumpSurge(
            pump.Link,
            pump.Tag,
            rotor.Inertia is { } inertia ? Inertia.FromKilogramSquareMeters(inertia) : pump.Unit.Inertia,
            rotor.FlowStopsAt is { } time ? Time.FromSeconds(time) : null
        )
        {
            Deceleration = deceleration is { } known ? Acceleration.FromMetersPerSquareSecond(known) : null,
            ReverseVelocity = rotor.Flap is { } flap ? Velocity.FromMetersPerSecond(flap.ReverseVelocity) : null,
            Units = pump.SideBySide * pump.InARow,
            Flow = VolumeFlow.FromCubicMetersPerSecond(pump.Flow / pump.SideBySide),
            Head = pump.IsAtRest ? null : Length.FromMeters(-pump.HeadLoss / pump.InARow),
            Speed = pump.Unit.Speed,
            Efficiency =
                pump.Flow > 0 && pump.Unit.EfficiencyAt(pump.Flow / pump.SideBySide) is { } fraction
                    ? Percentage.FromFraction(fraction)
                    : null,
            Curve = pump.Unit.Points,
            CheckValve = pump.CheckValve,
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
            (Standpipe tank, _) => new(device)
            {
                LeastLevel = Length.FromMeters(tank.LeastLevel),
                GreatestLevel = Length.FromMeters(tank.GreatestLevel),
            },
            (Relief relief, _) => new(device, DischargedVolume: Volume.FromCubicMeters(relief.Discharged)),
            (_, AirValveJoint pocket) => new(device, GreatestGasVolume: Volume.FromCubicMeters(pocket.GreatestVolume)),
            _ => new(device),
        };

    private ValveAtTheStart ValveOf(Throttle valve)
    {
        var liquid = System.Conditions.Liquid;
        FlowCoefficient? CoefficientOf(double? resistance) =>
            resistance is { } head
                ? FlowCoefficient.Of(
                    liquid,
                    VolumeFlow.FromCubicMetersPerSecond(1),
                    liquid.PressureOf(Length.FromMeters(head))
                )
                : null;

        return new(
            valve.Name,
            VolumeFlow.FromCubicMetersPerSecond(valve.Flow),
            Length.FromMeters(valve.HeadLoss),
            valve.StartsShut ? null : CoefficientOf(valve.Resistance),
            CoefficientOf(valve.WideOpenResistance)
        );
    }
}

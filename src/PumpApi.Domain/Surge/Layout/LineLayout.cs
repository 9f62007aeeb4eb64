namespace PumpApi.Domain.Surge.Layout;

/// <summary>
/// A line as the network of its path: in steady flow, or at rest where its earliest event is a start.
/// </summary>
internal sealed class LineLayout(SystemFlow system, Beginning beginning)
{
    private readonly LayoutBuilder builder = new(system.Suction.Line.Conditions);
    private readonly bool isAtRest = beginning.EarliestIsAStart;

    private double Flow => isAtRest ? 0 : system.Flow.CubicMetersPerSecond;

    private double DischargeHeadAtRest => system.Discharge.Line.VesselEnergyAt(default).Meters;

    public static SurgeSystem Of(PumpSizing sizing)
    {
        if (sizing.System.Flow.CubicMetersPerSecond == 0)
            throw SurgeFaults.At("flow", $"Must be above 0: a surge starts from a flow.");

        var unit = PumpUnit.Of(sizing.Assessment.Performance, sizing.Basis.Pump);
        return new SurgeSystem(sizing.Judgment, beginning =>
        {
            var layout = new LineLayout(sizing.System, beginning);
            return layout.Around(sizing.TotalHead, (inlet, outlet) =>
                layout.builder.Add(
                    new Machine(inlet, outlet, layout.Flow, unit) { Path = "pump", IsAtRest = layout.isAtRest }
                )
            );
        });
    }

    public static SurgeSystem Of(Duty duty, Arrangement arrangement, Judgment steady) =>
        duty.IsAtRest
            ? throw SurgeFaults.At(
                "pumps[0].staged",
                $"None of its units runs at this flow, and a surge starts from a pump that does."
            )
            : new(steady, beginning =>
            {
                var layout = new LineLayout(duty.AsRun, beginning);
                return layout.Around(duty.TotalHead, (inlet, outlet) =>
                    layout.AddPumps(inlet, outlet, duty, arrangement == Arrangement.Series)
                );
            });

    /// <exception cref="SurgeInputException">The line is to begin at rest, and its pipe stands above its level.</exception>
    public static void RefuseIfEmptyAtRest(HydraulicLine discharge, Beginning beginning)
    {
        var top = discharge.Run.Segments.Select(segment => segment.HighestElevation.Meters).Append(0).Max();
        if (beginning.EarliestIsAStart && top > discharge.VesselEnergyAt(default).Meters + ElevationWarnings.Resolution)
            throw SurgeFaults.At(
                beginning.PathOfEarliest,
                $"The pipe rises to {Length.FromMeters(top)}, above the discharge level, so it is not full at rest. The filling of a main is not computed."
            );
    }

    private void AddPumps(Place inlet, Place outlet, Duty duty, bool areInSeries)
    {
        foreach (var (index, unit) in duty.Units.Index())
        {
            var pump = unit.Running.Pump;
            var (flow, head) = isAtRest
                ? (0, 0)
                : (unit.Flow.CubicMetersPerSecond, unit.Head.GetValueOrDefault().Meters);
            var leadsOn = areInSeries && index < duty.Units.Count - 1;
            var end = leadsOn ? new Place(0, inlet.Head + (pump.Count * head)) : outlet;
            var sideBySide = areInSeries ? 1 : pump.Count;
            builder.Add(
                new Machine(
                    inlet,
                    end,
                    sideBySide * flow,
                    PumpUnit.Of(unit.Assessment.Performance, PumpSpecification.Unknown)
                )
                {
                    Path = $"pumps[{index}]",
                    Tag = pump.Tag,
                    SideBySide = sideBySide,
                    InARow = pump.Count / sideBySide,
                    IsAtRest = isAtRest,
                }
            );
            inlet = leadsOn ? end : inlet;
        }
    }

    private LayoutBuilder Around(Length totalHead, Action<Place, Place> addPumps)
    {
        var (suction, discharge) = (system.Suction, system.Discharge);
        var sourceHead = suction.Line.VesselEnergyAt(VolumeFlow.FromCubicMetersPerSecond(Flow)).Meters;
        var source = new Place(suction.Segments is [var first, ..] ? first.Pipe.StartElevation.Meters : 0, sourceHead)
        {
            KeepsItsHead = suction.Line.Line.Sag is null,
        };
        if (suction.Line.Line.Sag is { } sag)
            builder.AddSupply(
                sag,
                Length.FromMeters(sourceHead)
                    + sag.HeadLostAt(VolumeFlow.FromCubicMetersPerSecond(Flow), builder.Conditions.Liquid),
                source,
                Flow
            );

        var inlet = AddLine(source, suction);
        var outlet = new Place(0, isAtRest ? OutletHeadAtRest(sourceHead) : inlet.Head + totalHead.Meters);
        addPumps(inlet, outlet);
        builder.PumpOutlet = outlet;

        var start = outlet;
        if (discharge is { ValveHead.Meters: > 0, HasControlValve: false })
            start = builder.AddThrottle(
                outlet,
                After(outlet, elevation: 0, discharge.ValveHead),
                Flow,
                new ValveFacts { AtRest = ResistanceAtDuty(discharge.ValveHead) }
            );

        var end = AddLine(start, discharge);
        end.KeepsItsHead = true;
        if (end.Elevation >= discharge.Heads.Level.Meters - ElevationWarnings.Resolution)
            end.OpenEnd ??= "discharge.level";

        return builder;
    }

    // The pumps' check valves hold the discharge line full, unless the suction's head is higher and a shut valve holds that.
    private double OutletHeadAtRest(double sourceHead)
    {
        var segments = system.Discharge.Segments;
        RefuseIfEmptyAtRest(system.Discharge.Line, beginning);

        var hasAShutValve = segments
            .SelectMany(segment => segment.Equipment)
            .Any(item => beginning.Opens(item.Equipment.Name));
        if (sourceHead > DischargeHeadAtRest + ElevationWarnings.Resolution && !hasAShutValve)
            throw SurgeFaults.At(
                beginning.PathOfEarliest,
                $"The liquid would run by itself, so the line is not at rest. Add a valveOpening for the valve that holds it."
            );

        return hasAShutValve ? Math.Max(sourceHead, DischargeHeadAtRest) : DischargeHeadAtRest;
    }

    private Place After(Place at, double elevation, Length loss) =>
        new(elevation, isAtRest ? at.Head : at.Head - loss.Meters);

    private double ResistanceAtDuty(Length loss) => loss.Meters / Math.Pow(system.Flow.CubicMetersPerSecond, 2);

    // Up to its end, or to an air valve that acts.
    private Place AddLine(Place at, LineFlow line)
    {
        var side = line.Line.Side;
        foreach (var (index, segment) in line.Segments.Index())
        {
            var identity = new PipeIdentity(side, Link: null, index, segment.Segment.Name)
            {
                Path = line.Line.Path.Item("segments", index),
            };
            if (side == Side.Discharge && segment.Segment is { Length.Meters: > 0, Rise: null })
                builder.Faults.Add(
                    identity.Path.Field("rise"),
                    $"Is needed: the lowest pressure depends on the pipe's height. 0 will do for a level pipe."
                );

            var isThePumpsOwn = side == Side.Discharge && index == 0;
            if (segment.Segment.StopsReverseFlow && !isThePumpsOwn)
                at = builder.AddCheckValve(at, at.Head, Flow);

            at = AddSegment(at, segment, identity);
            at.HasPlainAirValve |= segment.Segment.AirValve;
            if (segment.HeadOfAllAirValves is { Meters: > 0 } && !isAtRest)
            {
                at.OpenEnd ??= identity.Path.Field("airValve");
                builder.LeftOut.AddRange(
                    Enumerable
                        .Range(index + 1, line.Segments.Count - index - 1)
                        .Select(beyond => line.Line.Path.Item("segments", beyond))
                );
                break;
            }
        }

        return at;
    }

    private Place AddSegment(Place at, SegmentFlow segment, PipeIdentity identity)
    {
        List<Place> places = [at];
        var elevation = segment.Pipe.EndElevation.Meters;
        if (segment.Segment.Profile is not null)
        {
            var profile = new ProfileLayout(builder, beginning, segment, identity, Flow);
            at = profile.Add(at, After(at, elevation, segment.Friction.Head));
            if (profile.OpenEnd is not null)
                return at;
        }
        else if (segment.Segment.Bore is not null)
            at = builder.AddSegment(at, After(at, elevation, segment.Friction.Head), Flow, segment.Pipe, identity);

        builder.Name(segment.Segment.Name, at);
        places.Add(at);
        foreach (var (order, item) in segment.Equipment.Index())
        {
            var taken =
                item.HeadLoss + item.ThrottlingHead.GetValueOrDefault() + item.AdjustingHead.GetValueOrDefault();
            var startsShut = isAtRest && beginning.Opens(item.Equipment.Name);
            var holdsTheSuctionsHead = startsShut && identity.Line == Side.Discharge;
            var valve = new ValveFacts(item.Equipment.Name, WideOpen: ResistanceAtDuty(item.HeadLoss))
            {
                AtRest = startsShut ? null : ResistanceAtDuty(taken),
                StartsShut = startsShut,
            };
            at = builder.AddThrottle(
                at,
                holdsTheSuctionsHead ? new Place(elevation, DischargeHeadAtRest) : After(at, elevation, taken),
                Flow,
                valve
            );
            places.Add(at);
        }

        builder.NoteIfShort(identity, segment.Segment, places);
        return at;
    }
}

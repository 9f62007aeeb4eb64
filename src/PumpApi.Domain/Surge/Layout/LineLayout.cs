namespace PumpApi.Domain.Surge.Layout;

/// <summary>A line as the network of its path.</summary>
internal sealed class LineLayout(SystemFlow system, Judgment steady)
{
    private readonly LayoutBuilder builder = new(system.Suction.Line.Conditions);
    private readonly double flow = system.Flow.CubicMetersPerSecond;

    public static SurgeSystem Of(PumpSizing sizing)
    {
        if (sizing.Basis.Pump.Reciprocating is not null)
            throw SurgeFaults.At("pump.reciprocating", $"Is refused: the model is that of a centrifugal pump.");
        if (sizing.System.Flow.CubicMetersPerSecond == 0)
            throw SurgeFaults.At("flow", $"Must be above 0: a surge starts from a flow.");

        var layout = new LineLayout(sizing.System, sizing.Judgment);
        return layout.Around(inlet =>
            layout.builder.Add(
                new Machine(
                    inlet,
                    new Place(0, inlet.Head + sizing.TotalHead.Meters),
                    layout.flow,
                    sizing.Assessment.Performance
                )
                {
                    Path = "pump",
                    Specification = sizing.Basis.Pump,
                }
            )
        );
    }

    public static SurgeSystem Of(Duty duty, Arrangement arrangement, Judgment steady)
    {
        var layout = new LineLayout(duty.AsRun, steady);
        return layout.Around(inlet => layout.AddPumps(inlet, duty, arrangement == Arrangement.Series));
    }

    private Place AddPumps(Place inlet, Duty duty, bool areInSeries)
    {
        var outlet = new Place(0, inlet.Head + duty.TotalHead.Meters);
        foreach (var (index, unit) in duty.Units.Index())
        {
            var pump = unit.Running.Pump;
            var leadsOn = areInSeries && index < duty.Units.Count - 1;
            var end = leadsOn ? new Place(0, inlet.Head + (pump.Count * unit.Head.GetValueOrDefault().Meters)) : outlet;
            var sideBySide = areInSeries ? 1 : pump.Count;
            builder.Add(
                new Machine(inlet, end, sideBySide * unit.Flow.CubicMetersPerSecond, unit.Assessment.Performance)
                {
                    Path = $"pumps[{index}]",
                    Tag = pump.Tag,
                    SideBySide = sideBySide,
                    InARow = pump.Count / sideBySide,
                }
            );
            inlet = leadsOn ? end : inlet;
        }

        return outlet;
    }

    private SurgeSystem Around(Func<Place, Place> addPumps)
    {
        var (suction, discharge) = (system.Suction, system.Discharge);
        var source = new Place(
            suction.Segments is [var first, ..] ? first.Pipe.StartElevation.Meters : 0,
            suction.Line.VesselEnergyAt(system.Flow).Meters
        )
        {
            KeepsItsHead = true,
        };
        var outlet = addPumps(AddLine(source, suction));

        var start = outlet;
        if (discharge is { ValveHead.Meters: > 0, HasControlValve: false })
            start = builder.AddThrottle(outlet, new Place(0, outlet.Head - discharge.ValveHead.Meters), flow);

        var end = AddLine(start, discharge);
        end.KeepsItsHead = true;
        if (end.Elevation >= discharge.Heads.Level.Meters - ElevationWarnings.Resolution)
            end.OpenEnd ??= "discharge.level";
        return new SurgeSystem(builder, steady) { PumpOutlet = outlet };
    }

    /// <summary>Up to its end, or to an air valve that acts.</summary>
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
                at = builder.AddCheckValve(at, at.Head, flow);

            List<Place> places = [at];
            var elevation = segment.Pipe.EndElevation.Meters;
            if (segment.Segment.Bore is not null)
                at = builder.AddSegment(
                    at,
                    new Place(elevation, at.Head - segment.Friction.Head.Meters),
                    flow,
                    segment.Pipe,
                    identity
                );
            builder.Name(segment.Segment.Name, at);
            places.Add(at);
            foreach (var item in segment.Equipment)
            {
                var taken =
                    item.HeadLoss + item.ThrottlingHead.GetValueOrDefault() + item.AdjustingHead.GetValueOrDefault();
                at = builder.AddThrottle(at, new Place(elevation, at.Head - taken.Meters), flow, item.Equipment.Name);
                places.Add(at);
            }

            builder.NoteIfShort(identity, segment.Segment, places);

            at.HasPlainAirValve |= segment.Segment.AirValve;
            if (segment.AirValveHead is { Meters: > 0 })
            {
                at.OpenEnd = identity.Path.Field("airValve");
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
}

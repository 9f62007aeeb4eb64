namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// Follows the energy head along a line, point by point (Chaurette, How to Calculate Pressure Anywhere in a Pump
/// System).
/// </summary>
internal sealed class LineWalk
{
    private readonly LineFlow line;

    private readonly List<PressurePoint> points = [];
    private Length distance;

    /// <summary>The energy head that the rest of the line calls for, running full.</summary>
    private Length energy;

    /// <summary>
    /// What the liquid has beyond that, past an air valve that acts. It is spent where the pipe falls partly full.
    /// </summary>
    private Length spare;
    private bool runsPartlyFull;

    private LineWalk(LineFlow line) => this.line = line;

    /// <summary>The points of a line in the direction of flow, from or to its vessel's surface.</summary>
    public static List<PressurePoint> Points(LineFlow line, string? pumpTag) => new LineWalk(line).Walk(pumpTag);

    private static bool HasBore(SegmentFlow segment) => segment.Segment.Bore is not null;

    private List<PressurePoint> Walk(string? pumpTag)
    {
        var vesselEnergy = line.Line.VesselEnergyAt(line.Flow);
        if (line.Line.Side == Side.Suction)
        {
            energy = vesselEnergy;
            AddSurface(PointLocation.SuctionSurface);
            AddSegments();
            AddPump(PointLocation.PumpInlet, pumpTag, line.Segments.LastOrDefault(HasBore));
        }
        else
        {
            energy = vesselEnergy + line.Heads.Losses;
            AddPump(PointLocation.PumpOutlet, pumpTag, line.Segments.FirstOrDefault(HasBore));
            if (line.ValveHead.Meters > 0 && !line.HasControlValve)
                energy -= line.ValveHead;
            AddSegments();
            energy = vesselEnergy;
            spare = default;
            AddSurface(PointLocation.DischargeSurface);
        }

        return points;
    }

    private void AddSegments()
    {
        for (var index = 0; index < line.Segments.Count; index++)
            AddSegment(line.Segments[index], index);
    }

    private void AddSegment(SegmentFlow segment, int index)
    {
        var pipe = segment.Pipe;
        var name = segment.Segment.Name;
        var velocity = segment.Friction.Velocity;
        var startLoss = pipe.LossAtStart(segment.Friction);
        var endLoss = pipe.LossAtEnd(segment.Friction);
        var lossAlong = segment.Friction.Head - startLoss - endLoss;

        energy -= startLoss;
        AddPipe(segment, index, lossAlong);

        for (var place = 0; place < segment.Equipment.Count; place++)
        {
            var item = segment.Equipment[place];
            Add(PointLocation.EquipmentInlet, item.Equipment.Name ?? name, pipe.EndElevation, velocity, index);
            energy -= item.HeadLoss + item.ThrottlingHead.GetValueOrDefault() + item.AdjustingHead.GetValueOrDefault();
            Add(PointLocation.EquipmentOutlet, item.Equipment.Name ?? name, pipe.EndElevation, velocity, index);
        }

        if (segment.AirValveHead is { Meters: > 0 } shortfall)
            LetAirIn(shortfall);

        energy -= endLoss;
    }

    private void AddPipe(SegmentFlow segment, int index, Length lossAlong)
    {
        var pipe = segment.Pipe;
        var start = distance;
        for (var point = 0; point < pipe.PointCount; point++)
        {
            if (point > 0)
            {
                var loss = lossAlong * (pipe.ShareBefore(point) - pipe.ShareBefore(point - 1));

                // A pipe that falls by less than its friction cannot carry the flow partly full.
                var fall = pipe.ElevationOf(point - 1) - pipe.ElevationOf(point);
                if (segment.Segment.Length.Meters > 0)
                    runsPartlyFull = !(fall < loss);
                energy -= loss;
            }

            distance = start + pipe.DistanceTo(point);
            var surveyed = segment.Segment.Profile?.Points[point];
            Add(
                LocationOf(point, pipe),
                surveyed?.Name ?? segment.Segment.Name,
                pipe.ElevationOf(point),
                segment.Friction.Velocity,
                index,
                surveyed
            );
            if (segment.Lifts?[point] is { Meters: > 0 } shortfall)
            {
                LetAirIn(shortfall);
                points[^1] = points[^1] with { EnergyIfFullBeyond = energy };
            }
        }
    }

    private static PointLocation LocationOf(int point, HydraulicSegment pipe)
    {
        if (point == 0)
            return PointLocation.SegmentStart;

        return point == pipe.PointCount - 1 ? PointLocation.SegmentEnd : PointLocation.SurveyPoint;
    }

    private void LetAirIn(Length shortfall)
    {
        energy -= shortfall;
        spare = shortfall;
        runsPartlyFull = true;
    }

    private void AddSurface(PointLocation location) =>
        Add(location, line.Line.Line.Tag, line.Heads.Level, line.Line.SurfaceVelocityAt(line.Flow));

    private void AddPump(PointLocation location, string? tag, SegmentFlow? nearestPipe) =>
        Add(location, tag, default, nearestPipe?.Friction.Velocity ?? default);

    private void Add(
        PointLocation location,
        string? name,
        Length elevation,
        Velocity velocity,
        int? segment = null,
        SurveyPoint? surveyed = null
    )
    {
        if (spare.Meters > 0)
            SpendSpareHead(energyAtZeroGauge: elevation + velocity.Head);

        points.Add(
            new PressurePoint(line.Line, line.Flow)
            {
                Location = location,
                Segment = segment,
                Name = name,
                Surveyed = surveyed,
                Distance = distance,
                Elevation = elevation,
                Velocity = velocity,
                EnergyHead = energy + spare,
                EnergyIfFull = spare.Meters > 0 && runsPartlyFull ? energy : null,
            }
        );
    }

    /// <summary>A pipe that runs partly full is at 0 gauge, until the liquid downstream backs up into it.</summary>
    private void SpendSpareHead(Length energyAtZeroGauge)
    {
        var vacuumIfFull = Length.Max(default, energyAtZeroGauge - energy);
        spare = runsPartlyFull ? vacuumIfFull : Length.Min(spare, vacuumIfFull);
    }
}

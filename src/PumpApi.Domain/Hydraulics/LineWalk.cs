namespace PumpApi.Domain.Hydraulics;

/// <summary>Follows the energy head along a line, point by point (Chaurette, How to Calculate Pressure Anywhere in a Pump System).</summary>
internal sealed class LineWalk
{
    private readonly LineFlow line;
    private readonly GaugePressure? ceiling;
    private readonly List<PressurePoint> points = [];
    private Length energy;
    private Length distance;

    private LineWalk(LineFlow line, GaugePressure? ceiling) => (this.line, this.ceiling) = (line, ceiling);

    /// <summary>The points of a line in the direction of flow, from or to its vessel's surface.</summary>
    public static List<PressurePoint> Points(LineFlow line, string? pumpTag) => Walk(line, pumpTag, null);

    /// <summary>Only those with less than this pressure. Most lines have none, and then no point is made.</summary>
    public static List<PressurePoint> PointsUnder(LineFlow line, StatedPressure ceiling) =>
        Walk(line, null, ceiling.ToGauge(line.Line.Conditions.BarometricPressure));

    private static List<PressurePoint> Walk(LineFlow line, string? pumpTag, GaugePressure? ceiling)
    {
        var walk = new LineWalk(line, ceiling);
        var heads = line.Heads;
        var vesselEnergy = line.Line.GaugeHead + heads.Level + heads.Velocity;
        if (heads.Side == Side.Suction)
        {
            walk.energy = vesselEnergy;
            walk.AddSurface(PointLocation.SuctionSurface);
            walk.AddSegments();
            walk.AddPump(PointLocation.PumpInlet, pumpTag, line.Segments.LastOrDefault(HasBore));
        }
        else
        {
            walk.energy = vesselEnergy + heads.Friction + heads.Equipment + heads.Throttling;
            walk.AddPump(PointLocation.PumpOutlet, pumpTag, line.Segments.FirstOrDefault(HasBore));
            walk.AddSegments();
            walk.energy = vesselEnergy;
            walk.AddSurface(PointLocation.DischargeSurface);
        }

        return walk.points;
    }

    private static bool HasBore(SegmentFlow segment) => segment.Segment.Bore is not null;

    private void AddSegments()
    {
        for (var index = 0; index < line.Segments.Count; index++)
        {
            var segment = line.Segments[index];
            var (pipe, friction, name) = (segment.Pipe, segment.Friction, segment.Segment.Name);
            var (startLoss, endLoss) = (pipe.LossAtStart(friction), pipe.LossAtEnd(friction));

            energy -= startLoss;
            Add(PointLocation.SegmentStart, name, pipe.StartElevation, friction.Velocity, index);
            energy -= friction.Head - startLoss - endLoss;
            distance += segment.Segment.Length;
            Add(PointLocation.SegmentEnd, name, pipe.EndElevation, friction.Velocity, index);
            for (var place = 0; place < segment.Equipment.Count; place++)
            {
                var item = segment.Equipment[place];
                Add(
                    PointLocation.EquipmentInlet,
                    item.Equipment.Name ?? name,
                    pipe.EndElevation,
                    friction.Velocity,
                    index
                );
                energy -= item.HeadLoss + item.ThrottlingHead.GetValueOrDefault();
                Add(
                    PointLocation.EquipmentOutlet,
                    item.Equipment.Name ?? name,
                    pipe.EndElevation,
                    friction.Velocity,
                    index
                );
            }

            energy -= endLoss;
        }
    }

    private void AddSurface(PointLocation location) =>
        Add(location, line.Line.Line.Tag, line.Heads.Level, line.Line.SurfaceVelocityAt(line.Flow));

    private void AddPump(PointLocation location, string? tag, SegmentFlow? nearestPipe) =>
        Add(location, tag, default, nearestPipe?.Friction.Velocity ?? default);

    private void Add(PointLocation location, string? name, Length elevation, Velocity velocity, int? segment = null)
    {
        if (
            ceiling is { } limit
            && PressurePoint.PressureAt(line.Line, location, energy, elevation, velocity).Pascals >= limit.Pascals
        )
            return;
        points.Add(
            new PressurePoint(line.Line)
            {
                Location = location,
                Segment = segment,
                Name = name,
                Distance = distance,
                Elevation = elevation,
                Velocity = velocity,
                EnergyHead = energy,
            }
        );
    }
}

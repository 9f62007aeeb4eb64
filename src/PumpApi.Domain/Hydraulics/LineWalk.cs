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
        Add(PointLocation.SegmentStart, name, pipe.StartElevation, velocity, index);

        // A pipe that falls by less than its friction cannot carry the flow partly full.
        var fall = pipe.StartElevation - pipe.EndElevation;
        if (segment.Segment.Length.Meters > 0)
            runsPartlyFull = !(fall < lossAlong);
        energy -= lossAlong;
        distance += segment.Segment.Length;
        Add(PointLocation.SegmentEnd, name, pipe.EndElevation, velocity, index);

        for (var place = 0; place < segment.Equipment.Count; place++)
        {
            var item = segment.Equipment[place];
            Add(PointLocation.EquipmentInlet, item.Equipment.Name ?? name, pipe.EndElevation, velocity, index);
            energy -= item.HeadLoss + item.ThrottlingHead.GetValueOrDefault() + item.AdjustingHead.GetValueOrDefault();
            Add(PointLocation.EquipmentOutlet, item.Equipment.Name ?? name, pipe.EndElevation, velocity, index);
        }

        if (segment.AirValveHead is { Meters: > 0 } shortfall)
        {
            energy -= shortfall;
            spare = shortfall;
            runsPartlyFull = true;
        }

        energy -= endLoss;
    }

    private void AddSurface(PointLocation location) =>
        Add(location, line.Line.Line.Tag, line.Heads.Level, line.Line.SurfaceVelocityAt(line.Flow));

    private void AddPump(PointLocation location, string? tag, SegmentFlow? nearestPipe) =>
        Add(location, tag, default, nearestPipe?.Friction.Velocity ?? default);

    private void Add(PointLocation location, string? name, Length elevation, Velocity velocity, int? segment = null)
    {
        if (spare.Meters > 0)
            SpendSpareHead(energyAtZeroGauge: elevation + velocity.Head);

        points.Add(
            new PressurePoint(line.Line, line.Flow)
            {
                Location = location,
                Segment = segment,
                Name = name,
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

using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// A network's own tank in a run. Its joint keeps its head through a step, and then follows its level. In m and
/// m³/s.
/// </summary>
internal sealed class MovingTank(Joint joint, TankShape shape, Element[] elements) : IStore
{
    private readonly double area = shape.Tank.Area.SquareMeters;
    private readonly double startLevel = shape.Vessel.Level.Meters;
    private double level = shape.Vessel.Level.Meters;

    public Place Place => joint.Place;

    public TankShape Shape => shape;

    public double LeastLevel { get; private set; } = shape.Vessel.Level.Meters;

    public double GreatestLevel { get; private set; } = shape.Vessel.Level.Meters;

    /// <summary>Of its level since the start.</summary>
    public double Rise => level - startLevel;

    /// <summary>In m/s, before any event.</summary>
    public double SteadyRate { get; } =
        (shape.Tank.Inflow.CubicMetersPerSecond - joint.Place.FlowIntoItsPassages) / shape.Tank.Area.SquareMeters;

    /// <summary>In m³.</summary>
    public double Spilled { get; private set; }

    public double Room => -area * level;

    public double LeastRoom => -area * GreatestLevel;

    public double GreatestRoom => -area * LeastLevel;

    public double Compliance => area;

    public double? EmptiedAt { get; private set; }

    public void EndStep(double time, double step)
    {
        const double Rounding = 1e-9;
        var (bottom, top) = (shape.Tank.MinLevel.Meters, shape.Tank.MaxLevel.Meters);
        var unbounded = level + (step * (joint.DeliveredBy(elements) + shape.Tank.Inflow.CubicMetersPerSecond) / area);
        if (unbounded < bottom - Rounding)
            EmptiedAt ??= time;

        Spilled += area * Math.Max(0, unbounded - top);
        level = Math.Clamp(unbounded, bottom, top);
        LeastLevel = Math.Min(LeastLevel, level);
        GreatestLevel = Math.Max(GreatestLevel, level);
        joint.MoveTo(joint.Place.Head + Rise);
    }
}

using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// A network's own tank in a run. Its joint keeps its head through a step, and then follows what the tank
/// holds. In m and m³/s.
/// </summary>
internal sealed class MovingTank : IStore
{
    private readonly Joint joint;
    private readonly Element[] elements;
    private readonly Liquid liquid;
    private readonly double area;
    private readonly double startLevel;
    private double level;

    public MovingTank(Joint joint, TankShape shape, Element[] elements, Liquid liquid)
    {
        this.joint = joint;
        this.elements = elements;
        this.liquid = liquid;
        Shape = shape;
        area = shape.Tank.Area.SquareMeters;
        level = startLevel = LeastLevel = GreatestLevel = shape.Vessel.StoredLevel.Meters;
        Compliance = shape.Vessel.Bladder is { } bladder
            ? area * liquid.Weight / (AirVessel.UsualExponent * bladder.StiffnessAt(startLevel))
            : area;
        SteadyRate = (shape.Tank.Inflow.CubicMetersPerSecond - joint.Place.FlowIntoItsPassages) / Compliance;
    }

    public Place Place => joint.Place;

    public TankShape Shape { get; }

    public double LeastLevel { get; private set; }

    public double GreatestLevel { get; private set; }

    /// <summary>Of its head since the start.</summary>
    public double Rise =>
        Shape.Vessel.Bladder is { } bladder
            ? (PressureAt(level, bladder).Pascals - PressureAt(startLevel, bladder).Pascals) / liquid.Weight
            : level - startLevel;

    /// <summary>Of its head in m/s, before any event.</summary>
    public double SteadyRate { get; }

    /// <summary>In m³.</summary>
    public double Spilled { get; private set; }

    public double Room => -area * level;

    public double LeastRoom => -area * GreatestLevel;

    public double GreatestRoom => -area * LeastLevel;

    public double Compliance { get; }

    public double? EmptiedAt { get; private set; }

    public void EndStep(double time, double step)
    {
        const double Rounding = 1e-9;

        var (bottom, top) = (Shape.Tank.MinLevel.Meters, Shape.Tank.MaxLevel.Meters);
        var unbounded = level + (step * (joint.DeliveredBy(elements) + Shape.Tank.Inflow.CubicMetersPerSecond) / area);
        if (unbounded < bottom - Rounding)
            EmptiedAt ??= time;
        Spilled += area * Math.Max(0, unbounded - top);
        level = Math.Clamp(unbounded, bottom, top);
        LeastLevel = Math.Min(LeastLevel, level);
        GreatestLevel = Math.Max(GreatestLevel, level);
        joint.MoveTo(joint.Place.Head + Rise);
    }

    public TankSurge ToRecord()
    {
        var vessel = Shape.Vessel;
        return vessel.Bladder is { } bladder
            ? new(vessel.Id, Area: default, vessel.Level, vessel.Level, Spilled: default)
            {
                LeastPressure = PressureAt(LeastLevel, bladder),
                GreatestPressure = PressureAt(GreatestLevel, bladder),
            }
            : new(
                vessel.Id,
                Shape.Tank.Area,
                Length.FromMeters(LeastLevel),
                Length.FromMeters(GreatestLevel),
                Volume.FromCubicMeters(Spilled)
            );
    }

    /// <summary>A surge is too quick for Boyle's law, so the gas keeps p Vⁿ, as that of an air vessel does.</summary>
    private GaugePressure PressureAt(double fill, Bladder bladder)
    {
        double AbsoluteAt(double share) => bladder.PressureAt(share).Pascals + bladder.Barometric.Pascals;

        var compression = AbsoluteAt(fill) / AbsoluteAt(startLevel);
        return GaugePressure.FromPascals(
            (AbsoluteAt(startLevel) * Math.Pow(compression, AirVessel.UsualExponent)) - bladder.Barometric.Pascals
        );
    }
}

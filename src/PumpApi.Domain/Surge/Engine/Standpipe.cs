namespace PumpApi.Domain.Surge.Engine;

/// <summary>An open surge tank. Its flow is that into it, and it leads to the datum.</summary>
internal sealed class Standpipe : Element, IStore
{
    private readonly double area;
    private readonly double bottom;
    private readonly double step;
    private double level;

    public Standpipe(SurgeTank tank, Joint from, Joint datum, double step)
        : base(from, datum, flow: 0)
    {
        this.step = step;
        area = Bore.OfInnerDiameter(tank.Diameter).Area.SquareMeters;
        bottom = tank.MinLevel?.Meters ?? from.Place.Elevation;
        LeastLevel = GreatestLevel = level = tank.OneWayLevel?.Meters ?? from.Place.Head;
        IsOneWay = tank.OneWayLevel is not null;
        MostFlow = IsOneWay ? 0 : double.PositiveInfinity;
    }

    public bool IsOneWay { get; }

    public double LeastLevel { get; private set; }

    public double GreatestLevel { get; private set; }

    public double Room => -area * level;

    public double LeastRoom => -area * GreatestLevel;

    public double GreatestRoom => -area * LeastLevel;

    public double Compliance => area;

    public double? EmptiedAt { get; private set; }

    public override void BeginStep(double time) => LeastFlow = Math.Min(0, area * (bottom - level) / step);

    public override double LossAt(double flow) => level + (step * flow / area);

    public override void EndStep(double time)
    {
        level = LossAt(Flow);
        LeastLevel = Math.Min(LeastLevel, level);
        GreatestLevel = Math.Max(GreatestLevel, level);
        if (Flow <= LeastFlow)
            EmptiedAt ??= time;
    }
}

namespace PumpApi.Domain.Tests.Surge;

/// <summary>Pipes of 0.1 m², in which a wave runs at 1000 m/s and f is 0.02.</summary>
internal static class Mains
{
    public const double Gravity = 9.80665;
    public const double Section = 0.1;

    /// <summary>a / g A.</summary>
    public const double Impedance = 1000 / (Gravity * Section);

    public static Conditions OnWater { get; } = new(PlainWater);

    public static double BoreInMeters { get; } = Math.Sqrt(4 * Section / Math.PI);

    /// <summary>H = 60 − 1000 Q², with its best efficiency of 80% at 0.1 m³/s and 50 m.</summary>
    public static Pump Offer { get; } =
        new(new PumpCurve([Point(0, 0), Point(0.05, 60), Point(0.1, 80), Point(0.15, 60)], Interpolation.Quadratic))
        {
            CurveSpeed = RotationalSpeed.FromRpm(1500),
            Inertia = Inertia.FromKilogramSquareMeters(2),
        };

    public static VolumeFlow Flow(double cubicMetersPerSecond) =>
        VolumeFlow.FromCubicMetersPerSecond(cubicMetersPerSecond);

    public static Time S(double seconds) => Time.FromSeconds(seconds);

    /// <summary>f L / (2 g d A²).</summary>
    public static double ResistanceOf(double length) =>
        0.02 * length / (2 * Gravity * BoreInMeters * Section * Section);

    public static Segment Pipe(double length = 1000, double rise = 0, string name = null) =>
        new()
        {
            Name = name,
            Bore = Mm(1000 * BoreInMeters),
            Length = M(length),
            Rise = M(rise),
            FrictionFactor = 0.02,
            WaveSpeed = Velocity.FromMetersPerSecond(1000),
        };

    public static Equipment Valve(string name, double headAtATenth) =>
        new() { Name = name, Loss = new RatedHeadLoss(M(headAtATenth), Flow(0.1)) };

    /// <summary>A pump without a curve, for 0.1 m³/s.</summary>
    public static SurgeSystem Sized(double lift, Segment[] discharge, Segment[] suction = null, double? inertia = 2)
    {
        var system = new PipingSystem(
            OnWater,
            new Line { Level = M(0), Segments = suction ?? [] },
            new Line { Level = M(lift), Segments = discharge }
        );
        var pump = new PumpSpecification
        {
            Efficiency = Percentage.FromPercent(80),
            Speed = RotationalSpeed.FromRpm(1500),
            Inertia = inertia is { } known ? Inertia.FromKilogramSquareMeters(known) : null,
        };
        return SurgeSystem.Of(new PumpSizing(system, Flow(0.1), new DesignBasis { Pump = pump }));
    }

    /// <summary>Pumps on a main of 1 km, where they must make this head at this flow.</summary>
    public static SurgeSystem Pumped(
        Pump[] pumps,
        double flow = 0.1,
        double head = 50,
        Arrangement arrangement = Arrangement.Parallel
    ) => SurgeSystem.Of(Run(Lift(head - (ResistanceOf(1000) * flow * flow), OnWater, Pipe()), pumps, arrangement));

    public static SurgeSystem Networked(Node[] nodes, params Link[] links) =>
        SurgeSystem.Of(new Network(OnWater, nodes, links).Solve());

    public static Vessel Tank(string id, double level) => new(id, M(level)) { Elevation = M(0) };

    public static PipeLink Between(string from, string to, params Segment[] segments) =>
        new($"{from}-{to}", from, to) { Segments = segments };

    private static CurvePoint Point(double flow, double efficiency) =>
        new(Flow(flow), M(60 - (1000 * flow * flow))) { Efficiency = Percentage.FromPercent(efficiency) };
}

using System.Globalization;

namespace PumpApi.Domain.Tests;

internal static class Fixtures
{
    public const double PascalsPerMeter = 9806.65;

    public static Liquid PlainWater { get; } =
        LiquidOf(1000, 1) with
        {
            VaporPressure = AbsolutePressure.FromBars(0.02),
        };

    public static GaugePressure Column(double meters) => GaugePressure.FromPascals(PascalsPerMeter * meters);

    public static Length M(double meters) => Length.FromMeters(meters);

    public static VolumeFlow Q(double cubicMetersPerHour) => VolumeFlow.FromCubicMetersPerHour(cubicMetersPerHour);

    public static Bore Mm(double millimeters) => Bore.OfInnerDiameter(Diameter.FromMillimeters(millimeters));

    public static Liquid LiquidOf(double density, double centipoise) =>
        new()
        {
            Density = Density.FromKilogramsPerCubicMeter(density),
            Viscosity = DynamicViscosity.FromCentipoise(centipoise),
        };

    public static PipingSystem Lift(double level, Conditions conditions, params Segment[] segments) =>
        new(conditions, new Line { Level = M(0) }, new Line { Level = M(level), Segments = segments });

    /// <summary>H = level + k Q², in m and m³/h.</summary>
    public static PipingSystem Parabola(double level, double k, Liquid liquid = null) =>
        Lift(
            level,
            new Conditions(liquid ?? PlainWater),
            new Segment { Equipment = [new Equipment { Loss = new RatedHeadLoss(M(k), Q(1)) }] }
        );

    public static Pump PumpOf(Interpolation interpolation, params (double Flow, double Head)[] points) =>
        new(new PumpCurve(points.Select(point => new CurvePoint(Q(point.Flow), M(point.Head))), interpolation));

    public static OperatingPoint Run(
        PipingSystem system,
        Pump[] pumps,
        Arrangement arrangement = Arrangement.Parallel,
        Adjustment adjustment = null
    ) => new(system, PumpStation.Of(pumps, arrangement, system.Conditions.Liquid), new DesignBasis(), adjustment);

    /// <summary>The rows of a table in References/.</summary>
    public static double[][] Reference(string name) =>
        [
            .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "References", name))
                .Skip(1)
                .Select(line =>
                    Array.ConvertAll(line.Split(','), cell => double.Parse(cell, CultureInfo.InvariantCulture))
                ),
        ];

    public static void Near(double expected, double? actual, double relative = 1e-9) =>
        Assert.Equal(expected, Assert.NotNull(actual), (relative * Math.Abs(expected)) + 1e-9);

    /// <summary>A property test: each case has its own fixed seed, which a failure names.</summary>
    public static void ForSeeds(Action<Random> property, int count = 300) =>
        Assert.All(Enumerable.Range(0, count), seed => property(new Random(seed)));

    public static double Between(this Random random, double least, double most) =>
        double.Lerp(least, most, random.NextDouble());

    public static Segment AnySegment(this Random random, bool mayHoldPressure = false) =>
        new()
        {
            Bore = Mm(random.Between(40, 200)),
            Length = M(random.Between(10, 200)),
            Rise = M(random.Between(-10, 10)),
            Fittings =
            [
                .. Fitting
                    .All.Where(_ => random.Next(8) == 0)
                    .Select(fitting => new FittingCount(fitting, random.Next(1, 4))),
            ],
            Equipment =
            [
                .. Enumerable
                    .Range(0, random.Next(3))
                    .Select(_ => new Equipment
                    {
                        Loss = new RatedHeadLoss(M(random.Between(0, 10)), Q(50), random.Between(0, 3)),
                        MinInletPressure =
                            mayHoldPressure && random.Next(2) == 0
                                ? GaugePressure.FromBars(random.Between(0, 8))
                                : null,
                    }),
            ],
        };

    public static PipingSystem AnySystem(this Random random) =>
        new(
            new Conditions(LiquidOf(random.Between(700, 1400), Math.Pow(10, random.Between(-0.5, 2.5))))
            {
                FrictionMethod = (FrictionMethod)random.Next(4),
                FittingMethod = (FittingMethod)random.Next(2),
            },
            new Line { Level = M(random.Between(-3, 5)), Segments = [random.AnySegment()] },
            new Line
            {
                Level = M(random.Between(0, 30)),
                Pressure = GaugePressure.FromBars(random.Between(0, 2)),
                Segments = [random.AnySegment(true), random.AnySegment(true)],
            }
        );
}

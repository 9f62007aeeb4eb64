namespace PumpApi.Domain.Tests.Piping;

public class LossTests
{
    /// <summary>Crane TP-410, formulas 1 to 4, for β = 0.5 and on the bore downstream.</summary>
    [Theory]
    [InlineData(100, 50, 30, 0.8 * 0.258819 * 0.75)]
    [InlineData(100, 50, 60, 0.5 * 0.707107 * 0.75)]
    [InlineData(100, 50, 180, 0.375)]
    [InlineData(50, 100, 30, 2.6 * 0.258819 * 0.5625 * 16)]
    [InlineData(50, 100, 46, 0.5625 * 16)]
    public void A_change_of_bore_loses_Cranes_K(double upstream, double downstream, double degrees, double k) =>
        Near(k, Reducer.K(Mm(upstream), Mm(downstream), degrees), 1e-6);

    /// <summary>At 30 m³/h, NPS 2, 3 and 4 have 3.85, 1.75 and 1.01 m/s, and lose about 29, 3.9 and 1 m in 100.</summary>
    [Theory]
    [InlineData(4, 50, 0, 2.0)]
    [InlineData(2, 50, 0, 3.0)]
    [InlineData(4, 2, 0, 4.0)]
    [InlineData(4, 2, 1.1, null)]
    [InlineData(0.5, 50, 0, null)]
    public void A_line_must_keep_every_limit(double most, double loss, double least, double? inches)
    {
        var conditions = new Conditions(PlainWater) { MinVelocity = Velocity.FromMetersPerSecond(least) };
        var pipes = new double[] { 4, 2, 3 }.Select(size => Bore.OfNominalSize(size, "40").Pipe);

        var sizing = new LineSizing(
            conditions,
            Q(30),
            pipes,
            PipeWall.Default,
            new LineLimits(Velocity.FromMetersPerSecond(most), loss)
        );

        Assert.Equal(inches, sizing.Selected?.Pipe.Size.Inches);
        Assert.Equal(
            inches is null ? [least > 0 ? "minVelocity" : "flow"] : [],
            sizing.Warnings.Select(warning => warning.Path)
        );
    }

    [Fact]
    public void An_impossible_argument_throws()
    {
        var point = new CurvePoint(Q(1), M(1));
        Action[] impossible =
        [
            () => _ = new Segment { Length = M(-1) },
            () => _ = new Segment { Rise = M(double.NaN) },
            () => _ = new Segment { FrictionFactor = 0 },
            () => _ = new Segment { ExtraK = -0.1 },
            () => _ = new Segment { FittingsFactor = 0.95 },
            () => _ = new Segment { ReducerAngle = 181 },
            () => _ = new Segment { PressureRating = GaugePressure.FromBars(0) },
            () => _ = new ControlValve { RecoveryFactor = 1.05 },
            () => _ = new ControlValve { Rangeability = 1 },
            () => _ = new Drive { MotorEfficiency = Percentage.FromFraction(1.05) },
            () => _ = new FittingCount(Fitting.All[0], 0),
            () => _ = new Operation(-1),
            () => _ = new PumpCurve([point]),
            () => _ = new PumpCurve([point, point]),
            () => _ = new PumpCurve([point, new(Q(2), M(1))], Interpolation.Quadratic),
            () => _ = new PumpCurve([point, new(Q(2), M(1)) { Efficiency = Percentage.FromPercent(105) }]),
            () => _ = PumpOf(Interpolation.Linear, (0, 2), (1, 1)) with { ImpellerRatio = 1.05 },
            () => _ = new Water().At(Temperature.FromCelsius(400)),
            () => _ = Bore.OfNominalSize(3.3, "40"),
            () => _ = new PressureProfile(Parabola(1, 1).At(Q(1))).At(Side.Discharge, M(0)),
            () => _ = new Network(new Conditions(PlainWater), [new Junction("a", M(0))], []),
            () => _ = new Network(new Conditions(PlainWater), [new Vessel("a", M(0)), new Vessel("a", M(0))], []),
            () => _ = new Network(new Conditions(PlainWater), [new Vessel("a", M(0))], [new PipeLink("p", "a", "a")]),
        ];

        Assert.All(impossible, call => Assert.ThrowsAny<ArgumentException>(call));
    }
}

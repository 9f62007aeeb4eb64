namespace PumpApi.Domain.Tests.Sizing;

public class DesignCheckTests
{
    [Theory]
    [InlineData(12, MotorStandard.Iec, "15 kW")]
    [InlineData(12.1, MotorStandard.Iec, "18.5 kW")]
    [InlineData(26, MotorStandard.Iec, "30 kW")]
    [InlineData(100, MotorStandard.Iec, "110 kW")]
    [InlineData(0.19, MotorStandard.Nema, "1/3 hp")]
    [InlineData(1000, MotorStandard.Iec, null)]
    public void The_motor_is_the_next_size_above_load_and_margin(
        double kilowatts,
        MotorStandard standard,
        string rating
    )
    {
        var basis = new DesignBasis
        {
            Pump = new PumpSpecification { Efficiency = Percentage.FromPercent(100) },
            Drive = new Drive { Standard = standard },
        };
        Assert.Equal(rating, new PumpSizing(Parabola(kilowatts / 9.80665, 0), Q(3600), basis).Motor.Size?.Rating);
    }

    [Fact]
    public void The_water_equivalent_of_the_HI_example()
    {
        var duty = new PumpSizing(Parabola(70, 0, LiquidOf(900, 108)), Q(100), new DesignBasis()).WaterEquivalent;
        Near(107.06, duty.Flow.CubicMetersPerHour, 1e-4);
        Near(74.94, duty.TotalHead.Meters, 1e-4);
        Near(0.7286, duty.EfficiencyFactor, 1e-4);
    }

    [Fact]
    public void The_curve_correction_of_the_HI_example()
    {
        var curve = new PumpCurve([
            new CurvePoint(Q(0), M(95)),
            new CurvePoint(Q(110), M(77)) { Efficiency = Percentage.FromPercent(68) },
        ]);
        var correction = PumpStation
            .Of(
                [new Pump(curve) { CurveSpeed = RotationalSpeed.FromRpm(2950) }],
                Arrangement.Parallel,
                LiquidOf(900, 108)
            )
            .Pumps[0]
            .Correction;
        Near(5.52, correction?.B, 1e-3);
        Near(0.938, correction?.FlowFactor, 1e-3);
        Near(0.738, correction?.EfficiencyFactor, 1e-3);
    }

    [Fact]
    public void Suction_checks_follow_their_closed_forms()
    {
        var line = new HydraulicLine(
            new Line { Level = M(8), Segments = [new Segment { Bore = Mm(100), Length = M(10) }] },
            Side.Suction,
            new Conditions(PlainWater)
        );
        var pump = new PumpSpecification
        {
            Speed = RotationalSpeed.FromRpm(300),
            Reciprocating = new Reciprocating(ReciprocatingType.Triplex, 1.5),
        };
        var check = new SuctionCheck(line.At(Q(9 * Math.PI)), new DesignBasis { Pump = pump });
        Near(10 * 300 * 0.066 / (1.5 * 9.80665), check.AccelerationHead?.Meters);
        Near(0.1 * (1 + (2.3 / Math.Sqrt(0.980665))), check.MinimumSubmergence?.Meters);
    }

    // At 30 m³/h, NPS 3 of schedule 40 has 1.75 m/s and loses about 3.9 m in 100. NPS 4 loses about 1 m.
    [Theory]
    [InlineData(Side.Suction, 2, 4)]
    [InlineData(Side.Discharge, 5, 3)]
    public void A_line_is_the_smallest_stocked_size_within_its_sides_limits(Side side, double mostLoss, double inches)
    {
        var limits = LineLimits.UsualFor(side);
        var pipes = LineSizing.StockedIn(Schedule.Parse("40").Value);

        var sizing = new LineSizing(new Conditions(PlainWater), Q(30), pipes, PipeWall.Default, limits);

        Assert.Equal((mostLoss, inches), (limits.MaxHeadLossPer100, sizing.Selected.Pipe.Size.Inches));
        Assert.Empty(sizing.Warnings);
    }

    [Fact]
    public void Margins_raise_the_flow_and_then_the_head() =>
        Near(
            (10 + (0.01 * 55 * 55)) * 1.05,
            new PumpSizing(
                Parabola(10, 0.01),
                Q(50),
                new DesignBasis { Margins = new Margins(Percentage.FromPercent(10), Percentage.FromPercent(5)) }
            )
                .Rated
                .TotalHead
                .Meters
        );
}

using PumpApi.Domain.Studies;

namespace PumpApi.Domain.Tests.Pumps;

public class PumpFigureTests
{
    /// <summary>The constants of the Hydraulic Institute, as Cameron Hydraulic Data gives them.</summary>
    [Theory]
    [InlineData(ReciprocatingType.SimplexSingleActing, 0.4)]
    [InlineData(ReciprocatingType.SimplexDoubleActing, 0.2)]
    [InlineData(ReciprocatingType.DuplexSingleActing, 0.2)]
    [InlineData(ReciprocatingType.DuplexDoubleActing, 0.115)]
    [InlineData(ReciprocatingType.Triplex, 0.066)]
    [InlineData(ReciprocatingType.Quintuplex, 0.04)]
    [InlineData(ReciprocatingType.Septuplex, 0.028)]
    public void The_acceleration_head_is_L_v_N_C_over_K_g(ReciprocatingType type, double constant)
    {
        var suction = new Line { Level = M(2), Segments = [new Segment { Bore = Mm(100), Length = M(3) }] };
        var system = new PipingSystem(new Conditions(PlainWater), suction, new Line { Level = M(50) });
        var pump = new PumpSpecification { Reciprocating = new(type, 1.5), Speed = RotationalSpeed.FromRpm(300) };

        var sizing = new PumpSizing(system, Q(9 * Math.PI), new DesignBasis { Pump = pump });

        Near(3 * 1 * 300 * constant / (1.5 * 9.80665), sizing.Suction.Npsh.Value.AccelerationHead?.Meters);
    }

    /// <summary>The worked example of ANSI/HI 9.6.7: 110 m³/h and 77 m at 2950 rpm, on 120 cSt.</summary>
    [Theory]
    [InlineData(0, 1)]
    [InlineData(1, 0.958)]
    [InlineData(2, 0.938)]
    [InlineData(3, 0.929)]
    public void A_viscous_curve_loses_more_head_at_larger_flows(int point, double headFactor)
    {
        CurvePoint[] points =
        [
            new(Q(0), M(90)),
            new(Q(66), M(87.6)) { Efficiency = Percentage.FromPercent(60) },
            new(Q(110), M(77)) { Efficiency = Percentage.FromPercent(68) },
            new(Q(132), M(69.7)) { Efficiency = Percentage.FromPercent(66) },
        ];
        var pump = new Pump(new PumpCurve(points)) { CurveSpeed = RotationalSpeed.FromRpm(2950) };

        var running = PumpStation.Of([pump], Arrangement.Parallel, LiquidOf(900, 108)).Pumps[0];

        Assert.Equal(5.52, running.Correction.Value.B, 0.005);
        Assert.Equal(0.738, running.Correction.Value.EfficiencyFactor, 0.0005);
        Assert.Equal(headFactor, running.Curve.Points[point].Head.Meters / points[point].Head.Meters, 0.0005);
    }

    [Theory]
    [InlineData(3990, 50, null)]
    [InlineData(4010, 50, "4000 cSt")]
    [InlineData(500, 59, null)]
    [InlineData(500, 61, "radial")]
    public void The_viscosity_correction_names_its_range(double centistokes, double specificSpeed, string words)
    {
        var pump = new PumpSpecification { Speed = RotationalSpeed.FromRpm(specificSpeed * Math.Pow(81, 0.75)) };
        var warnings = new PumpSizing(
            Parabola(81, 0, LiquidOf(1000, centistokes)),
            Q(3600),
            new DesignBasis { Pump = pump }
        ).Warnings;

        var message = warnings
            .SingleOrDefault(warning => warning.Code == WarningCode.ViscosityCorrectionOutOfRange)
            ?.Describe(UnitSystem.Metric);
        Assert.Equal(words is not null, message?.Contains(words ?? "") ?? false);
    }

    [Theory]
    [InlineData(21.9, 1, 25)]
    [InlineData(22.1, 1, 15)]
    [InlineData(54.9, 1, 15)]
    [InlineData(55.1, 1, 10)]
    [InlineData(12, 0.5, 15)]
    [InlineData(21, 1.2, 25)]
    public void A_motors_margin_falls_with_its_load_and_a_slowed_one_keeps_its_torque(
        double kilowatts,
        double speedRatio,
        double percent
    )
    {
        var motor = new Drive().MotorFor(Power.FromKilowatts(kilowatts), null, speedRatio);

        Near(kilowatts / Math.Min(1, speedRatio) * (1 + (percent / 100)), motor.RequiredPower.Kilowatts);
    }

    [Fact]
    public void The_shut_off_pressure_starts_from_the_suction_vessels()
    {
        var system = new PipingSystem(
            new Conditions(PlainWater),
            new Line { Level = M(3), Pressure = GaugePressure.FromBars(2) },
            new Line { Level = M(40) }
        );
        var study = new CaseStudy([
            new OperatingCase("normal", Run(system, [PumpOf(Interpolation.Linear, (0, 30), (100, 0))])),
        ]);

        Near(2e5 + (9806.65 * 33), study.ShutOff.Pressure.Pascals);
    }

    [Fact]
    public void A_sized_case_has_the_pressures_at_its_pump()
    {
        var one = new OperatingCase("normal", new PumpSizing(Parabola(10, 0.1), Q(10), new DesignBasis()));

        Near(0, one.SuctionPressure?.Pascals);
        Near(9806.65 * 20, one.DischargePressure?.Pascals);
    }

    [Fact]
    public void A_makers_series_are_merged_at_their_own_flows_and_never_extended()
    {
        var merger = new SeriesMerger(PumpOf(Interpolation.Linear, (0, 30), (100, 10)).Curve);

        Assert.True(merger.TryAdd(Q(25), point => point with { Npshr = M(2) }));
        Assert.True(merger.TryAdd(Q(25), point => point with { Efficiency = Percentage.FromPercent(50) }));
        Assert.False(merger.TryAdd(Q(101), point => point));

        var merged = merger.Points.ElementAt(1);
        Assert.Equal(
            (3, M(25), M(2), 0.5),
            (merger.Points.Count(), merged.Head, merged.Npshr, merged.Efficiency?.Fraction)
        );
    }

    [Fact]
    public void A_parabola_through_points_that_start_above_zero_flow_is_that_parabola()
    {
        static double Head(double flow) => 40 - (0.01 * Math.Pow(flow - 30, 2));
        var pump = PumpOf(Interpolation.Quadratic, (20, Head(20)), (50, Head(50)), (60, Head(60)), (80, Head(80)));

        Near(Head(35), pump.Curve.HeadAt(Q(35))?.Meters);
        Assert.Equal([20, 30, 80], pump.Curve.Head.Knots.Select(knot => Math.Round(knot * 3600, 6)));
    }

    [Fact]
    public void The_greatest_power_may_lie_between_two_points()
    {
        // At one efficiency, Q (30 − 0.3 Q) is greatest at 50 m³/h.
        var half = Percentage.FromPercent(50);
        var curve = new PumpCurve([new(Q(10), M(27)) { Efficiency = half }, new(Q(80), M(6)) { Efficiency = half }]);

        Near(
            9806.65 * (50 / 3600.0) * 15 / 0.5,
            Run(Parabola(24, 0), [new Pump(curve)]).Duty.Units[0].MaxCurvePower?.Watts,
            1e-6
        );
    }

    [Fact]
    public void In_series_only_the_first_pump_is_checked_for_NPSH()
    {
        var pump = new Pump(new PumpCurve([new(Q(0), M(30)) { Npshr = M(20) }, new(Q(100), M(0)) { Npshr = M(20) }]));
        var warnings = Run(Parabola(30, 0), [pump, pump], Arrangement.Series).FindWarnings();

        Assert.Equal("pumps[0].curve", Assert.Single(warnings).Path);
    }

    [Theory]
    [InlineData(100, 50, DutyStatus.BelowSystem)]
    [InlineData(300, 80, DutyStatus.BeyondCurve)]
    [InlineData(300, 100, DutyStatus.BelowSystem)]
    [InlineData(1, 0.01, DutyStatus.BeyondCurve)]
    public void A_drive_that_falls_short_says_whether_head_or_curve_ran_out(double flow, double lift, DutyStatus status)
    {
        // At 1.5 times its speed it ends at 150 m³/h and 22.5 m, whose affinity parabola has 90 m at 300 m³/h.
        var point = Run(
            Parabola(lift, 0),
            [PumpOf(Interpolation.Linear, (0, 30), (100, 10))],
            adjustment: new Adjustment(AdjustBy.Speed, Q(flow))
        );

        Assert.Equal(status, point.Status);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Both_crossings_of_a_hump_are_found(int count)
    {
        var point = Run(
            Parabola(39, 0),
            [PumpOf(Interpolation.Linear, (0, 38), (20, 30), (60, 40), (100, 0)) with { Count = count }]
        );

        Assert.Equal(
            [(56.0 * count, false), (61.0 * count, true)],
            point.Crossings.Select(crossing => (Math.Round(crossing.Flow.CubicMetersPerHour, 6), crossing.IsStable))
        );
    }

    [Theory]
    [InlineData(20, DutyStatus.BeyondCurve)]
    [InlineData(31, DutyStatus.BelowSystem)]
    public void A_curve_that_starts_above_zero_flow_may_meet_the_system_left_of_its_data(
        double lift,
        DutyStatus status
    ) => Assert.Equal(status, Run(Parabola(lift, 0.01), [PumpOf(Interpolation.Linear, (50, 30), (100, 10))]).Status);

    [Fact]
    public void The_search_for_a_setting_takes_few_trials_and_ends_just_enough()
    {
        foreach (
            var (margin, mostTrials) in new (Func<double, double>, int)[]
            {
                (x => (x * x) - 0.49, 35),
                (x => Math.Sign(x - 0.7), 45),
                (x => Math.Pow(x - 0.7, 3), 130),
            }
        )
        {
            var trials = 0;
            var search = new SettingSearch(
                x =>
                {
                    trials++;
                    return margin(x);
                },
                1e-9,
                1e-27
            );

            Assert.InRange(search.Between(new Trial(0, margin(0)), new Trial(1, margin(1))), 0.7 - 1e-12, 0.7 + 1e-7);
            Assert.InRange(trials, 1, mostTrials);
        }
    }
}

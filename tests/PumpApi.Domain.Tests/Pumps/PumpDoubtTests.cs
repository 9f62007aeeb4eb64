namespace PumpApi.Domain.Tests.Pumps;

public class PumpDoubtTests
{
    /// <summary>What the atmosphere gives above the vapor pressure, in meters.</summary>
    private const double Atmosphere = 99_325 / 9806.65;

    // The load is 10 kW, and its usual margin 25%.
    [Theory]
    [InlineData(9.9, Severity.Critical, "load is 10 kW")]
    [InlineData(11, Severity.Caution, "leaves 10")]
    [InlineData(12.4, Severity.Caution, "leaves 24")]
    public void An_installed_motor_overloads_or_eats_its_margin(double kilowatts, Severity severity, string words)
    {
        var warning = WithMotor(kilowatts).Has(WarningCode.MotorTooSmall, "motor.nameplatePower", words);

        Assert.Equal(severity, warning.Severity);
        Assert.Contains("10 kW", warning.Describe(UnitSystem.Metric));
    }

    [Fact]
    public void An_installed_motor_with_its_whole_margin_is_sound() => WithMotor(12.5).Lacks(WarningCode.MotorTooSmall);

    [Fact]
    public void The_input_passes_the_transmission_the_drive_and_the_motor_and_the_load_only_the_first()
    {
        var drive = new Drive
        {
            TransmissionEfficiency = Percentage.FromPercent(80),
            VfdEfficiency = Percentage.FromPercent(50),
            MotorEfficiency = Percentage.FromPercent(25),
            Margin = Percentage.FromPercent(0),
        };

        var motor = drive.MotorFor(Power.FromWatts(800), Power.FromWatts(100), speedRatio: 1.2);

        Near(1000, motor.RequiredPower.Watts);
        Near(1000, motor.InputPower?.Watts);
        Assert.Null(drive.MotorFor(Power.FromWatts(0), Power.FromWatts(100)));
    }

    [Theory]
    [InlineData(3, 3.59, true)]
    [InlineData(3, 3.61, false)]
    [InlineData(10, 10.99, true)]
    [InlineData(10, 11.01, false)]
    public void NPSHa_should_exceed_NPSHr_by_a_tenth_and_by_60_cm(double required, double available, bool isLow) =>
        Offered(available, required, margin: 0.1).HasOnlyIf(WarningCode.NpshMarginLow, isLow);

    [Theory]
    [InlineData(-0.1, Severity.Critical, "boils before")]
    [InlineData(2.9, Severity.Critical, "will cavitate")]
    [InlineData(3.4, Severity.Caution, "leaves 0.4 m above 3 m")]
    public void A_shortage_of_NPSH_says_how_grave_it_is(double available, Severity severity, string words)
    {
        var warning = Offered(available, required: 3, margin: 0.5)
            .Single(one => one.Code == WarningCode.NpshInsufficient);

        Assert.Equal((severity, available > 0), (warning.Severity, warning.Path == "pump.npshr"));
        Assert.Contains(words, warning.Describe(UnitSystem.Metric));
    }

    [Theory]
    [InlineData(0.01, 1)]
    [InlineData(3, 2)]
    public void The_rated_flow_has_a_warning_of_its_own_only_where_it_is_another(double loss, int count)
    {
        var suction = new Line
        {
            Level = M(3.3 + loss - Atmosphere),
            Segments = [new Segment { Equipment = [new Equipment { Loss = new RatedHeadLoss(M(loss), Q(10)) }] }],
        };
        var basis = new DesignBasis
        {
            Pump = new PumpSpecification { Npshr = M(3) },
            Margins = new Margins(Percentage.FromPercent(20), default),
        };

        var check = new SuctionCheck(
            new HydraulicLine(suction, Side.Suction, new Conditions(PlainWater)).At(Q(10)),
            basis
        );

        Assert.Equal(count, check.FindWarnings().Count);
    }

    [Theory]
    [InlineData(1.01, 1, WarningCode.AboveCurveSpeed, true)]
    [InlineData(1, 1, WarningCode.AboveCurveSpeed, false)]
    [InlineData(0.49, 1, WarningCode.SpeedFarBelowCurve, true)]
    [InlineData(0.5, 1, WarningCode.SpeedFarBelowCurve, false)]
    [InlineData(1, 0.79, WarningCode.TrimTooDeep, true)]
    [InlineData(1, 0.8, WarningCode.TrimTooDeep, false)]
    public void The_affinity_laws_are_trusted_within_limits(
        double speed,
        double trim,
        WarningCode code,
        bool isDoubted
    ) =>
        Run(Parabola(1, 0.01), [Straight with { SpeedRatio = speed, ImpellerRatio = trim }])
            .FindWarnings()
            .HasOnlyIf(code, isDoubted);

    [Theory]
    [InlineData(0.69, false)]
    [InlineData(0.7, true)]
    [InlineData(1.2, true)]
    [InlineData(1.21, false)]
    public void The_preferred_region_is_70_to_120_percent_of_the_best_flow(double ratio, bool holds) =>
        Assert.Equal(holds, PreferredRegion.Holds(ratio));

    // The pump delivers 40 m³/h.
    [Theory]
    [InlineData(40.4, false)]
    [InlineData(40.5, true)]
    public void A_duty_may_fall_a_hundredth_short_of_the_design_flow(double design, bool isShort)
    {
        var station = PumpStation.Of([Straight], Arrangement.Parallel, PlainWater);

        new OperatingPoint(Parabola(20, 0), station, new DesignBasis()) { DesignFlow = Q(design) }
            .FindWarnings()
            .HasOnlyIf(WarningCode.FlowBelowDesign, isShort);
    }

    [Fact]
    public void Margins_do_not_move_a_real_pump_and_that_is_said()
    {
        var basis = new DesignBasis { Margins = new Margins(Percentage.FromPercent(10), default) };
        var station = PumpStation.Of([Straight], Arrangement.Parallel, PlainWater);

        new OperatingPoint(Parabola(20, 0), station, basis).FindWarnings().Has(WarningCode.InputNotUsed, "margins");
        OperatingPoint.FindInputWarnings(Parabola(20, 0), basis).Has(WarningCode.InputNotUsed, "margins");
    }

    [Fact]
    public void What_is_doubtful_about_the_liquid_is_said_without_a_duty_and_of_a_suction_line_alone()
    {
        var caution = new Warning(WarningCode.NearFreezing, "fluid.temperature", $"It is cold.");
        var system = Parabola(99, 0, PlainWater with { Caution = caution });

        Assert.Contains(caution, Run(system, [Straight]).FindWarnings());
        Assert.Contains(caution, new SuctionCheck(system.Suction.At(Q(1)), new DesignBasis()).FindWarnings());
    }

    [Fact]
    public void A_valve_that_adjusts_the_flow_keeps_its_opening_along_the_system_curve()
    {
        var point = Run(Parabola(10, 0.01), [Straight], adjustment: new Adjustment(AdjustBy.Valve, Q(20)));

        Near(16, point.Duty.SurplusHead.Meters);
        Near(10 + 1 + 4, point.ThrottledHeadAt(Q(10)).Meters);
        Near(101_325 + (30 * 9806.65), point.Duty.DischargePressure.Pascals);
    }

    // The droop makes 30 m at no flow. The other pump alone gives 50 − Q / 2: 35 m at the 30 m³/h that the valve passes.
    [Theory]
    [InlineData(30, true)]
    [InlineData(44, false)]
    public void Behind_a_throttling_valve_the_other_pumps_stand_at_the_adjusted_flow(double flow, bool cannotStart)
    {
        Pump[] pumps =
        [
            PumpOf(Interpolation.Linear, (0, 30), (5, 45), (40, 10)),
            PumpOf(Interpolation.Linear, (0, 50), (80, 10)),
        ];

        Run(Parabola(15, 0), pumps, adjustment: new Adjustment(AdjustBy.Valve, Q(flow)))
            .FindWarnings()
            .HasOnlyIf(WarningCode.CannotStart, cannotStart);
    }

    // 36 m³/h at 50 m are 4.9 kW of water power, so 10 kW at the shaft is 49%.
    [Theory]
    [InlineData(51.9, null)]
    [InlineData(52.1, 1)]
    [InlineData(45.9, 1)]
    public void A_power_may_differ_from_its_efficiency_by_three_points(double percent, int? place)
    {
        var point = new CurvePoint(Q(36), M(50))
        {
            Power = Power.FromWatts(10_000),
            Efficiency = Percentage.FromPercent(percent),
        };

        Assert.Equal(place, new PumpCurve([point, new(Q(0), M(60))]).FirstInconsistent());
    }

    [Fact]
    public void An_inconsistent_point_is_told_with_both_efficiencies()
    {
        var point = new CurvePoint(Q(36), M(50))
        {
            Power = Power.FromWatts(10_000),
            Efficiency = Percentage.FromPercent(70),
        };
        var message = new PumpCurve([point, new(Q(0), M(60))]).CheckConsistency("curve").Describe(UnitSystem.Metric);

        // ρ g Q H / P = 999 × 9.80665 × 0.01 × 50 / 10,000
        Assert.Matches(@"efficiency is 70 ?%, and the power of 10 kW gives 4(8\.9|9)", message);
    }

    private static Pump Straight => PumpOf(Interpolation.Linear, (0, 40), (80, 0));

    private static IReadOnlyList<Warning> WithMotor(double kilowatts)
    {
        var basis = new DesignBasis
        {
            Pump = new PumpSpecification { Efficiency = Percentage.FromPercent(100) },
            Drive = new Drive { InstalledPower = Power.FromWatts(1000 * kilowatts) },
        };
        return new PumpSizing(Parabola(100 / 9.80665, 0), Q(360), basis).Warnings;
    }

    private static IReadOnlyList<Warning> Offered(double available, double required, double margin)
    {
        var line = new HydraulicLine(
            new Line { Level = M(available - Atmosphere) },
            Side.Suction,
            new Conditions(PlainWater)
        );
        var pump = new PumpSpecification { Npshr = M(required), NpshMargin = M(margin) };
        return new SuctionCheck(line.At(Q(10)), new DesignBasis { Pump = pump }).FindWarnings();
    }
}

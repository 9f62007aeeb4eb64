using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Hydraulics;

/// <summary>Each limit is tried just inside and just outside. At 1 m/s in 100 mm, Re is 100,000 over the centipoises.</summary>
public class LineDoubtTests
{
    private const string First = "discharge.segments[0]";

    private static readonly Segment Plain = new() { Bore = Mm(100), Length = M(10) };

    [Theory]
    [InlineData(1890, false)]
    [InlineData(1910, true)]
    [InlineData(2010, true)]
    [InlineData(3990, true)]
    [InlineData(4010, false)]
    public void The_transition_is_doubted_from_1900_to_4000(double reynolds, bool isDoubted) =>
        AtReynolds(reynolds, Plain).HasOnlyIf(WarningCode.TransitionFlow, isDoubted);

    [Theory]
    [InlineData(0.99e8, null, false)]
    [InlineData(1.01e8, null, true)]
    [InlineData(1.01e8, 0.02, false)]
    public void The_friction_equations_end_with_Moodys_chart(double reynolds, double? factor, bool isDoubted) =>
        AtReynolds(reynolds, Plain with { FrictionFactor = factor })
            .HasOnlyIf(WarningCode.FrictionOutOfRange, isDoubted);

    [Theory]
    [InlineData(0.49, true)]
    [InlineData(0.51, false)]
    [InlineData(1.99, false)]
    [InlineData(2.01, true)]
    public void Hazen_Williams_holds_for_liquids_like_water(double centistokes, bool isDoubted)
    {
        var conditions = new Conditions(LiquidOf(1000, centistokes)) { FrictionMethod = FrictionMethod.HazenWilliams };

        Of(conditions, UnitFlow, Plain).HasOnlyIf(WarningCode.HazenWilliamsOutOfRange, isDoubted);
    }

    [Theory]
    [InlineData(0.039, true)]
    [InlineData(0.041, false)]
    public void Hazen_Williams_holds_in_turbulent_flow(double velocity, bool isDoubted) =>
        Of(OfWater with { FrictionMethod = FrictionMethod.HazenWilliams }, velocity * UnitFlow, Plain)
            .HasOnlyIf(WarningCode.HazenWilliamsOutOfRange, isDoubted);

    [Theory]
    [InlineData(1500, true)]
    [InlineData(2500, false)]
    public void A_makers_K_and_a_reducers_are_doubted_in_laminar_flow(double reynolds, bool isDoubted)
    {
        AtReynolds(reynolds, Plain with { Equipment = [new Equipment { Loss = new VelocityHeads(2) }] })
            .HasOnlyIf(WarningCode.LaminarEquipment, isDoubted);
        AtReynolds(reynolds, Plain with { Bore = Mm(110) }, Plain with { ReducerAngle = 180 })
            .HasOnlyIf(WarningCode.LaminarEquipment, isDoubted);
        AtReynolds(reynolds, Plain).Lacks(WarningCode.LaminarEquipment);
    }

    // 70,700 × 10 / (ν √25) is 1,000 at 141.4 cSt.
    [Theory]
    [InlineData(141, false, false)]
    [InlineData(142, false, true)]
    [InlineData(141, true, false)]
    [InlineData(142, true, true)]
    public void A_Kv_is_doubted_under_a_valve_Reynolds_number_of_1000(double centistokes, bool controls, bool isDoubted)
    {
        var valve = new Equipment { Loss = new FlowCoefficient(25), Control = controls ? new() : null };

        var warnings = Of(new Conditions(LiquidOf(1000, centistokes)), 10, new Segment { Equipment = [valve] });

        Assert.Equal(isDoubted ? 1 : 0, warnings.Count(warning => warning.Code == WarningCode.LaminarEquipment));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.00099, true)]
    [InlineData(0.00101, false)]
    [InlineData(4.99, false)]
    [InlineData(5.01, true)]
    public void A_roughness_is_usual_from_a_micrometer_to_a_twentieth_of_the_bore(double millimeters, bool isDoubted) =>
        AtReynolds(1e5, Plain with { Wall = new PipeWall { Roughness = Diameter.FromMillimeters(millimeters) } })
            .HasOnlyIf(WarningCode.RoughnessUnusual, isDoubted);

    [Theory]
    [InlineData(FrictionMethod.HazenWilliams, "roughness")]
    [InlineData(default(FrictionMethod), "hazenWilliamsC")]
    public void The_figure_of_the_other_friction_method_is_said_to_be_unused(FrictionMethod method, string unused)
    {
        var wall = new PipeWall { Roughness = Diameter.FromMillimeters(0.1), HazenWilliamsC = 120 };

        Of(OfWater with { FrictionMethod = method }, UnitFlow, Plain with { Wall = wall })
            .Has(WarningCode.InputNotUsed, $"{First}.{unused}");
    }

    [Theory]
    [InlineData(3.65, false)]
    [InlineData(3.66, true)]
    public void A_discharge_velocity_is_high_above_12_feet_a_second(double velocity, bool isHigh) =>
        Of(OfWater, velocity * UnitFlow, Plain).HasOnlyIf(WarningCode.VelocityHigh, isHigh);

    [Theory]
    [InlineData(0, false)]
    [InlineData(0.59, true)]
    [InlineData(0.61, false)]
    public void A_velocity_is_low_only_where_something_flows(double velocity, bool isLow) =>
        Of(OfWater with { MinVelocity = Velocity.FromMetersPerSecond(0.6) }, velocity * UnitFlow, Plain)
            .HasOnlyIf(WarningCode.VelocityLow, isLow);

    // From 100 mm to 200 mm at 1 m/s, Borda and Carnot lose 0.75² / 2g, or 0.02868 m: 2% of 1.434 m.
    [Theory]
    [InlineData(1.42, 0, 1, true)]
    [InlineData(-1.42, 0, 1, true)]
    [InlineData(1.45, 0, 1, false)]
    [InlineData(1, 0.1, 1, false)]
    [InlineData(1, 0, 1.1, false)]
    public void A_change_of_bore_that_nothing_counts_is_named_where_it_matters(
        double level,
        double extraK,
        double fittingsFactor,
        bool isNamed
    )
    {
        var wide = new Segment
        {
            Bore = Mm(200),
            ExtraK = extraK,
            FittingsFactor = fittingsFactor,
        };

        Size(Lift(level, OfWater, new Segment { Bore = Mm(100) }, wide), UnitFlow)
            .Warnings.HasOnlyIf(WarningCode.ReducerMissing, isNamed);
    }

    [Theory]
    [InlineData(9.9, true)]
    [InlineData(10.1, false)]
    [InlineData(89.9, false)]
    [InlineData(90.1, true)]
    public void A_control_valve_works_well_from_a_tenth_to_nine_tenths_open(double opening, bool isDoubted)
    {
        var trim = new ControlValve { Rated = new(100), Characteristic = ValveCharacteristic.Linear };
        var valve = new Equipment { Loss = new FlowCoefficient(opening), Control = trim };

        var sizing = Size(Lift(50, OfWater, new Segment { Equipment = [valve] }), 5);

        Near(opening, sizing.ControlValves[0].Opening?.Fraction * 100, 1e-6);
        sizing.Warnings.HasOnlyIf(WarningCode.ValveOpeningOutOfRange, isDoubted);
    }

    [Fact]
    public void A_valve_that_is_too_small_says_what_it_needs_in_Kv_and_in_Cv()
    {
        var valve = new Equipment
        {
            Loss = new FlowCoefficient(100),
            Control = new() { Rated = FlowCoefficient.FromCv(57.805) },
        };

        Of(OfWater, 5, new Segment { Equipment = [valve] })
            .Has(
                WarningCode.ValveOpeningOutOfRange,
                $"{First}.equipment[0].control",
                "Kv of 100 (Cv 115.6), and has 50 (Cv 57.8"
            );
    }

    [Fact]
    public void An_equal_percentage_valve_is_half_open_at_the_root_of_its_rangeability()
    {
        var valve = new ControlValve { Rangeability = 49 };

        Near(50, valve.OpeningAt(1 / 7.0).Fraction * 100);
        Assert.Equal(0, valve.OpeningAt(0.01).Fraction * 100);
        Near(50, new ControlValve().OpeningAt(1 / Math.Sqrt(50)).Fraction * 100);
    }

    [Fact]
    public void A_control_valves_authority_is_its_share_of_all_losses()
    {
        var valve = Resistance(0.03) with { Control = new() };
        var suction = new Line { Level = M(0), Segments = [new Segment { Equipment = [Resistance(0.002)] }] };
        var discharge = new Line
        {
            Level = M(50),
            Segments = [Pipe(100) with { Equipment = [Resistance(0.01), valve] }],
        };
        var squared = UnitFlow * UnitFlow;

        var duty = Size(new PipingSystem(OfWater, suction, discharge), UnitFlow).ControlValves.Single();

        Near(0.03 * squared / (1 + (0.042 * squared)), duty.Authority?.Fraction);
        Near(101_325 + ((50 + (0.03 * squared)) * PascalsPerMeter) - 500, duty.InletPressure.Pascals);
    }

    [Theory]
    [InlineData(5, 5, false)]
    [InlineData(5.01, 5, true)]
    public void A_pipe_that_ends_above_the_level_is_told_so(double rise, double level, bool isTold) =>
        Size(Lift(level, OfWater, Plain with { Rise = M(rise) }), UnitFlow)
            .Warnings.HasOnlyIf(WarningCode.OutletAboveLevel, isTold);

    [Fact]
    public void A_siphon_is_named_at_its_worst_crest_with_the_head_that_an_air_valve_would_take()
    {
        var system = Lift(5, OfWater, Sloped(100, 9), Sloped(100, 3), Sloped(200, -7));

        // The 2 m that the pipe loses up to the crest, its 12 m and a velocity head.
        Size(system, UnitFlow)
            .Warnings.Has(
                WarningCode.SiphonAssumed,
                "discharge.segments",
                "segment 1, 12 m up",
                "head of 9 m",
                "takes 14.05 m"
            );
    }

    [Theory]
    [InlineData(6.9, false)]
    [InlineData(7.1, true)]
    public void A_crest_under_the_grade_line_is_no_siphon(double crest, bool isSiphon) =>
        Size(Lift(5, OfWater, Sloped(100, crest), Sloped(200, 5 - crest)), UnitFlow)
            .Warnings.HasOnlyIf(WarningCode.SiphonAssumed, isSiphon);

    [Theory]
    [InlineData(0.981, true)]
    [InlineData(0.979, false)]
    public void A_vessel_just_under_its_vapor_pressure_is_asked_whether_it_boils(double bars, bool isAsked)
    {
        var hot = new Conditions(PlainWater with { VaporPressure = AbsolutePressure.FromBars(1) });
        var suction = new Line { Level = M(5), Pressure = AbsolutePressure.FromBars(bars) };

        var warning = Size(new PipingSystem(hot, suction, new Line { Level = M(20) }), 1)
            .Warnings.Single(one => one.Code == WarningCode.BelowVaporPressure);

        Assert.Equal(isAsked, warning.Describe(UnitSystem.Metric).Contains("saturated"));
    }

    [Theory]
    [InlineData(-0.01, true)]
    [InlineData(0, false)]
    public void No_pump_is_needed_under_no_head(double level, bool isTold) =>
        Size(Parabola(level, 0), 1).Warnings.HasOnlyIf(WarningCode.NoPumpNeeded, isTold);

    private static PumpSizing Size(PipingSystem system, double flow) => new(system, Q(flow), new DesignBasis());

    private static IReadOnlyList<Warning> Of(Conditions conditions, double flow, params Segment[] segments) =>
        Size(Lift(50, conditions, segments), flow).Warnings;

    private static IReadOnlyList<Warning> AtReynolds(double reynolds, params Segment[] segments) =>
        Of(new Conditions(LiquidOf(1000, 1e5 / reynolds)), UnitFlow, segments);
}

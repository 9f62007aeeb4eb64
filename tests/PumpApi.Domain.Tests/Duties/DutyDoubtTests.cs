namespace PumpApi.Domain.Tests.Duties;

/// <summary>Curves of straight pieces, so that every duty can be found by hand. Flows are in m³/h.</summary>
public class DutyDoubtTests
{
    /// <summary>H = 50 − Q / 2.</summary>
    private static readonly Pump Falling = PumpOf(Interpolation.Linear, (0, 50), (80, 10));

    /// <summary>It rises from 30 m to 40 m at 20 m³/h.</summary>
    private static readonly Pump Drooping = PumpOf(Interpolation.Linear, (0, 30), (20, 40), (60, 20));

    private static readonly Pump WithNpshr = new(
        new PumpCurve(
            [
                new(Q(0), M(50)),
                new(Q(20), M(40)) { Npshr = M(2) },
                new(Q(40), M(30)) { Npshr = M(4) },
                new(Q(80), M(10)),
            ],
            Interpolation.Linear
        )
    );

    /// <summary>The system of 30.9 + Q² / 16 m crosses the rising piece of 30 + Q / 2 at 4 ± √1.6.</summary>
    [Fact]
    public void Two_crossings_on_one_rising_piece_are_both_found()
    {
        var crossings = Run(Parabola(30.9, 1 / 16.0), [Drooping]).Crossings;

        Assert.Equal([false, true], crossings.Select(crossing => crossing.IsStable));
        Near(4 - Math.Sqrt(1.6), crossings[0].Flow.CubicMetersPerHour);
        Near(4 + Math.Sqrt(1.6), crossings[1].Flow.CubicMetersPerHour);
    }

    [Theory]
    [InlineData(10, 40, DutyStatus.Ok, 10.0)]
    [InlineData(10, 20, DutyStatus.Ok, 50.0)]
    [InlineData(10, 19, DutyStatus.BeyondCurve, null)]
    [InlineData(10, 41, DutyStatus.BelowSystem, null)]
    [InlineData(0, 40, DutyStatus.BelowSystem, null)]
    public void A_level_system_may_meet_a_curve_at_either_end(
        double firstFlow,
        double level,
        DutyStatus status,
        double? flow
    )
    {
        var point = Run(
            Lift(level, new Conditions(PlainWater)),
            [PumpOf(Interpolation.Linear, (firstFlow, 40), (50, 20))]
        );

        Assert.Equal((status, flow), (point.Status, point.Duty?.Flow.CubicMetersPerHour));
    }

    [Theory]
    [InlineData(30, 3.0, 3.0, false)]
    [InlineData(60, null, 4.0, true)]
    [InlineData(10, null, null, true)]
    public void Past_its_last_NPSHr_a_pump_needs_at_least_that(
        double flow,
        double? stated,
        double? least,
        bool isUnchecked
    )
    {
        var running = new RunningPump(WithNpshr with { SpeedRatio = 0.5 }, PlainWater);
        var point = Run(Lift(50 - (flow / 2), new Conditions(PlainWater)), [WithNpshr]);

        Assert.Equal(stated / 4, running.NpshrAt(Q(flow / 2))?.Meters is { } known ? Math.Round(known, 9) : null);
        Assert.Equal(least / 4, running.LeastNpshrAt(Q(flow / 2))?.Meters is { } bound ? Math.Round(bound, 9) : null);
        Assert.Equal(isUnchecked, Has(point, WarningCode.NpshNotChecked));
    }

    [Theory]
    [InlineData(0.79, 1, WarningCode.TrimTooDeep, true)]
    [InlineData(0.8, 1, WarningCode.TrimTooDeep, false)]
    [InlineData(1, 0.49, WarningCode.SpeedFarBelowCurve, true)]
    [InlineData(1, 0.5, WarningCode.SpeedFarBelowCurve, false)]
    [InlineData(1, 1.01, WarningCode.AboveCurveSpeed, true)]
    public void A_doubt_about_the_curve_holds_without_a_duty_too(
        double trim,
        double speed,
        WarningCode code,
        bool warns
    )
    {
        Pump[] pumps = [Falling with { ImpellerRatio = trim, SpeedRatio = speed }];

        Assert.Equal(warns, Has(Run(Parabola(5, 0.01), pumps), code));
        Assert.Equal(warns, Has(Run(Parabola(500, 0.01), pumps), code));
    }

    /// <summary>B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 N^0.25), at 400 m³/h and 40 m.</summary>
    [Theory]
    [InlineData(3900, 1450, null)]
    [InlineData(4100, 1450, WarningCode.ViscosityCorrectionOutOfRange)]
    [InlineData(100, 2800, null)]
    [InlineData(100, 2900, WarningCode.ViscosityCorrectionOutOfRange)]
    [InlineData(13_000, 1450, WarningCode.TooViscous)]
    public void The_viscosity_correction_has_its_range(double centistokes, double rpm, WarningCode? code)
    {
        CurvePoint PointOf(double flow, double head, double percent) =>
            new(Q(flow), M(head)) { Efficiency = Percentage.FromPercent(percent) };
        var pump = new Pump(new PumpCurve([PointOf(0, 50, 0), PointOf(400, 40, 80), PointOf(600, 25, 60)]))
        {
            CurveSpeed = RotationalSpeed.FromRpm(rpm),
        };

        var codes = Run(Parabola(10, 2e-4, LiquidOf(1000, centistokes)), [pump])
            .FindWarnings()
            .Select(warning => (WarningCode?)warning.Code);

        Assert.Equal(
            code,
            codes.SingleOrDefault(one => one is WarningCode.TooViscous or WarningCode.ViscosityCorrectionOutOfRange)
        );
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(4.1, true)]
    public void Over_4_cSt_a_curve_that_cannot_be_corrected_says_so(double centistokes, bool warns) =>
        Assert.Equal(
            warns,
            Has(Run(Parabola(10, 0.01, LiquidOf(1000, centistokes)), [Falling]), WarningCode.ViscosityNotCorrected)
        );

    /// <summary>Q (50 − Q / 2) is greatest at 50 m³/h and 25 m.</summary>
    [Fact]
    public void The_greatest_power_follows_the_efficiency_that_stands_in()
    {
        var running = new RunningPump(Falling, PlainWater);
        double? WattsAt(double percent) =>
            new CurvePerformance(running, Q(10), PlainWater, Percentage.FromPercent(percent)).MaxCurvePower?.Watts;

        Near(9806.65 * 50 / 3600 * 25 / 0.5, WattsAt(50), 1e-6);
        Near(9806.65 * 50 / 3600 * 25 / 0.8, WattsAt(80), 1e-6);
        Assert.Null(new CurvePerformance(running, Q(10), PlainWater, null).MaxCurvePower);
    }

    /// <summary>Under 40 m the drooping pump gives 20 m³/h at once, so the joint flow jumps from 20 to 40 m³/h there.</summary>
    [Theory]
    [InlineData(10, 45, false)]
    [InlineData(20, 40, false)]
    [InlineData(30, 40, true)]
    [InlineData(40, 40, false)]
    [InlineData(80, 30, false)]
    [InlineData(120, 20, false)]
    public void Unlike_pumps_share_a_head_and_jump_where_one_cuts_in(double flow, double head, bool jumps)
    {
        var station = PumpStation.Of([Falling, Drooping], Arrangement.Parallel, PlainWater);

        Near(head, station.HeadAt(Q(flow))?.Meters, 1e-7);
        Assert.Equal(jumps, station.JumpsOver(flow / 3600));
        Assert.Equal((0, 120), (station.First, Math.Round(station.Last * 3600, 6)));
    }

    [Theory]
    [InlineData(30, 40, Severity.Critical)]
    [InlineData(10, 35, Severity.Caution)]
    public void An_unstable_duty_is_critical_only_where_it_explains_that_there_is_none(
        double flow,
        double head,
        Severity severity
    )
    {
        Pump[] pumps = severity == Severity.Critical ? [Falling, Drooping] : [Drooping];

        var warnings = Run(Parabola(5, (head - 5) / (flow * flow)), pumps).FindWarnings();

        Assert.Equal(severity, Assert.Single(warnings, warning => warning.Code == WarningCode.UnstableCurve).Severity);
    }

    /// <summary>It makes 30 m at no flow. Beside a twin, that twin alone sets the head across it.</summary>
    [Theory]
    [InlineData(1, Arrangement.Parallel, 29, 0.001, false)]
    [InlineData(1, Arrangement.Parallel, 31, 0.001, true)]
    [InlineData(2, Arrangement.Parallel, 20, 0.006, false)]
    [InlineData(2, Arrangement.Parallel, 20, 0.0065, true)]
    [InlineData(2, Arrangement.Series, 59, 0.001, false)]
    [InlineData(2, Arrangement.Series, 61, 0.001, true)]
    public void A_drooping_pump_must_make_the_head_that_stands_across_it_at_rest(
        int count,
        Arrangement arrangement,
        double level,
        double k,
        bool warns
    )
    {
        Assert.Equal(
            warns,
            Has(Run(Parabola(level, k), [Drooping with { Count = count }], arrangement), WarningCode.CannotStart)
        );
        Assert.Equal(
            warns,
            Has(Run(Parabola(level, k), [.. Enumerable.Repeat(Drooping, count)], arrangement), WarningCode.CannotStart)
        );
    }

    /// <summary>At a ratio r the pump makes 50 r² − r Q / 2, up to 80 r m³/h.</summary>
    [Theory]
    [InlineData(AdjustBy.Impeller, 10, 10, DutyStatus.Ok)]
    [InlineData(AdjustBy.Impeller, 10, 9, DutyStatus.BeyondCurve)]
    [InlineData(AdjustBy.Impeller, 10, 45, DutyStatus.Ok)]
    [InlineData(AdjustBy.Impeller, 10, 46, DutyStatus.BelowSystem)]
    [InlineData(AdjustBy.Impeller, 160, 39, DutyStatus.BeyondCurve)]
    [InlineData(AdjustBy.Impeller, 160, 41, DutyStatus.BelowSystem)]
    [InlineData(AdjustBy.Speed, 10, 105, DutyStatus.Ok)]
    [InlineData(AdjustBy.Speed, 10, 106, DutyStatus.BelowSystem)]
    [InlineData(AdjustBy.Speed, 2, 0.4, DutyStatus.Ok)]
    [InlineData(AdjustBy.Speed, 2, 0.39, DutyStatus.BeyondCurve)]
    [InlineData(AdjustBy.Speed, 40, 2.5, DutyStatus.Ok)]
    [InlineData(AdjustBy.Speed, 40, 2.4, DutyStatus.BeyondCurve)]
    [InlineData(AdjustBy.Valve, 40, 30, DutyStatus.Ok)]
    [InlineData(AdjustBy.Valve, 40, 31, DutyStatus.BelowSystem)]
    [InlineData(AdjustBy.Valve, 81, 1, DutyStatus.BeyondCurve)]
    public void An_adjustment_reaches_just_as_far_as_its_range(
        AdjustBy by,
        double flow,
        double head,
        DutyStatus status
    ) =>
        Assert.Equal(
            status,
            Run(Lift(head, new Conditions(PlainWater)), [Falling], adjustment: new Adjustment(by, Q(flow))).Status
        );

    [Fact]
    public void A_speed_is_found_for_a_curve_that_starts_far_from_no_flow()
    {
        var narrow = PumpOf(Interpolation.Linear, (38, 31), (42, 29));

        var point = Run(
            Lift(7.5, new Conditions(PlainWater)),
            [narrow],
            adjustment: new Adjustment(AdjustBy.Speed, Q(20))
        );

        Near(0.5, point.Station.Pumps[0].Pump.SpeedRatio);
    }

    private static bool Has(OperatingPoint point, WarningCode code) =>
        point.FindWarnings().Any(warning => warning.Code == code);
}

using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

public class NetworkDoubtTests
{
    [Theory]
    [InlineData(9.99995, false)]
    [InlineData(10.00005, false)]
    [InlineData(10.00015, true)]
    public void A_junction_above_its_head_by_more_than_the_solvers_rounding_is_a_siphon(double crest, bool isSiphon) =>
        Solve([Tank("T", 10), Crest("C", crest)], [Loss("a", "T", "C", 0.01)])
            .Warnings.HasOnlyIf(WarningCode.NegativePressure, isSiphon);

    // The atmosphere less the vapor pressure holds up 99,325 Pa, or 10.1283 m.
    [Theory]
    [InlineData(10.1283, false)]
    [InlineData(10.1285, true)]
    public void A_junction_boils_above_the_column_that_the_atmosphere_holds_up(double crest, bool boils) =>
        Solve([Tank("T", 0), Crest("C", crest)], [Loss("a", "T", "C", 0.01)])
            .Warnings.HasOnlyIf(WarningCode.BelowVaporPressure, boils);

    [Fact]
    public void A_hot_liquid_boils_at_a_junction_that_is_above_the_atmospheres_pressure()
    {
        var hot = new Conditions(PlainWater with { VaporPressure = AbsolutePressure.FromBars(3) });

        var warnings = new Network(hot, [Tank("T", 30), Crest("C", 15)], [Loss("a", "T", "C", 0.01)]).Solve().Warnings;

        Assert.Contains(warnings, warning => warning is { Code: WarningCode.BelowVaporPressure, Path: "nodes[1]" });
        warnings.Lacks(WarningCode.NegativePressure);
    }

    [Fact]
    public void A_suction_lift_is_no_siphon() =>
        Solve(
            [Tank("S", 0), Crest("in", 3), Tap("out", 40)],
            [Loss("a", "S", "in", 0.0001), new CurvePumpLink("P", "in", "out", Parabolic)]
        )
            .Warnings.Lacks(WarningCode.NegativePressure);

    [Theory]
    [InlineData("O", "T", false, 20, true)]
    [InlineData("T", "O", false, 20, true)]
    [InlineData("O", "T", true, 20, true)]
    [InlineData("T", "O", true, 20, false)]
    [InlineData("O", "T", false, 10, false)]
    [InlineData("T", "O", false, 10, false)]
    [InlineData("T", "O", false, 5, false)]
    public void An_outlet_is_dry_where_a_link_would_draw_from_it(
        string from,
        string to,
        bool hasCheckValve,
        double outlet,
        bool isDry
    ) =>
        Solve(
            [Tank("T", 10), Tank("O", outlet) with { IsOutlet = true }],
            [Loss("a", from, to, 0.01) with { CheckValve = hasCheckValve }]
        )
            .Warnings.HasOnlyIf(WarningCode.OutletDry, isDry);

    [Fact]
    public void A_closed_link_leaves_no_outlet_dry() =>
        Solve(
            [Tank("T", 10), Tank("O", 20) with { IsOutlet = true }],
            [Loss("a", "O", "T", 0.01) with { IsClosed = true }]
        )
            .Warnings.Lacks(WarningCode.OutletDry);

    [Theory]
    [InlineData(49, false)]
    [InlineData(51, true)]
    public void A_siphon_starts_only_over_a_crest_that_the_pump_lifts_to(double crest, bool cannotFill) =>
        OverACrest(crest, Parabolic).Warnings.HasOnlyIf(WarningCode.CannotFillLine, cannotFill);

    [Fact]
    public void A_slowed_pump_lifts_to_the_square_of_its_speed() =>
        OverACrest(45, Parabolic with { SpeedRatio = 0.9 })
            .Warnings.Has(WarningCode.CannotFillLine, "nodes[2]", "stands at 45 m", "lifts to 40.5 m");

    [Theory]
    [InlineData(104, false)]
    [InlineData(106, true)]
    public void Pumps_in_series_lift_to_the_sum_of_their_heads_above_the_vessel(double crest, bool cannotFill) =>
        Solve(
            [Tank("S", 5), Tap("A"), Tap("B"), Crest("C", crest), Tank("D", 80)],
            [
                new CurvePumpLink("P", "S", "A", Parabolic),
                new CurvePumpLink("R", "A", "B", Parabolic),
                Loss("up", "C", "B", 0.001),
                Loss("down", "C", "D", 0.01),
            ]
        )
            .Warnings.HasOnlyIf(WarningCode.CannotFillLine, cannotFill);

    [Fact]
    public void The_highest_crest_beyond_a_pump_is_named() =>
        Solve(
            [Tank("S", 0), Tap("A"), Crest("low", 52), Crest("high", 54), Crest("spur", 56), Tank("D", 40)],
            [
                new CurvePumpLink("P", "S", "A", Parabolic),
                Loss("a", "A", "low", 0.0001),
                Loss("b", "low", "high", 0.0001),
                Loss("c", "high", "D", 0.01),
                Loss("d", "high", "spur", 0.01),
            ]
        )
            .Warnings.Has(WarningCode.CannotFillLine, "nodes[3]", "54 m");

    [Fact]
    public void A_stated_inflow_fills_a_line_at_any_height() =>
        Solve(
            [Tank("S", 0), Tap("A", -1), Crest("C", 52), Tank("D", 40)],
            [new CurvePumpLink("P", "S", "A", Parabolic), Loss("a", "A", "C", 0.0001), Loss("c", "C", "D", 0.01)]
        )
            .Warnings.Lacks(WarningCode.CannotFillLine);

    // At its start the pipe has 32 m less its velocity head of 0.051 m. At the low end it has 40 − 3 m, less that.
    [Theory]
    [InlineData(8, 0, 36.949)]
    [InlineData(0, 8, 39.949)]
    public void A_pipes_greatest_pressure_is_at_the_end_where_the_grade_line_stands_highest_over_it(
        double start,
        double end,
        double expected
    )
    {
        Node[] nodes = [Tank("T", 40) with { Elevation = M(start) }, Crest("A", end) with { Demand = Q(UnitFlow) }];
        var rated = Pipe(300) with { PressureRating = Column(1) };

        foreach (var link in new PipeLink[] { new("a", "T", "A"), new("a", "A", "T") })
        {
            var warnings = Solve(nodes, [link with { Segments = [rated] }]).Warnings;
            var figure = warnings.Has(WarningCode.PressureAboveRating, "links[0].segments[0]").Figure;
            Near(expected * PascalsPerMeter, figure, 1e-5);
        }
    }

    [Fact]
    public void Each_segment_has_the_pressures_of_its_own_stretch_of_the_slope()
    {
        var first = Pipe(100) with { Equipment = [Resistance(5 / (UnitFlow * UnitFlow))] };
        var link = new PipeLink("a", "T", "A") { Segments = [first, Pipe(300)] };
        var solution = Solve([Tank("T", 40) with { Elevation = M(20) }, Tap("A", UnitFlow)], [link]);

        var pipes = solution.State.SegmentsAt(0).Run.Segments;
        var pressures = new LinkPressures(solution.State, solution.Network, 0, solution.State.SegmentsAt(0));

        // 40 − 1 − 15 ahead of the equipment, and 40 − 1 − 5 − 3 at the far end.
        Near(23.949 * PascalsPerMeter, pressures.GreatestIn(0)?.Pressure.Pascals, 1e-5);
        Near(30.949 * PascalsPerMeter, pressures.GreatestIn(1)?.Pressure.Pascals, 1e-5);
        Assert.Equal((M(15), M(0)), (pipes[0].LowestElevation, pipes[1].LowestElevation));
    }

    [Theory]
    [InlineData("T", "U")]
    [InlineData("U", "T")]
    public void A_closed_pipe_may_stand_at_the_head_of_either_side(string from, string to)
    {
        var link = new PipeLink("a", from, to)
        {
            Segments = [Pipe(10) with { PressureRating = Column(1) }],
            IsClosed = true,
        };

        var warnings = Solve(
            [Tank("T", 40) with { Elevation = M(0) }, Tank("U", 5) with { Elevation = M(0) }],
            [link]
        ).Warnings;

        Near(40 * PascalsPerMeter, warnings.Has(WarningCode.PressureAboveRating, "links[0].segments[0]").Figure);
    }

    [Fact]
    public void A_reducing_valve_that_is_starved_says_what_it_gives() =>
        Solve(
            [Tank("T", 30), Crest("A", 5) with { Demand = Q(100) }],
            [Loss("V", "T", "A", 0.001) with { Valve = new PressureReducingValve(GaugePressure.FromBars(2)) }]
        )
            .Warnings.Has(WarningCode.ValveCannotHold, "links[0].valve", "gives 1.47", "setting of 2 bar");

    [Theory]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public void A_junction_that_is_cut_off_is_named_only_if_it_has_a_user(bool hasUser, bool isNamed) =>
        Solve(
            [Tank("T", 30), Tap("A") with { RequiredPressure = hasUser ? Column(1) : null }],
            [Loss("a", "T", "A", 0.01) with { IsClosed = true }]
        )
            .Warnings.HasOnlyIf(WarningCode.NodeCutOff, isNamed);

    [Fact]
    public void A_nozzle_above_the_level_is_dry_once_for_all_its_links()
    {
        var warnings = Solve(
            [Tank("T", 10) with { Elevation = M(12) }, Tap("A", 40), Tap("B", 5)],
            [new CurvePumpLink("P", "T", "A", Parabolic), Loss("b", "B", "T", 0.01)]
        ).Warnings;

        Assert.Equal(
            Severity.Critical,
            warnings.Has(WarningCode.IntakeDry, "nodes[0].elevation", "2 m above").Severity
        );
    }

    // 0.1 (1 + 2.3 / √0.980665) is 0.3323 m.
    [Theory]
    [InlineData("T", "A", 0.332, true)]
    [InlineData("A", "T", 0.332, true)]
    [InlineData("T", "A", 0.333, false)]
    public void An_entrance_needs_its_depth_whichever_way_its_link_is_drawn(
        string from,
        string to,
        double depth,
        bool isTooLow
    )
    {
        var entrance = Pipe(1) with { Fittings = [new(Fitting.All.First(one => one.Place == FittingPlace.Start), 1)] };
        var wide = Pipe(1) with { Bore = Mm(300) };
        var link = new PipeLink("a", from, to) { Segments = from == "T" ? [entrance, wide] : [wide, entrance] };

        Solve([Tank("T", 10) with { Elevation = M(10 - depth) }, Tap("A", UnitFlow)], [link])
            .Warnings.HasOnlyIf(WarningCode.SubmergenceLow, isTooLow);
    }

    // H = 40 + Q / 2 − Q² / 100 droops. One of two units alone against 38 m + Q² / 400 makes 42.8 m.
    [Theory]
    [InlineData(1, 38, false)]
    [InlineData(1, 41, true)]
    [InlineData(2, 38, true)]
    [InlineData(2, 31, false)]
    public void A_drooping_pump_cannot_start_against_more_than_its_shut_off_head(int count, double lift, bool fails)
    {
        var drooping = PumpOf(Interpolation.Quadratic, (0, 40), (50, 40), (80, 16)) with { Count = count };

        Solve(
            [Tank("S", 0), Tap("H"), Tank("D", lift)],
            [new CurvePumpLink("P", "S", "H", drooping), Loss("L", "H", "D", 0.0025)]
        )
            .Warnings.HasOnlyIf(WarningCode.CannotStart, fails);
    }

    [Fact]
    public void A_pump_past_either_end_of_its_curve_is_told_which()
    {
        var pump = new CurvePumpLink(
            "P",
            "S",
            "H",
            PumpOf(Interpolation.Linear, (20, 40), (60, 20)) with
            {
                Count = 2,
            }
        );

        Solve([Tank("S", 0), Tap("H", 121)], [pump])
            .Warnings.Has(WarningCode.PumpOffCurve, "links[0].pump", "past the end", "120 m");
        Solve([Tank("S", 0), Tap("H", 39)], [pump])
            .Warnings.Has(WarningCode.PumpOffCurve, "links[0].pump", "short of the start", "40 m");
        Assert.Equal(NetworkStatus.Ok, Solve([Tank("S", 0), Tap("H", 120)], [pump]).Status);
        Assert.Equal(NetworkStatus.Ok, Solve([Tank("S", 0), Tap("H", 40)], [pump]).Status);
    }

    [Fact]
    public void A_demand_that_is_not_met_names_five_of_the_links_that_limit_it_and_no_others()
    {
        var valves = Enumerable
            .Range(1, 6)
            .Select(number => Loss($"v{number}", "T", "A", 0.001) with { Valve = new FlowControlValve(Q(1)) });

        var warnings = Solve(
            [Tank("T", 30), Tap("A", 10), Tap("B", 1)],
            [Loss("other", "T", "B", 0.001), Loss("shut", "T", "A", 0.001) with { IsClosed = true }, .. valves]
        ).Warnings;

        warnings.Has(
            WarningCode.DemandNotMet,
            "nodes[1].demand",
            "demand of 10 m",
            "links: 'v1', 'v2', 'v3', 'v4', 'v5'."
        );
    }

    [Fact]
    public void An_inflow_that_cannot_leave_is_named_with_its_size() =>
        Solve([Tank("T", 30), Tap("A", -10)], [Loss("v", "A", "T", 0.001) with { Valve = new FlowControlValve(Q(4)) }])
            .Warnings.Has(WarningCode.DemandNotMet, "nodes[1].demand", "inflow of 10 m", "'v'");

    [Fact]
    public void A_stated_flow_that_the_demands_contradict_is_the_fault_and_not_they()
    {
        var warnings = Solve(
            [Tank("S", 0), Tap("H", 30)],
            [new SizedPumpLink("P", "S", "H") { Flow = Q(20) }]
        ).Warnings;

        warnings.Has(WarningCode.FlowOverSpecified, "links[0].pump", "flow of 20 m");
        warnings.Lacks(WarningCode.DemandNotMet);
    }

    private static NetworkSolution OverACrest(double crest, Pump pump) =>
        Solve(
            [Tank("S", 0), Tap("A"), Crest("C", crest), Tank("D", 30)],
            [new CurvePumpLink("P", "S", "A", pump), Loss("up", "A", "C", 0.0001), Loss("down", "C", "D", 0.01)]
        );
}

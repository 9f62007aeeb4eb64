using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

public class ClosedFormTests
{
    [Fact]
    public void Parallel_links_share_a_flow_by_the_roots_of_their_resistances()
    {
        var state = Solve(
            [Tank("T", 50), Tap("A", 90)],
            [Loss("a", "T", "A", 0.001), Loss("b", "A", "T", 0.004)]
        ).State;

        Near(60, FlowOf(state, 0), 1e-6);
        Near(-30, FlowOf(state, 1), 1e-6);
        Near(50 - 3.6, state.NodeAt(1).Head?.Meters, 1e-7);
    }

    [Fact]
    public void Three_reservoirs_meet_at_the_head_that_balances_them()
    {
        var state = Solve(
            [Tank("A", 45), Tank("B", 16), Tank("C", 11), Tap("J")],
            [Loss("a", "A", "J", 0.01), Loss("b", "J", "B", 0.01), Loss("c", "J", "C", 0.01)]
        ).State;

        // √25 = √4 + √9.
        Near(20, state.NodeAt(3).Head?.Meters, 1e-7);
        Near(50, FlowOf(state, 0), 1e-6);
    }

    [Fact]
    public void One_path_gives_the_head_of_a_line() =>
        ForSeeds(random =>
        {
            var segment = random.AnySegment() with { Rise = null, Equipment = [] };
            var flow = Q(random.Between(30, 90));
            var line = Lift(12, OfWater, segment).At(flow);
            var state = Solve(
                [Tank("S", 0), Tap("J"), Tank("D", 12)],
                [new SizedPumpLink("P", "S", "J") { Flow = flow }, new PipeLink("L", "J", "D") { Segments = [segment] }]
            ).State;

            Near(line.Balance.TotalHead.Meters, state.PumpAt(0).Head?.Meters);
        });

    [Theory]
    [InlineData(3, LinkStatus.Active, 3)]
    [InlineData(9, LinkStatus.Open, 0.980665 * 4)]
    public void A_reducing_valve_holds_its_setting_where_it_can(double setting, LinkStatus status, double bars)
    {
        var valve = Loss("V", "T", "A", 0.001) with
        {
            Valve = new PressureReducingValve(GaugePressure.FromBars(setting)),
        };
        var state = Solve([Tank("T", 50), Tap("A", 100)], [valve]).State;

        Assert.Equal(status, state.LinkAt(0).Status);
        Near(bars * 1e5, state.NodeAt(1).Pressure?.Pascals, 1e-7);
    }

    [Fact]
    public void A_sustaining_valve_passes_what_its_setting_leaves()
    {
        var valve = new PipeLink("V", "A", "D")
        {
            Valve = new PressureSustainingValve(GaugePressure.FromBars(0.980665 * 4)),
        };

        Near(
            100,
            FlowOf(Solve([Tank("T", 50), Tap("A"), Tank("D", 0)], [Loss("a", "T", "A", 0.001), valve]).State, 1),
            1e-6
        );
    }

    [Fact]
    public void An_emitter_is_one_more_square_law()
    {
        var nozzle = Tap("A") with { Emitter = new Emitter(Q(100), PressureDifference.FromBars(0.980665 * 4)) };

        Near(
            100,
            Solve([Tank("T", 50), nozzle], [Loss("a", "T", "A", 0.001)]).State.NodeAt(1).NetFlow.CubicMetersPerHour,
            1e-6
        );
    }

    [Fact]
    public void The_index_circuit_sizes_the_pump_and_the_other_valve_takes_the_rest()
    {
        var solution = Solve(
            [Tank("S", 0), Tap("H"), Tank("D", 10)],
            [
                new SizedPumpLink("P", "S", "H"),
                Loss("near", "H", "D", 0.001) with
                {
                    Valve = new FlowControlValve(Q(50)),
                },
                Loss("far", "H", "D", 0.02) with
                {
                    Valve = new FlowControlValve(Q(30)),
                },
            ]
        );
        var sizing = solution.State.Sizing;

        Assert.Equal("far", sizing.GoverningLink.Id);
        Near(10 + 18, sizing.TotalHead.Meters, 1e-5);
        Near(80, sizing.Flow.CubicMetersPerHour, 1e-5);
        Near(18 - 2.5, solution.State.ValveAt(1).HeadLoss.Meters, 1e-5);
    }

    [Fact]
    public void A_drive_runs_at_the_speed_that_the_affinity_laws_give()
    {
        var state = Solve(
            [Tank("S", 0), Tap("H"), Tank("D", 8)],
            [
                new CurvePumpLink("P", "S", "H", Parabolic) { HasDrive = true },
                Loss("L", "H", "D", 0.01) with
                {
                    RequiredFlow = Q(40),
                },
            ]
        ).State;

        // 50 s² − 8 = 8 + 16.
        Near(0.8, state.PumpAt(0).SpeedRatio, 1e-5);
    }

    [Fact]
    public void The_system_curve_is_the_lift_and_the_losses_side_by_side()
    {
        var network = new Network(
            OfWater,
            [Tank("S", 0), Tap("H"), Tank("D", 26)],
            [new CurvePumpLink("P", "S", "H", Parabolic), Loss("a", "H", "D", 0.04), Loss("b", "H", "D", 0.04)]
        );
        var solution = network.Solve(new SystemCurveQuery("P") { Flows = [Q(0), Q(20), Q(60)] });

        Near(40, FlowOf(solution.State, 0), 1e-6);
        Assert.Equal([26, 30, 62], solution.SystemCurve.Points.Select(point => Math.Round(point.Head.Meters, 4)));
    }

    [Fact]
    public void A_pump_that_cannot_lift_is_closed()
    {
        var solution = Solve(
            [Tank("S", 0), Tap("H"), Tank("D", 60)],
            [new CurvePumpLink("P", "S", "H", Parabolic), Loss("L", "H", "D", 0.01)]
        );

        Assert.Equal(LinkStatus.Closed, solution.State.LinkAt(0).Status);
        Assert.Contains(solution.Warnings, warning => warning.Code == WarningCode.PumpDeadHeaded);
    }

    [Fact]
    public void A_curve_is_never_extended() =>
        AssertNoNumbers(
            NetworkStatus.BeyondCurve,
            WarningCode.PumpOffCurve,
            Solve([Tank("S", 0), Tap("H", 81)], [new CurvePumpLink("P", "S", "H", Parabolic)])
        );

    [Fact]
    public void A_demand_behind_a_check_valve_has_no_numbers() =>
        AssertNoNumbers(
            NetworkStatus.Infeasible,
            WarningCode.NodeCutOff,
            Solve([Tank("T", 50), Tap("A", 5)], [Loss("a", "A", "T", 0.01) with { CheckValve = true }])
        );

    [Fact]
    public void A_path_without_loss_between_unequal_vessels_has_no_numbers() =>
        AssertNoNumbers(
            NetworkStatus.Infeasible,
            WarningCode.FlowUnlimited,
            Solve([Tank("A", 5), Tank("B", 0)], [Loss("a", "A", "B", 0)])
        );

    [Fact]
    public void A_solution_stops_when_it_is_cancelled()
    {
        var network = new Network(OfWater, [Tank("T", 50), Tap("A", 90)], [Loss("a", "T", "A", 0.001)]);

        Assert.Throws<OperationCanceledException>(() =>
            network.Solve(budget: new WorkBudget(new CancellationToken(true)))
        );
    }

    private static void AssertNoNumbers(NetworkStatus status, WarningCode cause, NetworkSolution solution)
    {
        Assert.Equal((status, null), (solution.Status, solution.State));
        Assert.Contains(solution.Warnings, warning => warning.Code == cause);
    }
}

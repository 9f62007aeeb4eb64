using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;
using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

public class ModelTests
{
    private const double Hour = 3600;

    public static TheoryData<string> Laws => ["pipe", "throttled", "pump", "slowed pumps", "storage", "gate"];

    [Theory]
    [MemberData(nameof(Laws))]
    public void A_laws_slope_is_the_derivative_of_its_loss(string name)
    {
        var law = LawOf(name);
        const double Step = 1e-7;

        foreach (var flow in new[] { -0.004, 0.003, 0.011, 0.05 })
        {
            law.LossAt(flow, out var slope);
            Near((law.LossAt(flow + Step) - law.LossAt(flow - Step)) / (2 * Step), slope, 1e-4);
        }
    }

    [Fact]
    public void A_pipes_typical_slope_is_its_loss_over_the_least_of_its_usual_flows()
    {
        Near(3 / (UnitFlow / Hour), ModelFor(PipeBetween("a", "A", "B", 300)).TypicalSlope);
        Near(0.01 * Hour, ModelFor(Loss("a", "A", "B", 0.01)).TypicalSlope);
        Assert.Equal(0, ModelFor(new PipeLink("a", "A", "B") { Valve = new FlowControlValve(Q(1)) }).TypicalSlope);
        Near((0.01 * Hour) + (8 / 0.02), new ThrottledLaw(ModelFor(Loss("a", "A", "B", 0.01)), 8, 0.02).TypicalSlope);
    }

    [Fact]
    public void A_pipes_velocity_is_that_in_its_narrowest_segment()
    {
        var link = new PipeLink("a", "A", "B") { Segments = [Pipe(1) with { Bore = Mm(200) }, Pipe(1), new Segment()] };

        Near(2, ModelFor(link).VelocityAt(-2 * UnitFlow / Hour)?.MetersPerSecond);
        Assert.Null(ModelFor(Loss("a", "A", "B", 1)).VelocityAt(1));
    }

    [Fact]
    public void A_link_takes_no_least_pressure_and_no_loss_that_grows_slower_than_the_flow()
    {
        Segment[] unfit =
        [
            Pipe(1) with
            {
                AirValve = true,
            },
            new() { Equipment = [new Equipment { Loss = new RatedHeadLoss(M(1), Q(1), 0.5) }] },
        ];

        Assert.All(unfit, segment =>
            Assert.Throws<ArgumentException>(() => ModelFor(new PipeLink("a", "A", "B") { Segments = [segment] }))
        );
    }

    [Fact]
    public void A_real_pumps_model_follows_the_affinity_laws_and_its_count()
    {
        var pump = (PumpModel)LawOf("slowed pumps");

        Near(0.8 * 160 / Hour, pump.CurveRange?.Last);
        Near(0.64 * 50, pump.GreatestHead);
        Near(0.8 * 80 / Hour, pump.StartFlow);
        Near(0.8 * 50 / (160 / Hour), pump.TypicalSlope);
        Near(-0.64 * 42, pump.LossAt(0.8 * 80 / Hour));
        Near(0.64 * (50 - 18), pump.LossAt(0.8 * 320 / Hour));
        Near(32, pump.PerformanceAt(0.8 * 80 / Hour, null).Flow.CubicMetersPerHour);
    }

    [Fact]
    public void A_rising_part_of_a_curve_is_leveled_with_the_top_to_its_right()
    {
        var curve = PumpOf(Interpolation.Linear, (0, 40), (20, 44), (40, 30)) with { Count = 2 };
        var pump = new CurvePumpModel(new CurvePumpLink("P", "A", "B", curve), PlainWater);
        pump.Follow(0.5);

        pump.LevelRisingParts(true);
        Assert.Equal((-11, 0), (pump.LossAt(15 / Hour, out var slope), slope));
        Assert.Equal((true, false), (pump.IsLeveledAt(15 / Hour), pump.IsLeveledAt(25 / Hour)));
        pump.LevelRisingParts(false);
        Near(-43 / 4.0, pump.LossAt(15 / Hour));
        Assert.False(pump.IsLeveledAt(15 / Hour));
    }

    [Fact]
    public void A_choking_valve_needs_the_loss_ahead_of_it_and_its_drop_over_the_square_of_its_recovery_factor()
    {
        var valve = new FlowControlValve(Q(500)) { WideOpen = new(100), RecoveryFactor = 0.5 };
        var law = ModelFor(Loss("a", "A", "B", 0.001) with { Valve = valve }).Choking;
        var oneBar = 1e5 * PlainWater.Density.SpecificGravity / PascalsPerMeter;

        Near(2.5 + oneBar, law.HeldRiseAt(50 / Hour, out var slope));
        Near(2 * (2.5 + oneBar) / (50 / Hour), slope);
        Near(((0.9573 * 2000) - 101_325) / PascalsPerMeter, law.HeadAtNoFlow, 1e-5);
    }

    [Fact]
    public void A_warm_model_follows_each_change_as_a_new_one_would()
    {
        var model = ModelOf(
            [Tank("T", 20) with { Pressure = Column(5) }, Tap("A", 10), Tank("U", 9)],
            [Loss("a", "T", "A", 0.01), Loss("b", "A", "U", 0.01)]
        );
        double HeadAfter(Action change)
        {
            change();
            Assert.True(model.Solve());
            return Math.Round(model.Heads[1], 6);
        }

        Assert.Equal(17, HeadAfter(() => model.SetDemand(1, 0)));
        Assert.Equal(22, HeadAfter(() => model.SetLevel(0, 30)));
        Assert.Equal(M(30), model.LevelOf(0));
        Assert.Equal(35, HeadAfter(() => model.SetLimits(2, VesselLimits.TakesNoFlow)));
        Assert.Equal(31, HeadAfter(() => model.SetDemand(1, 20 / Hour)));
        Assert.Equal(5, HeadAfter(() => model.SetLimits(0, VesselLimits.GivesNoFlow)));
        Assert.Equal(31, HeadAfter(() => model.SetLimits(0, VesselLimits.None)));
        Assert.Equal(5, HeadAfter(() => model.SetClosed(0, true)));
        Assert.Equal(8, HeadAfter(() => model.Force(0, 10 / Hour)));
        Near(-27, model.HeadAcross(0)?.Meters, 1e-6);
    }

    [Fact]
    public void What_is_fed_and_what_runs_follow_a_change_before_any_solution()
    {
        var model = ModelOf(
            [Tank("S", 0), Tap("H"), Tap("behind")],
            [new CurvePumpLink("P", "S", "H", Parabolic), Loss("a", "behind", "H", 1) with { CheckValve = true }]
        );
        Assert.Equal((true, false), (model.Reach.IsFed(1), model.Reach.IsFed(2)));

        model.SetClosed(0, true);
        Assert.Empty(model.RunningPumps);
        model.SetDemand(2, -1);
        Assert.Equal((true, true), (model.Reach.IsFed(1), model.IsInService(1)));
        model.SetDemand(2, 0);
        Assert.Equal((false, false), (model.Reach.IsFed(1), model.IsInService(1)));
        Assert.Equal([1, 2], model.Reach.WithoutAVessel);
    }

    [Fact]
    public void A_tank_rises_by_what_it_stores_in_a_step()
    {
        var model = ModelOf(
            [Tank("T", 30), Tank("U", 0) with { Pressure = Column(2) }],
            [Loss("a", "T", "U", 0.01)],
            [1]
        );

        // 30 − 0.01 Q² = 2 + 4 + 0.2 Q at 40 m³/h.
        model.SetStorage(0, level: 4, risePerFlow: 0.2 * Hour);

        Assert.True(model.Solve());
        Near(40 / Hour, model.StoredFlowOf(0), 1e-6);
        Near(12, model.LevelOf(1).Meters, 1e-6);
    }

    [Fact]
    public void A_links_status_tells_whether_it_is_shut_holds_or_merely_stands_still()
    {
        var state = Solve(
            [Tank("T", 20), Tank("U", 20), Tank("D", 0), Tap("A", 5)],
            [
                Loss("level", "T", "U", 1) with
                {
                    CheckValve = true,
                },
                Loss("against", "D", "T", 1) with
                {
                    CheckValve = true,
                },
                Loss("holds", "T", "D", 0.01) with
                {
                    Valve = new FlowControlValve(Q(10)),
                },
                Loss("starved", "T", "D", 1) with
                {
                    Valve = new FlowControlValve(Q(10)),
                },
                Loss("reduces", "T", "A", 0.01) with
                {
                    Valve = new PressureReducingValve(Column(5)),
                },
            ]
        ).State;

        Assert.Equal(
            [LinkStatus.Open, LinkStatus.Closed, LinkStatus.Active, LinkStatus.Open, LinkStatus.Active],
            Enumerable.Range(0, 5).Select(link => state.LinkAt(link).Status)
        );
        Near(19, state.ValveAt(2).HeadLoss.Meters, 1e-6);
        Assert.Equal((M(0), null), (state.ValveAt(3).HeadLoss, state.ValveAt(3).Coefficient));
        Assert.Null(state.ValveAt(0));
    }

    [Fact]
    public void A_valve_wide_open_is_limited_by_choking_in_its_own_direction_only()
    {
        var valve = new FlowControlValve(Q(900)) { WideOpen = new(100), RecoveryFactor = 0.5 };
        NetworkState Between(string from, string to) =>
            Solve([Tank("T", 60), Tank("D", 0)], [new PipeLink("v", from, to) { Valve = valve }]).State;
        var gravity = PlainWater.Density.SpecificGravity;
        var inlet = ((60 * PascalsPerMeter) + 101_325 - (0.9573 * 2000)) / 1e5;

        Near(50 * Math.Sqrt(inlet / gravity), FlowOf(Between("T", "D"), 0), 1e-5);
        Near(-100 * Math.Sqrt(0.6 * 9.80665 / gravity), FlowOf(Between("D", "T"), 0), 1e-5);
        Assert.Equal((true, false), (Between("T", "D").IsLimitedByChoking(0), Between("D", "T").IsLimitedByChoking(0)));
    }

    private static LinkModel ModelFor(Link link) => link.ToModel(OfWater, Tap("A"), Tap("B"));

    private static LossLaw LawOf(string name)
    {
        var slowed = new CurvePumpModel(new CurvePumpLink("P", "A", "B", Parabolic with { Count = 2 }), PlainWater);
        slowed.Follow(0.8);
        return name switch
        {
            "pipe" => ModelFor(
                PipeBetween("a", "A", "B", 300) with
                {
                    Valve = new FlowControlValve(Q(1)) { WideOpen = new(50) },
                }
            ),
            "throttled" => new ThrottledLaw(ModelFor(Loss("a", "A", "B", 0.01)), 8, 0.02),
            "pump" => ModelFor(new CurvePumpLink("P", "A", "B", Parabolic)),
            "storage" => new StorageLaw { RisePerFlow = 7 },
            "gate" => GateLaw.Instance,
            _ => slowed,
        };
    }
}

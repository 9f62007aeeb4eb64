using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

public class RequirementTests
{
    private static readonly SizedPumpLink ToBeSized = new("P", "S", "H");

    [Fact]
    public void A_required_pressure_sizes_the_pump_for_the_height_the_loss_and_the_pressure()
    {
        var user = Crest("U", 12) with { Demand = Q(20), RequiredPressure = Column(15) };

        var sizing = Solve([Tank("S", 2), Tap("H"), user], [ToBeSized, Loss("a", "H", "U", 0.01)]).State.Sizing;

        Near(12 + 15 + 4 - 2, sizing.TotalHead.Meters, 1e-6);
        Assert.Equal(("U", null), (sizing.GoverningNode.Id, sizing.GoverningLink));
    }

    [Theory]
    [InlineData(true, 25)]
    [InlineData(false, 4)]
    public void A_sensor_keeps_its_set_point_while_its_link_is_closed(bool hasSensor, double head)
    {
        var solution = Solve(
            [Tank("S", 0), Tap("H")],
            [
                ToBeSized,
                Loss("open", "H", "S", 0.01) with
                {
                    RequiredFlow = Q(20),
                },
                Loss("shut", "H", "S", 0.01) with
                {
                    IsClosed = true,
                    RequiredPressureDrop = Drop(25),
                    HasSensor = hasSensor,
                },
            ]
        );

        Near(head, solution.State.Sizing.TotalHead.Meters, 1e-5);
        solution.Warnings.HasOnlyIf(WarningCode.RequirementIgnored, !hasSensor);
    }

    [Theory]
    [InlineData(40.001, true)]
    [InlineData(39.999, false)]
    public void A_flow_is_too_low_by_a_small_miss(double required, bool isMissed) =>
        Solve([Tank("T", 16), Tank("D", 0)], [Loss("a", "T", "D", 0.01) with { RequiredFlow = Q(required) }])
            .Warnings.HasOnlyIf(WarningCode.FlowTooLow, isMissed);

    [Fact]
    public void Each_shortfall_gives_what_there_is_and_what_is_required()
    {
        IReadOnlyList<Warning> Of(Link link) => Solve([Tank("T", 16), Tank("D", 0)], [link]).Warnings;
        var link = Loss("a", "T", "D", 0.01);

        Of(link with { RequiredFlow = Q(50) })
            .Has(WarningCode.FlowTooLow, "links[0].requiredFlow", "is 40 m", "the 50 m");
        Of(link with { RequiredPressureDrop = PressureDifference.FromBars(2) })
            .Has(WarningCode.PressureTooLow, "links[0].requiredPressureDrop", "is 1.569 bar", "the 2 bar");
        Of(link with { Valve = new FlowControlValve(Q(50)) })
            .Has(WarningCode.ValveCannotHold, "links[0].valve", "takes 2.452 bar", "has 1.569 bar", "carries 40 m");
    }

    // Kv 100 loses 0.04 bar at 20 m³/h, which is 0.408 m of this liquid within a thousandth.
    [Theory]
    [InlineData(3, 7)]
    [InlineData(0.1, 4.408)]
    public void A_flow_valve_is_given_its_least_drop_or_its_loss_wide_open(double leastDrop, double head)
    {
        var valve = new FlowControlValve(Q(20)) { MinPressureDrop = Drop(leastDrop), WideOpen = new(100) };

        var state = Solve(
            [Tank("S", 0), Tap("H")],
            [ToBeSized, Loss("a", "H", "S", 0.01) with { Valve = valve }]
        ).State;

        Near(head, state.Sizing.TotalHead.Meters, 2e-4);
        Near(head - 4, state.ValveAt(1).HeadLoss.Meters, 2e-3);
    }

    [Fact]
    public void Flow_valves_in_series_each_get_their_least_drop()
    {
        PipeLink Valve(string id, string from, string to, double drop) =>
            Loss(id, from, to, 0.01) with
            {
                Valve = new FlowControlValve(Q(20)) { MinPressureDrop = Drop(drop) },
            };

        var state = Solve(
            [Tank("S", 0), Tap("H"), Tap("M")],
            [ToBeSized, Valve("a", "H", "M", 3), Valve("b", "M", "S", 5)]
        ).State;

        Near(4 + 3 + 4 + 5, state.Sizing.TotalHead.Meters, 1e-5);
        Near(3, state.ValveAt(1).HeadLoss.Meters, 1e-4);
    }

    [Theory]
    [InlineData(30.02, true)]
    [InlineData(29.98, true)]
    [InlineData(30.032, false)]
    public void A_stated_flow_within_a_thousandth_of_the_valves_and_demands_is_sized_by_the_requirements(
        double stated,
        bool isSized
    )
    {
        var solution = Solve(
            [Tank("S", 0), Tap("H", 10), Tank("D", 5)],
            [
                ToBeSized with
                {
                    Flow = Q(stated),
                },
                Loss("a", "H", "D", 0.01) with
                {
                    Valve = new FlowControlValve(Q(20)),
                },
            ]
        );

        Assert.Equal(
            isSized ? 9 : null,
            solution.State?.Sizing?.TotalHead.Meters is { } head ? Math.Round(head, 4) : (double?)null
        );
    }

    [Fact]
    public void A_relief_valve_does_not_hide_that_a_stated_flow_is_the_demand()
    {
        var state = Solve(
            [Tank("S", 0), Tap("H", 30) with { RequiredPressure = Column(20) }],
            [
                ToBeSized with
                {
                    Flow = Q(30),
                },
                Loss("relief", "H", "S", 0.01) with
                {
                    Valve = new PressureSustainingValve(Column(60)),
                },
            ]
        ).State;

        Near(20, state.Sizing.TotalHead.Meters, 1e-5);
    }

    [Fact]
    public void A_pump_is_not_needed_where_the_levels_meet_every_requirement() =>
        Solve([Tank("S", 30), Tap("H", 5) with { RequiredPressure = Column(20) }], [ToBeSized])
            .Warnings.Has(WarningCode.NoPumpNeeded, "links[0].pump");

    // At 1.5 times its speed the pump makes 112.5 − 8 m at this flow.
    [Theory]
    [InlineData(104, NetworkStatus.Ok)]
    [InlineData(105, NetworkStatus.Infeasible)]
    public void A_drive_goes_up_to_one_and_a_half_times_the_curves_speed(double required, NetworkStatus status)
    {
        var solution = Solve(
            [Tank("S", 0), Tap("H", 40) with { RequiredPressure = Column(required) }],
            [new CurvePumpLink("P", "S", "H", Parabolic) { HasDrive = true }]
        );

        Assert.Equal(status, solution.Status);
        solution.Warnings.HasOnlyIf(WarningCode.RequirementUnreachable, status != NetworkStatus.Ok);
    }

    [Theory]
    [InlineData(9_990, NetworkStatus.Ok)]
    [InlineData(10_010, NetworkStatus.Infeasible)]
    public void A_pump_is_sized_up_to_ten_thousand_meters(double required, NetworkStatus status) =>
        Assert.Equal(
            status,
            Solve([Tank("S", 0), Tap("H", 5) with { RequiredPressure = Column(required) }], [ToBeSized]).Status
        );

    [Fact]
    public void Margins_rate_a_pump_at_the_raised_load_and_then_raise_its_head()
    {
        var network = new Network(
            OfWater,
            [Tank("S", 0), Tap("H", 10), Tank("D", 5)],
            [ToBeSized, Loss("a", "H", "D", 0.01) with { RequiredFlow = Q(20) }]
        )
        {
            Margins = new Margins(Percentage.FromFraction(0.5), Percentage.FromFraction(0.1)),
        };

        var rated = network.Solve().State.PumpAt(0).Rated;

        Near(45, rated.Flow.CubicMetersPerHour, 1e-5);
        Near(1.1 * (5 + 9), rated.TotalHead.Meters, 1e-5);
    }

    [Fact]
    public void A_system_curve_keeps_a_flow_valve_at_its_opening_and_ends_at_one_and_a_half_duties()
    {
        // The valve takes 42 − 10 − 16 m at 40 m³/h, which doubles the pipe's 0.01 Q².
        var curve = new Network(
            OfWater,
            [Tank("S", 0), Tap("H"), Tank("D", 10)],
            [
                Loss("a", "H", "D", 0.01) with
                {
                    Valve = new FlowControlValve(Q(40)),
                },
                new CurvePumpLink("P", "S", "H", Parabolic),
            ]
        )
            .Solve(new SystemCurveQuery("P"))
            .SystemCurve;

        Assert.Equal((1, 31, 61), (curve.Link, curve.Points.Count, curve.PumpCurve.Count));
        Near(60, curve.Points[^1].Flow.CubicMetersPerHour);
        Near(80, curve.PumpCurve[^1].Flow.CubicMetersPerHour);
        Assert.All(curve.Points, point => Near(10 + (0.02 * Squared(point)), point.Head.Meters, 1e-5));
        Assert.All(curve.PumpCurve, point => Near(50 - (Squared(point) / 200), point.Head.Meters));

        static double Squared(HeadPoint point) => Math.Pow(point.Flow.CubicMetersPerHour, 2);
    }

    [Fact]
    public void The_system_curve_of_a_pump_that_cannot_lift_ends_where_its_own_does()
    {
        var curve = new Network(
            OfWater,
            [Tank("S", 0), Tap("H"), Tank("D", 60)],
            [new CurvePumpLink("P", "S", "H", Parabolic), Loss("a", "H", "D", 0.01) with { CheckValve = true }]
        )
            .Solve(new SystemCurveQuery("P") { PointCount = 3 })
            .SystemCurve;

        Assert.Equal([60, 76, 124], curve.Points.Select(point => Math.Round(point.Head.Meters, 4)));
    }

    [Fact]
    public void A_fixed_demand_alone_has_no_system_curve() =>
        new Network(OfWater, [Tank("S", 0), Tap("H", 40)], [new CurvePumpLink("P", "S", "H", Parabolic)])
            .Solve(new SystemCurveQuery("P"))
            .Warnings.Has(WarningCode.NoSystemCurve, "systemCurve", "fixed demands");
}

using PumpApi.Domain.Studies;
using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Studies;

public class NetworkStudyTests
{
    [Fact]
    public void A_pumps_surroundings_are_those_of_its_greatest_flows()
    {
        var network = new Network(
            OfWater,
            [
                Tank("little", 3.1),
                Tank("much", 3),
                Crest("in", 1),
                Tap("out"),
                Tap("A", UnitFlow),
                Tap("B", 2 * UnitFlow),
            ],
            [
                new PipeLink("trickle", "little", "in")
                {
                    Valve = new FlowControlValve(Q(UnitFlow / 2)),
                    Segments = [Pipe(1)],
                },
                PipeBetween("suction", "in", "much", 10),
                new SizedPumpLink("P", "in", "out"),
                PipeBetween("a", "out", "A", 100),
                PipeBetween("b", "B", "out", 100),
            ]
        );

        var surroundings = new NetworkCase("normal", network).SurroundingsOf("P");

        Assert.Equal((M(1), M(3)), (surroundings.Elevation, surroundings.SuctionLevel));
        Near(2.5, surroundings.SuctionVelocity?.MetersPerSecond, 1e-6);
        Near(2, surroundings.DischargeVelocity?.MetersPerSecond, 1e-6);
    }

    [Fact]
    public void A_pumps_shut_off_pressure_starts_from_its_inlet_with_the_pump_closed()
    {
        var network = new Network(
            OfWater,
            [Tank("S", 10), Crest("in", 2) with { Demand = Q(20) }, Tap("out", 40)],
            [Loss("suction", "S", "in", 0.001), new CurvePumpLink("P", "in", "out", Parabolic)]
        );

        var pump = new NetworkStudy([new NetworkCase("normal", network)]).Pumps.Single();

        Near((10 - 0.4 - 2 + 50) * PascalsPerMeter, pump.ShutOff.Pressure.Pascals, 1e-6);
        Near((10 - 3.6 - 2) * PascalsPerMeter, pump.Cases[0].SuctionPressure?.Pascals, 1e-6);
        Near((10 - 3.6 - 2 + 42) * PascalsPerMeter, pump.Cases[0].DischargePressure?.Pascals, 1e-6);
        Assert.False(pump.ShutOff.IsEstimated);
    }

    [Theory]
    [InlineData("open", true)]
    [InlineData("closed", false)]
    [InlineData("reducing", false)]
    [InlineData("check valve with the flow", true)]
    [InlineData("check valve against it", false)]
    [InlineData("drawn against it", true)]
    public void A_shut_off_head_reaches_as_far_as_the_links_pass_it_on(string between, bool reaches)
    {
        var link = Loss("between", "out", "far", 0.001);
        var reversed = Loss("between", "far", "out", 0.001);
        var network = new Network(
            OfWater,
            [Tank("S", 0), Tap("out", 40), Tap("far"), Crest("end", -2), Tank("low", -1)],
            [
                new CurvePumpLink("P", "S", "out", Parabolic),
                between switch
                {
                    "closed" => link with { IsClosed = true },
                    "reducing" => link with { Valve = new PressureReducingValve(Column(5)) },
                    "check valve with the flow" => link with { CheckValve = true },
                    "check valve against it" => reversed with { CheckValve = true },
                    "drawn against it" => reversed,
                    _ => link,
                },
                new PipeLink("rated", "far", "end") { Segments = [Pipe(1) with { PressureRating = Column(48) }] },
                Loss("drain", "end", "low", 1000),
            ]
        );

        var warnings = new NetworkStudy([new NetworkCase("normal", network)]).WarningsOf(0);

        warnings.HasOnlyIf(WarningCode.PressureAboveRating, reaches);
        Assert.All(warnings, warning => Near(52 * PascalsPerMeter, warning.Figure));
    }

    [Fact]
    public void On_its_assumed_curve_a_pump_leaves_its_spare_head_to_the_valve()
    {
        var full = new Network(
            OfWater,
            [Tank("S", 0), Tap("H"), Tank("D", 4)],
            [new SizedPumpLink("P", "S", "H"), Loss("a", "H", "D", 0.01) with { Valve = new FlowControlValve(Q(40)) }]
        );
        var study = new NetworkStudy([new("full", full), new("half", full.AtLoad(Percentage.FromFraction(0.5)))]);

        // 20 (1.25 − 0.25 / 4) m, less the 4 + 4 m that half the flow needs.
        Near(23.75 - 8, study.SolveOnAssumedCurves(1).State.ValveAt(1).HeadLoss.Meters, 1e-5);
        Near(25, study.Pumps[0].ShutOff.Head.Meters, 1e-5);
    }

    [Fact]
    public void There_is_no_assumed_curve_without_a_flow_valve_or_with_a_real_pump()
    {
        var pipe = Loss("a", "H", "D", 0.01);
        Link[][] choices =
        [
            [new SizedPumpLink("P", "S", "H"), pipe with { RequiredFlow = Q(40) }],
            [new CurvePumpLink("P", "S", "H", Parabolic), pipe with { Valve = new FlowControlValve(Q(40)) }],
        ];

        Assert.All(
            choices.Select(links => new Network(OfWater, [Tank("S", 0), Tap("H"), Tank("D", 4)], links)),
            network => Assert.Null(new NetworkStudy([new("normal", network)]).SolveOnAssumedCurves(0))
        );
    }

    [Fact]
    public void A_years_energy_is_the_sum_of_the_cases_with_hours_and_a_closed_pump_uses_none()
    {
        NetworkCase Of(double hours, bool hasOwnHours, bool isClosed = false) =>
            new(
                "case",
                new Network(
                    OfWater,
                    [Tank("S", 0), Tank("D", 10)],
                    [
                        new SizedPumpLink("P", "S", "D")
                        {
                            Flow = Q(36),
                            Efficiency = Percentage.FromFraction(0.5),
                            IsClosed = isClosed,
                        },
                    ]
                )
                {
                    Operation = new Operation(hours, 0.2),
                    Drive = new Drive { MotorEfficiency = Percentage.FromFraction(0.8) },
                }
            )
            {
                HasOwnHours = hasOwnHours,
            };
        const double Kilowatts = 0.980665 / 0.5 / 0.8;

        var energy = new NetworkStudy([
            Of(1000, true),
            Of(500, true),
            Of(9, false),
            Of(70, true, isClosed: true),
        ]).Energy;

        Near(1500 * Kilowatts, energy.KilowattHours);
        Near(300 * Kilowatts, energy.Cost);
    }

    // 100 + 10 a − 4 b, with a and b from −1 to 2.
    [Fact]
    public void A_spread_has_its_extremes_and_the_root_sum_of_the_squares_of_its_moves()
    {
        static double ValueAt(RangeEnd end) =>
            end == RangeEnd.Nominal ? 0
            : end == RangeEnd.Low ? -1
            : 2;

        var head = new Sensitivity(2, ends => new DutyFigures(
            Q(1),
            M(100 - (4 * ValueAt(ends[0])) + (10 * ValueAt(ends[1]))),
            null,
            null
        )).TotalHead;

        Assert.Equal([new(1, M(90), M(120)), new(0, M(104), M(92))], head.Swings);
        Assert.Equal((M(82), M(124)), (head.Least, head.Greatest));
        Near(100 - Math.Sqrt(164), head.LikelyLeast?.Meters);
        Near(100 + Math.Sqrt(416), head.LikelyGreatest?.Meters);
    }

    [Theory]
    [InlineData(1.25, 1.7320508075688772)]
    [InlineData(1.1, 2)]
    public void An_assumed_curve_ends_at_half_its_head_or_twice_its_flow(double shutOffRatio, double end) =>
        Near(40 * end, new AssumedCurve(Q(40), M(20), shutOffRatio).ToPump(1).Curve.Points[^1].Flow.CubicMetersPerHour);
}

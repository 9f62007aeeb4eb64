using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Wells that are drawn down, and town mains that sag.</summary>
public class SourceTests
{
    /// <summary>It falls by 0.2 Q + 0.004 Q².</summary>
    private static readonly object[] StepTest = [Step(10, 2.4), Step(25, 7.5), Step(50, 20)];

    public static TheoryData<object[], double> Fits =>
        new()
        {
            { StepTest, 14.4 },
            { [Step(20, 5)], 10 },
            // Drawdown / Q falls from 0.3 to 0.2, so C is 0 and B is their mean.
            { [Step(10, 3), Step(20, 4)], 10 },
            // It rises from 0.1 to 0.4, so B is 0 and C is (1 + 8) / 500.
            { [Step(10, 1), Step(20, 8)], 28.8 },
        };

    [Theory]
    [MemberData(nameof(Fits))]
    public async Task A_well_falls_by_its_fitted_law(object[] steps, double fall)
    {
        var answer = await Well(40).With("suction.drawdown", steps).Answered();

        Assert.Equal(30 - fall, answer["suction.pumpingLevel"], 1e-9);
        Assert.Equal(50 + fall, answer["heads.static"], 1e-9);
        Assert.Equal(30 - fall + ((Barometric - 0.02) * Bar), answer["npsha"], 1e-6);
    }

    [Fact]
    public Task The_least_suction_level_of_a_well_is_that_at_rest() =>
        Expect.Figure(
            Well(40).With("pump", new { npshr = 15 }),
            "minimumSuctionLevel",
            15 + 14.4 - ((Barometric - 0.02) * Bar),
            1e-6
        );

    [Theory]
    [InlineData(75, "passed")]
    [InlineData(76, "caution")]
    public async Task A_test_is_trusted_to_one_and_a_half_times_its_flow(double flow, string result) =>
        (await Well(flow).With("suction.level", 60).Answered()).Check("testedFlow").Is(result, flow, 75, "m3/h");

    [Theory]
    [InlineData(4.5, "passed")]
    [InlineData(4.3, "failed")]
    public async Task The_intake_is_the_start_of_the_suction_pipe(double level, string result)
    {
        var line = Well(40)
            .With("suction.level", level)
            .With(
                "suction.segments",
                new[]
                {
                    new
                    {
                        innerDiameter = 200,
                        length = 12,
                        rise = 10,
                    },
                }
            );

        (await line.Answered()).Check("intake").Is(result, level - 14.4, -10, "m");
        (await line.Without("suction.segments[0].rise").Answered()).Check("intake").Lacks("rise", 0, 1);
    }

    [Fact]
    public async Task A_networks_well_is_dry_under_its_elevation_and_unchecked_without_one()
    {
        var answer = await WellInANetwork().With("nodes[0].elevation", 16).Answered();

        Assert.Equal(15.6, answer["nodes[0].pumpingLevel"], 1e-4);
        Assert.Equal(("critical", "nodes[0].elevation"), (answer.SeverityOf("intakeDry"), answer.PathOf("intakeDry")));
        (await WellInANetwork().Without("nodes[0].elevation").Answered()).Check("intake").Lacks("elevation", 0, 1);
    }

    [Fact]
    public async Task A_flow_into_a_source_meets_it_at_rest()
    {
        var answer = await WellInANetwork().With("links[0]", Pipe("top", "well", 50)).Answered();

        Assert.Equal(100, answer["links[0].flow"], 1e-3);
        Assert.Equal(30, answer["nodes[0].pumpingLevel"], 1e-6);
    }

    [Fact]
    public async Task A_main_falls_with_the_power_of_1_85()
    {
        var supply = 5 - Math.Pow(2, 1.85);
        var network = Network(
            [
                new
                {
                    id = "main",
                    level = 0,
                    pressure = 5,
                    flowTest = new { flow = 50, residualPressure = 4 },
                },
                Junction("tap", demand: 100),
            ],
            [Pipe("main", "tap", 1)]
        );

        await Expect.Figure(TownMain(100), "suction.supplyPressure", supply, 1e-9);
        await Expect.Figure(TownMain(100), "heads.pressure", -supply * Bar, 1e-6);
        await Expect.Figure(TownMain(100).To("/pressure-profile"), "points[0].pressure", supply, 1e-9);
        await Expect.Figure(network, "nodes[0].supplyPressure", supply, 1e-5);
        await Expect.Figure(network, "nodes[0].pressure", supply, 1e-5);
        await Expect.Figure(network.To("/network/simulation"), "sources[0].leastSupplyPressure", supply, 1e-5);
    }

    [Fact]
    public async Task A_case_moves_the_residual_with_the_pressure_unless_it_sets_both()
    {
        Dictionary<string, object> lower = new() { ["suction.pressure"] = 4.5 };
        Dictionary<string, object> both = new(lower) { ["suction.flowTest.residualPressure"] = 4 };
        var answer = await TownMain(50)
            .To("/cases")
            .With("cases", new[] { new { name = "lower", set = lower }, new { name = "both", set = both } })
            .Answered();

        Assert.Equal(3.5, answer["cases[0].result.suction.supplyPressure"], 1e-9);
        Assert.Equal(4, answer["cases[1].result.suction.supplyPressure"], 1e-9);
    }

    [Fact]
    public async Task A_run_has_the_least_pumping_level()
    {
        var run = WellInANetwork().To("/network/simulation");

        await Expect.Figure(run, "sources[0].leastPumpingLevel", 15.6, 1e-4);
        Assert.Equal("15.6", (await Sheet.Of(run)).Row("Sources that sag", "well")[1]);
    }

    /// <summary>When the valve at its end has shut slowly, the main has its static pressure again.</summary>
    [Fact]
    public async Task In_a_surge_the_sag_keeps_its_law()
    {
        var pipe = new
        {
            innerDiameter = 300,
            length = 50,
            waveSpeed = 1000,
            equipment = new[] { new { name = "V", kv = 50 } },
        };
        var answer = await Network(
                [
                    new
                    {
                        id = "main",
                        level = 0,
                        pressure = 5,
                        flowTest = new { flow = 100, residualPressure = 4 },
                    },
                    Vessel("sump", 0),
                ],
                [
                    new
                    {
                        id = "p",
                        from = "main",
                        to = "sump",
                        segments = new[] { pipe },
                    },
                ]
            )
            .To("/network/surge")
            .With(
                "event",
                new
                {
                    type = "valveClosure",
                    valve = "V",
                    time = 120,
                }
            )
            .Answered();

        Assert.Equal(4, answer["pipes[0].start.initialPressure"], 0.01);
        Assert.Equal(5, answer["pipes[0].start.maxPressure"], 0.02);
    }

    [Fact]
    public async Task What_cannot_sag_is_refused()
    {
        await Expect.Refusal(Line(1, 1).With("discharge.drawdown", StepTest), "discharge.drawdown", "suction only");
        await Expect.Refusal(
            TownMain(1).With("suction.flowTest.residualPressure", 6),
            "suction.flowTest.residualPressure",
            "static pressure"
        );
        await Expect.Refusal(TownMain(1).Without("suction.pressure"), "suction.pressure", "static pressure");
        await Expect.Refusal(
            WellInANetwork()
                .With(
                    "nodes[0].tank",
                    new
                    {
                        area = 1,
                        minLevel = 0,
                        maxLevel = 40,
                    }
                ),
            "nodes[0].tank",
            "drawdown"
        );
        await Expect.Refusal(
            WellInANetwork().With("nodes[1].residualPressure", 2),
            "nodes[1].residualPressure",
            "flowTest"
        );
    }

    private static object Step(double flow, double drawdown) => new { flow, drawdown };

    private static Request Well(double flow) => Line(flow, 80).With("suction", new { level = 30, drawdown = StepTest });

    private static Request TownMain(double flow) =>
        Line(flow, 80)
            .With(
                "suction",
                new
                {
                    level = 0,
                    pressure = 5,
                    flowTest = new { flow = 50, residualPressure = 4 },
                }
            );

    private static Request WellInANetwork() =>
        Network(
            [
                new
                {
                    id = "well",
                    level = 30,
                    elevation = 0,
                    drawdown = StepTest,
                },
                Vessel("top", 80),
            ],
            [PumpLink("well", "top", new { flow = 40 })]
        );
}

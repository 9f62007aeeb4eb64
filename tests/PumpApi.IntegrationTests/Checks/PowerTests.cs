using PumpApi.IntegrationTests.Features.Runs;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Motors that cover what a pump may draw, and powers that are never lost in silence.</summary>
public class PowerTests
{
    private static readonly object[] StrongAndWeak =
    [
        new { efficiency = 50, curve = new[] { new { flow = 0, head = 40 }, new { flow = 200, head = 0 } } },
        new
        {
            curve = new[]
            {
                new
                {
                    flow = 0,
                    head = 10,
                    power = 2,
                },
                new
                {
                    flow = 100,
                    head = 5,
                    power = 3,
                },
            },
        },
    ];

    // The strong pump lifts 100 m³/h by 20 m, and the weak one is dead-headed.
    private static readonly Request Pair = Network(
        [Vessel("low", 0), Vessel("high", 20)],
        [
            new
            {
                id = "strong",
                from = "low",
                to = "high",
                pump = StrongAndWeak[0],
            },
            new
            {
                id = "weak",
                from = "low",
                to = "high",
                pump = StrongAndWeak[1],
            },
        ]
    );

    private static readonly Request WithoutThatPower = Pair.With(
        "links[1].pump.curve",
        new[]
        {
            new
            {
                flow = 0,
                head = 10,
                efficiency = 0,
            },
            new
            {
                flow = 100,
                head = 5,
                efficiency = 50,
            },
        }
    );

    private static double KilowattsOf(double flow, double head) => flow * head / Bar / 36 / 0.5;

    [Theory]
    [InlineData(1000, 1)]
    [InlineData(900, 0.729)]
    public async Task A_dead_headed_pump_draws_its_power_at_zero_flow_by_the_affinity_laws(double speed, double cubed)
    {
        var answer = await Pair.With("links[1].pump.curveSpeed", 1000).With("links[1].pump.speed", speed).Answered();

        Assert.Equal(KilowattsOf(100, 20) + (2 * cubed), answer["absorbedPower"], 1e-3);
        Assert.DoesNotContain("powerUnknown", answer.Warnings);
    }

    [Fact]
    public async Task That_power_goes_with_the_density() =>
        await Expect.Figure(Pair.With("fluid.density", 799.2), "links[1].pump.absorbedPower", 2 * 0.8, 1e-3);

    [Fact]
    public async Task A_run_counts_that_power() =>
        await Expect.Figure(Pair.To(Stations.Route).With("duration", 10), "pumps[1].absorbedEnergy", 2 * 10, 1e-2);

    [Theory]
    [InlineData("/network", "absorbedPower")]
    [InlineData(Stations.Route, "energy.absorbedEnergy")]
    public async Task Without_it_the_total_is_left_out_and_the_warning_says_what_to_give(string route, string total)
    {
        var answer = await WithoutThatPower.To(route).Answered();

        Assert.Null(answer.Json.At(total));
        Assert.Equal("links[1].pump", answer.PathOf("powerUnknown"));
        Assert.Contains("a power at zero flow", answer.MessageOf("powerUnknown"));
    }

    [Fact]
    public async Task A_line_warns_of_it_too()
    {
        var pumps = new[]
        {
            new { curve = Example("operating-point/tutorial").Body.At("pumps[0].curve") },
            (object)Pump((0, 10), (100, 5)),
        };

        var answer = await Line(100, 20).To("/operating-point").With("pumps", pumps).Answered();

        Assert.Equal("pumps[1]", answer.PathOf("powerUnknown"));
    }

    [Fact]
    public async Task Where_no_power_is_known_nothing_is_lost() =>
        await Expect.NoWarning(WithoutThatPower.Without("links[0].pump.efficiency"), "powerUnknown");

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task One_case_under_the_first_efficiency_says_that_it_took_the_years_energy(bool isANetwork)
    {
        var pump = new
        {
            curve = new object[]
            {
                new { flow = 0, head = 40 },
                new
                {
                    flow = 100,
                    head = 20,
                    efficiency = 60,
                },
                new
                {
                    flow = 200,
                    head = 0,
                    efficiency = 50,
                },
            },
        };
        var request = isANetwork
            ? Network([Vessel("low", 0), Vessel("high", 10)], [PumpLink("low", "high", pump)]).To("/network/cases")
            : Line(100, 10).With("pumps", new[] { pump }).To("/cases");
        var raised = new Dictionary<string, int> { [isANetwork ? "nodes[high].level" : "discharge.level"] = 30 };

        var answer = await request
            .With("motor", new { efficiency = 90 })
            .With(
                "cases",
                new object[]
                {
                    new { name = "day", hoursPerYear = 4000 },
                    new
                    {
                        name = "night",
                        hoursPerYear = 4000,
                        set = raised,
                    },
                }
            )
            .Answered();

        Assert.Null(answer.Json["energy"]);
        Assert.Matches("^Case 'night'.*the year's energy", answer.MessageOf("powerUnknown"));
    }

    // The light liquid needs 100 m at 100 m³/h. The water run needs little head, but the pump still makes its 100 m.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_water_run_on_the_assumed_curve_sizes_the_motor(bool isANetwork)
    {
        var valve = new { type = "flowControl", flow = 100 };
        var request = isANetwork
            ? Network(
                    [Vessel("low", 0), Junction("out"), Vessel("high", 100)],
                    [PumpLink("low", "out", new { efficiency = 50 }), ValveLink("out", "high", valve)]
                )
                .To("/network/cases")
            : Line(100, 99, new { equipment = new[] { new { headLoss = 1, control = new { } } } })
                .With("pump", new { efficiency = 50 })
                .To("/cases");
        var water = new Dictionary<string, int>
        {
            ["fluid.density"] = 999,
            [isANetwork ? "nodes[high].level" : "discharge.level"] = 40,
        };

        var answer = await request
            .With("fluid.density", 700)
            .With("cases", new object[] { new { name = "naphtha" }, new { name = "water", set = water } })
            .Answered();

        var motor = isANetwork ? "pumps[0].motor" : "motor";
        Assert.Equal(
            KilowattsOf(100, 100),
            answer[$"cases[1].onAssumedCurve{(isANetwork ? ".pumps[0]" : "")}.absorbedPower"],
            1e-2
        );
        Assert.Equal(1.15 * KilowattsOf(100, 100), answer[$"{motor}.requiredPower"], 1e-2);
        Assert.Equal(("water", "75 kW"), (answer.TextAt($"{motor}.case"), answer.TextAt($"{motor}.rating")));
        Assert.Equal(
            "30 kW",
            answer.TextAt(isANetwork ? "cases[1].result.links[0].pump.motor.rating" : "cases[1].result.motor.rating")
        );
        answer.Check("motor").Is("passed", 1.15 * KilowattsOf(100, 100), 75, "kW", within: 1e-2);
    }

    [Fact]
    public async Task Twins_get_the_greatest_of_their_motors_and_a_standby_is_among_them()
    {
        static object Twin(string id, string to, bool closed = false) =>
            new
            {
                id,
                from = "low",
                to,
                closed,
                pump = StrongAndWeak[0],
            };
        var request = Network(
                [Vessel("low", 0), Vessel("near", 20), Vessel("far", 38)],
                [Twin("A", "far"), Twin("B", "near"), Twin("C", "near", closed: true)]
            )
            .To("/network/cases")
            .With("cases", new[] { new { name = "one" } });

        var answer = await request.Answered();
        var slowed = await request.With("links[0].pump.curveSpeed", 1000).With("links[0].pump.speed", 990).Answered();

        Assert.All([0, 1, 2], pump =>
            Assert.Equal(1.25 * KilowattsOf(100, 20), answer[$"pumps[{pump}].motor.requiredPower"], 1e-3)
        );
        Assert.Equal("""["A","B"]""", answer.Json.At("pumps[2].twins").ToJsonString());
        Assert.DoesNotContain("motorOverloadOnCurve", answer.Warnings);
        Assert.Null(slowed.Json.At("pumps[0].twins"));
    }
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>
/// Fire pumps. This one is rated for 60 m³/h at 60 m, and its main of 4 barg sags by 1 bar at 90 m³/h.
/// </summary>
public class FireTests
{
    private static readonly object FirePump = new
    {
        interpolation = "linear",
        fire = new { ratedFlow = 60 },
        curve = new[]
        {
            new
            {
                flow = 0,
                head = 72,
                power = 8.0,
            },
            new
            {
                flow = 60,
                head = 60,
                power = 14.0,
            },
            new
            {
                flow = 90,
                head = 45,
                power = 17.5,
            },
        },
    };

    public static TheoryData<bool> Both => [false, true];

    [Theory]
    [MemberData(nameof(Both))]
    public async Task Its_points_stand_on_its_supply_with_no_constant_loss_at_churn(bool isANetwork)
    {
        var answer = await Station(isANetwork).Answered();
        var pump = PathOfPump(isANetwork);

        Assert.Equal(4 + (72 / Bar), answer[$"{pump}.fire.churn.dischargePressure"], 1e-4);
        Assert.Equal(60 / Bar, answer[$"{pump}.fire.rated.netPressure"], 1e-9);
        Assert.Equal(2.5, answer[$"{pump}.fire.overload.suctionPressure"], 1e-4);
        Assert.Equal(
            (8, 17.5),
            (
                Math.Round(answer[$"{pump}.fire.churn.absorbedPower"], 6),
                Math.Round(answer[$"{pump}.fire.overload.absorbedPower"], 6)
            )
        );
        Assert.Equal((0, "18.5 kW"), (answer[$"{pump}.motor.margin"], answer.TextAt($"{pump}.motor.rating")));
        answer.Check("fireChurn").Is("passed", 120, 140, "%");
        answer.Check("fireOverload").Is("passed", 75, 65, "%");
        answer.Check("fireSuction").Is("passed", 2.5, 0, "barg");
        Assert.Equal(["npshNotChecked"], answer.Warnings);
    }

    [Theory]
    [InlineData("curve[0].head", 85, "fireChurnHigh")]
    [InlineData("curve[2].head", 38, "fireOverloadLow")]
    [InlineData("fire.minSuctionPressure", 2.6, "fireSuctionLow")]
    [InlineData("fire.ratedFlow", 20, "fireDemandHigh")]
    public async Task Each_limit_is_critical_on_every_route(string field, double value, string code)
    {
        var (line, network) = (
            Station(false).With($"pumps[0].{field}", value),
            Station(true).With($"links[1].pump.{field}", value)
        );
        var only = new[] { new { name = "only" } };

        foreach (
            var request in new[]
            {
                line,
                network,
                network.To("/network/simulation"),
                line.To("/cases").With("cases", only),
                network.To("/network/cases").With("cases", only),
            }
        )
            Assert.Equal("critical", (await request.Answered()).SeverityOf(code));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public async Task The_demand_is_what_a_pump_to_be_sized_would_need(bool isANetwork)
    {
        var answer = await Station(isANetwork)
            .With(isANetwork ? "links[2].requiredFlow" : "flow", 60)
            .With(isANetwork ? "nodes[3].level" : "discharge.level", 70)
            .Answered();
        var demand = $"{PathOfPump(isANetwork)}.fire.demand";

        Assert.Equal(60, answer[$"{demand}.flow"], 1e-3);
        Assert.Equal((70 + 3.6) / Bar, answer[$"{demand}.requiredPressure"], 1e-4);
        Assert.Equal(3.5 - Math.Pow(2.0 / 3, 1.85) + (60 / Bar), answer[$"{demand}.availablePressure"], 1e-4);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public async Task Without_a_duty_it_is_still_judged(bool isANetwork)
    {
        var answer = await Station(isANetwork)
            .With(isANetwork ? "nodes[3].level" : "discharge.level", 0)
            .With("pressureRating", 11)
            .Answered();

        Assert.Equal("beyondCurve", answer.TextAt("status"));
        Assert.Equal(2.5, answer[$"{PathOfPump(isANetwork)}.fire.overload.suctionPressure"], 1e-4);
        Assert.Null(answer.Json.At($"{PathOfPump(isANetwork)}.flow"));
        Assert.Contains("fireDemandHigh", answer.Warnings);
        Assert.Equal("critical", answer.SeverityOf("pressureAboveRating"));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public async Task Its_pipes_are_held_at_churn_once_also_in_the_cases(bool isANetwork)
    {
        var station = Station(isANetwork).With("pressureRating", 11);
        var cases = await station
            .To(isANetwork ? "/network/cases" : "/cases")
            .With("cases", new[] { new { name = "only" } })
            .Answered();

        (await station.Answered()).Check("pressureRating").Is("failed", 4 + (72 / Bar), 11, "barg");
        Assert.Contains("At churn", cases.MessageOf("pressureAboveRating"));
    }

    [Theory]
    [InlineData(false, 85, "passed")]
    [InlineData(false, 80, "caution")]
    [InlineData(true, 80, "caution")]
    public async Task Only_its_suction_pipe_has_a_limit_of_velocity(bool isANetwork, double bore, string result)
    {
        var (suction, discharge) = isANetwork ? ("links[0]", "links[2]") : ("suction", "discharge");
        var answer = await Station(isANetwork)
            .With($"{suction}.segments[0].innerDiameter", bore)
            .With($"{suction}.segments[0].length", 1)
            .With($"{discharge}.segments[0].innerDiameter", 50)
            .With($"{discharge}.segments[0].length", 1)
            .Answered();

        answer.Check("velocity").Is(result, 90 / 3600.0 / (Math.PI * bore * bore / 4e6), 4.572, "m/s");
    }

    [Fact]
    public async Task At_churn_it_is_not_dead_headed() =>
        Assert.Empty(
            (await Station(true).With("nodes[3].level", 200).With("fluid.specificHeat", 4.2).Answered()).Warnings
        );

    [Fact]
    public async Task Each_runs_alone_on_its_supply()
    {
        var one = Station(true).Body["links"].AsArray();
        var answer = await Station(true)
            .With(
                "links",
                one.Append<object>(
                    new
                    {
                        id = "second",
                        from = "in",
                        to = "out",
                        pump = new { sameAs = "in-out" },
                    }
                )
            )
            .Answered();

        Assert.Equal(2.5, answer["links[3].pump.fire.overload.suctionPressure"], 1e-4);
    }

    [Theory]
    [MemberData(nameof(Both))]
    public async Task Its_sheet_names_its_source_and_claims_no_approval(bool isANetwork) =>
        Assert.Contains(
            "from secondary sources. This is no listing and no approval",
            (await Sheet.Of(Station(isANetwork))).Text
        );

    [Fact]
    public async Task Its_chart_is_in_pressure() =>
        Assert.Contains("Overload 6.909 barg", (await Station(false).Answered("?format=svg")).Text);

    [Fact]
    public async Task What_cannot_be_judged_is_refused()
    {
        await Expect.Refusal(Station(false).With("pumps[0].fire.ratedFlow", 61), "pumps[0].curve", "150%");
        await Expect.Refusal(Station(false).With("flow", 50).With("adjust", "speed"), "adjust", "its own speed");
        await Expect.Refusal(
            Line(50, 40).To("/select").With("candidates", new[] { FirePump }).With("candidates[0].tag", "A"),
            "candidates[0].fire",
            "Judge each offer"
        );
    }

    private static string PathOfPump(bool isANetwork) => isANetwork ? "links[1].pump" : "pumps[0]";

    private static Request Station(bool isANetwork)
    {
        var flowTest = new { flow = 90, residualPressure = 3 };
        object[] preventer = [new { equipment = new[] { new { pressureDrop = 0.5, exponent = 0 } } }];
        return isANetwork
            ? Network(
                [
                    new
                    {
                        id = "main",
                        level = 0,
                        pressure = 4,
                        flowTest,
                    },
                    Junction("in"),
                    Junction("out"),
                    new
                    {
                        id = "top",
                        level = 95,
                        elevation = 0,
                    },
                ],
                [
                    new
                    {
                        id = "service",
                        from = "main",
                        to = "in",
                        segments = preventer,
                    },
                    PumpLink("in", "out", FirePump),
                    Pipe("out", "top", 10),
                ]
            )
            : Line(0, 95, Loss(10))
                .To("/operating-point")
                .Without("flow")
                .With(
                    "suction",
                    new
                    {
                        level = 0,
                        pressure = 4,
                        flowTest,
                        segments = preventer,
                    }
                )
                .With("pumps", new[] { FirePump });
    }
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Staged pumps, pressure tanks, and the two together.</summary>
public class BoosterTests
{
    /// <summary>What the tank of 300 L holds between 3.6 and 4.5 barg, in m³.</summary>
    private const double Drawn = 0.3 * (3 + Barometric) * ((1 / (3.6 + Barometric)) - (1 / (4.5 + Barometric)));

    /// <summary>At 0.9 of its speed a unit gives 54 m³/h and 48.6 m at its best efficiency.</summary>
    [Theory]
    [InlineData(false, 1)]
    [InlineData(false, 2)]
    [InlineData(true, 2)]
    [InlineData(true, 3)]
    public async Task As_many_run_as_is_best(bool isANetwork, int units)
    {
        var answer = await Set(isANetwork, 54 * units, 48.6).Answered();
        var pump = isANetwork ? "links[0].pump" : "pumps[0]";

        Assert.Equal((units, 3), (answer[$"{pump}.running"], answer[$"{pump}.count"]));
        Assert.Equal(0.9, answer[$"{pump}.speedRatio"], 1e-5);
        Assert.Equal(units * 999 * 9.80665 * 54 / 3600 * 48.6 / 720, answer["absorbedPower"], 1e-3);
    }

    /// <summary>
    /// At 72 m³/h one unit absorbs the least, but runs past 1.2 of its best flow, or lacks NPSH; two keep the
    /// region.
    /// </summary>
    [Fact]
    public async Task The_preferred_region_goes_before_the_power()
    {
        await Expect.Figure(Set(false, 74, 45), "pumps[0].running", 2, 0);
        await Expect.Figure(Set(false, 74, 45).With("pumps[0].minFlow", 50), "pumps[0].running", 1, 0);
    }

    [Fact]
    public Task Without_a_power_the_fewest_run() =>
        Expect.Figure(
            Set(false, 120, 20)
                .With("pumps[0].curve", new[] { new { flow = 0, head = 70 }, new { flow = 100, head = 10 } }),
            "pumps[0].running",
            2,
            0
        );

    [Theory]
    [InlineData(false, "flowTooLow", "pumps[0]")]
    [InlineData(true, "pressureTooLow", "links[0].pump")]
    public async Task A_set_that_is_too_small_runs_whole_at_its_speed(bool isANetwork, string code, string pump)
    {
        var answer = await Set(isANetwork, 210, 60).Answered();

        Assert.Equal((3, 1), (answer[$"{pump}.running"], answer[$"{pump}.speedRatio"]));
        Assert.Equal("critical", answer.SeverityOf(code));
    }

    [Theory]
    [InlineData(false, 0, 40)]
    [InlineData(false, 50, -5)]
    [InlineData(true, 0, 40)]
    [InlineData(true, 50, -0.5)]
    public async Task None_runs_where_nothing_is_drawn_or_it_is_not_needed(bool isANetwork, double flow, double head)
    {
        var answer = await Set(isANetwork, flow, head).Answered();

        Assert.Equal(
            (0, 0),
            (answer[isANetwork ? "links[0].pump.running" : "pumps[0].running"], answer["absorbedPower"])
        );
        Assert.Empty(answer.Warnings);
    }

    [Fact]
    public async Task A_run_counts_the_hours_and_the_starts_of_its_units()
    {
        var answer = await Set(true, 54, 48.6)
            .To("/network/simulation")
            .With("nodes[1].pattern", "day")
            .With("duration", 8)
            .With("patterns", new[] { new { id = "day", factors = new[] { 0, 1, 3, 1, 2, 2, 0, 1 } } })
            .Answered();

        Assert.Equal([2, 3, 2, 1], answer.Series("pumps[0].hoursByUnits").Select(hours => Math.Round(hours, 6)));
        Assert.Equal((5, 0.5), (answer["pumps[0].starts"], answer["pumps[0].startsPerHour"]));
    }

    [Fact]
    public async Task What_cannot_be_staged_is_refused()
    {
        await Expect.Refusal(Set(false, 50, 40).Without("adjust"), "pumps[0].staged", "adjust: speed");
        await Expect.Refusal(Set(true, 50, 40).Without("links[0].pump.count"), "links[0].pump.count", "Is needed");
        await Expect.Refusal(
            Set(true, 50, 40).With("links[0].pump.sleepFlow", 2),
            "links[0].pump.sleepFlow",
            "pressure tank"
        );
        await Expect.Refusal(
            Set(true, 50, 40)
                .With(
                    "links",
                    new[]
                    {
                        Set(true, 50, 40).Body["links"][0],
                        (object)
                            new
                            {
                                id = "B",
                                from = "tank",
                                to = "header",
                                pump = new { sameAs = "tank-header" },
                            },
                    }
                ),
            "links[1].pump.staged",
            "one staged pump"
        );
        await Expect.Refusal(
            Line(50, 40).To("/select").With("candidates", Set(false, 50, 40).With("pumps[0].tag", "A").Body["pumps"]),
            "candidates[0].staged",
            "Leave it out"
        );
    }

    /// <summary>With half the pump's flow drawn, a cycle takes 4 V / Q.</summary>
    [Fact]
    public async Task A_pressure_tank_cycles_by_Boyles_law_and_the_warning_gives_the_tank_that_would_do()
    {
        var answer = await OnATank().With("watch", new[] { "vessel" }).Answered();
        var starts = 6 / (4 * Drawn);

        Assert.Equal(starts, answer["pumps[0].startsPerHour"], 0.05);
        Assert.Equal(3.6, answer["tanks[0].leastPressure"], 1e-3);
        Assert.Equal(4.5, answer["tanks[0].greatestPressure"], 1e-3);
        Assert.Equal(answer["tanks[0].endPressure"], answer["watched[0].pressure[2]"], 1e-3);
        Assert.Null(answer.Json.At("tanks[0].leastLevel"));
        Assert.Contains(
            FormattableString.Invariant($"{0.3 * starts / 10:F3} m3"),
            answer.MessageOf("startsTooFrequent")
        );
    }

    [Fact]
    public async Task Its_marks_are_pressures_in_the_requests_units()
    {
        var answer = await OnATank()
            .With("units", "us")
            .With("fluid.density", "999 kg/m3")
            .With("nodes[1].pressure", 60)
            .With("nodes[1].tank.precharge", 38)
            .With("links[0].switch.on", 40)
            .With("links[0].switch.off", "4 barg")
            .Answered();

        Assert.Equal(40, answer["tanks[0].leastPressure"], 0.02);
        await Expect.Refusal(OnATank().With("links[0].switch.on", "30 m"), "links[0].switch.on", "gauge pressure");
        await Expect.Refusal(OnATank().With("nodes[1].pressure", 2), "nodes[1].pressure", "precharge");
    }

    [Fact]
    public async Task One_that_is_charged_above_its_mark_runs_empty()
    {
        var answer = await OnATank().With("nodes[1].tank.precharge", 4).Answered();

        Assert.Equal(0.3 * (1 - ((4 + Barometric) / (4.5 + Barometric))) / 3, answer["endsAt"], 1e-5);
        Assert.Contains("precharge of 4 barg", answer.MessageOf("tankEmpty"));
        Assert.Equal("links[0].switch.on", answer.PathOf("inputNotUsed"));
    }

    [Fact]
    public async Task A_set_sleeps_on_its_tank_and_takes_over_from_it_without_a_false_alarm()
    {
        var answer = await Example("network-simulation/booster-set").Answered();
        var night = await Example("network-simulation/booster-set").With("duration", 6).Answered();

        Assert.Equal("passes", answer.TextAt("verdict"));
        Assert.Equal(4.5, answer["tanks[0].endPressure"], 1e-3);
        Assert.InRange(answer["pumps[0].leastFlow"], 6, 6.1);
        Assert.Equal((4.6, 0), (Math.Round(night["tanks[0].leastPressure"], 3), night["pumps[0].hoursByUnits[2]"]));
        Assert.Contains(
            "no tank is sure",
            (
                await Example("network-simulation/booster-set").With("links[0].pump.maxStartsPerHour", 20).Answered()
            ).MessageOf("startsTooFrequent")
        );
    }

    /// <summary>Its gas keeps p V^1.2 while 3 m³/h leave it for 20 s.</summary>
    [Fact]
    public async Task In_a_surge_its_gas_expands()
    {
        var pipe = new[]
        {
            new
            {
                innerDiameter = 100,
                length = 10,
                waveSpeed = 1000,
            },
        };
        var answer = await OnATank()
            .To("/network/surge")
            .With("duration", 20)
            .With("event", new { type = "pumpStop", time = 0.01 })
            .With("nodes", new[] { Vessel("well", 0), OnATank().Body["nodes"][1], Junction("out") })
            .With("nodes[1].pressure", 4)
            .With(
                "links",
                new[]
                {
                    PumpLink(
                        "well",
                        "out",
                        new
                        {
                            flow = 0.01,
                            speed = 2900,
                            efficiency = 60,
                        }
                    ),
                    new
                    {
                        id = "p",
                        from = "out",
                        to = "vessel",
                        segments = pipe,
                    },
                }
            )
            .Answered();
        var gas = 0.3 * (3 + Barometric) / (4 + Barometric);

        Assert.Equal(
            ((4 + Barometric) * Math.Pow(gas / (gas + (3.0 * 20 / 3600)), 1.2)) - Barometric,
            answer["tanks[0].leastPressure"],
            2e-3
        );
    }

    /// <summary>2 m³ between its marks, at 8 m³/h.</summary>
    [Fact]
    public Task The_longest_fill_is_the_time_in_which_nothing_is_drawn() =>
        Expect.Figure(
            Network(
                    [
                        new
                        {
                            id = "well",
                            level = 1.5,
                            inflow = 8,
                            tank = new
                            {
                                area = 2,
                                minLevel = 0,
                                maxLevel = 3,
                            },
                        },
                        Vessel("out", 10),
                    ],
                    [PumpLink("well", "out", new { flow = 20 })]
                )
                .To("/network/simulation")
                .With(
                    "links[0].switch",
                    new
                    {
                        tank = "well",
                        on = 2,
                        off = 1,
                    }
                ),
            "tanks[0].longestFill",
            0.25,
            1e-6
        );

    private static Request OnATank() =>
        Network(
                [
                    Vessel("well", 0),
                    new
                    {
                        id = "vessel",
                        level = 0,
                        pressure = 4.5,
                        inflow = -3,
                        tank = new { volume = "300 L", precharge = 3 },
                    },
                ],
                [PumpLink("well", "vessel", new { flow = 6 })]
            )
            .To("/network/simulation")
            .With(
                "links[0].switch",
                new
                {
                    tank = "vessel",
                    on = 3.6,
                    off = 4.5,
                }
            )
            .With("duration", 2);

    private static Request Set(bool isANetwork, double flow, double head)
    {
        var (request, pump) = isANetwork
            ? (
                Network(
                        [
                            new
                            {
                                id = "tank",
                                level = 0,
                                elevation = 0,
                            },
                            new
                            {
                                id = "header",
                                elevation = -1,
                                demand = flow,
                                requiredPressure = (head + 1) / Bar,
                            },
                        ],
                        [PumpLink("tank", "header", MakersPump)]
                    )
                    .With("links[0].pump.adjust", "speed"),
                "links[0].pump"
            )
            : (
                Line(flow, head).To("/operating-point").With("pumps", new[] { MakersPump }).With("adjust", "speed"),
                "pumps[0]"
            );
        return request.With($"{pump}.count", 3).With($"{pump}.staged", true);
    }
}

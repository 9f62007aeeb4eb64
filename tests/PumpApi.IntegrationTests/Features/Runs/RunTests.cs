using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Runs.Stations;

namespace PumpApi.IntegrationTests.Features.Runs;

public class RunTests
{
    private static readonly Request Priced = Well.With("motor", new { efficiency = 80 })
        .With("operation", new { energyPrice = 0.2 });

    private static readonly Request Pair = Well.With(
        "links",
        new[] { SwitchedPump("A", 1.5, 0.5), SwitchedPump("B", 2, 0.8) }
    );

    /// <summary>A pump fills 10 m², and gives 10 m³/h less for each meter that the level rises.</summary>
    private static readonly Request Tower = Network(
            [Vessel("source", 0), Tank("tower", 2, area: 10, top: 9)],
            [PumpLink("source", "tower", Pump((0, 8), (80, 0)))]
        )
        .To(Route)
        .With("duration", 3);

    [Theory]
    [InlineData("endsAt", 161 / 60.0)]
    [InlineData("pumps[0].starts", 10)]
    [InlineData("pumps[0].startsPerHour", 60 / 16.0)]
    [InlineData("pumps[0].runHours", 80 / 60.0)]
    [InlineData("pumps[0].volume", 80)]
    [InlineData("pumps[0].absorbedEnergy", 80 * 10 * EnergyOfALift)]
    [InlineData("pumps[0].inputEnergy", 80 * 10 * EnergyOfALift / 0.8)]
    [InlineData("pumps[0].cost", 80 * 10 * EnergyOfALift / 0.8 * 0.2)]
    [InlineData("pumps[0].leastFlow", 60)]
    [InlineData("pumps[0].greatestFlow", 60)]
    [InlineData("pumps[0].leastNpsha", 1.5 + ((Barometric - 0.02) * Bar))]
    [InlineData("pumps[0].motor.requiredPower", 60 * 10.5 * EnergyOfALift * 1.25)]
    [InlineData("pumps[0].flow[1]", 60)]
    [InlineData("energy.absorbedEnergy", 80 * 10 * EnergyOfALift)]
    [InlineData("energy.inputEnergy", 80 * 10 * EnergyOfALift / 0.8)]
    [InlineData("energy.cost", 80 * 10 * EnergyOfALift / 0.8 * 0.2)]
    [InlineData("energy.peakPower", 60 * 10.5 * EnergyOfALift / 0.8)]
    [InlineData("tanks[0].leastLevel", 0.5)]
    [InlineData("tanks[0].greatestLevel", 1.5)]
    [InlineData("tanks[0].endLevel", 0.625)]
    [InlineData("tanks[0].spilled", 0)]
    [InlineData("tanks[0].level[1]", 1)]
    [InlineData("times[2]", 2)]
    [InlineData("events[0].time", 8 / 60.0)]
    [InlineData("events[19].time", 160 / 60.0)]
    public Task A_wet_well_cycles_as_by_hand(string path, double expected) =>
        Expect.Figure(Priced, path, expected, 1e-6);

    [Fact]
    public async Task A_sound_well_has_no_warning_and_its_events_open_and_close_in_turn()
    {
        var answer = await Priced.Answered();

        Assert.Empty(answer.Warnings);
        Assert.Equal(
            ("ok", "P", "open", "closed"),
            (
                answer.TextAt("status"),
                answer.TextAt("events[0].link"),
                answer.TextAt("events[0].status"),
                answer.TextAt("events[1].status")
            )
        );
    }

    [Fact]
    public async Task The_reports_step_changes_no_figure()
    {
        var coarse = await Example("network-simulation/wet-well").With("reportStep", 24).Answered();
        var fine = await Example("network-simulation/wet-well").With("reportStep", "1 min").Answered();

        Assert.Equal((2, 1441), (coarse.Series("times").Length, fine.Series("times").Length));
        Assert.Equal(coarse.Json["energy"].ToJsonString(), fine.Json["energy"].ToJsonString());
    }

    [Fact]
    public async Task A_tank_fills_along_an_exponential()
    {
        // 10 dh/dt = 80 − 10 h.
        var answer = await Tower.With("reportStep", 0.25).Answered();

        Assert.All(answer.Series("times").Index(), time =>
        {
            Assert.Equal(8 - (6 * Math.Exp(-time.Item)), answer[$"tanks[0].level[{time.Index}]"], 2e-3);
            Assert.Equal(60 * Math.Exp(-time.Item), answer[$"pumps[0].flow[{time.Index}]"], 2e-2);
        });
        Assert.Equal(60 * Math.Exp(-3), answer["pumps[0].leastFlow"], 2e-2);
        Assert.Equal(0, answer["pumps[0].starts"]);
    }

    [Fact]
    public async Task A_tank_that_runs_empty_ends_the_run_there()
    {
        // 20 dh/dt = −20 √(h + 1), down to h = 0.
        var answer = await Draining.With("nodes[0].level", 3).With("nodes[1].level", -1).Answered();

        Assert.Equal(
            ("tankEmpty", "critical", "nodes[0].tank"),
            (answer.TextAt("status"), answer.SeverityOf("tankEmpty"), answer.PathOf("tankEmpty"))
        );
        Assert.Equal(2, answer["endsAt"], 2e-3);
        Assert.Equal(1.25, answer["tanks[0].level[1]"], 2e-3);
        Assert.Equal(60, answer["links[0].volume"], 1e-6);
        Assert.DoesNotContain("tankNotRecovered", answer.Warnings);
    }

    [Fact]
    public async Task A_switch_at_the_bottom_acts_before_the_tank_is_empty() =>
        Assert.Equal("ok", (await Well.With("links[0].switch.off", 0).Answered()).TextAt("status"));

    [Fact]
    public async Task A_storm_spills_what_the_pump_cannot_take()
    {
        var answer = await Well.With("nodes[0].inflow", 100).With("duration", 2).Answered();

        // The pump starts after 0.04 h, and the well is full 0.15 h later.
        Assert.Equal(40 * (2 - 0.19), answer["tanks[0].spilled"], 1e-6);
        Assert.Equal((3, "critical"), (answer["tanks[0].endLevel"], answer.SeverityOf("tankSpills")));
        Assert.Contains("72.4 m3 over its top of 3 m, first at 0.19 h", answer.MessageOf("tankSpills"));
    }

    [Fact]
    public async Task A_tank_stops_spilling_when_its_inflow_falls()
    {
        var answer = await Well.With("nodes[0].inflow", 100)
            .With("duration", 1.05)
            .WithPattern("nodes[0].pattern", 1, 1, 0)
            .Answered();

        Assert.Equal(40 * (1 - 0.19), answer["tanks[0].spilled"], 1e-6);
        Assert.Equal(3 - (0.05 * 60 / 4), answer["tanks[0].endLevel"], 1e-6);
    }

    [Fact]
    public async Task Too_many_starts_give_the_volume_that_is_enough()
    {
        var alone = await Well.With("links[0].pump.maxStartsPerHour", 3).Answered();
        var inTurn = await Pair.With("alternate", (string[])["A", "B"])
            .With("links[0].pump.maxStartsPerHour", 1.5)
            .Answered();

        Assert.Equal("links[0].pump.maxStartsPerHour", alone.PathOf("startsTooFrequent"));
        Assert.Contains("up to 3.75 times an hour, and may 3 times. With 5 m3", alone.MessageOf("startsTooFrequent"));
        Assert.Contains("With 5 m3", inTurn.MessageOf("startsTooFrequent"));
        await Expect.NoWarning(Well.With("links[0].pump.maxStartsPerHour", 3.75), "startsTooFrequent");
        await Expect.Warning(Well.With("nodes[0].tank.area", 1.45), "startsTooFrequent");
        await Expect.NoWarning(Well.With("nodes[0].tank.area", 1.5), "startsTooFrequent");
    }

    [Fact]
    public async Task Pumps_that_take_turns_share_the_starts()
    {
        var fixedOrder = await Pair.Answered();
        var inTurn = await Pair.With("alternate", (string[])["A", "B"]).Answered();

        Assert.Equal((10, 0), (fixedOrder["pumps[0].starts"], fixedOrder["pumps[1].starts"]));
        Assert.Equal((5, 5), (inTurn["pumps[0].starts"], inTurn["pumps[1].starts"]));
        Assert.Equal(60 / 32.0, inTurn["pumps[1].startsPerHour"], 1e-6);
    }

    [Fact]
    public async Task Of_three_pumps_each_passes_its_switch_to_the_next()
    {
        var answer = await Well.With(
                "links",
                new[] { SwitchedPump("A", 1.5, 0.5), SwitchedPump("B", 2, 0.8), SwitchedPump("C", 2.5, 1) }
            )
            .With("alternate", (string[])["A", "C", "B"])
            .Answered();

        Assert.Equal(
            ["A", "C", "B", "A"],
            Enumerable.Range(0, 4).Select(cycle => answer.TextAt($"events[{2 * cycle}].link"))
        );
    }

    [Theory]
    [InlineData(1.5, true, "open")]
    [InlineData(1, true, "closed")]
    [InlineData(1, false, "open")]
    [InlineData(0.5, false, "closed")]
    public async Task At_time_0_a_link_is_as_closed_says_unless_the_level_is_at_a_mark(
        double level,
        bool closed,
        string status
    ) =>
        Assert.Equal(
            status,
            (await Well.With("nodes[0].level", level).With("links[0].closed", closed).To("/network").Answered()).TextAt(
                "links[0].status"
            )
        );

    [Fact]
    public async Task A_timetable_stops_a_pump_and_sets_its_speed()
    {
        var timed = Tower.With("nodes[1].tank.area", 1e9).WithPattern("links[0].pattern", 1, 0.8, 0, 1);
        var answer = await timed.Answered();

        // At 80%, 0.64 × (8 − Q / 8) is 2 m.
        Assert.Equal([39, 0, 60], answer.Series("pumps[0].flow")[..3], (one, other) => Math.Abs(one - other) < 1e-4);
        Assert.Equal((1, 2), (answer["pumps[0].starts"], answer["pumps[0].runHours"]));
        await Expect.Figure(timed.To("/network"), "links[0].flow", 39, 1e-4);
    }

    [Fact]
    public async Task The_price_follows_its_pattern()
    {
        var answer = await Priced.WithPattern("operation.pricePattern", 48 / 60.0, 1, 3).Answered();

        // Three cycles are cheap, three dear, three cheap and one dear.
        Assert.Equal((6 + (4 * 3)) * 8 * 10 * EnergyOfALift / 0.8 * 0.2, answer["energy.cost"], 1e-6);
    }

    [Fact]
    public async Task A_junction_and_a_pipe_have_their_extremes()
    {
        var town = Network(
                [Vessel("source", 50), Junction("mid", 0), Junction("town", 10, demand: 100)],
                [
                    new
                    {
                        id = "main",
                        from = "source",
                        to = "mid",
                        segments = new[] { new { innerDiameter = 1000, length = 100 } },
                    },
                    Pipe("mid", "town", 8),
                ]
            )
            .To(Route)
            .With("duration", 4)
            .With("watch", (string[])["town", "main"])
            .WithPattern("nodes[2].pattern", 1, 0.5, 1, 2, 0.5);
        var answer = await town.Answered();

        Assert.Equal(50 - 32, answer["nodes[1].leastHead"], 1e-2);
        Assert.Equal(50 - 2, answer["nodes[1].greatestHead"], 1e-2);
        Assert.Equal(8 / Bar, answer["nodes[1].leastPressure"], 1e-3);
        Assert.Equal(38 / Bar, answer["nodes[1].greatestPressure"], 1e-3);
        Assert.Equal(2, answer["nodes[1].leastAt"]);
        Assert.Equal(400, answer["links[0].volume"], 1e-6);
        Assert.Equal(200 / 3600.0 / (Math.PI / 4), answer["links[0].greatestVelocity"], 1e-6);
        Assert.Equal(Math.PI / 4, answer["links[0].retention"], 1e-6);
        Assert.Equal(32 / Bar, answer["watched[0].pressure[1]"], 1e-3);
        Assert.Equal(200, answer["watched[1].flow[2]"], 1e-6);
        await Expect.Figure(town.To("/network"), "links[0].flow", 50, 1e-6);
        await Expect.NoWarning(town.With("minVelocity", 0.07), "velocityLow");
        await Expect.Warning(town.With("minVelocity", 0.08), "velocityLow");
    }

    [Fact]
    public async Task A_warning_comes_once_with_its_worst_figure_its_start_and_its_length()
    {
        var town = Network([Vessel("source", 50), Junction("town", 0, demand: 100)], [Pipe("source", "town", 10)])
            .To(Route)
            .With("duration", 5)
            .With("resultUnits", new { gaugePressure = "kPag" })
            .With("nodes[1].requiredPressure", "45 m");
        var sometimes = await town.WithPattern("nodes[1].pattern", 1, 0.5, 1, 0.5, 2, 1.5).Answered();

        Assert.Contains("97.97 kPag", sometimes.MessageOf("pressureTooLow"));
        Assert.EndsWith("It first comes at 1 h, and holds for 3 h in all.", sometimes.MessageOf("pressureTooLow"));
        Assert.EndsWith("It holds throughout.", (await town.Answered()).MessageOf("pressureTooLow"));
    }

    [Fact]
    public async Task An_instant_without_a_solution_ends_the_run_with_its_cause()
    {
        var answer = await Network(
                [Vessel("source", 50), Junction("town", 0, demand: 10)],
                [Pipe("source", "town", 10)]
            )
            .To(Route)
            .WithPattern("links[0].pattern", 2.5, 1, 0)
            .Answered();

        Assert.Equal(
            ("infeasible", 2.5, 3),
            (answer.TextAt("status"), answer["endsAt"], answer.Series("times").Length)
        );
        Assert.Equal(25, answer["links[0].volume"], 1e-6);
        Assert.EndsWith("That ends the run at 2.5 h.", answer.MessageOf("nodeCutOff"));
    }

    [Fact]
    public async Task A_pump_that_leaves_its_curve_ends_the_run_at_that_level()
    {
        var answer = await Tower
            .With("links[0].pump", Pump((0, 8), (60, 2)))
            .With("nodes[1].level", 4)
            .With("nodes[1].inflow", -100)
            .Answered();

        Assert.Equal("beyondCurve", answer.TextAt("status"));
        Assert.Equal(Math.Log(1.5), answer["endsAt"], 2e-3);
    }

    [Theory]
    [InlineData(0.24, false)]
    [InlineData(0.26, true)]
    public async Task A_tank_without_switches_may_end_5_percent_of_its_range_lower(double fall, bool warns)
    {
        var answer = await Network(
                [Tank("tank", 4, area: 24, top: 5), Junction("user", -20, demand: fall)],
                [Pipe("tank", "user", 1)]
            )
            .To(Route)
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("tankNotRecovered"));
    }

    [Theory]
    [InlineData(3.5, false)]
    [InlineData(3.7, true)]
    public async Task A_tank_that_a_switch_fills_may_end_down_to_its_mark(double on, bool warns)
    {
        var tower = Tower
            .With("nodes[1].level", 4)
            .With("nodes[1].inflow", -4)
            .With("duration", 1)
            .With(
                "links[0].switch",
                new
                {
                    tank = "tower",
                    on,
                    off = 5,
                }
            )
            .WithPattern("links[0].pattern", 1, 0);

        Assert.Equal(warns, (await tower.Answered()).Warnings.Contains("tankNotRecovered"));
    }

    [Fact]
    public async Task A_drive_that_a_switch_starts_holds_its_requirement()
    {
        var answer = await Well.With("links[0].pump", Pump((0, 20), (200, 0)))
            .With("links[0].pump.adjust", "speed")
            .With("links[0].requiredFlow", 60)
            .Answered();

        Assert.Equal(10, answer["pumps[0].starts"]);
        Assert.Equal(80, answer["pumps[0].volume"], 0.05);
    }

    [Fact]
    public async Task A_main_whose_pumps_are_off_stands_at_its_outlets_level()
    {
        var off = Example("network-simulation/wet-well").To("/network");

        await Expect.Figure(off, "nodes[1].head", 14, 1e-9);
        await Expect.Figure(off.To(Route), "nodes[0].leastHead", 14, 1e-9);
    }

    [Theory]
    [InlineData(false, 9)]
    [InlineData(true, 16)]
    public async Task An_idle_main_drains_to_its_lowest_outlet_as_far_as_its_air_valve_lets_it(bool vents, double head)
    {
        var main = Network(
                [
                    Junction("foot"),
                    vents ? AirValve("crest", 16) : Junction("crest", 12),
                    Junction("fork"),
                    Vessel("high", 14),
                    Vessel("low", 9),
                ],
                [Pipe("foot", "crest", 1), Pipe("crest", "fork", 1), Pipe("fork", "high", 1), Pipe("fork", "low", 1)]
            )
            .With("nodes[3].outlet", true)
            .With("nodes[4].outlet", true);

        await Expect.Figure(main, "nodes[0].head", head, 1e-9);
        await Expect.Figure(main, "nodes[2].head", 9, 1e-9);
        await Expect.NoWarning(main, "outletDry");
    }

    [Fact]
    public async Task A_deep_tank_that_is_drawn_down_is_under_no_vacuum() =>
        await Expect.NoWarning(
            Draining
                .With("nodes[0].tank.maxLevel", 30)
                .With("nodes[0].level", 25)
                .Without("nodes[0].elevation")
                .With("duration", 6),
            "belowVaporPressure"
        );

    [Fact]
    public async Task Offers_are_ranked_by_their_energy_for_each_volume_and_the_unsuitable_come_last()
    {
        static object Offer(string tag, double flow, double efficiency) =>
            new
            {
                tag,
                efficiency,
                interpolation = "linear",
                curve = new[] { new { flow = flow - 1e-3, head = 20 }, new { flow = flow + 1e-3, head = 0 } },
            };
        var answer = await Priced
            .With(
                "candidates",
                new
                {
                    link = "P",
                    pumps = new[] { Offer("small", 20, 90), Offer("fair", 60, 50), Offer("good", 60, 80) },
                }
            )
            .Answered();

        Assert.Equal(
            [("good", true), ("fair", true), ("small", false)],
            answer.Json["ranking"].AsArray().Select(offer => ((string)offer["tag"], (bool)offer["suitable"]))
        );
        Assert.Equal("""["tankSpills"]""", answer.Json.At("ranking[2].reasons").ToJsonString());
        Assert.Equal(10 * EnergyOfALift / 0.8, answer["ranking[1].specificEnergy"], 1e-5);
        Assert.Equal(800 * EnergyOfALift / 0.8, answer["ranking[1].inputEnergy"], 1e-2);
        Assert.Equal(160 * EnergyOfALift / 0.8, answer["ranking[1].cost"], 1e-2);
        Assert.Equal(
            (10, 80, 60, 60),
            (
                answer["ranking[1].starts"],
                Math.Round(answer["ranking[1].volume"], 1),
                Math.Round(answer["ranking[1].leastFlow"], 2),
                Math.Round(answer["ranking[1].greatestFlow"], 2)
            )
        );
    }

    [Fact]
    public async Task In_us_units_a_volume_is_in_gallons()
    {
        var answer = await Well.With("resultUnits", new { volume = "gal", period = "min" }).Answered();

        Assert.Equal(80 / 0.003785411784, answer["pumps[0].volume"], 1e-3);
        Assert.Equal(161, answer["endsAt"], 1e-9);
    }

    [Theory]
    [InlineData("margins", """{"flow":10}""", "margins")]
    [InlineData("systemCurve", """{"link":"P"}""", "systemCurve")]
    [InlineData("operation.hoursPerYear", "100", "operation.hoursPerYear")]
    [InlineData("motor", "null", "operation.energyPrice")]
    public async Task What_a_run_does_not_use_is_named(string field, string value, string path) =>
        Assert.Equal(path, (await Priced.With(field, JsonNode.Parse(value)).Answered()).PathOf("inputNotUsed"));

    [Theory]
    [InlineData("nodes[0].pattern", "\"night\"", "nodes[0].pattern", "There is no pattern")]
    [InlineData("links[0].pattern", "\"night\"", "links[0].pattern", "There is no pattern")]
    [InlineData("operation.pricePattern", "\"night\"", "operation.pricePattern", "There is no pattern")]
    [InlineData("nodes[0].level", "3.1", "nodes[0].level", "within its tank")]
    [InlineData("nodes[0].level", "-0.1", "nodes[0].level", "within its tank")]
    [InlineData("nodes[0].tank.maxLevel", "0", "nodes[0].tank.maxLevel", "above minLevel")]
    [InlineData("nodes[0].tank.area", "null", "nodes[0].tank.diameter", "Is needed")]
    [InlineData(
        "nodes[0].tank",
        """{"diameter":2.4,"minLevel":0,"maxLevel":3}""",
        "nodes[0].tank.diameter",
        "as in 2.4 m"
    )]
    [InlineData("nodes[1].inflow", "3", "nodes[1].inflow", "with a tank")]
    [InlineData("links[0].switch.tank", "\"top\"", "links[0].switch.tank", "never moves")]
    [InlineData("links[0].switch.tank", "\"wel\"", "links[0].switch.tank", "There is no node")]
    [InlineData("links[0].switch.off", "1.5", "links[0].switch.off", "Equals on")]
    [InlineData("alternate", """["Q"]""", "alternate[0]", "has a switch")]
    [InlineData("alternate", """["P","P"]""", "alternate", "twice")]
    [InlineData("watch", """["p"]""", "watch[0]", "id of a node")]
    [InlineData("duration", "8785", "duration", "8784")]
    [InlineData("patterns", """[{"id":"a","factors":[]}]""", "patterns[0].factors", "one factor or more")]
    [InlineData(
        "patterns",
        """[{"id":"a","factors":[1]},{"id":"a","factors":[1]}]""",
        "patterns[1].id",
        "earlier pattern"
    )]
    [InlineData(
        "candidates",
        """{"link":"Q","pumps":[{"tag":"a","curve":[{"flow":0,"head":9},{"flow":9,"head":0}]}]}""",
        "candidates.link",
        "no pump"
    )]
    [InlineData(
        "candidates",
        """{"link":"P","pumps":[{"curve":[{"flow":0,"head":9},{"flow":9,"head":0}]}]}""",
        "candidates.pumps[0].tag",
        "Is needed"
    )]
    public Task A_fault_names_its_field(string field, string value, string path, string words) =>
        Expect.Refusal(Priced.With(field, JsonNode.Parse(value)), path, words);

    [Fact]
    public async Task What_cannot_be_meant_is_refused()
    {
        await Expect.Refusal(Well.With("duration", 24).With("reportStep", "8 s"), "reportStep", "10801 times");
        await Expect.Refusal(Tower.WithPattern("links[0].pattern", 1, 90), "links[0].pattern", "write 0.9");
        await Expect.Refusal(Tower.WithPattern("nodes[0].pattern", 1, 1), "nodes[0].pattern", "has no tank");
        await Expect.Refusal(
            Example("size/well")
                .With("motor", new { efficiency = 90 })
                .With("operation", new { hoursPerYear = 1, pricePattern = "p" }),
            "operation.pricePattern",
            "Is for a network"
        );
    }

    /// <summary>Tanks in a ring with pipes of any size, a pump on a switch, and inflows that come and go.</summary>
    [Fact]
    public async Task No_water_is_made_or_lost()
    {
        var random = new Random(21);
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        for (var round = 0; round < 40; round++)
        {
            var areas = Enumerable.Range(0, 2 + random.Next(4)).Select(_ => Between(1, 200)).ToList();
            var inflows = areas.ConvertAll(_ => Between(1, 40));
            var names = areas.Select((_, index) => index == 0 ? "well" : $"t{index}").ToList();
            var request = Network(
                    [
                        .. names.Select(
                            (name, index) => Tank(name, 1 + (0.2 * index), areas[index], top: 3, inflows[index])
                        ),
                        Vessel("top", 11),
                    ],
                    [
                        SwitchedPump("P", 1.5, 0.5),
                        .. names.Zip(names.Skip(1), (from, to) => Pipe(from, to, Between(0.001, 100))),
                    ]
                )
                .To(Route)
                .With("duration", 12)
                .WithPattern("nodes[0].pattern", 2, 0, 3, 1.5);
            var answer = await request.Answered();

            var entered = (12 * inflows.Sum()) + (6 * inflows[0]);
            var kept = areas
                .Select(
                    (area, index) =>
                        (area * (answer[$"tanks[{index}].endLevel"] - 1 - (0.2 * index)))
                        + answer[$"tanks[{index}].spilled"]
                )
                .Sum();
            Assert.Equal("ok", answer.TextAt("status"));
            Assert.Equal(entered, kept + answer["pumps[0].volume"], 1e-6 * entered);
            Assert.InRange(answer["tanks[0].leastLevel"], 0.5 - 1e-6, 1);
        }
    }
}

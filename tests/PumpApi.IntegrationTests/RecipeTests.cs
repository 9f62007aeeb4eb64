namespace PumpApi.IntegrationTests;

/// <summary>What docs/recipes.md says of each of its examples.</summary>
public class RecipeTests
{
    [Fact]
    public async Task A_closed_circuit_takes_only_its_losses()
    {
        var answer = await Example("size/filled-circuit").Send();
        Assert.Equal(answer["heads.friction"] + answer["heads.equipment"], answer["totalHead"], 1e-9);
        Assert.Equal(
            (2.5, 30),
            (answer["flow"], Math.Round(answer["discharge.segments[0].equipment[0].pressureDrop"], 9))
        );
        Assert.Empty(answer.Warnings);
    }

    [Fact]
    public async Task A_borehole_pump_lifts_from_the_drawn_down_level()
    {
        var answer = await Example("size/well").Send();
        Assert.Equal(66 - 8, answer["heads.static"]);
        Assert.Empty(answer.Warnings);
    }

    [Fact]
    public async Task A_force_main_with_an_air_valve_is_pumped_to_its_crest()
    {
        var flow = 50 / 3600.0;
        var friction = 10.667 * 500 * Math.Pow(flow / 140, 1.852) / Math.Pow(0.1, 4.871);
        var velocityHead = Math.Pow(flow / (Math.PI * 0.05 * 0.05), 2) / (2 * 9.80665);
        var answer = await Example("size/force-main").Send();
        Assert.Equal(10 + friction + velocityHead, answer["totalHead"], 1e-9);
        Assert.Equal(["partlyFull"], answer.Warnings);
    }

    [Fact]
    public async Task Cooling_water_is_governed_by_one_user_whose_valve_has_its_least_drop()
    {
        var answer = await Example("network/cooling-water").Send();

        Assert.Equal("E-2", (string)answer.Json.At("sizing.governedBy.link"));
        Assert.Equal(45 + 20 + 10, answer["sizing.flow"], 1e-4);
        Assert.Equal(0.3, answer["links[3].valve.pressureDrop"], 1e-4);
    }

    [Fact]
    public async Task A_drive_holds_the_set_point_across_the_far_coil() =>
        Assert.Equal(
            10 * Math.Sqrt(0.6 / 0.9787),
            (await Example("network/heating-circuit").Send())["links[4].flow"],
            0.01
        );

    [Fact]
    public async Task In_a_wet_well_two_pumps_give_the_most_flow_and_one_sizes_the_motor()
    {
        var answer = await Example("cases/wet-well").Send();

        Assert.Equal("two, high", (string)answer.Json.At("governing.maxFlow.case"));
        Assert.StartsWith("one", (string)answer.Json.At("motor.case"));
        Assert.Equal(30, answer["shutOff.head"], 1e-9);
    }

    [Fact]
    public async Task A_year_is_the_sum_of_its_cases_and_a_drive_takes_less_than_a_valve()
    {
        var valve = await Example("cases/valve-or-drive").Send();
        var drive = await Example("cases/valve-or-drive").With("adjust", "speed").Send();
        var hours = (5000 * valve["cases[0].result.absorbedPower"]) + (3000 * valve["cases[1].result.absorbedPower"]);

        Assert.Equal(hours / 0.91, valve["energy.annualEnergy"], 1e-6);
        Assert.True(drive["energy.annualCost"] < valve["energy.annualCost"]);
    }

    [Fact]
    public async Task Cold_glycol_loses_more_than_water_would()
    {
        var water = await Example("size/glycol-circuit")
            .With("fluid", new { substance = "water", temperature = 20 })
            .Send();

        Assert.True((await Example("size/glycol-circuit").Send())["heads.friction"] > water["heads.friction"]);
    }

    [Fact]
    public async Task The_cold_start_of_an_oil_sizes_the_motor()
    {
        var answer = await Example("cases/cold-start").Send();

        Assert.Equal("cold start", (string)answer.Json.At("motor.case"));
        Assert.Equal(68, answer["cases[0].result.fluid.kinematicViscosity"], 1e-9);
    }

    [Fact]
    public async Task A_standby_pump_carries_nothing()
    {
        var answer = await Example("network/lift-station").Send();

        Assert.Equal(0, answer["links[1].flow"]);
        Assert.Equal(answer["links[0].flow"], answer["links[4].flow"], 1e-6);
    }

    [Fact]
    public async Task The_farthest_sprinkler_gets_just_its_pressure()
    {
        var answer = await Example("network/sprinklers").Send();

        Assert.Equal("S3", (string)answer.Json.At("sizing.governedBy.node"));
        Assert.Equal(5.6 * Math.Sqrt(15), answer["nodes[4].netFlow"], 1e-3);
    }

    [Fact]
    public async Task A_boiling_vessel_gives_only_its_level_less_the_losses()
    {
        var answer = await Example("npsha/boiling-vessel").Send();
        Assert.Equal(
            answer["terms.level"] - answer["terms.frictionHead"] - answer["terms.margin"],
            answer["npsha"],
            1e-9
        );
    }

    [Fact]
    public async Task A_hot_transfer_pump_has_its_bypass_in_its_least_flow_and_is_sized_by_the_hot_case()
    {
        var answer = await Example("network-cases/hot-transfer").Answered();

        Assert.Equal(12 + 12, answer["pumps[0].governing.minFlow.value"], 1e-3);
        Assert.Equal(60 * 1.1, answer["pumps[0].governing.maxFlow.value"], 1e-3);
        Assert.Equal(
            ("low level, hot", "low level, hot"),
            (answer.TextAt("pumps[0].governing.minNpsha.case"), answer.TextAt("pumps[0].motor.case"))
        );
        Assert.Equal(
            ((5500 * answer["cases[0].result.absorbedPower"]) + (2500 * answer["cases[2].result.absorbedPower"]))
                / 0.92,
            answer["energy.annualEnergy"],
            1e-6
        );
    }

    [Fact]
    public async Task A_glycol_circuits_drive_holds_its_set_point_at_every_load()
    {
        var answer = await Example("network-cases/glycol-year").Answered();

        Assert.All(Enumerable.Range(0, 4), one =>
            Assert.Equal(
                0.9,
                answer[$"cases[{one}].result.nodes[8].pressure"] - answer[$"cases[{one}].result.nodes[9].pressure"],
                1e-4
            )
        );
        Assert.Equal(8 * 4.5 * 0.6, answer["pumps[0].governing.minFlow.value"], 1e-3);
        Assert.Equal(30, answer["pumps[0].shutOff.head"], 1e-9);
    }

    [Fact]
    public async Task A_lift_station_lifts_to_its_air_valve_and_one_pump_alone_sizes_the_motor()
    {
        var answer = await Example("network-cases/three-risers").Answered();

        Assert.Equal(116, answer["cases[0].result.nodes[5].head"], 1e-4);
        Assert.Equal(["P-1", "P-2", "P-3"], answer.Json["pumps"].AsArray().Select(pump => (string)pump["link"]));
        Assert.Equal(
            ("one pump, high level, new", "two pumps, high level, aged"),
            (answer.TextAt("pumps[0].motor.case"), answer.TextAt("pumps[0].governing.minFlow.case"))
        );
    }

    [Fact]
    public async Task A_wet_well_that_is_too_small_is_told_the_volume_that_it_needs()
    {
        var narrow = Example("network-simulation/wet-well")
            .With("links[0].switch.on", 1.1)
            .Without("alternate")
            .Without("nodes[0].pattern");
        var answer = await narrow.Answered();
        var enough = answer["pumps[0].volume"] / answer["pumps[0].runHours"] / (4 * 10);

        await Expect.Warning(narrow, "startsTooFrequent");
        await Expect.NoWarning(
            narrow.With("links[0].switch.on", 0.9 + (1.02 * enough / (Math.PI * 1.2 * 1.2))),
            "startsTooFrequent"
        );
    }

    [Fact]
    public async Task Pumping_off_the_peak_costs_less_for_each_volume_and_a_small_pump_empties_the_tower()
    {
        var offPeak = await Example("network-simulation/off-peak").Answered();
        var anyTime = await Example("network-simulation/off-peak").Without("links[0].pattern").Answered();

        Assert.True(
            offPeak["energy.cost"] / offPeak["pumps[0].volume"] < anyTime["energy.cost"] / anyTime["pumps[0].volume"]
        );
        Assert.Equal(
            ["middle", "large", "small"],
            offPeak.Json["ranking"].AsArray().Select(offer => (string)offer["tag"])
        );
        Assert.Equal("tankEmpty", offPeak.TextAt("ranking[2].reasons[0]"));
    }

    [Fact]
    public async Task Of_two_offers_for_a_file_the_one_with_less_flow_and_more_efficiency_wins() =>
        Assert.Equal("A", (await Example("network-epanet-simulation/which-pump").Answered()).TextAt("ranking[0].tag"));

    [Theory]
    [InlineData("surge/force-main", "protection[0].gasVolume")]
    [InlineData("network-surge/closing-time", "event.time")]
    public async Task The_least_vessel_or_closing_time_keeps_10_bar_and_a_tenth_less_does_not(
        string example,
        string field
    )
    {
        var answer = await Example(example).Answered();

        Assert.InRange(answer["maxPressure"], 9.8, 10);
        await Expect.Warning(Example(example).Without("find").With(field, 0.9 * answer["found"]), "surgeAboveLimit");
    }

    [Fact]
    public async Task A_check_valve_that_lags_slams_and_a_faster_one_passes()
    {
        var request = Example("network-surge/check-valve-slam");

        await Expect.Warning(request, "checkValveSlam");
        Assert.Equal(
            "passes",
            (await request.With("links[0].pump.checkValve.closingTime", 0.05).Answered()).TextAt("verdict")
        );
    }

    [Fact]
    public async Task The_next_larger_bladder_vessel_passes_and_a_quarter_of_the_least_fails()
    {
        var request = Example("surge/bladder-vessel");
        var least = (await request.Answered())["found"];

        Assert.Equal(
            "passes",
            (await request.Without("find").With("protection[0].volume", 1.1 * least).Answered()).TextAt("verdict")
        );
        Assert.Equal(
            "fails",
            (await request.Without("find").With("protection[0].volume", least / 4).Answered()).TextAt("verdict")
        );
    }

    [Fact]
    public async Task A_borehole_is_drawn_down_as_its_step_test_says()
    {
        var answer = await Example("operating-point/borehole").Answered();

        // Between its steps of 10 m at 25 m³/h and 15.5 m at 35.
        Assert.InRange(answer["flow"], 30, 31);
        Assert.Equal(42 - 13, answer["suction.pumpingLevel"], 0.1);
        Assert.Equal("passes", answer.TextAt("verdict"));
    }

    [Fact]
    public async Task The_fire_pump_has_more_than_its_sprinklers_need()
    {
        var answer = await Example("network/fire-pump").Answered();

        Assert.Equal(250 + (67.2 * Math.Sqrt(22)), answer["links[1].pump.fire.demand.flow"], 0.01);
        Assert.Equal("passes", answer.TextAt("verdict"));
    }

    [Fact]
    public async Task A_leak_off_keeps_the_feed_pump_above_its_least_flow_without_choking()
    {
        var answer = await Example("network-cases/boiler-feed").Answered();

        Assert.Equal(
            ("passed", "passed"),
            ((string)answer.Check("minimumFlow")["result"], (string)answer.Check("choking")["result"])
        );
    }
}

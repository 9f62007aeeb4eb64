using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Tanks and vessels, against a rigid column's swing and Boyle's law.</summary>
public class StoreTests
{
    private const double Gravity = 9.80665;
    private const double FrictionOfTheMain = 1e-6 * 1000 / 0.356825 / 2 / Gravity;

    // 1 m/s in 1 km swings a tank of 1 m² by v √(L A / g A_tank).
    private static readonly double Amplitude = Math.Sqrt(1000 * Section / Gravity);
    private static readonly double OneSquareMeter = 2000 / Math.Sqrt(Math.PI);

    private static readonly Request Closure = Slam.Without("duration").With("event.time", 0.5);
    private static readonly Request WithATank = Closure.Protected(
        new
        {
            type = "surgeTank",
            at = "end",
            diameter = OneSquareMeter,
        }
    );

    // The same as a tank of the network, on a short and wide riser.
    private static readonly Request OwnTank = Closure
        .With(
            "nodes[3]",
            new
            {
                id = "shaft",
                level = 200 - FrictionOfTheMain,
                elevation = 0,
                tank = new
                {
                    area = 1,
                    minLevel = 0,
                    maxLevel = 300,
                },
            }
        )
        .With("links[2]", Between("end", "shaft", length: 1, area: 0.5))
        .With("links[2].segments[0].extraK", 1);

    [Fact]
    public async Task A_surge_tank_swings_as_a_rigid_column_does_and_the_run_waits_for_both_its_extremes()
    {
        var answer = await WithATank.Answered();

        Assert.Equal(200 + Amplitude, answer["protection[0].greatestLevel"], 0.02 * Amplitude);
        Assert.Equal(200 - Amplitude, answer["protection[0].leastLevel"], 0.02 * Amplitude);
    }

    [Theory]
    [InlineData(196, false)]
    [InlineData(198, true)]
    public async Task It_runs_empty_at_its_bottom(double minLevel, bool empties)
    {
        var answer = await WithATank.With("protection[0].minLevel", minLevel).Answered();

        Assert.Equal(empties, answer.Warnings.Contains("tankEmpty"));
        Assert.Equal(Math.Max(minLevel, 200 - Amplitude), answer["protection[0].leastLevel"], 0.1);
    }

    // The column swings about 64 m from 4 m under it, and stops at the root of 4² + amplitude² under it.
    [Fact]
    public async Task A_one_way_tank_gives_what_the_column_takes_to_stop_and_takes_nothing_back()
    {
        var answer = await Station
            .With("links[0].pump.inertia", 0.01)
            .Protected(
                new
                {
                    type = "surgeTank",
                    at = "out",
                    diameter = OneSquareMeter,
                    oneWay = true,
                    level = 60,
                }
            )
            .With("duration", 60)
            .Answered();

        Assert.Equal(60, answer["protection[0].greatestLevel"]);
        Assert.Equal(64 - Math.Sqrt(16 + (Amplitude * Amplitude)), answer["protection[0].leastLevel"], 0.05);
    }

    [Fact]
    public async Task A_networks_own_tank_swings_too()
    {
        var answer = await OwnTank.Answered();

        Assert.Equal(200 + Amplitude, answer["tanks[0].greatestLevel"], 0.03 * Amplitude);
        Assert.Equal(200 - Amplitude, answer["tanks[0].leastLevel"], 0.03 * Amplitude);
        Assert.Equal((200 + Amplitude) / Bar, answer["maxPressure"], 0.1);
    }

    // At its top of 2 m the column has v² = 1 − (2 / amplitude)² left, and stops against those 2 m.
    [Fact]
    public async Task It_spills_at_its_top_and_warns_at_its_bottom()
    {
        var answer = await OwnTank
            .With(
                "nodes[3].tank",
                new
                {
                    area = 1,
                    minLevel = 199,
                    maxLevel = 202,
                }
            )
            .Answered();

        Assert.Equal((202, 199), (answer["tanks[0].greatestLevel"], answer["tanks[0].leastLevel"]));
        Assert.Equal(((Amplitude * Amplitude) - 4) / 4, answer["tanks[0].spilled"], 0.08);
        Assert.Equal(("caution", "critical"), (answer.SeverityOf("tankSpills"), answer.SeverityOf("tankEmpty")));
    }

    [Fact]
    public async Task A_tower_that_only_drains_to_its_town_is_not_run_until_it_is_empty()
    {
        var answer = await Station
            .With("links[0].pump.inertia", 50)
            .With("nodes[1].demand", 300)
            .With(
                "nodes[2].tank",
                new
                {
                    area = 2,
                    minLevel = 50,
                    maxLevel = 70,
                }
            )
            .Answered();

        Assert.DoesNotContain("tankEmpty", answer.Warnings);
        Assert.InRange(answer["tanks[0].leastLevel"], 55, 63.9);
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(7, true)]
    public async Task A_bladders_gas_starts_by_Boyles_law_and_at_no_more_than_its_vessel(
        double precharge,
        bool startsEmpty
    )
    {
        var answer = await Station
            .With("event.start", 5)
            .With("duration", 1)
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    volume = 3,
                    precharge,
                }
            )
            .Answered();

        Assert.Equal(
            Math.Min(3, 3 * (precharge + Barometric) / ((64 / Bar) + Barometric)),
            answer["protection[0].leastGasVolume"],
            1e-4
        );
        Assert.Equal(
            (3, startsEmpty),
            (answer["protection[0].totalVolume"], answer.Warnings.Contains("vesselEmpties"))
        );
    }

    [Fact]
    public async Task When_the_gas_fills_a_vessel_no_more_liquid_comes()
    {
        var request = Station
            .With("links[0].pump.inertia", 0.01)
            .With("duration", 10)
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    gasVolume = 1,
                    volume = 1.05,
                }
            );

        var answer = await request.Answered();

        Assert.Equal(
            (1.05, "protection[0].volume"),
            (Math.Round(answer["protection[0].greatestGasVolume"], 6), answer.PathOf("vesselEmpties"))
        );
        Assert.True(
            answer["minPressure"] < (await request.With("protection[0].volume", 3).Answered())["minPressure"] - 2
        );
    }

    [Fact]
    public async Task An_upright_vessels_level_falls_as_its_gas_grows()
    {
        var answer = await Station
            .With("links[0].pump.inertia", 0.01)
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    gasVolume = 2,
                    exponent = 1,
                    diameter = OneSquareMeter / 2,
                }
            )
            .Answered();

        var gas = answer["protection[0].greatestGasVolume"];
        var ofTheGas = (((64 / Bar) + Barometric) * 2 / gas) - Barometric;
        Assert.Equal(ofTheGas - ((gas - 2) / 0.25 / Bar), answer["pipes[0].start.minPressure"], 0.005);
    }

    [Fact]
    public async Task The_least_bladder_vessel_keeps_a_fifth_of_its_volume_liquid()
    {
        var request = Station
            .With("links[0].pump.inertia", 0.01)
            .With("find", "volume")
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    precharge = 3,
                }
            );

        var answer = await request.Answered();

        Assert.Equal(answer["found"], answer["protection[0].totalVolume"]);
        Assert.InRange(answer["protection[0].greatestGasVolume"] / answer["found"], 0.79, 0.8);
        await Expect.Warning(request.With("protection[0].precharge", 5.5), "protectionUnreachable");
    }

    // The demand goes with the root of the pressure, so 60 s take a little under 1 m³ of the vessel.
    [Fact]
    public async Task Where_only_a_vessel_feeds_the_demands_the_duration_is_needed_and_bounds_the_search()
    {
        var request = Station
            .With("nodes[2]", Junction("top", demand: 60))
            .With("links[0].pump.inertia", 0.01)
            .With("limits", new { minPressure = 6 })
            .With("find", "gasVolume")
            .Protected(new { type = "airVessel", at = "out" });

        var answer = await request.With("duration", 60).Answered();

        await Expect.Refusal(request, "duration", "only the protection feeds");
        Assert.Equal(60, answer["duration"], 0.05);
        Assert.InRange(answer["protection[0].greatestGasVolume"] - answer["found"], 0.8, 1);
        Assert.DoesNotContain("durationTooShort", answer.Warnings);
    }

    [Fact]
    public async Task A_device_that_makes_no_sense_is_refused()
    {
        await Expect.Refusal(WithATank.With("protection[0].oneWay", true), "protection[0].level", "one-way tank");
        await Expect.Refusal(
            WithATank.With("protection[0].oneWay", true).With("protection[0].level", 201),
            "protection[0].level",
            "under the steady head"
        );
        await Expect.Refusal(
            WithATank.With("protection[0].minLevel", 201),
            "protection[0].minLevel",
            "not above its bottom"
        );
        await Expect.Refusal(
            Station.Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    precharge = 2,
                }
            ),
            "protection[0].volume",
            "whole size"
        );
        await Expect.Refusal(
            Station.Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    gasVolume = 2,
                    volume = 2,
                }
            ),
            "protection[0].gasVolume",
            "under the vessel"
        );
        await Expect.Refusal(
            Station
                .With("find", "volume")
                .Protected(
                    new
                    {
                        type = "airVessel",
                        at = "out",
                        gasVolume = 2,
                    }
                ),
            "find",
            "precharge"
        );
    }

    [Fact]
    public async Task A_search_tries_no_more_gas_than_the_vessel_holds()
    {
        var request = Station
            .With("links[0].pump.inertia", 0.01)
            .With("limits", new { minPressure = 5.5 })
            .With("find", "gasVolume")
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    volume = 1,
                }
            );

        await Expect.Warning(request, "protectionUnreachable");
    }
}

using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>
/// A default run lasts until one that is four times as long finds nothing that is worse by a twentieth of the
/// swing.
/// </summary>
public class SettlingTests
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("RANDOM_SURGES") ?? "24",
        System.Globalization.CultureInfo.InvariantCulture
    );

    // Viscous oil in 20 km, whose friction takes 400 m. With the valve shut, it packs up to the source's 450 m.
    private static readonly Request Packing = Slam.Without("duration")
        .With("fluid.viscosity", 4000)
        .With("nodes[0].level", 450)
        .With("links[0]", Between("source", "end", length: 20_000))
        .Without("links[0].segments[0].frictionFactor")
        .With("links[1].valve.flow", 70);

    // After the trip the column beyond the crest runs on, draws air in, and comes back much later.
    private static readonly Request Pocket = Line(360, 11, Segment(500, rise: 10), Segment(500, rise: -10))
        .To("/surge")
        .With("discharge.segments[0].airValve", true)
        .With(
            "pump",
            new
            {
                efficiency = 80,
                speed = 3000,
                inertia = 1e-4,
            }
        )
        .With("suction.level", -5)
        .With("event", new { type = "pumpTrip" });

    [Fact]
    public async Task The_run_waits_for_a_line_to_pack() =>
        Assert.InRange((await Packing.Answered())["pipes[0].end.maxPressure"] * Bar, 0.97 * 450, 451);

    // For long the highest pressure is that at the source, while the lower end is still on its way past it.
    [Fact]
    public async Task It_waits_for_an_end_that_has_not_yet_passed_the_highest_pressure() =>
        Assert.InRange(
            (await Packing.With("nodes[1].elevation", -50).Answered())["maxPressure"] * Bar,
            0.97 * 500,
            501
        );

    [Fact]
    public Task One_that_ends_while_the_pressure_still_climbs_says_so() =>
        Expect.Warning(Packing.With("duration", 250), "durationTooShort");

    // Against 1 m, 500 m of column stop in L v / g h = 51 s, and are back after twice that.
    [Fact]
    public async Task The_run_waits_for_an_air_pocket_to_shut()
    {
        var answer = await Pocket.Answered();

        // The column comes back at about the 1 m/s that it left with, against one that stands still.
        Assert.True(answer["highest.time"] > 90);
        Assert.True(answer["maxPressure"] * Bar > Joukowsky / 2);
    }

    // Only a flywheel that keeps air out spares the pipe the pocket's slam, which comes long after the pump has stopped.
    [Fact]
    public async Task A_search_counts_what_comes_late()
    {
        var answer = await Pocket
            .With("limits", new { maxPressure = 4, minPressure = -1 })
            .With("find", "inertia")
            .With("pump.inertia", 0.2)
            .Answered();

        Assert.True(answer["found"] > 0.2);
        Assert.DoesNotContain("surgeAboveLimit", answer.Warnings);
    }

    [Fact]
    public Task One_that_ends_while_a_pocket_shrinks_says_so() =>
        Expect.Warning(Pocket.With("duration", 75), "durationTooShort");

    [Fact]
    public Task Every_random_network_has_settled() => Assert.AllAsync(Enumerable.Range(0, Rounds), async seed =>
        {
            var request = RandomNetwork(new Random(seed));
            var usual = await request.Answered();
            if (usual.Warnings.Intersect(["columnSeparation", "tankEmpty", "vesselEmpties"]).Any())
                return;

            var longer = await request.With("duration", 4 * usual["duration"]).Answered();
            var swing = longer
                .Json["pipes"]
                .AsArray()
                .Max(pipe => (double)pipe["maxPressure"] - (double)pipe["minPressure"]);
            Assert.InRange(longer["maxPressure"] - usual["maxPressure"], 0, 0.05 * swing);
            Assert.InRange(usual["minPressure"] - longer["minPressure"], 0, 0.05 * swing);
        });

    // A main over a crest to a reservoir, with a loop, a demand, a tank, an air valve and a device by chance.
    private static Request RandomNetwork(Random random)
    {
        double Between(double least, double most) => least * Math.Pow(most / least, random.NextDouble());
        bool Chance(double share) => random.NextDouble() < share;
        object PipeOf(string id, string from, string to) =>
            new
            {
                id,
                from,
                to,
                segments = new[]
                {
                    new
                    {
                        innerDiameter = Between(250, 400),
                        length = Between(300, 1500),
                        waveSpeed = Between(400, 1200),
                    },
                },
            };

        var (lift, hasALoop) = (Between(25, 60), Chance(0.4));
        var crest = new
        {
            id = "crest",
            elevation = lift - Between(2, 20),
            airValve = !hasALoop && Chance(0.7),
        };
        List<object> nodes =
        [
            Source(2),
            Junction("out"),
            crest,
            Junction("dip", demand: Chance(0.5) ? Between(10, 80) : 0),
            new
            {
                id = "top",
                level = lift,
                elevation = 10,
            },
        ];
        List<object> links =
        [
            PumpLink(
                "source",
                "out",
                new
                {
                    flow = Between(150, 400),
                    efficiency = 75,
                    speed = 1480,
                    inertia = Between(0.5, 20),
                }
            ),
            PipeOf("up", "out", "crest"),
            PipeOf("down", "crest", "dip"),
            PipeOf("last", "dip", "top"),
        ];
        if (hasALoop)
            links.Add(PipeOf("loop", "out", "dip"));

        if (Chance(0.4))
        {
            nodes.Add(
                new
                {
                    id = "tank",
                    level = lift + 0.2,
                    elevation = 5,
                    tank = new
                    {
                        area = Between(0.3, 10),
                        minLevel = 5,
                        maxLevel = 150,
                    },
                }
            );
            links.Add(PipeOf("riser", "dip", "tank"));
        }

        object[] devices =
        [
            new
            {
                type = "airVessel",
                at = "out",
                gasVolume = Between(0.1, 3),
                kvIn = Between(100, 2000),
            },
            new
            {
                type = "surgeTank",
                at = "out",
                diameter = Between(500, 1500),
            },
        ];
        return Network([.. nodes], [.. links])
            .To("/network/surge")
            .With("event", new { type = "pumpTrip" })
            .Protected(Chance(0.5) ? [devices[random.Next(2)]] : []);
    }
}

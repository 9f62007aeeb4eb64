using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Seeded stations with tiny inertias, spools, dead ends, and pumps side by side without pipes.</summary>
public class RandomSurgeTests
{
    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("RANDOM_SURGES") ?? "30",
        System.Globalization.CultureInfo.InvariantCulture
    );

    [Fact]
    public Task Every_station_converges_and_no_pressure_is_under_the_vapors() =>
        ForSeeds(async random =>
        {
            var answer = await Station(random, isAwkward: true).Answered();

            Assert.Equal("ok", answer.TextAt("status"));
            Assert.True(answer["minPressure"] >= 0.02 - Barometric - 1e-9);
        });

    [Fact]
    public Task With_no_event_nothing_moves() =>
        ForSeeds(async random =>
        {
            var answer = await Station(random, isAwkward: true)
                .With(
                    "event",
                    new
                    {
                        type = "valveClosure",
                        valve = "V",
                        schedule = new[] { new { time = 1, opening = 100 } },
                    }
                )
                .With("duration", 3)
                .Answered();

            Assert.All(answer.Json["pipes"].AsArray().SelectMany(pipe => pipe["envelope"].AsArray()), point =>
                Assert.Equal((double)point["maxHead"], (double)point["minHead"], 1e-3)
            );
        });

    [Fact]
    public Task A_grid_twice_as_fine_agrees_within_a_hundredth_of_the_swing() =>
        ForSeeds(async random =>
        {
            var station = Station(random, isAwkward: false);
            var coarse = await station.Answered();
            var fine = await station.With("timeStep", coarse["timeStep"] / 2).Answered();
            var swing =
                coarse
                    .Json["pipes"]
                    .AsArray()
                    .SelectMany(pipe => pipe["envelope"].AsArray())
                    .Max(point => (double)point["maxHead"] - (double)point["minHead"]) / Bar;
            if (coarse.Warnings.Contains("columnSeparation"))
                return;

            Assert.Equal(fine["maxPressure"], coarse["maxPressure"], 0.01 * swing);
            Assert.Equal(fine["minPressure"], coarse["minPressure"], 0.01 * swing);
        });

    [Theory]
    [InlineData(53)]
    [InlineData(699)]
    public async Task A_light_rotor_that_the_flow_turns_backwards_adds_no_peak_of_its_own(int seed)
    {
        var station = Station(new Random(seed), isAwkward: true);

        var coarse = await station.Answered();
        var fine = await station.With("timeStep", coarse["timeStep"] / 2).Answered();

        Assert.Equal(fine["maxPressure"], coarse["maxPressure"], 0.05);
    }

    [Fact]
    public async Task A_pump_passes_over_the_top_of_its_drooping_curve_beside_others()
    {
        var station = Station(new Random(241), isAwkward: false);

        var coarse = await station.Answered();
        var fine = await station.With("timeStep", coarse["timeStep"] / 2).Answered();

        Assert.Equal(fine["maxPressure"], coarse["maxPressure"], 0.1);
    }

    [Fact]
    public Task A_line_equals_its_network() =>
        ForSeeds(async random =>
        {
            var (length, rise, inertia) = (
                Between(random, 200, 3000),
                Between(random, 1, 30),
                Between(random, 0.1, 10)
            );
            var segment = new
            {
                innerDiameter = 300,
                length,
                waveSpeed = 1100,
            };
            var line = await Trip.With("discharge.segments", new[] { segment })
                .With("discharge.segments[0].rise", rise)
                .With("pump.inertia", inertia)
                .Answered();
            var network = await Network(
                    [
                        Source(0),
                        Junction("outlet"),
                        new
                        {
                            id = "top",
                            level = 150,
                            elevation = rise,
                        },
                    ],
                    [
                        PumpLink(
                            "source",
                            "outlet",
                            new
                            {
                                flow = 360,
                                efficiency = 80,
                                speed = 3000,
                                inertia,
                            }
                        ),
                        new
                        {
                            id = "main",
                            from = "outlet",
                            to = "top",
                            segments = new[] { segment },
                        },
                    ]
                )
                .To("/network/surge")
                .With("event", new { type = "pumpTrip" })
                .Answered();

            Assert.All(
                (string[])["maxPressure", "minPressure", "returnTime", "duration", "pumps[0].flowStopsAt"],
                figure => Assert.Equal(line[figure], network[figure], 1e-3)
            );
        });

    private static double Between(Random random, double least, double most) =>
        least * Math.Pow(most / least, random.NextDouble());

    private static async Task ForSeeds(Func<Random, Task> check) =>
        await Assert.AllAsync(Enumerable.Range(0, Rounds), seed => check(new Random(seed)));

    private static Request Station(Random random, bool isAwkward)
    {
        bool Chance(double share) => random.NextDouble() < share;
        object PipeOf(string from, string to, double length, bool checkValve = false) =>
            new
            {
                id = $"{from}-{to}",
                from,
                to,
                checkValve,
                segments = new[]
                {
                    new
                    {
                        innerDiameter = Between(random, 200, 400),
                        length,
                        waveSpeed = Between(random, 300, 1300),
                    },
                },
            };

        List<object> nodes =
        [
            Source(5),
            Junction("header"),
            Junction("tee", 10, demand: Chance(0.5) ? 20 : 0),
            Junction("inlet", 5),
            new
            {
                id = "top",
                level = 90,
                elevation = 20,
            },
        ];
        List<object> links =
        [
            PipeOf("header", "tee", Between(random, 300, 2000)),
            PipeOf("tee", "inlet", Between(random, isAwkward ? 0.2 : 100, 1000)),
            new
            {
                id = "V",
                from = "inlet",
                to = "top",
                segments = new[] { new { equipment = new[] { new { name = "V", kv = Between(random, 200, 2000) } } } },
            },
        ];
        for (var pump = random.Next(1, 4); pump > 0; pump--)
        {
            var hasRiser = isAwkward && Chance(0.5);
            var curve = new[]
            {
                new { flow = 0, head = Between(random, 125, 135) },
                new { flow = 60, head = Between(random, 115, 130) },
                new { flow = 250, head = 40.0 },
            };
            links.Add(
                new
                {
                    id = $"P{pump}",
                    from = "source",
                    to = hasRiser ? $"r{pump}" : "header",
                    pump = new
                    {
                        curve,
                        efficiency = 75,
                        curveSpeed = 3000,
                        inertia = Between(random, isAwkward ? 1e-5 : 0.2, 5),
                    },
                }
            );
            if (!hasRiser)
                continue;

            nodes.Add(Junction($"r{pump}"));
            links.Add(PipeOf($"r{pump}", "header", Between(random, 0.1, 20), checkValve: Chance(0.5)));
        }

        if (Chance(0.5))
        {
            nodes.Add(Junction("dead", 15));
            links.Add(PipeOf("tee", "dead", Between(random, isAwkward ? 0.2 : 100, 500)));
        }

        object[] devices =
        [
            new
            {
                type = "airVessel",
                at = "header",
                gasVolume = Between(random, isAwkward ? 1e-4 : 0.1, 5),
                kvIn = Between(random, 20, 2000),
            },
            new
            {
                type = "reliefValve",
                at = "inlet",
                pressure = 15,
                kv = Between(random, 5, 500),
            },
            new
            {
                type = "airValve",
                at = "tee",
                inletDiameter = Between(random, 10, 200),
                outletDiameter = Between(random, 1, 100),
            },
        ];
        object happening = random.Next(4) switch
        {
            0 => new
            {
                type = "valveClosure",
                valve = "V",
                time = Between(random, isAwkward ? 0.01 : 3, 10),
            },
            1 => new { type = "pumpStop", time = Between(random, isAwkward ? 0.01 : 1, 10) },
            _ => new { type = "pumpTrip", checkValvesFail = Chance(0.3) },
        };
        return Network([.. nodes], [.. links])
            .To("/network/surge")
            .With("event", happening)
            .With("duration", 12)
            .Protected([.. devices.Take(isAwkward ? 3 : 2).Where(_ => Chance(0.4))]);
    }
}

using PumpApi.Inputs.Networks;
using PumpApi.IntegrationTests.Checks;
using PumpApi.Results.Surges;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Systems whose worst pressure lies where a simpler model would not look.</summary>
public class FalsePassTests
{
    [Theory]
    [InlineData("pressureSustaining", 1)]
    [InlineData("pressureReducing", 30)]
    public async Task A_pressure_valve_lets_nothing_back(string type, double pressure)
    {
        var request = Network(
                [
                    Source(0),
                    Junction("out"),
                    Junction("end"),
                    Junction("beyond"),
                    new
                    {
                        id = "top",
                        level = 150,
                        elevation = 0,
                    },
                ],
                [
                    PumpLink(
                        "source",
                        "out",
                        new
                        {
                            flow = 360,
                            efficiency = 80,
                            speed = 3000,
                            inertia = 1e-4,
                        }
                    ),
                    Between("out", "end"),
                    ValveLink(
                        "end",
                        "beyond",
                        new
                        {
                            type,
                            pressure,
                            kv = 3600,
                        }
                    ),
                    Between("beyond", "top", length: 100),
                ]
            )
            .To("/network/surge")
            .With("event", new { type = "pumpTrip" })
            .Protected(
                new
                {
                    type = "airVessel",
                    at = "out",
                    gasVolume = 1,
                }
            )
            .With("duration", 30);

        var answer = await request.Answered();

        // With a flow back, the gas would be pressed to well under its start.
        Assert.Equal(1, answer["protection[0].leastGasVolume"], 1e-3);
    }

    [Fact]
    public async Task A_segment_without_a_length_is_held_to_its_rating_on_its_far_side_too()
    {
        var filter = new
        {
            id = "filter",
            from = "before",
            to = "after",
            segments = new[]
            {
                new { pressureRating = 25, equipment = new[] { new { headLoss = 0.01, atFlow = 360 } } },
            },
        };
        var request = Network(
            [Source(200), Junction("before"), Junction("after", elevation: -20), Vessel("out", 0)],
            [Between("source", "before"), filter, ValveLink("after", "out", new { type = "flowControl", flow = 360 })]
        );

        var answer = await request
            .To("/network/surge")
            .With(
                "event",
                new
                {
                    type = "valveClosure",
                    valve = "after-out",
                    time = 0,
                }
            )
            .With("duration", 1)
            .Answered();

        answer.Check("pressureRating").Is("failed", (220 + Joukowsky) / Bar, 25, "barg", within: 0.02);
        Assert.Equal("links[1].segments[0]", answer.PathOf("surgeAboveLimit"));
    }

    // A narrow spur takes the whole wave, and its dead end doubles it.
    [Fact]
    public async Task A_closed_branch_is_a_dead_end()
    {
        var answer = await WithASpur().Answered();

        Assert.Equal(200 / Bar, answer["pipes[1].end.initialPressure"], 1e-3);
        Assert.Equal((200 + (2 * Joukowsky / 1.01)) / Bar, answer["pipes[1].end.maxPressure"], 0.05);
    }

    [Theory]
    [InlineData("links[2].segments[0].waveSpeed", null)]
    [InlineData("nodes[3].level", 250)]
    public async Task One_without_a_wave_speed_or_that_would_not_be_full_counts_as_not_checked(string field, int? value)
    {
        var answer = await WithASpur().With(field, value).With("limits", new { maxPressure = 50 }).Answered();

        Assert.Single(answer.Json["pipes"].AsArray());
        answer.Check("pressureRating").Lacks(needs: null, made: 1, notMade: 1);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(300, true)]
    public async Task A_running_pump_that_is_driven_under_its_curve_asks_for_the_shut_off_point(
        double firstFlow,
        bool isDoubted
    )
    {
        var request = StationAsALine
            .With("pumps[0].curve[0]", new { flow = firstFlow, head = 100 - (0.1 * firstFlow) })
            .With("discharge.segments[0].equipment", new[] { new { name = "V", kv = 3600 } })
            .With(
                "event",
                new
                {
                    type = "valveClosure",
                    valve = "V",
                    time = 30,
                }
            );

        Assert.Equal(isDoubted, (await request.Answered()).Warnings.Contains("curveExtended"));
    }

    [Fact]
    public async Task A_search_keeps_a_hot_liquid_from_boiling()
    {
        var request = Trip.With("fluid.vaporPressure", 8)
            .With("suction.pressure", 7)
            .With("discharge.pressure", 0)
            .With("find", "gasVolume")
            .Protected(new { type = "airVessel" });

        var answer = await request.Answered();

        Assert.DoesNotContain("columnSeparation", answer.Warnings);
        Assert.InRange(answer["minPressure"] + Barometric, 8.05, 8.3);
    }

    [Fact]
    public async Task A_search_for_an_inertia_keeps_the_pumps_in_proportion()
    {
        var request = Station
            .With("links[0].pump.inertia", 0.2)
            .With("links[2]", Station.Body.At("links[0]"))
            .With("links[2].id", "Q")
            .With("links[2].pump.inertia", 0.02)
            .With("limits", new { minPressure = 2 })
            .With("find", "inertia");

        var answer = await request.Answered();

        Assert.Equal(answer["found"], answer["pumps[0].inertia"]);
        Assert.Equal(answer["found"] / 10, answer["pumps[1].inertia"], 1e-9);
        Assert.InRange(answer["minPressure"], 2, 2.1);
    }

    // D/e is 40, and with a modulus of 1 GPa and ν = 0.45 the ring folds at 0.392 bar.
    [Theory]
    [InlineData(-0.5, -0.196)]
    [InlineData(-0.1, -0.1)]
    public async Task A_thin_wall_raises_the_lower_limit_to_half_its_collapse_pressure(double minPressure, double limit)
    {
        var pipe = new
        {
            outerDiameter = 410,
            wallThickness = 10,
            material = "polyethylene",
            elasticModulus = 1,
            waveSpeed = 200,
            length = 1000,
            rise = 0,
        };

        var answer = await Trip.With("discharge.segments[0]", pipe).With("limits", new { minPressure }).Answered();

        Assert.Equal(limit, answer["pipes[0].lowerLimit"], 1e-3);
        Assert.Equal(limit, (double)answer.Check("leastPressure")["limit"], 1e-3);
    }

    [Theory]
    [InlineData(3, 0)]
    [InlineData(300, 0)]
    [InlineData(300, 0.99)]
    [InlineData(2000, 0.99)]
    public async Task A_main_gives_the_same_however_it_is_cut_up(int pieces, double unevenness)
    {
        var random = new Random(pieces);
        double[] shares =
        [
            .. Enumerable.Range(0, pieces).Select(_ => 1 + (unevenness * ((2 * random.NextDouble()) - 1))),
        ];
        var sum = shares.Sum();
        var request = StationAsALine.With("pumps[0].inertia", 20).With("duration", 10);

        var whole = await request.Answered();
        var cut = await request
            .With("discharge.segments", shares.Select(share => Segment(1000 * share / sum)))
            .Answered();

        Assert.Equal(whole["minPressure"], cut["minPressure"], 0.03);
        Assert.Equal(whole["maxPressure"], cut["maxPressure"], 0.03);
    }

    [Fact]
    public async Task So_does_one_whose_bore_changes_at_every_piece()
    {
        var request = StationAsALine.With("pumps[0].inertia", 200).With("duration", 10);

        // Together they have the inertia of the main.
        var cut = await request
            .With(
                "discharge.segments",
                Enumerable
                    .Range(0, 300)
                    .Select(piece => Segment(1000 / 300.0, area: Section * (piece % 2 == 0 ? 0.75 : 1.5)))
            )
            .Answered();

        Assert.Equal((await request.Answered())["minPressure"], cut["minPressure"], 0.05);
    }

    [Fact]
    public void A_surge_that_does_not_converge_says_so_and_gives_no_numbers()
    {
        var steady = new PumpSizing(
            new PipingSystem(
                new Conditions(new Water().At(Temperature.FromCelsius(20))),
                new Domain.Piping.Line { Level = default },
                new Domain.Piping.Line
                {
                    Level = Length.FromMeters(20),
                    Segments =
                    [
                        new Domain.Piping.Segment
                        {
                            Bore = Bore.OfNominalSize(4, "40"),
                            Length = Length.FromMeters(100),
                            Rise = Length.FromMeters(0),
                        },
                    ],
                }
            ),
            VolumeFlow.FromCubicMetersPerHour(30),
            new DesignBasis()
        );
        var system = SurgeSystem.Of(steady);
        var unsolvable = new AirVessel(Volume.FromCubicMeters(1)) { Elevation = Length.FromMeters(double.NaN) };

        var record = new SurgeStudy(new PumpStop(Time.FromSeconds(1))) { Protection = [unsolvable] }.Run(system);
        var response = new SurgeResponse(
            new NetworkInput(),
            new SteadyStart(DutyStatus.Ok, steady.Judgment, [], steady.Piping.Conditions, system),
            record
        );

        Assert.Null(record);
        Assert.Equal(
            ("notConverged", Verdict.Fails, WarningCode.NotConverged),
            (response.Status, response.Verdict, response.Warnings[0].Code)
        );
        Assert.Equal((null, null), (response.MaxPressure, response.Pipes));
    }

    private static Request WithASpur() =>
        Slam.With("duration", 0.4)
            .With("nodes[3]", Vessel("drain", 0))
            .With("links[2]", Between("end", "drain", length: 200, area: Section / 100))
            .With("links[2].closed", true);
}

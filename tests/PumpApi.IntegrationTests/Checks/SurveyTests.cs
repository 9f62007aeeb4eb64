using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>A surveyed main gives what one segment, or one link, for each of its intervals would give.</summary>
public class SurveyTests
{
    private const int Seeds = 40;

    /// <summary>Over a crest of 25 m. At 100 m³/h this pipe loses a velocity head in every 10 m.</summary>
    private static readonly Point[] Crest =
    [
        new(1000, 100),
        new(1100, 110),
        new(1200, 125, Name: "crest"),
        new(1300, 105),
        new(1400, 108),
    ];

    [Fact]
    public async Task In_a_line_it_is_one_segment_for_each_interval()
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var points = RandomPoints(seed);
            var intervals = points.Zip(points.Skip(1), (from, to) => new
                {
                    innerDiameter = 200,
                    frictionFactor = 0.02,
                    length = to.Distance - from.Distance,
                    rise = to.Elevation - from.Elevation,
                    airValve = to.AirValve,
                });
            var places = Enumerable.Range(0, 20).Select(step => new { line = "discharge", distance = 7 + (step * 30) });
            var whole = await Line(200, 12, Surveyed(points)).To("/pressure-profile").With("at", places).Answered();
            var pieces = await Line(200, 12, [.. intervals]).To("/pressure-profile").With("at", places).Answered();

            Assert.Equal(pieces["totalHead"], whole["totalHead"], 1e-9);
            Assert.All(Enumerable.Range(0, 20), place =>
                Assert.Equal(pieces[$"requested[{place}].pressure"], whole[$"requested[{place}].pressure"], 1e-9)
            );
            Assert.Equal(pieces.Warnings.Distinct().Order(), whole.Warnings.Order());
        }
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task In_a_network_it_is_one_link_for_each_interval(bool flowsBack)
    {
        for (var seed = 0; seed < Seeds; seed++)
        {
            var points = RandomPoints(seed);
            var (first, last) = (points[0].Elevation, points[^1].Elevation);
            object[] ends =
            [
                new
                {
                    id = "0",
                    elevation = first,
                    level = flowsBack ? first + 1 : 145,
                },
                new
                {
                    id = "8",
                    elevation = last,
                    level = flowsBack ? 145 : last + 1,
                },
            ];
            var inner = points
                .Index()
                .Skip(1)
                .SkipLast(1)
                .Select(point => new
                {
                    id = $"{point.Index}",
                    elevation = point.Item.Elevation,
                    airValve = point.Item.AirValve,
                });
            var links = Enumerable
                .Range(0, 8)
                .Select(from => new
                {
                    id = $"{from}",
                    from = $"{from}",
                    to = $"{from + 1}",
                    segments = new[]
                    {
                        new
                        {
                            innerDiameter = 200,
                            frictionFactor = 0.02,
                            length = points[from + 1].Distance - points[from].Distance,
                        },
                    },
                });
            var whole = await Network(
                    ends,
                    [
                        new
                        {
                            id = "main",
                            from = "0",
                            to = "8",
                            segments = new[] { Surveyed(points) },
                        },
                    ]
                )
                .Answered();
            var pieces = await Network([.. ends, .. inner], [.. links]).Answered();

            Assert.Equal(pieces["links[0].flow"], whole["links[0].flow"], 0.01);
            Assert.All(Enumerable.Range(1, 7), point =>
                Assert.Equal(
                    pieces[$"nodes[{point + 1}].pressure"],
                    whole[$"links[0].segments[0].profile[{point}].pressure"],
                    1e-3
                )
            );
            Assert.Equal(pieces.Warnings.Distinct().Order(), whole.Warnings.Order());
        }
    }

    [Fact]
    public async Task With_the_pumps_elevation_the_pipe_rises_straight_to_its_first_point()
    {
        var answer = await Line(100, 10, Surveyed(Vented)).With("pumpElevation", 94).Answered();

        Assert.Equal(31 + (21 * VelocityHead(100, 200)), answer["totalHead"], 1e-9);
        Assert.Equal(
            (1200, 125),
            (answer["discharge.segments[0].profile[2].distance"], answer["discharge.segments[0].profile[2].elevation"])
        );
        Assert.Equal(0, answer["discharge.segments[0].profile[2].pressure"], 1e-9);
    }

    [Fact]
    public async Task A_suction_profile_ends_at_the_pump_or_lies_on_its_datum()
    {
        var line = Line(100, 40)
            .To("/pressure-profile")
            .With("suction.segments", new[] { Surveyed([new(0, 50), new(10, 47)]) });

        await Expect.Figure(line, "points[1].elevation", 3, 1e-9);
        await Expect.Figure(line.With("pumpElevation", 51), "points[1].elevation", -1, 1e-9);
    }

    [Theory]
    [InlineData("belowVaporPressure", "'crest'")]
    [InlineData("siphonAssumed", "'crest'")]
    [InlineData("pressureAboveRating", "distance 1000 m")]
    public async Task A_warning_names_its_worst_point(string code, string point) =>
        Assert.Contains(
            point,
            (await Line(100, 10, Surveyed(Crest)).With("pressureRating", 0.5).Answered()).MessageOf(code)
        );

    [Fact]
    public async Task Against_a_closed_valve_its_lowest_point_is_held_to_the_rating()
    {
        var dip = Line(0, 10, Surveyed([new(0, 100), new(100, 70, Name: "dip"), new(200, 105)]))
            .To("/cases")
            .With("pumps", new[] { MakersPump })
            .With("discharge.level", 60)
            .With("pressureRating", 9.7);
        var answer = await dip.With("cases", new[] { new { name = "only" } }).Answered();

        answer.Check("pressureRating").Is("caution", 100 / Bar, 9.7, "barg");
        Assert.Contains("'dip'", answer.MessageOf("pressureAboveRating"));
    }

    [Theory]
    [InlineData(100.9, false)]
    [InlineData(101.1, true)]
    public async Task A_profile_must_reach_its_junction(double elevation, bool warns) =>
        Assert.Equal(
            warns,
            (await Pumped(Vented).With("nodes[1].elevation", elevation).Answered()).Warnings.Contains("profileMismatch")
        );

    [Fact]
    public async Task A_crest_that_the_pump_cannot_fill_is_named()
    {
        var answer = await Pumped(Crest)
            .With("nodes[2].level", 120)
            .With("links[0].pump", Pump((0, 24), (200, 10)))
            .Answered();

        Assert.Contains("'crest'", answer.MessageOf("cannotFillLine"));
    }

    [Fact]
    public async Task The_air_of_a_profile_reaches_the_junction_beyond_it()
    {
        var answer = await Pumped(Vented)
            .With("nodes[2]", Junction("end", 108))
            .With(
                "nodes",
                new object[] { Vessel("well", 100), Junction("start", 100), Junction("end", 108), Vessel("sea", 90) }
            )
            .With(
                "links",
                new object[]
                {
                    PumpLink("well", "start", new { flow = 100 }),
                    new
                    {
                        id = "main",
                        from = "start",
                        to = "end",
                        segments = new[] { Surveyed(Vented) },
                    },
                    Pipe("end", "sea", 1),
                }
            )
            .Answered();

        Assert.Equal(0, answer["nodes[2].pressure"], 1e-6);
        Assert.DoesNotContain("negativePressure", answer.Warnings);
    }

    [Theory]
    [InlineData("metric", "1+250", 1250)]
    [InlineData("us", "12+50.5", 1250.5)]
    [InlineData("us", "0+381", 1250)]
    [InlineData("metric", "1e+3", 1000)]
    public Task A_station_is_read_by_its_digits(string units, string station, double length) =>
        Expect.Figure(
            Line(100, 10, Surveyed([new(0, 0), new(1, 1)]))
                .With("units", units)
                .With("fluid.density", "999 kg/m3")
                .With("discharge.segments[0].profile[1].distance", station),
            "discharge.segments[0].length",
            length,
            1e-9
        );

    [Theory]
    [InlineData("discharge.segments[0].profile[1].distance", "12+50", "in feet")]
    [InlineData("discharge.segments[0].profile[4].distance", "1300", "beyond")]
    [InlineData("discharge.segments[0].profile[4].elevation", "300", "along the pipe")]
    public Task A_faulty_point_is_refused(string path, string value, string words) =>
        Expect.Refusal(Line(100, 10, Surveyed(Crest)).With(path, value), path, words);

    [Fact]
    public async Task What_does_not_go_with_a_profile_is_refused()
    {
        await Expect.Refusal(
            Line(100, 10).With("suction.segments", new[] { Surveyed(Vented) }),
            "suction.segments[0].profile[2].airValve",
            "discharge line only"
        );
        await Expect.Refusal(Line(100, 10).With("pumpElevation", 5), "pumpElevation", "no segment has one");
        await Expect.Refusal(
            Line(100, 10, Surveyed(Crest)).With("discharge.segments[0].length", 5),
            "discharge.segments[0].profile",
            "not both"
        );
    }

    [Fact]
    public async Task In_a_surge_it_is_one_row_with_the_pressures_of_its_intervals()
    {
        var vessel = new[]
        {
            new
            {
                type = "airVessel",
                at = "crest",
                gasVolume = 0.5,
            },
        };
        var intervals = Crest.Zip(Crest.Skip(1), (from, to) => new
            {
                name = to.Name,
                innerDiameter = 200,
                frictionFactor = 0.02,
                waveSpeed = 1000,
                length = 100,
                rise = to.Elevation - from.Elevation,
            });
        var whole = await Stopped(Line(100, 60, Surveyed(Crest))).With("protection", vessel).Answered();
        var pieces = await Stopped(Line(100, 60, [.. intervals])).With("protection", vessel).Answered();

        Assert.Single(whole.Json["pipes"].AsArray());
        Assert.Equal(400, whole.Json.At("pipes[0].envelope").AsArray()[^1]["distance"].GetValue<double>(), 1e-9);
        Assert.Equal(pieces["minPressure"], whole["minPressure"], 0.03);
        Assert.Equal(pieces["maxPressure"], whole["pipes[0].maxPressure"], 0.03);
        Assert.All(Enumerable.Range(1, 4), point =>
        {
            Assert.Equal(
                pieces[$"pipes[{point - 1}].end.maxPressure"],
                whole[$"pipes[0].profile[{point}].maxPressure"],
                0.03
            );
            Assert.Equal(
                pieces[$"pipes[{point - 1}].end.minPressure"],
                whole[$"pipes[0].profile[{point}].minPressure"],
                0.03
            );
        });
        Assert.Single(whole.Warnings, code => code == "noPressureLimit");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_surge_ends_at_an_air_valve_that_acts_and_says_what_it_left_out(bool isANetwork)
    {
        var system = isANetwork ? Pumped(Vented).With("links[0].pump.speed", 1450) : Line(100, 10, Surveyed(Vented));
        var answer = await Stopped(system).With("pressureRating", 16).Answered();

        Assert.Equal(3, answer.Json.At("pipes[0].profile").AsArray().Count);
        answer.Check("pressureRating").Lacks(needs: null, 0, 1);
    }

    private static Point[] Vented => [.. Crest.Select(point => point with { AirValve = point.Name is not null })];

    private static Request Stopped(Request system) =>
        system.Route == "/network"
            ? system.To("/network/surge").With("event", new { type = "pumpStop", time = 8 }).With("duration", 20)
            : system
                .To("/surge")
                .With("pump", new { efficiency = 70, speed = 1450 })
                .With("event", new { type = "pumpStop", time = 8 })
                .With("duration", 20);

    private static Request Pumped(Point[] points) =>
        Network(
            [Vessel("well", 100), Junction("start", 100), Vessel("end", 110)],
            [
                PumpLink("well", "start", new { flow = 100, efficiency = 70 }),
                new
                {
                    id = "main",
                    from = "start",
                    to = "end",
                    segments = new[] { Surveyed(points) },
                },
            ]
        );

    private static object Surveyed(Point[] points) =>
        new
        {
            innerDiameter = 200,
            frictionFactor = 0.02,
            waveSpeed = 1000,
            profile = points.Select(point => new
            {
                distance = point.Distance,
                elevation = point.Elevation,
                airValve = point.AirValve,
                name = point.Name,
            }),
        };

    private static Point[] RandomPoints(int seed)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, 9)
                .Select(index => new Point(
                    (index * 100) + random.Next(40),
                    100 + (random.NextDouble() * (index is 0 or 8 ? 3 : 30)),
                    AirValve: index is > 0 and < 8 && random.Next(3) == 0
                )),
        ];
    }

    private sealed record Point(double Distance, double Elevation, bool AirValve = false, string Name = null);
}

using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Limits, warnings, the search and refusals.</summary>
public class SurgeCheckTests
{
    private const double Top = (150 + Joukowsky) / Bar;

    [Theory]
    [InlineData("limits", """{"maxPressure":24.6}""", "surgeAboveLimit", true)]
    [InlineData("limits", """{"maxPressure":24.8}""", "surgeAboveLimit", false)]
    [InlineData("limits", """{"maxPressure":24.8}""", "noPressureLimit", false)]
    [InlineData("limits", """{"minPressure":4.8}""", "surgeBelowLimit", true)]
    [InlineData("limits", """{"minPressure":4.6}""", "surgeBelowLimit", false)]
    [InlineData("discharge.segments[0].pressureRating", "24.6", "surgeAboveLimit", true)]
    [InlineData("discharge.level", "96", "surgeBelowLimit", false)]
    [InlineData("pump.speed", "8300", "pumpNotRadial", true)]
    [InlineData("pump.speed", "8000", "pumpNotRadial", false)]
    [InlineData("pump.inertia", "20", "checkValveSlam", false)]
    public async Task A_warning_comes_just_past_its_limit(string field, string value, string code, bool warns) =>
        Assert.Equal(warns, (await Trip.With(field, JsonNode.Parse(value)).Answered()).Warnings.Contains(code));

    [Fact]
    public async Task An_allowance_raises_a_rating_but_not_the_stated_limit()
    {
        var rated = Trip.With("discharge.segments[0].pressureRating", Top / 1.2);

        await Expect.NoWarning(rated.With("limits", new { surgeAllowance = 21 }), "surgeAboveLimit");
        await Expect.Warning(rated.With("limits", new { surgeAllowance = 19 }), "surgeAboveLimit");
        await Expect.Warning(
            rated.With("limits", new { surgeAllowance = 50, maxPressure = Top - 0.1 }),
            "surgeAboveLimit"
        );
    }

    [Theory]
    [InlineData(-0.49, "surgeBelowLimit", false)]
    [InlineData(-0.51, "surgeBelowLimit", true)]
    [InlineData(-0.93, "columnSeparation", false)]
    [InlineData(-0.96, "columnSeparation", true)]
    public async Task The_usual_lower_limit_is_half_a_bar_and_the_column_parts_near_the_vapor_pressure(
        double least,
        string code,
        bool warns
    ) =>
        Assert.Equal(
            warns,
            (
                await Slam.With("nodes[0].level", Joukowsky + (least * Bar)).With("duration", 3).Answered()
            ).Warnings.Contains(code)
        );

    [Fact]
    public async Task A_check_valve_beyond_a_vessel_keeps_it_from_filling()
    {
        var vessel = Trip.With("discharge.segments", new[] { Segment(100), Segment(900) })
            .Protected(new { type = "airVessel", gasVolume = 1 })
            .With("duration", 20);
        var checkValve = new { swingCheckValve = 1 };

        await Expect.Warning(vessel.With("discharge.segments[1].fittings", checkValve), "vesselBeforeCheckValve");
        await Expect.NoWarning(vessel.With("discharge.segments[0].fittings", checkValve), "vesselBeforeCheckValve");
        await Expect.Figure(
            vessel.With("discharge.segments[1].fittings", checkValve),
            "protection[0].leastGasVolume",
            1,
            0.001
        );
    }

    [Fact]
    public async Task An_open_end_says_what_is_drawn_back_from_it()
    {
        // The column runs back at 0.1 m³/s from 1 s to 3 s.
        var open = Slam.With(
                "nodes",
                new[]
                {
                    Source(300),
                    Junction("end"),
                    new
                    {
                        id = "out",
                        level = 150.0,
                        outlet = true,
                    },
                }
            )
            .With(
                "links",
                new[] { ValveLink("source", "end", new { type = "flowControl", flow = 360 }), Between("end", "out") }
            )
            .With("event.valve", "source-end")
            .With("nodes[2].elevation", 0);
        var answer = await open.Answered();

        Assert.Matches("Up to 0[.](2|199)", answer.MessageOf("outfallDrawsAir"));
        await Expect.NoWarning(open.With("nodes[2].outlet", false), "outfallDrawsAir");
        await Expect.Warning(Trip.With("discharge.segments", new[] { Segment(rise: 150) }), "outfallDrawsAir");
    }

    [Fact]
    public async Task What_lies_beyond_an_air_valve_that_acts_is_left_out()
    {
        var line = await Trip.With(
                "discharge",
                new { level = 20, segments = new[] { Segment(rise: 150), Segment(rise: -140) } }
            )
            .With("discharge.segments[0].airValve", true)
            .Answered();
        var network = await Network(
                [Source(0), Junction("outlet"), AirValve("crest", 150), Junction("foot", 10), Vessel("end", 20)],
                [
                    PumpLink(
                        "source",
                        "outlet",
                        new
                        {
                            flow = 360,
                            efficiency = 80,
                            speed = 3000,
                            inertia = 1e-4,
                        }
                    ),
                    Between("outlet", "crest"),
                    Between("crest", "foot"),
                    Between("foot", "end"),
                ]
            )
            .To("/network/surge")
            .With("event", new { type = "pumpTrip" })
            .Answered();

        Assert.All(new[] { line, network }, answer =>
        {
            Assert.Single(answer.Json["pipes"].AsArray());
            Assert.Equal(150 / Bar, answer["pipes[0].start.initialPressure"], 0.01);
            Assert.EndsWith("airValve", answer.PathOf("outfallDrawsAir"));
        });
    }

    [Fact]
    public async Task The_least_vessel_is_that_of_the_columns_energy()
    {
        var request = Trip.Protected(new { type = "airVessel", exponent = 1 })
            .With("find", "gasVolume")
            .With("limits", new { maxPressure = 170 / Bar })
            .With("duration", 1);
        var answer = await request.Answered();
        var (head, limit) = (150 + (Barometric * Bar), 170 + (Barometric * Bar));
        var volume = 100 / (2 * 9.80665) / (head * ((head / limit) - 1 - Math.Log(head / limit)));

        Assert.InRange(answer["found"], 0.97 * volume, 1.04 * volume);
        Assert.InRange(answer["maxPressure"], 169.6 / Bar, 170 / Bar);
        Assert.DoesNotContain("durationTooShort", answer.Warnings);
    }

    [Theory]
    [InlineData("inertia", "pump.inertia", """{"type":"pumpTrip"}""")]
    [InlineData("time", "event.time", """{"type":"pumpStop"}""")]
    public async Task What_is_found_holds_and_a_little_less_does_not(string find, string field, string happening)
    {
        var request = Trip.With("pump.inertia", 0.2)
            .With("event", JsonNode.Parse(happening))
            .With("limits", new { minPressure = 11 });
        var found = (await request.With("find", find).Answered())["found"];

        await Expect.NoWarning(request.With(field, found), "surgeBelowLimit");
        await Expect.Warning(request.With(field, 0.97 * found), "surgeBelowLimit");
    }

    [Fact]
    public async Task Where_none_is_needed_or_none_will_do_it_says_so()
    {
        var vessel = Trip.With("pump.inertia", 1)
            .Protected(new { type = "airVessel", kvIn = 100 })
            .With("find", "gasVolume");
        var hopeless = await vessel.With("limits", new { maxPressure = 14 }).Answered();

        await Expect.Figure(vessel, "found", 0, 0);
        await Expect.Figure(Trip.With("pump.inertia", 1).With("find", "inertia"), "found", 1, 0);
        await Expect.Figure(Slam.With("find", "time"), "found", 0, 0);
        Assert.Null(hopeless.Json["found"]);
        Assert.Contains("Not even 100 m3", hopeless.MessageOf("protectionUnreachable"));
        Assert.Contains("above the limit of 14 barg", hopeless.MessageOf("protectionUnreachable"));
    }

    [Fact]
    public async Task A_vessel_is_not_asked_to_help_the_suction_pipe()
    {
        var answer = await Trip.With("pump.inertia", 0.05)
            .With("suction.segments", new[] { Segment(100) })
            .Protected(new { type = "airVessel", kvIn = 100 })
            .With("find", "gasVolume")
            .With("limits", new { maxPressure = 20 })
            .Answered();

        Assert.True(answer["found"] > 0);
        Assert.Equal("suction.segments[0]", answer.PathOf("surgeBelowLimit"));
    }

    [Fact]
    public async Task Only_the_pumps_that_are_named_trip()
    {
        var pair = Trip.Without("flow")
            .With("pump", new { efficiency = 80 })
            .With("pumps", new[] { Pump((0, 200), (360, 100)), Pump((0, 200), (360, 100)) })
            .With("pumps[0].tag", "A")
            .With("pumps[1].tag", "B")
            .With("pumps[1].curveSpeed", 3000)
            .With("event.pumps", (string[])["B"])
            .With("duration", 30);
        var answer = await pair.Answered();

        Assert.Equal((null, "B"), (answer.Json.At("pumps[0].flowStopsAt"), answer.TextAt("pumps[1].tag")));
        Assert.Equal(180, answer.Series("history.points[0].flow")[^1], 1.0);
        await Expect.Refusal(pair.Without("event.pumps"), "pumps[0].curveSpeed", "in rpm");
        Assert.Equal(
            ("belowSystem", null),
            (
                (await pair.With("discharge.level", 300).Answered()).TextAt("status"),
                (await pair.With("discharge.level", 300).Answered()).Json["maxPressure"]
            )
        );
    }

    [Theory]
    [InlineData("event", "null", "event", "Is needed")]
    [InlineData("event.time", "3", "event.time", "runs down on its inertia")]
    [InlineData("event", """{"type":"pumpStop"}""", "event.time", "Is needed")]
    [InlineData("event", """{"type":"valveClosure","valve":"V","time":1}""", "event.valve", "There is no open valve")]
    [InlineData(
        "event",
        """{"type":"valveClosure","valve":"V","schedule":[{"time":2,"opening":9},{"time":1,"opening":0}]}""",
        "event.schedule",
        "in order"
    )]
    [InlineData("event.pumps", """["P"]""", "event.pumps[0]", "There is no running pump")]
    [InlineData("pump.speed", "null", "pump.speed", "in rpm")]
    [InlineData("pump.efficiency", "null", "pump.efficiency", "torque")]
    [InlineData("pump.inertia", "\"4 GD2\"", "pump.inertia", "four times")]
    [InlineData("flow", "0", "flow", "above 0")]
    [InlineData("fluid.vaporPressure", "null", "fluid.vaporPressure", "Is needed")]
    [InlineData("discharge.segments[0].rise", "null", "discharge.segments[0].rise", "Is needed")]
    [InlineData("discharge.segments[0].rise", "170", "discharge.segments[0]", "under the vapor pressure")]
    [InlineData("discharge.segments[0].waveSpeed", "null", "discharge.segments[0].waveSpeed", "wall is not known")]
    [InlineData(
        "discharge.segments",
        """[{"nominalSize":12,"schedule":40,"length":9,"rise":0}]""",
        "fluid.bulkModulus",
        "Is needed"
    )]
    [InlineData("discharge.segments", "[]", "$", "from 1 to 10000")]
    [InlineData("protection", """[{"type":"airVessel"}]""", "protection[0].gasVolume", "Is needed")]
    [InlineData("protection", """[{"type":"airVessel","gasVolume":1,"kv":3}]""", "protection[0].kv", "reliefValve")]
    [InlineData(
        "protection",
        """[{"type":"airVessel","gasVolume":1,"at":"x"}]""",
        "protection[0].at",
        "There is no segment"
    )]
    [InlineData(
        "protection",
        """[{"type":"airVessel","gasVolume":1,"elevation":170}]""",
        "protection[0].elevation",
        "vacuum"
    )]
    [InlineData(
        "protection",
        """[{"type":"airVessel","gasVolume":1},{"type":"airVessel","gasVolume":1}]""",
        "protection[1].at",
        "One place"
    )]
    [InlineData(
        "protection",
        """[{"type":"reliefValve","pressure":14,"kv":3}]""",
        "protection[0].pressure",
        "steady pressure"
    )]
    [InlineData("find", "\"gasVolume\"", "find", "needs an air vessel")]
    [InlineData("timeStep", "1e-5", "$", "5 billion")]
    public Task A_fault_names_its_field(string field, string value, string path, string words) =>
        Expect.Refusal(Trip.With(field, JsonNode.Parse(value)), path, words);

    [Fact]
    public async Task An_inertia_and_a_modulus_have_their_units()
    {
        await Expect.Figure(Trip.With("pump.inertia", "100 lb·ft²"), "pumps[0].inertia", 4.214011, 1e-6);
        await Expect.Figure(
            Trip.With("fluid.bulkModulus", "145037.738 psi")
                .With(
                    "discharge.segments",
                    new[]
                    {
                        new
                        {
                            outerDiameter = 400,
                            wallThickness = 100,
                            elasticModulus = "1000 GPa",
                            length = 9,
                            rise = 0,
                        },
                    }
                ),
            "pipes[0].waveSpeed",
            999.14,
            0.01
        );
    }

    [Fact]
    public async Task The_documents_have_the_verdict_the_envelope_and_the_history()
    {
        var sheet = await Sheet.Of(Trip.With("limits", new { maxPressure = 30 }));
        var chart = (await Trip.Protected(new { type = "airVessel", gasVolume = 1 }).Answered("?format=svg")).Text;

        Assert.StartsWith("In doubt: check valve may slam.", sheet.Verdict);
        Assert.Equal(["1000", "0", "0", "356.8", "1000", "360"], sheet.Row("Pipes", "discharge 1")[..6]);
        Assert.StartsWith(
            "Fails: surge above the limit.",
            (await Sheet.Of(Trip.With("limits", new { maxPressure = 20 }))).Verdict
        );
        Assert.Contains("pipe rating, for want of a rating", (await Sheet.Of(Trip)).Verdict);
        Assert.All((string[])["Without protection", "Vapor pressure", "Highest head", "History"], words =>
            Assert.Contains(words, chart)
        );
        Assert.Contains(
            "pipe,name,distance (m),elevation (m),initialHead (m),maxHead (m)",
            (await Trip.Answered("?format=csv")).Text
        );
        Assert.Contains(
            "time (s),pressure at pump (barg),flow at pump (m3/h)",
            (await Trip.Answered("?format=csv&table=history")).Text
        );
    }
}

using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Closed forms and measurements.</summary>
public class SurgeTests
{
    [Theory]
    [InlineData("joukowskyPressure", Joukowsky / Bar)]
    [InlineData("maxPressure", (200 + Joukowsky) / Bar)]
    [InlineData("minPressure", (200 - Joukowsky) / Bar)]
    [InlineData("returnTime", 2)]
    [InlineData("duration", 5)]
    [InlineData("pipes[0].start.maxPressure", 200 / Bar)]
    [InlineData("pipes[0].end.initialPressure", 200 / Bar)]
    [InlineData("pipes[0].end.maxPressure", (200 + Joukowsky) / Bar)]
    [InlineData("pipes[0].end.minPressure", (200 - Joukowsky) / Bar)]
    [InlineData("pipes[0].envelope[0].initialHead", 200)]
    [InlineData("pipes[0].envelope[50].maxHead", 200 + Joukowsky)]
    [InlineData("pipes[0].envelope[50].minHead", 200 - Joukowsky)]
    public Task A_valve_that_slams_gives_joukowskys_wave(string path, double expected) =>
        Expect.Figure(Slam, path, expected, 1e-3 * expected);

    [Fact]
    public async Task The_wave_comes_back_after_its_return_time()
    {
        var answer = await Slam.Answered();

        Assert.Equal((200 + Joukowsky) / Bar, answer.At("points[0].pressure", 1.95), 0.02);
        Assert.Equal((200 - Joukowsky) / Bar, answer.At("points[0].pressure", 2.1), 0.02);
        Assert.Equal((360, 0), (Math.Round(answer.At("points[0].flow", 0), 3), answer.At("points[0].flow", 1)));
        Assert.Equal(answer["maxPressure"], answer.Series("history.points[1].pressure").Max(), 1e-6);
        Assert.Equal(answer["minPressure"], answer.At("points[2].pressure", answer["lowest.time"]), 1e-6);
        Assert.InRange(answer.Series("history.times").Length, 200, 1000);
        Assert.InRange(answer.Json.At("pipes[0].envelope").AsArray().Count, 200, 206);
    }

    [Fact]
    public async Task A_junction_passes_a_wave_on_by_its_areas_and_a_dead_end_doubles_it()
    {
        var answer = await Slam.With(
                "nodes",
                new[] { Source(200), Junction("tee"), Junction("end"), Junction("dead"), Vessel("out", 0) }
            )
            .With(
                "links",
                new[]
                {
                    Between("source", "tee", 2000, 2 * Section),
                    Between("tee", "end"),
                    Between("tee", "dead"),
                    ValveLink("end", "out", new { type = "flowControl", flow = 360 }),
                }
            )
            .With("duration", 2.5)
            .Answered();

        Assert.Equal((200 + (Joukowsky / 2)) / Bar, answer["pipes[0].end.maxPressure"], 0.02);
        Assert.Equal((200 + Joukowsky) / Bar, answer["pipes[2].end.maxPressure"], 0.03);
    }

    [Fact]
    public async Task A_valve_that_half_closes_follows_allievis_equation()
    {
        // h = 1 + (J / H)(1 − τ √h), with h the head over that of the start.
        var ratio = Joukowsky / 200;
        var root = (Math.Sqrt((ratio * ratio / 4) + (4 * (1 + ratio))) - (ratio / 2)) / 2;
        var half = Slam.Without("event.time")
            .With("event.schedule", new[] { new { time = 0.5, opening = 100 }, new { time = 1.0, opening = 50 } });

        await Expect.Figure(half, "maxPressure", 200 * root * root / Bar, 0.01);
        Assert.Equal(200 / Bar, (await half.Answered()).At("points[0].pressure", 0.49), 1e-3);
    }

    [Fact]
    public async Task A_demand_grows_with_the_root_of_its_pressure()
    {
        // H − 200 = B (0.1 + 0.05 − 0.05 √(H / 200)).
        var root = (Math.Sqrt((Joukowsky * Joukowsky / 4) + (800 * (200 + (1.5 * Joukowsky)))) - (Joukowsky / 2)) / 400;

        await Expect.Figure(
            Slam.With("nodes[1].demand", 180).With("duration", 1),
            "maxPressure",
            200 * root * root / Bar,
            0.01
        );
        await Expect.Figure(
            Slam.With("nodes[1].demand", -180).With("duration", 1),
            "maxPressure",
            (200 + Joukowsky) / Bar,
            0.01
        );
    }

    [Fact]
    public async Task A_relief_valve_holds_its_pressure_as_far_as_its_kv_goes()
    {
        var ample = await Slam.With("duration", 1)
            .Protected(
                new
                {
                    type = "reliefValve",
                    at = "end",
                    pressure = 250 / Bar,
                    kv = 1000,
                }
            )
            .Answered();
        var small = await Slam.With("duration", 1)
            .Protected(
                new
                {
                    type = "reliefValve",
                    at = "end",
                    pressure = 210 / Bar,
                    kv = 180 / Math.Sqrt((200 + (Joukowsky / 2)) / Bar),
                }
            )
            .Answered();

        Assert.Equal(250 / Bar, ample["maxPressure"], 1e-3);
        Assert.Equal(0.1 * (1 - (50 / Joukowsky)), ample["protection[0].dischargedVolume"], 1e-4);
        Assert.Equal((200 + (Joukowsky / 2)) / Bar, small["maxPressure"], 0.01);
    }

    [Fact]
    public async Task A_pump_without_inertia_stops_the_flow_at_once()
    {
        var answer = await Trip.Answered();

        Assert.Equal((150 - Joukowsky) / Bar, answer["minPressure"], 0.02);
        Assert.Equal((150 + Joukowsky) / Bar, answer["maxPressure"], 0.02);
        Assert.Equal(5 * 2, answer["duration"], 0.02);
        Assert.Equal(
            ["noPressureLimit", "curveAssumed", "checkValveSlam"],
            answer.Warnings.Where(code => code != "npshNotChecked")
        );
    }

    [Fact]
    public async Task A_pump_runs_down_by_its_torque_over_its_inertia()
    {
        // In a pipe so short and wide that the head stays, the flow stops at wh(180°) α² = 1. Suter's wb is 0.45 to 0.617 on the way.
        var answer = await Trip.With("discharge.segments", new[] { Segment(20, area: 1) })
            .With("pump.inertia", 100)
            .Answered();
        var torque = 999 * 9.80665 * 0.1 * 150 / 0.8 / (100 * Math.PI);
        var ownTime = 100 * 100 * Math.PI / torque;
        var fall = 1 - Math.Sqrt(1 / 1.288);

        Assert.InRange(answer["pumps[0].flowStopsAt"] / ownTime, fall, fall / (0.45 / 1.288));
        Assert.Equal(
            2 * answer["pumps[0].flowStopsAt"],
            (
                await Trip.With("discharge.segments", new[] { Segment(20, area: 1) })
                    .With("pump.inertia", 200)
                    .Answered()
            )["pumps[0].flowStopsAt"],
            0.2
        );
    }

    [Fact]
    public async Task Without_a_check_valve_a_pump_runs_away_backwards()
    {
        // It ends where Suter's wb is 0, at 29.55°, where wh is 0.570.
        var speed = -Math.Sqrt(1 / 0.570) * Math.Cos(double.DegreesToRadians(29.55));
        var answer = await Trip.With("discharge.segments", new[] { Segment(20, area: 1) })
            .With("pump.inertia", 5)
            .With("event.checkValvesFail", true)
            .With("duration", 40)
            .Answered();

        Assert.Equal(speed, answer["pumps[0].leastSpeedRatio"], 0.02);
        Assert.Equal(
            360 * speed * Math.Tan(double.DegreesToRadians(29.55)),
            answer.Series("history.points[0].flow")[^1],
            3.0
        );
        Assert.Null(answer.Json.At("pumps[0].deceleration"));
    }

    [Theory]
    [InlineData("parallel", 1, 200, 720)]
    [InlineData("parallel", 2, 200, 360)]
    [InlineData("series", 2, 100, 720)]
    public async Task A_drive_stops_the_flow_where_the_shut_off_head_falls_to_the_lift(
        string arrangement,
        int count,
        double head,
        double flow
    )
    {
        var slow = Trip.Without("flow")
            .Without("pump")
            .With("pumps", new[] { Pump((0, head), (flow, head / 2)) })
            .With("pumps[0].count", count)
            .With("arrangement", arrangement)
            .With("discharge.segments", new[] { Segment(20, area: 1) })
            .With("event", new { type = "pumpStop", time = 100 })
            .With("duration", 20);
        var answer = await slow.Answered();

        // 200 α² − 50 α Q / 360 is 150 m.
        var halfAt = (25 + Math.Sqrt(625 + 120_000)) / 400;
        Assert.Equal(100 * (1 - Math.Sqrt(0.75)), answer["pumps[0].flowStopsAt"], 0.02);
        Assert.Equal(0.05 / (100 * (halfAt - Math.Sqrt(0.75))), answer["pumps[0].deceleration"], 1e-4);
        Assert.Contains("durationTooShort", answer.Warnings);
    }

    [Fact]
    public async Task An_inertia_is_estimated_after_thorley()
    {
        var kilowatts = 999 * 9.80665 * 0.1 * 150 / 0.8 / 1000;
        var answer = await Trip.Without("pump.inertia").Answered();

        Assert.Equal(
            (1.5e7 * Math.Pow(kilowatts / 2.7e10, 0.9556)) + (118 * Math.Pow(kilowatts / 3000, 1.48)),
            answer["pumps[0].inertia"],
            1e-4
        );
        Assert.Equal("pump.inertia", answer.PathOf("inertiaEstimated"));
    }

    [Fact]
    public async Task A_large_air_vessel_takes_the_energy_of_a_rigid_column()
    {
        var cushioned = Trip.Protected(
            new
            {
                type = "airVessel",
                gasVolume = 20,
                exponent = 1,
            }
        );
        var answer = await cushioned.Answered();
        var head = 150 + (Barometric * Bar);

        // Over ρg: the work against the lift, less that of the gas, is the column's L A v² / 2g.
        double WorkUpTo(double volume) => head * (volume - 20 - (20 * Math.Log(volume / 20)));
        Assert.Equal(100 / (2 * 9.80665), WorkUpTo(answer["protection[0].greatestGasVolume"]), 0.05);
        Assert.Equal(100 / (2 * 9.80665), WorkUpTo(answer["protection[0].leastGasVolume"]), 0.05);
        Assert.Equal(1.25 * answer["protection[0].greatestGasVolume"], answer["protection[0].totalVolume"], 1e-9);

        // It is greatest after a quarter of its period, and least after three.
        var period = Math.Tau * Math.Sqrt(1000 / (9.80665 * Section) * 20 / head);
        Assert.InRange(answer["duration"], 1.3 * period, 1.6 * period);
        await Expect.Warning(cushioned.With("duration", 0.7 * period), "durationTooShort");
        await Expect.NoWarning(cushioned.With("duration", 0.78 * period), "durationTooShort");
    }

    [Fact]
    public async Task A_vessels_connection_loses_by_the_kv_of_its_direction()
    {
        // Half of the flow comes from the vessel, and its connection takes half of Joukowsky's head.
        var kv = 180 / Math.Sqrt(Joukowsky / 2 / Bar);

        await Expect.Figure(
            Trip.With("duration", 1)
                .Protected(
                    new
                    {
                        type = "airVessel",
                        gasVolume = 1e5,
                        kvOut = kv,
                        kvIn = 1,
                    }
                ),
            "minPressure",
            (150 - (Joukowsky / 2)) / Bar,
            0.02
        );
        await Expect.Figure(
            Slam.With("duration", 1)
                .Protected(
                    new
                    {
                        type = "airVessel",
                        at = "end",
                        gasVolume = 1e5,
                        kvIn = kv,
                        kvOut = 1,
                    }
                ),
            "maxPressure",
            (200 + (Joukowsky / 2)) / Bar,
            0.02
        );
    }

    /// <summary>Behind a valve that slams, 40 m of head fall to 0, and the column leaves at (J − 40) / B.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task An_air_valve_lets_the_columns_part_at_the_atmospheres_pressure(bool isPlain)
    {
        var steep = Slam.With(
                "nodes",
                new[]
                {
                    new
                    {
                        id = "source",
                        level = 200.0,
                        elevation = 0.0,
                    },
                    Junction("end"),
                    Junction("crest"),
                    new
                    {
                        id = "out",
                        level = 40.0,
                        elevation = 0.0,
                    },
                }
            )
            .With(
                "links",
                new[]
                {
                    ValveLink("source", "crest", new { type = "flowControl", flow = 360 }),
                    Between("crest", "end"),
                    Between("end", "out"),
                }
            )
            .With("event.valve", "source-crest")
            .With("duration", 1);
        var answer = await (
            isPlain
                ? steep.With("nodes[2].airValve", true)
                : steep.Protected(
                    new
                    {
                        type = "airValve",
                        at = "crest",
                        inletDiameter = 200,
                        outletDiameter = 5,
                    }
                )
        ).Answered();

        Assert.Equal(0, answer["pipes[0].start.minPressure"], 1e-3);
        Assert.DoesNotContain("columnSeparation", answer.Warnings);
        if (!isPlain)
            Assert.Equal(0.1 * (1 - (40 / Joukowsky)), answer["protection[0].greatestGasVolume"], 1e-3);
        await Expect.Warning(steep, "columnSeparation");
    }

    [Fact]
    public async Task A_small_air_valve_chokes()
    {
        var answer = await Slam.With(
                "nodes",
                new[]
                {
                    Source(200),
                    Junction("end"),
                    new
                    {
                        id = "out",
                        level = 40.0,
                        elevation = 0.0,
                    },
                }
            )
            .With(
                "links",
                new[] { ValveLink("source", "end", new { type = "flowControl", flow = 360 }), Between("end", "out") }
            )
            .With("event.valve", "source-end")
            .With("duration", 1)
            .Protected(
                new
                {
                    type = "airValve",
                    at = "end",
                    inletDiameter = 10,
                    outletDiameter = 5,
                }
            )
            .Answered();

        // A choked nozzle passes 0.0404 p A / √T kg/s, which fills the pocket at p V = m R T.
        var mass = 0.0404 * 101_325 * 0.6 * Math.PI * 0.005 * 0.005 / Math.Sqrt(293.15);
        Assert.Equal(
            mass * 287.05 * 293.15 / 1e5,
            (answer["pipes[0].start.minPressure"] + Barometric) * answer["protection[0].greatestGasVolume"],
            1e-4
        );
    }

    /// <summary>Bergant and Simpson (1999), as others quote them: 37.23 m of copper pipe of 22.1 mm, rising to the valve.</summary>
    [Theory]
    [InlineData(0.3, 96)]
    [InlineData(1.4, 210)]
    public async Task Where_the_column_parts_the_peak_is_near_the_measured_one(double velocity, double head)
    {
        var rig = Slam.With(
                "nodes",
                new[]
                {
                    Source(22),
                    Junction("end", 2.078),
                    new
                    {
                        id = "out",
                        level = 10.0,
                        elevation = 2.078,
                    },
                }
            )
            .With(
                "links[0].segments",
                new[]
                {
                    new
                    {
                        innerDiameter = 22.1,
                        length = 37.23,
                        waveSpeed = 1319,
                        material = "copper",
                    },
                }
            )
            .With("links[1].valve.flow", velocity * 3600 * Math.PI * 0.01105 * 0.01105)
            .With("event.time", "9 ms")
            .With("duration", 0.6);
        var answer = await rig.Answered();

        Assert.Equal(head, (answer["pipes[0].end.maxPressure"] * Bar) + 2.078, 0.1 * head);
        Assert.Equal(0.02 - Barometric, answer["minPressure"], 0.01);
        Assert.Equal("critical", answer.SeverityOf("columnSeparation"));
    }

    /// <summary>Korteweg's formula, by hand, for water at 20 °C: K is 2.193 GPa, and ρ 998.2 kg/m³.</summary>
    [Theory]
    [InlineData("""{"outerDiameter":510,"wallThickness":10}""", 50, 207, 0.3)]
    [InlineData("""{"outerDiameter":510,"wallThickness":10,"material":"copper"}""", 50, 117, 0.34)]
    [InlineData("""{"outerDiameter":510,"wallThickness":10,"material":"glass","elasticModulus":70}""", 50, 70, 0.3)]
    [InlineData("""{"outerDiameter":400,"sdr":11,"material":"PE100"}""", 10, 1.1, 0.45)]
    [InlineData("""{"outerDiameter":400,"schedule":"PE-SDR11"}""", 10, 1.1, 0.45)]
    [InlineData("""{"nominalSize":12,"schedule":"C900 DR18"}""", 17, 3, 0.4)]
    public async Task A_wall_gives_the_wave_speed(
        string pipe,
        double diameterOverWall,
        double gigapascals,
        double poisson
    )
    {
        var request = Trip.With("fluid", new { substance = "water", temperature = 20 })
            .With("discharge.segments", new[] { JsonNode.Parse(pipe).Set("length", 100).Set("rise", 0) })
            .With("duration", 0.01);
        var speed = Math.Sqrt(
            2.193e9 / 998.2 / (1 + ((1 - (poisson * poisson)) * 2.193 * diameterOverWall / gigapascals))
        );

        await Expect.Figure(request, "pipes[0].waveSpeed", speed, 0.003 * speed);
    }

    [Fact]
    public async Task A_spool_is_rigid_and_changes_nothing()
    {
        var slow = Trip.With("pump.inertia", 5);
        var (plain, withSpool) = (
            await slow.Answered(),
            await slow.With("discharge.segments", new[] { Segment(0.2), Segment() }).Answered()
        );

        Assert.Equal(plain["gridPoints"] + 2, withSpool["gridPoints"], 2.0);
        Assert.Equal(plain["maxPressure"], withSpool["maxPressure"], 0.05);
    }

    [Fact]
    public async Task A_suction_pipe_does_not_hide_its_cavitation()
    {
        var answer = await Trip.With("suction.segments", new[] { Segment(30) }).Answered();

        // The rise before the pump and the fall behind it open its check valve again, and meet halfway up the lift.
        Assert.Equal(75 / Bar, answer["pipes[0].maxPressure"], 0.3);
        Assert.Contains(answer.Json["warnings"].AsArray(), warning =>
            (string)warning["code"] == "columnSeparation" && (string)warning["path"] == "suction.segments[0]"
        );
    }
}

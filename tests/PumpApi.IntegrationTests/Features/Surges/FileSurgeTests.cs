using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>A surge in an EPANET file.</summary>
public class FileSurgeTests
{
    // 0.1 m² at 1 m/s, with next to no friction: the valve's 200 m are its setting's.
    private const string Main = """
        [JUNCTIONS]
        end 10 0
        tail 10 0
        [RESERVOIRS]
        lake 200
        river 20
        [PIPES]
        main lake end 1000 356.825 100000 0
        out tail river 100 356.825 100000 2
        [VALVES]
        V end tail 356.825 FCV 360 1
        [OPTIONS]
        UNITS CMH
        """;

    private static readonly Request Closure = new(
        "/network/epanet/surge",
        new
        {
            inp = Main,
            waveSpeed = 1000,
            duration = 1.5,
            @event = new
            {
                type = "valveClosure",
                valve = "V",
                time = 0,
            },
        }
    );
    private static readonly Request Town = Example("network-epanet-surge/town");

    [Fact]
    public async Task A_valve_that_slams_gives_Joukowskys_rise_in_a_pipe_that_stands_level_at_its_reservoir()
    {
        var answer = await Closure.Answered();

        Assert.Equal((10, 10), (answer["pipes[0].envelope[0].elevation"], answer["pipes[1].envelope[0].elevation"]));
        Assert.Equal(
            200 + Joukowsky,
            answer.Json.At("pipes[0].envelope").AsArray().Max(point => (double)point["maxHead"]),
            0.1
        );
    }

    [Fact]
    public async Task A_pipe_may_have_another_wave_speed_and_rating()
    {
        var answer = await Closure
            .With("pressureRating", 16)
            .With(
                "pipes",
                new[]
                {
                    new
                    {
                        link = "main",
                        waveSpeed = 500,
                        pressureRating = 25,
                    },
                }
            )
            .Answered();

        Assert.Equal(
            (500, 25, 1000, 16),
            (
                answer["pipes[0].waveSpeed"],
                answer["pipes[0].upperLimit"],
                answer["pipes[1].waveSpeed"],
                answer["pipes[1].upperLimit"]
            )
        );
        Assert.DoesNotContain("pressureAboveRating", answer.Warnings);
    }

    [Fact]
    public async Task A_pipe_with_a_minor_loss_closes_at_its_downstream_end()
    {
        var answer = await Closure.With("event.valve", "out").With("duration", 0.05).Answered();

        Assert.Equal(
            20 + (2 / (2 * 9.80665)) + Joukowsky,
            (double)answer.Json.At("pipes[1].envelope").AsArray()[^1]["maxHead"],
            0.1
        );
        await Expect.Refusal(Closure.With("event.valve", "main"), "event.valve", "minor loss");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    public async Task With_no_event_nothing_moves_but_the_tank(double at)
    {
        var answer = await Town.With("at", at)
            .With(
                "event",
                new
                {
                    type = "pumpStop",
                    time = 1,
                    start = 100,
                }
            )
            .With("duration", 3)
            .Answered();

        Assert.All(answer.Json["pipes"].AsArray().SelectMany(pipe => pipe["envelope"].AsArray()), point =>
            Assert.Equal((double)point["maxHead"], (double)point["minHead"], 0.005)
        );
        Assert.True(answer["tanks[0].greatestLevel"] > answer["tanks[0].leastLevel"]);
    }

    [Fact]
    public async Task A_trip_in_a_file_is_that_of_the_same_network_typed()
    {
        const string File =
            "[JUNCTIONS]\nout 0 0\n[RESERVOIRS]\nsource 0\ntop 64\n[PIPES]\nm out top 1000 356.825 100000\n[PUMPS]\nP source out HEAD c\n[CURVES]\nc 0 100\nc 900 10\n[ENERGY]\nGLOBAL EFFIC 80\n[OPTIONS]\nUNITS CMH\n";
        var request = new Request(
            "/network/epanet/surge",
            new
            {
                inp = File,
                waveSpeed = 1000,
                @event = new { type = "pumpTrip" },
                pumps = new[]
                {
                    new
                    {
                        link = "P",
                        curveSpeed = 1500,
                        inertia = 5,
                    },
                },
            }
        );

        var (read, typed) = (await request.Answered(), await Station.Answered());

        Assert.Equal(typed["pumps[0].flowStopsAt"], read["pumps[0].flowStopsAt"], 0.02);
        Assert.Equal(typed["minPressure"], read["minPressure"], 0.02);
        await Expect.Refusal(request.Without("pumps"), "pumps", "its link and its curveSpeed");
        await Expect.Refusal(request.Without("pumps[0].curveSpeed"), "pumps[0].curveSpeed", "rpm");
        await Expect.Refusal(request.With("pumps[0].count", 2), "pumps[0].curve", "file's pump is kept");
    }

    [Fact]
    public async Task What_is_missing_or_unknown_is_refused_by_name()
    {
        await Expect.Refusal(Closure.Without("waveSpeed"), "waveSpeed", "does not say");
        await Expect.Refusal(Closure.With("pipes", new[] { new { link = "mian" } }), "pipes[0].link", "main");
    }

    // The gain g in velocity solves 179.9 − 2 × Joukowsky × g = 100 (1 + g)² / 19.613, which is 0.801 m/s.
    [Fact]
    public async Task A_valve_that_is_thrown_open_is_left_with_its_minor_loss()
    {
        var answer = await Closure
            .With("inp", Main.Replace("FCV 360 1", "FCV 360 100"))
            .With("event.type", "valveOpening")
            .With("duration", 0.05)
            .Answered();

        Assert.Equal(
            200 - (0.801 * Joukowsky),
            (double)answer.Json.At("pipes[0].envelope").AsArray()[^1]["minHead"],
            0.2
        );
    }

    // The lake's head fills a closed pipe that rises to 50 m, and not one that rises to 400 m.
    [Theory]
    [InlineData(50, "passes")]
    [InlineData(400, "incomplete")]
    public async Task A_closed_pipe_that_is_left_out_is_not_passed_in_silence(int top, string verdict)
    {
        var branch =
            $"[JUNCTIONS]\nhill {top} 0\n[RESERVOIRS]\ntarn {top + 10}\n[PIPES]\nup end hill 100 100 100 0 Closed\ndown tarn hill 100 100 100 0\n";

        var answer = await Closure
            .With("inp", branch + Main)
            .With("pressureRating", 40)
            .With("duration", 60)
            .With("event.time", 40)
            .Answered();

        Assert.Equal(verdict, answer.TextAt("verdict"));
    }
}

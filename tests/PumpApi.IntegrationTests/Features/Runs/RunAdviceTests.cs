using System.Text;
using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Runs.Stations;

namespace PumpApi.IntegrationTests.Features.Runs;

/// <summary>What a run says of its own marks, its step and its offers.</summary>
public class RunAdviceTests
{
    // Two cells of 20 m², 2 m apart in level, and a short wide pipe between them.
    private const string Cells = """
        [JUNCTIONS]
        J 0 1
        [TANKS]
        A 0 51 0 100 5 0
        B 0 49 0 100 5 0
        [PIPES]
        ab A B 300 150 120
        bj B J 100 100 120
        [TIMES]
        DURATION 12
        [OPTIONS]
        UNITS LPS
        """;

    // The well's 4 m³ give 3.75 starts an hour, and V = Q / (4 n) is 5 m³ for 3.
    [Fact]
    public async Task Where_one_pump_copes_the_volume_that_would_do_is_given()
    {
        var answer = await Well.With("links[0].pump.maxStartsPerHour", 3).Answered();

        Assert.Contains("With 5 m3 between the marks", answer.MessageOf("startsTooFrequent"));
        answer.Check("starts").Is("caution", 3.75, 3, unit: null, within: 1e-2);
    }

    // 90 m³/h outrun the first pump, so the second fills and empties 4 m³ at 30 m³/h each way: 3.75 starts an hour.
    [Fact]
    public async Task Where_a_second_pump_is_needed_the_factor_is_given()
    {
        var answer = await Well.With("nodes[0].inflow", 90)
            .With("links[1]", SwitchedPump("lag", on: 2, off: 1))
            .With("links[1].pump.maxStartsPerHour", 1.5)
            .Answered();

        Assert.Contains(
            "Spread all the marks of its tank 2.5 times as far apart",
            answer.MessageOf("startsTooFrequent")
        );
    }

    [Theory]
    [InlineData("/network", "on", 40)]
    [InlineData(Stations.Route, "on", 3.1)]
    [InlineData(Stations.Route, "off", -0.1)]
    public async Task A_mark_outside_its_tank_is_not_used(string route, string mark, double level) =>
        Assert.Equal(
            $"links[0].switch.{mark}",
            (await Well.To(route).Without("duration").With($"links[0].switch.{mark}", level).Answered()).PathOf(
                "inputNotUsed"
            )
        );

    [Fact]
    public Task A_mark_at_the_top_is_within_it() =>
        Expect.NoWarning(Well.With("links[0].switch.on", 3), "inputNotUsed");

    [Fact]
    public async Task So_is_a_files_control_outside_its_tank() =>
        Assert.Contains(
            "never reached",
            (await Run($"{Cells}\n[CONTROLS]\nLINK ab CLOSED IF NODE A ABOVE 120\n")).MessageOf("inputNotUsed")
        );

    [Fact]
    public async Task Linked_tanks_that_overshoot_each_other_fail_and_the_step_that_is_offered_mends_it()
    {
        var answer = await Run(Cells);
        var offered = answer.MessageOf("stepTooLong").Split("Give ")[1].TrimEnd('.');
        var mended = await Run(Cells, $"?{offered}");

        Assert.Equal("fails", answer.TextAt("verdict"));
        Assert.Contains("'A' and 'B'", answer.MessageOf("stepTooLong"));
        Assert.DoesNotContain("stepTooLong", mended.Warnings);

        // Together they lose 43.2 m³, and end level.
        Assert.Equal(50 - (43.2 / 2 / (Math.PI * 25 / 4)), mended["tanks[0].endLevel"], 0.02);
    }

    [Fact]
    public async Task Two_swaps_are_no_swing() =>
        Assert.DoesNotContain("stepTooLong", (await Run(Cells, "?duration=2")).Warnings);

    [Fact]
    public async Task One_time_of_such_a_run_is_warned_of_too() =>
        Assert.Contains(
            "stepTooLong",
            (await Post("/network/epanet?at=6", Encoding.UTF8.GetBytes(Cells), "text/plain")).Warnings
        );

    [Fact]
    public async Task A_time_step_needs_its_unit() =>
        Assert.Equal(["timeStep"], (await Run(Cells, "?timeStep=10")).Faults);

    [Fact]
    public async Task An_offer_is_blamed_for_its_own_faults_and_not_for_those_that_the_own_pump_shares()
    {
        static object Offer(string tag, double head, double npshr) =>
            new
            {
                tag,
                efficiency = 50,
                curve = new[]
                {
                    new
                    {
                        flow = 0,
                        head,
                        npshr,
                    },
                    new
                    {
                        flow = 200,
                        head = 0.0,
                        npshr,
                    },
                },
            };
        var request = Network(
                [
                    new
                    {
                        id = "low",
                        level = 0,
                        elevation = 0,
                    },
                    new
                    {
                        id = "tap",
                        elevation = 0,
                        demand = 100,
                        requiredPressure = 1.5,
                    },
                    new
                    {
                        id = "hill",
                        elevation = 5,
                        requiredPressure = 5,
                    },
                ],
                [
                    new
                    {
                        id = "P",
                        from = "low",
                        to = "tap",
                        pump = Offer("old", 40, 1),
                    },
                    Pipe("tap", "hill", 1),
                ]
            )
            .To(Stations.Route)
            .With("duration", 1)
            .With(
                "candidates",
                new
                {
                    link = "P",
                    pumps = new[] { Offer("weak", 20, 1), Offer("cavitates", 40, 20), Offer("sound", 40, 1) },
                }
            );

        var answer = await request.Answered();

        Assert.Equal(
            ["sound ", "weak pressureTooLow", "cavitates npshInsufficient"],
            answer.Json["ranking"].AsArray().Select(row => $"{row["tag"]} {string.Join(' ', row["reasons"].AsArray())}")
        );
        Assert.Contains("'tap'", answer.TextAt("ranking[1].messages[0]"));
        Assert.Equal(
            ("old", true, "fails"),
            (answer.TextAt("own.tag"), (bool)answer.Json.At("own.suitable"), answer.TextAt("own.verdict"))
        );
        Assert.Equal(
            ("15 kW", "7.5 kW"),
            (answer.TextAt("own.motor.rating"), answer.TextAt("ranking[1].motor.rating"))
        );
    }

    private static Task<Answer> Run(string file, string query = "") =>
        Post($"/network/epanet/simulation{query}", Encoding.UTF8.GetBytes(file), "text/plain");
}

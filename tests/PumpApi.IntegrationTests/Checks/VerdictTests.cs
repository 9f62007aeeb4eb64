using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>The verdict and the rows of checks, on designs whose figures follow by hand.</summary>
public class VerdictTests
{
    // 100 m³/h from a level of 0 up to 10 m, through a loss of 10 m. The pump makes 20 m, and absorbs 10.89 kW.
    private static readonly Request Sized = Line(100, 10, Loss(10))
        .With("pump", new { efficiency = 50, npshr = 3 })
        .With("pressureRating", 6);

    private static readonly Request AsANetwork = Network(
            [
                new
                {
                    id = "low",
                    level = 0,
                    elevation = 0,
                },
                Junction("out"),
                new
                {
                    id = "high",
                    level = 10,
                    elevation = 0,
                },
            ],
            [
                PumpLink(
                    "low",
                    "out",
                    new
                    {
                        flow = 100,
                        efficiency = 50,
                        npshr = 3,
                    }
                ),
                Pipe("out", "high", 10),
            ]
        )
        .With("pressureRating", 6);

    public static TheoryData<bool> Both => [false, true];

    [Theory]
    [MemberData(nameof(Both))]
    public async Task A_sound_design_passes_and_says_by_how_much(bool isANetwork)
    {
        var answer = await (isANetwork ? AsANetwork : Sized).Answered();

        Assert.Equal("passes", answer.TextAt("verdict"));
        answer.Check("npsh").Is("passed", (Barometric - 0.02) * Bar, 3, "m");
        answer.Check("pressureRating").Is("passed", 20 / Bar, 6, "barg");
        answer.Check("motor").Is("passed", 1.25 * 20 / Bar * 100 / 36 / 0.5, 15, "kW");
    }

    [Theory]
    [InlineData("pressureRating", "pressureRating", "pressureRating")]
    [InlineData("pump.npshr", "npsh", "npshr")]
    [InlineData("pump.efficiency", "motor", "efficiency")]
    [InlineData("fluid.vaporPressure", "npsh", "vaporPressure")]
    [InlineData("fluid.vaporPressure", "boiling", "vaporPressure")]
    public async Task A_check_that_lacks_a_field_names_it(string field, string check, string needs)
    {
        var answer = await Sized.Without(field).Answered();

        Assert.Equal("incomplete", answer.TextAt("verdict"));
        answer.Check(check).Lacks(needs, made: 0, notMade: 1);
        Assert.Null(answer.Check(check)["value"]);
    }

    [Theory]
    [InlineData("pressureRating", 1.9, "pressureRating", "failed", "fails")]
    [InlineData("pump.npshr", 11, "npsh", "failed", "fails")]
    [InlineData("pump.npshr", 10, "npsh", "caution", "inDoubt")]
    public async Task A_missed_limit_decides_the_row_and_the_verdict(
        string field,
        double value,
        string check,
        string result,
        string verdict
    )
    {
        var answer = await Sized.With(field, value).Answered();

        Assert.Equal((verdict, result), (answer.TextAt("verdict"), (string)answer.Check(check)["result"]));
    }

    [Fact]
    public async Task A_warning_outweighs_a_check_that_was_not_made() =>
        Assert.Equal(
            "inDoubt",
            (await Sized.Without("pressureRating").With("pump.npshr", 10).Answered()).TextAt("verdict")
        );

    [Fact]
    public async Task A_segments_own_rating_goes_before_the_requests()
    {
        var answer = await Sized.With("discharge.segments[0].pressureRating", 16).Answered();

        answer.Check("pressureRating").Is("passed", 20 / Bar, 16, "barg");
    }

    [Fact]
    public async Task The_row_is_that_of_the_place_with_the_least_to_spare()
    {
        var answer = await Line(100, 10, [.. Loss(10), .. Loss(10), .. Loss(10)])
            .With("discharge.segments[0].pressureRating", 6)
            .With("discharge.segments[1].pressureRating", 4)
            .Answered();

        answer.Check("pressureRating").Is("passed", 30 / Bar, 4, "barg");
        answer.Check("pressureRating").Lacks("pressureRating", made: 2, notMade: 1);
        Assert.Equal("discharge.segments[1]", (string)answer.Check("pressureRating")["path"]);
    }

    [Fact]
    public async Task Rows_are_in_the_answers_units() =>
        (await Sized.With("resultUnits", new { length = "ft" }).Answered())
            .Check("npsh")
            .Is("passed", (Barometric - 0.02) * Bar / 0.3048, 3 / 0.3048, "ft");

    [Theory]
    [MemberData(nameof(Both))]
    public async Task The_cases_hold_a_pipe_to_the_shut_off_pressure_and_name_the_worst(bool isANetwork)
    {
        var level = isANetwork ? "nodes[low].level" : "suction.level";
        object[] cases =
        [
            new { name = "empty" },
            new { name = "full", set = new Dictionary<string, int> { [level] = 4 } },
        ];

        var answer = await (isANetwork ? AsANetwork.To("/network/cases") : Sized.To("/cases"))
            .With("cases", cases)
            .Answered();

        answer.Check("pressureRating").Is("passed", (4 + (1.25 * 20)) / Bar, 6, "barg");
        Assert.Equal(
            ("full", "empty"),
            ((string)answer.Check("pressureRating")["case"], (string)answer.Check("npsh")["case"])
        );
        Assert.Equal("passes", answer.TextAt("cases[0].result.verdict"));
        Assert.Null(answer.Json.At("cases[0].result.checks"));
    }

    [Theory]
    [MemberData(nameof(Both))]
    public async Task A_curve_that_starts_above_zero_flow_leaves_the_shut_off_unchecked(bool isANetwork)
    {
        var pump = Pump((50, 30), (150, 10));
        var request = isANetwork
            ? AsANetwork.With("links[0].pump", pump).To("/network/cases")
            : Sized.Without("pump").With("pumps", new[] { pump }).To("/cases");

        var answer = await request.With("cases", new[] { new { name = "one" } }).Answered();

        answer.Check("pressureRating").Lacks("curve", made: 0, notMade: 1);
    }

    [Fact]
    public async Task A_suction_pipe_is_held_to_its_vessels_head_at_rest()
    {
        var answer = await Sized
            .To("/cases")
            .With("cases", new[] { new { name = "one" } })
            .With("discharge.level", 40)
            .Without("pressureRating")
            .With(
                "suction",
                new
                {
                    level = 20,
                    segments = new object[]
                    {
                        Loss(15)[0],
                        new { pressureRating = 1, equipment = new[] { new { headLoss = 1, atFlow = 100 } } },
                    },
                }
            )
            .Answered();

        answer.Check("pressureRating").Is("caution", 20 / Bar, 1, "barg");
    }

    [Fact]
    public async Task A_case_without_a_duty_fails_the_study()
    {
        var answer = await Sized
            .To("/cases")
            .Without("pump")
            .With("pumps", new[] { Pump((0, 30), (200, 10)) })
            .With(
                "cases",
                new object[]
                {
                    new { name = "usual" },
                    new { name = "high", set = new Dictionary<string, int> { ["discharge.level"] = 50 } },
                }
            )
            .Answered();

        Assert.Equal(("fails", "fails"), (answer.TextAt("verdict"), answer.TextAt("cases[1].result.verdict")));
    }

    [Theory]
    [InlineData("", "notMade")]
    [InlineData("?pressureRating=PN16", "passed")]
    [InlineData("?pressureRating=2", "failed")]
    public async Task The_querys_rating_serves_every_pipe_of_a_file(string query, string result)
    {
        const string File =
            "[JUNCTIONS]\nJ 0 0\n[RESERVOIRS]\nR 30\n[PIPES]\np R J 100 100 100\n[OPTIONS]\nUNITS LPS\n";

        foreach (var route in (string[])["/network/epanet", "/network/epanet/simulation"])
        {
            var answer = await Post(route + query, System.Text.Encoding.UTF8.GetBytes(File), "text/plain");
            Assert.Equal(result, (string)answer.Check("pressureRating")["result"]);
        }
    }

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Service))]
    public async Task A_row_that_is_not_passed_has_a_warning_and_the_verdict_follows_from_them(string example)
    {
        var answer = await Example(example).Answered();
        if (answer.Json["checks"] is not JsonArray checks)
            return;

        var severities = answer.Json["warnings"].AsArray().Select(warning => (string)warning["severity"]).ToHashSet();
        var isComplete = checks.All(row => (int)row["notMade"] == 0);
        Assert.Equal(
            severities.Contains("critical") ? "fails"
                : severities.Contains("caution") ? "inDoubt"
                : isComplete ? "passes"
                : "incomplete",
            answer.TextAt("verdict")
        );
        Assert.All(checks.Where(row => (string)row["result"] == "caution"), _ =>
            Assert.Contains("caution", severities)
        );
    }

    [Theory]
    [InlineData("cases/data-sheet")]
    [InlineData("cases/tutorial")]
    [InlineData("size/data-sheet")]
    [InlineData("network/lift-station")]
    [InlineData("network-cases/hot-transfer")]
    [InlineData("network-cases/standby")]
    [InlineData("network-simulation/tutorial")]
    [InlineData("network-surge/closing-time")]
    [InlineData("surge/tutorial")]
    public async Task An_example_of_a_finished_design_passes(string example) =>
        Assert.Equal("passes", (await Example(example).Answered()).TextAt("verdict"));
}

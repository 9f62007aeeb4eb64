using System.Text;
using PumpApi.IntegrationTests.Checks;

namespace PumpApi.IntegrationTests.Features.Runs;

/// <summary>What may be asked of an EPANET file, in the query or in a JSON body.</summary>
public class FileRequestTests
{
    /// <summary>A pump lifts 20 m at the point of its curve, until a rule stops it at 2 h. A user draws from the top.</summary>
    private const string Lift = """
        [JUNCTIONS]
        user 0 1
        idle 15 0
        [RESERVOIRS]
        low 0
        top 20
        [PIPES]
        a top user 1 1000 130
        b top idle 1 1000 130
        [PUMPS]
        P low top HEAD c
        [CURVES]
        c 36 20
        [RULES]
        RULE 1
        IF SYSTEM TIME >= 2
        THEN PUMP P STATUS IS CLOSED
        [ENERGY]
        Global Efficiency 50
        Global Price 0.1
        [OPTIONS]
        Units CMH
        """;

    /// <summary>In kWh, for 72 m³ by 20 m at 50%.</summary>
    private const double Energy = 72 * 20 * 9.8023 / 3600 / 0.5;

    private static readonly Request Instant = new("/network/epanet", new { inp = Lift });
    private static readonly Request Run = Instant.To("/network/epanet/simulation");

    [Fact]
    public async Task A_file_without_a_duration_runs_for_a_day()
    {
        var answer = await Post(Run.Route + "?watch=user&watch=P", Encoding.UTF8.GetBytes(Lift), "text/plain");

        Assert.Equal((24, 2), (answer["endsAt"], answer["pumps[0].runHours"]));
        Assert.Equal(Energy, answer["energy.inputEnergy"], 0.01);
        Assert.Equal(answer["energy.inputEnergy"], answer["energy.absorbedEnergy"]);
        Assert.Equal(0.1 * Energy, answer["energy.cost"], 0.001);
        Assert.Equal((36, 0), (Math.Round(answer["watched[1].flow[1]"], 2), answer["watched[1].flow[2]"]));
        Assert.DoesNotContain("rulesIgnored", answer.Warnings);
    }

    [Theory]
    [InlineData("", "open", true)]
    [InlineData("?at=119 min", "open", false)]
    [InlineData("?at=2", "closed", false)]
    public async Task An_answer_is_for_the_time_that_is_asked(string query, string status, bool ignoresRules)
    {
        var answer = await Instant.Answered(query);

        Assert.Equal(
            (status, ignoresRules),
            (answer.TextAt("links[2].status"), answer.Warnings.Contains("rulesIgnored"))
        );
    }

    [Fact]
    public async Task The_sheet_says_what_time_it_is_for() =>
        Assert.Contains("2.5 h into the run, 02:30", (await Sheet.Of(Instant.With("at", 2.5))).Text);

    [Fact]
    public async Task A_required_pressure_holds_for_junctions_with_a_demand()
    {
        await Expect.NoWarning(Instant.With("requiredPressure", "19.9 m"), "pressureTooLow");
        Assert.StartsWith(
            "nodes[0]",
            (await Instant.With("requiredPressure", "20.1 m").Answered()).PathOf("pressureTooLow")
        );
    }

    [Fact]
    public async Task An_offer_runs_on_its_own_curve_and_efficiency_under_the_files_rules()
    {
        var offered = new[]
        {
            new
            {
                link = "P",
                efficiency = 80,
                interpolation = "linear",
                curve = new[] { new { flow = 0, head = 40 }, new { flow = 100, head = 0 } },
            },
        };

        await Expect.Figure(Instant.With("pumps", offered), "links[2].flow", 50, 1e-6);
        await Expect.Figure(Run.With("pumps", offered), "pumps[0].inputEnergy", Energy * 50 / 36 * 0.5 / 0.8, 0.01);
    }

    [Fact]
    public async Task Bare_numbers_are_in_the_files_units_unless_others_are_named()
    {
        var inGallons = Instant
            .With("inp", Lift.Replace("CMH", "GPM"))
            .With("requiredPressure", 5)
            .With("detail", null)
            .With("units", null);

        Assert.Equal("us", (await inGallons.Answered("?detail=full")).TextAt("units"));
        await Expect.NoWarning(inGallons, "pressureTooLow");
        await Expect.Warning(inGallons.With("units", "metric"), "pressureTooLow");
        await Expect.Figure(Instant.With("resultUnits", new { flow = "L/s" }), "links[2].flow", 10, 0.01);
    }

    [Fact]
    public async Task A_body_may_have_a_mark_blanks_and_comments_and_be_in_utf_16()
    {
        var text = " \r\n" + Instant.Body.ToJsonString()[..^1] + ", /* a note */ \"at\": 2, }";

        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode })
            Assert.Equal(
                "closed",
                (
                    await Post(Instant.Route, [.. encoding.GetPreamble(), .. encoding.GetBytes(text)], "text/plain")
                ).TextAt("links[2].status")
            );
    }

    [Theory]
    [InlineData("inp", "null", "inp", "Is needed")]
    [InlineData("inp", "7", "inp", "not a number")]
    [InlineData("inp", "\"[PIPES]\\nP A\"", "line 2", "PIPES")]
    [InlineData("watch", """["nobody"]""", "watch[0]", "id of a node")]
    [InlineData("duraton", "3", "duraton", "The nearest is duration")]
    [InlineData("reportStep", "\"1 s\"", "reportStep", "86401 times")]
    [InlineData(
        "pumps",
        """[{"link":"a","curve":[{"flow":0,"head":9},{"flow":9,"head":0}]}]""",
        "pumps[0].link",
        "no pump"
    )]
    [InlineData("pumps", """[{"link":"P"}]""", "pumps[0].curve", "points")]
    public async Task A_fault_names_its_field(string field, string value, string path, string words)
    {
        var answer = await Run.With(field, JsonNode.Parse(value)).Send();

        Assert.Contains(path, answer.Faults);
        Assert.Contains(words, answer.Text);
    }

    [Fact]
    public async Task A_faulty_rule_is_refused_only_where_it_would_act()
    {
        var faulty = Instant.With("inp", Lift.Replace("PUMP P STATUS", "PUMP Q STATUS"));

        await faulty.Answered();
        await Expect.Refusal(faulty.With("at", 1), "line 17", "RULES");
        await Expect.Refusal(faulty.To(Run.Route), "line 17", "RULES");
        await Expect.Refusal(Run.With("inp", Lift + "\n[TIMES]\nDuration 9000"), "duration", "over the limit");
    }

    [Theory]
    [InlineData("?at=1", "at")]
    [InlineData("?pumps=P", "pumps")]
    public async Task A_query_repeats_no_field_of_the_body_and_holds_none_that_is_the_bodys_alone(
        string query,
        string path
    ) => Assert.Equal([path], (await Instant.With("at", 2).Send(query)).Faults);

    [Fact]
    public async Task A_run_names_what_is_only_for_an_instant()
    {
        Assert.Equal("at", (await Run.With("at", 1).Answered()).PathOf("inputNotUsed"));
        Assert.Equal("systemCurve", (await Run.With("systemCurve", "P").Answered()).PathOf("inputNotUsed"));
    }
}

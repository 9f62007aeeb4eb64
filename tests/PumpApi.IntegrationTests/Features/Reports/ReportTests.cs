using System.Text.RegularExpressions;

namespace PumpApi.IntegrationTests.Features.Reports;

public partial class ReportTests
{
    private static readonly string[] Studies = ["cases", "alternatives", "economics", "chosen", "run", "surges"];

    /// <summary>With a vessel of a stated size, which spares each test the search for one.</summary>
    private static Request Station =>
        Example("network-report/tutorial")
            .Without("surges[0].find")
            .With("surges[0].protection[0].gasVolume", 0.1)
            .With("surges[0].duration", 70);

    private static Request Process => Example("report/process-pump");

    public static TheoryData<Request, string, string> Refused =>
        new()
        {
            { Station.Dropping(Studies), "$", "needs a study" },
            { Station.With("duration", 24), "duration", "in hours" },
            { Process.With("run", new { duration = 24 }), "run", "/network/report" },
            { Station.With("chosen", "OD 999"), "chosen", "one of the alternatives" },
            { Station.With("surges[0].case", "three"), "surges[0].case", "one of the cases" },
            { Station.With("surges[0].name", "run"), "surges[0].name", "Another study" },
            { Station.Without("surges[0].event"), "surges[0].event", "Is needed" },
            { Station.With("surges[0].protection[0].at", "nowhere"), "surges[0].protection[0].at", "nowhere" },
            { Station.With("run.watch", new List<string> { "nowhere" }), "run.watch[0]", "id of a node" },
            { Station.With("run.reportStep", "1 s").With("run.duration", 8000), "run.reportStep", "longer step" },
            { Station.Dropping("economics"), "economics", "years" },
            { Station.With("alternatives[2].set", new { height = 3 }), "alternatives[2].set", "height" },
        };

    [Theory]
    [MemberData(nameof(Refused))]
    public Task A_fault_is_reported_where_it_was_posted(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Fact]
    public async Task Each_part_of_a_networks_report_is_what_its_own_route_answers()
    {
        var report = (await Station.Answered()).Json;
        var system = Station.Dropping(Studies);
        var surge = system
            .With("nodes[0].level", 1.8)
            .With("links[0].closed", false)
            .With("links[2].closed", false)
            .With("event", Station.Body["surges"][0]["event"])
            .With("protection", Station.Body["surges"][0]["protection"])
            .With("duration", 70);

        await AssertAnswers(report["cases"], system.With("cases", Station.Body["cases"]).To("/network/cases"));
        await AssertAnswers(report["cost"], Station.Dropping("chosen", "run", "surges").To("/network/life-cycle-cost"));
        await AssertAnswers(report["run"], system.With("duration", 24).To("/network/simulation"));
        await AssertAnswers(report["surges"][0]["result"], surge.To("/network/surge"));
    }

    [Fact]
    public async Task Each_part_of_a_lines_report_is_what_its_own_route_answers()
    {
        var trip = Example("surge/tutorial");
        var ofTheSurge = new
        {
            name = "trip",
            @event = trip.Body["event"],
            protection = trip.Body["protection"],
            find = "gasVolume",
        };
        var report = (await Process.Answered()).Json;

        await AssertAnswers(
            report["cases"],
            Process.Dropping("alternatives", "economics", "chosen").With("pump.efficiency", 77).To("/cases")
        );
        await AssertAnswers(report["cost"], Process.Dropping("chosen").To("/life-cycle-cost"));
        await AssertAnswers(
            (
                await trip.Dropping("event", "protection", "find")
                    .With("surges", new[] { ofTheSurge })
                    .To("/report")
                    .Answered()
            ).Json["surges"][0]["result"],
            trip
        );
    }

    [Fact]
    public async Task The_chosen_alternative_holds_in_the_run_and_the_surges()
    {
        var chosen = (await Station.With("chosen", "OD 200").Answered()).Json;
        var posted = (await Station.With("links[4].segments[0].outerDiameter", 200).Answered()).Json;

        Assert.All("cases run surges".Split(), part =>
            Assert.True(JsonNode.DeepEquals(posted[part], chosen[part]), part)
        );
    }

    [Fact]
    public async Task The_verdict_is_the_worst_and_a_row_names_its_study()
    {
        var sound = await Station.Answered();
        var failing = await Station.Without("surges[0].protection").Answered();

        Assert.Equal("passes", (string)sound.Json["verdict"]);
        Assert.Equal("run", (string)sound.Check("starts")["study"]);
        Assert.Equal(
            ("cases", "two pumps"),
            ((string)sound.Check("preferredRegion")["study"], (string)sound.Check("preferredRegion")["case"])
        );
        Assert.Equal(("fails", "passes"), ((string)failing.Json["verdict"], (string)failing.Json["cases"]["verdict"]));
        Assert.Equal("power failure", (string)failing.Check("leastPressure")["study"]);
        Assert.StartsWith("Study 'power failure': ", (string)failing.Json["warnings"][0]["message"]);
    }

    [Fact]
    public async Task What_was_not_checked_stays_so() =>
        (await Station.With("fluid", new { density = 999, viscosity = 1 }).Dropping("surges").Answered())
            .Check("npsh")
            .Lacks("vaporPressure", made: 0, notMade: 2);

    [Fact]
    public async Task A_report_of_a_cost_alone_still_judges_the_system()
    {
        var request = Example("life-cycle-cost/economic-pipe").With("pressureRating", 2).To("/report");
        var answer = await request.Answered();

        Assert.Equal("fails", (string)answer.Json["verdict"]);
        Assert.Null(answer.Json["cases"]);
        Assert.Contains("buy nothing", (await Sheet.Of(request)).Text);
    }

    [Fact]
    public async Task Its_first_page_says_what_to_buy()
    {
        var answer = await Station.Answered();
        var sheet = await Sheet.Of(Station);
        var pump = sheet.Row("Pumps and motors", "P-1, P-2 (S 100-240)");
        double[] expected =
        [
            2,
            answer["run.pumps[0].greatestFlow"],
            answer["cases.pumps[0].governing.maxTotalHead.value"],
            answer["run.pumps[0].leastNpsha"],
            answer["cases.pumps[0].shutOff.pressure"],
        ];

        Assert.Equal(expected, pump[..^1].Select(Parse), (exact, shown) => Math.Abs(exact - shown) < 6e-4 * exact);
        Assert.Equal("11 kW", pump[^1]);
        Assert.Equal(
            answer["surges[0].result.protection[0].totalVolume"],
            Parse(sheet.Row("Protection against surge", "power failure")[^1]),
            1e-4
        );
        Assert.Equal(
            [answer["surges[0].result.maxPressure"], answer["surges[0].result.minPressure"]],
            NumbersIn(sheet.Row("Studies", "Surge: power failure")[1]),
            (exact, shown) => Math.Abs(exact - shown) < 1e-3
        );
        Assert.Equal(
            [24, answer["run.energy.inputEnergy"], answer["run.pumps[0].startsPerHour"]],
            NumbersIn(sheet.Row("Studies", "Run through time")[1]),
            (exact, shown) => Math.Abs(exact - shown) < 1e-2
        );
    }

    [Fact]
    public async Task A_lines_first_page_has_its_governing_figures_and_its_valve()
    {
        var answer = await Process.Answered();
        var sheet = await Sheet.Of(Process);
        var coefficients = Enumerable
            .Range(0, 3)
            .Select(index => answer[$"cases.cases[{index}].onAssumedCurve.kv"])
            .ToList();
        double[] governing =
        [
            answer["cases.governing.maxFlow.value"],
            answer["cases.governing.maxTotalHead.value"],
            answer["cases.governing.maxAbsorbedPower.value"],
        ];

        Assert.Equal(governing, NumbersIn(sheet.Row("Studies", "Operating cases")[1]), (exact, shown) =>
            Math.Abs(exact - shown) < 6e-4 * exact
        );
        Assert.Equal(
            [coefficients.Min(), coefficients.Max()],
            sheet.Row("Control valves", "FCV-103")[..2].Select(Parse),
            (exact, shown) => Math.Abs(exact - shown) < 6e-4 * exact
        );
    }

    [Theory]
    [InlineData("efficient pump", "This report is of that alternative.")]
    [InlineData("standard pump", "'standard pump', which is not the cheapest.")]
    [InlineData(null, "of the system as posted")]
    public async Task Its_first_page_says_which_design_it_is_of(string chosen, string words) =>
        Assert.Contains(words, (await Sheet.Of(Process.With("chosen", chosen))).Text);

    [Fact]
    public async Task It_is_one_document_that_says_each_thing_once()
    {
        var twice = Station.With("surges[1]", Station.Body["surges"][0]).With("surges[1].name", "<i>again");
        var html = (await twice.Answered("?format=html")).Text;
        var ids = Id().Matches(html).Select(id => id.Value).ToList();

        Assert.All(
            [
                "<caption>Liquid and site",
                "<caption>Checks, each",
                "<caption>Links",
                "method of characteristics",
                "<h1>",
            ],
            words => Assert.Equal(2, html.Split(words).Length)
        );
        Assert.Equal(ids.Distinct(), ids);
        Assert.Equal(8, ids.Count(id => id.Contains("chapter-")));
        Assert.Contains("href=\"#chapter-8\">Methods", html);
        Assert.All(["<script", "<i>", "http://localhost", " src="], words => Assert.DoesNotContain(words, html));
    }

    [Fact]
    public async Task A_data_sheet_names_the_vessels_and_draws_the_pumps_together()
    {
        var request = Station.Dropping("alternatives", "economics", "chosen", "run", "surges").To("/network/cases");
        var answer = await request.Answered();
        var sheet = await Sheet.Of(request);

        Assert.Equal(("well", "outfall"), (sheet.Row("Service", "From")[0], sheet.Row("Service", "To")[0]));
        Assert.Equal(
            answer["cases[1].result.links[4].flow"],
            Parse(sheet.Row("Cases in which", "Flow of the whole set")[^1]),
            0.06
        );
        Assert.All(sheet.PictureSizes, size => Assert.True(size.Height >= 70));
        Assert.Contains("Pumps together", (await request.Answered("?format=svg")).Text);
    }

    [Fact]
    public async Task A_long_chain_is_drawn_as_its_long_section()
    {
        static Request Chain(int pipes) =>
            Checks.Plant.Network(
                [
                    Checks.Plant.Vessel("0", 50),
                    .. Enumerable.Range(1, pipes).Select(node => Checks.Plant.Junction($"{node}", demand: 1)),
                ],
                [.. Enumerable.Range(0, pipes).Select(node => Checks.Plant.Pipe($"{node}", $"{node + 1}", 1))]
            );

        Assert.Equal(2, (await Sheet.Of(Chain(3))).PictureSizes.Count());
        Assert.Single((await Sheet.Of(Chain(30))).PictureSizes);
    }

    private static async Task AssertAnswers(JsonNode part, Request own) =>
        Assert.Equal((await own.Answered()).Json.ToJsonString(), part.ToJsonString());

    private static double Parse(string number) =>
        double.Parse(number, System.Globalization.CultureInfo.InvariantCulture);

    private static IEnumerable<double> NumbersIn(string text) =>
        Number().Matches(text).Select(number => Parse(number.Value));

    [GeneratedRegex(@"(?<= )-?[0-9.]+")]
    private static partial Regex Number();

    [GeneratedRegex(" id=\"[^\"]+\"")]
    private static partial Regex Id();
}

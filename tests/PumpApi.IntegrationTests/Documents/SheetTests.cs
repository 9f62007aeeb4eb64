using System.Text;
using System.Xml.Linq;
using PumpApi.Documents;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Documents;

/// <summary>A sheet is for an engineer who has never seen the API.</summary>
public class SheetTests
{
    private static readonly Request Doubtful = Line(
            100,
            12.3456,
            new
            {
                name = "riser",
                innerDiameter = 200,
                length = 1,
            },
            new
            {
                innerDiameter = 50,
                length = 1,
                pressureRating = 0.1,
            }
        )
        .With("pump", new { npshr = 20 })
        .With("discharge.segments[0].rise", 0)
        .With("discharge.segments[0].hazenWilliamsC", 100)
        .With(
            "discharge.segments[0].equipment",
            new[]
            {
                new
                {
                    name = "cleaner",
                    k = 1,
                    minInletPressure = 9,
                },
            }
        );

    public static TheoryData<string> WithASheet =>
        [
            .. ExampleNames.Where(name =>
                RouteOf(name) is "/size" or "/npsha" or "/operating-point" or "/cases" or "/surge"
                || RouteOf(name).StartsWith("/network", StringComparison.Ordinal)
            ),
        ];

    [Theory]
    [MemberData(nameof(WithASheet))]
    public async Task No_text_prints_under_7_points_and_no_picture_leaves_its_page(string example) =>
        AssertPrints(await Sheet.Of(Example(example)));

    [Theory]
    [InlineData(8, 1)]
    [InlineData(29, 3)]
    public async Task A_long_circuit_takes_a_page_or_several(int rungs, int leastPictures)
    {
        var steps = Enumerable.Range(0, rungs).ToList();
        var sheet = await Sheet.Of(
            Network(
                [
                    Vessel("r0", 0),
                    .. steps.Select(step => Junction($"s{step}")),
                    .. steps.Skip(1).Select(step => Junction($"r{step}")),
                ],
                [
                    PumpLink("r0", "s0", new { flow = 100 }),
                    .. steps.Select(step => Pipe($"s{step}", $"r{step}", 100)),
                    .. steps
                        .Skip(1)
                        .SelectMany(step =>
                            new[] { Pipe($"s{step - 1}", $"s{step}", 1), Pipe($"r{step}", $"r{step - 1}", 1) }
                        ),
                ]
            )
        );

        AssertPrints(sheet);
        Assert.InRange(sheet.PictureSizes.Count() - 1, leastPictures, leastPictures == 1 ? 1 : 16);
    }

    [Theory]
    [InlineData("/size")]
    [InlineData("/cases")]
    public async Task Every_warning_is_there_by_severity_with_names_and_no_codes(string route)
    {
        var request =
            route == "/size" ? Doubtful : Doubtful.To(route).With("cases", new[] { new { name = "normalFlow" } });
        var text = (await Sheet.Of(request)).Text;
        string[] inOrder =
        [
            "Critical",
            "Pipe over its rating.",
            "(discharge line, segment 2)",
            "Not enough NPSH.",
            "Caution",
            "give reducer angle",
            "Notes",
            "Throttling needed.",
            "(discharge line, riser, cleaner)",
        ];

        Assert.All((await request.Answered()).Json["warnings"].AsArray(), warning =>
        {
            Assert.Contains((string)warning["title"], text);
            Assert.DoesNotContain((string)warning["code"], text);
        });
        Assert.Equal(
            inOrder,
            inOrder.Where(text.Contains).OrderBy(part => text.IndexOf(part, StringComparison.Ordinal))
        );
        Assert.DoesNotContain("segments[", text);
        Assert.DoesNotMatch(@"\d\.\d*[1-9]\d{4}", text.Split("Methods")[0]);
        Assert.Equal(route == "/cases", text.Contains("'normalFlow'"));
    }

    [Theory]
    [InlineData("us", "Cv", "11.56")]
    [InlineData("metric", "Kv", "10")]
    public async Task A_valve_has_the_coefficient_of_its_units(string units, string name, string value)
    {
        var request = Network(
                [Vessel("a", 0), Vessel("b", 0)],
                [ValveLink("a", "b", new { type = "flowControl", flow = "5 m3/h" })]
            )
            .With("fluid", new { specificGravity = 1, viscosity = 1 })
            .With("nodes[0].pressure", "0.25 barg")
            .With("units", units);
        var rows = (await Sheet.Of(request)).Rows("Control valves");

        Assert.Equal((name, value), (rows[0][3], rows[1][3]));
        Assert.Contains("valveKv,", (await request.Answered("?format=csv")).Text);
        Assert.Contains("valveCv,", (await request.Answered("?format=csv")).Text);
    }

    [Fact]
    public async Task Curves_that_coincide_are_drawn_once_and_named_for_all()
    {
        var answer = await Line(100, 10, Loss(5))
            .To("/cases")
            .With("cases", new object[] { new { name = "full" }, new { name = "half", set = new { flow = 50 } } })
            .Answered("?format=svg");

        Assert.Contains("full; half", TextsOf(answer));
    }

    [Fact]
    public void No_name_is_cut_so_that_two_look_alike() =>
        Assert.Equal(
            [
                "winter…rmal, A",
                "winter…rmal, B",
                "summer, at the…",
                "a very long name 1 of a case",
                "a very long name 2 of a case",
            ],
            Labels.Distinct(
                [
                    "winter, at the normal, A",
                    "winter, at the normal, B",
                    "summer, at the normal",
                    "a very long name 1 of a case",
                    "a very long name 2 of a case",
                ],
                15
            )
        );

    [Fact]
    public async Task An_EPANET_sheet_names_its_model_time_and_lowest_pressure_and_drops_stray_vertices()
    {
        const string File = """
            [TITLE]
            Hill village
            [OPTIONS]
            Units LPS
            [TIMES]
            Start Clocktime 6:30 PM
            [RESERVOIRS]
            R 50
            [JUNCTIONS]
            low 0
            high 40
            [PIPES]
            a R low 120 150 100
            b low high 80 100 100
            [COORDINATES]
            R 0 0
            low 10 0
            high 10 10
            [VERTICES]
            a 5 -3
            b 9000 9000
            """;
        var answer = await Post("/network/epanet?format=html", Encoding.UTF8.GetBytes(File), "text/plain");
        var sheet = new Sheet(answer.Text);

        Assert.Contains("Hill village", sheet.Text);
        Assert.Equal(["the start of the run, 18:30"], sheet.Row("Result", "Time"));
        Assert.Equal(["0.9802 barg at high"], sheet.Row("Result", "Lowest pressure"));
        Assert.Equal(["100", "80"], sheet.Row("Links", "b")[3..5]);
        Assert.Contains("are not drawn: 1", answer.Text);
    }

    [Theory]
    [InlineData("", "wet well to outfall")]
    [InlineData("&from=crest", "crest to outfall")]
    [InlineData("&to=crest", "wet well to crest")]
    [InlineData("&from=valley&to=C", "valley to C")]
    public async Task A_long_section_runs_where_it_is_asked_to(string query, string title)
    {
        var station = Example("network-cases/three-risers").To("/network").Without("operation");
        var body = station.Body.AsObject();
        body.Remove("cases");
        var texts = TextsOf(await new Request("/network", body).Answered($"?format=svg&chart=profile{query}"));

        Assert.Contains($"Long section: {title}", texts);
        Assert.Superset(new HashSet<string> { "Air valve", "Pipe's rating", "Hydraulic grade line" }, texts);
        Assert.Equal(
            ["from"],
            (await new Request("/network", body).Send("?format=svg&chart=profile&from=crst")).Faults
        );
    }

    private static HashSet<string> TextsOf(Answer chart) =>
        [
            .. XDocument
                .Parse(chart.Text)
                .Descendants()
                .Where(element => element.Name.LocalName == "text")
                .Select(text => text.Value),
        ];

    private static void AssertPrints(Sheet sheet)
    {
        Assert.All(sheet.SmallestTexts, points => Assert.True(points >= 7, $"{points} pt"));
        Assert.All(sheet.PictureSizes, size =>
            Assert.True(Math.Min(size.Width, size.Height) <= 184 && Math.Max(size.Width, size.Height) <= 246)
        );
    }
}

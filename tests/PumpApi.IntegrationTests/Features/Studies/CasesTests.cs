using System.Xml.Linq;

namespace PumpApi.IntegrationTests.Features.Studies;

public class CasesTests
{
    private const string Sheet = "cases/data-sheet";

    private const string Header = "discharge.segments[0]";

    private static readonly Request Alone = WithoutCases(Example(Sheet));

    /// <summary>What a case sets, and the request of its own that this amounts to.</summary>
    public static TheoryData<string, Request> Settings =>
        new()
        {
            { """{ "discharge.segments[header].length": 200 }""", Alone.With($"{Header}.length", 200) },
            {
                """{ "Discharge.segments[*].equipment['FCV-103'].kv": 60 }""",
                Alone.Without($"{Header}.equipment[0].pressureDrop").With($"{Header}.equipment[0].kv", 60)
            },
            {
                """{ "discharge.segments[0].innerDiameter": 90 }""",
                Alone.Without($"{Header}.nominalSize").Without($"{Header}.schedule").With($"{Header}.innerDiameter", 90)
            },
            {
                """{ "discharge.pressure": null, "suction.saturated": true }""",
                Alone.Without("discharge.pressure").With("suction.saturated", true)
            },
            { """{ "motor.margin": 50 }""", Alone.With("motor", new { margin = 50 }) },
            {
                """{ "massFlow": "30 t/h" }""",
                Alone
                    .Without("flow")
                    .With("massFlow", "30 t/h")
                    .With($"{Header}.equipment[0].atFlow", 50)
                    .With("suction.segments[0].equipment[0].atFlow", 50)
            },
        };

    [Theory]
    [MemberData(nameof(Settings))]
    public async Task A_case_is_the_request_with_those_fields_changed(string set, Request same)
    {
        var cases = new[] { new { name = "a", set = JsonNode.Parse(set) } };

        var inCase = await Example(Sheet).With("cases", cases).Answered();
        var alone = await same.Answered();

        Assert.All(["totalHead", "npsha", "motor.requiredPower"], field =>
            Assert.Equal(alone[field], inCase[$"cases[0].result.{field}"], 1e-9)
        );
    }

    [Theory]
    [InlineData("""{ "suction.levle": 1 }""", "The nearest is level")]
    [InlineData("""{ "suction.levle": null }""", "The nearest is level")]
    [InlineData("""{ "discharge.segments[0].length": -1 }""", "discharge.segments[0].length: ")]
    [InlineData("""{ "discharge.segments[1].length": 1 }""", "There is no item 1")]
    [InlineData("""{ "discharge.segments[heder].length": 1 }""", "The nearest is 'header'")]
    [InlineData("""{ "discharge.segments.length": 1 }""", "Say which item")]
    [InlineData("""{ "flow.x": 1 }""", "has no fields")]
    [InlineData("""{ "a..b": 1 }""", "It is no path")]
    [InlineData("""{ "units": "us" }""", "cannot be set")]
    [InlineData("""{ "flow": 5, "massFlow": 5 }""", "not both")]
    [InlineData("""{ "fluid.temperature": 900 }""", "fluid.temperature: ")]
    public Task A_fault_is_reported_at_its_case_and_names_the_field(string set, string words) =>
        Expect.Refusal(Example(Sheet).With("cases[1].set", JsonNode.Parse(set)), "cases[1].set", words);

    public static TheoryData<Request, string, string> OtherFaults =>
        new()
        {
            { Example("cases/valve-or-drive").With("cases[1].name", "day"), "cases[1].name", "An earlier case" },
            { Example("cases/valve-or-drive").With("cases[1].hoursPerYear", 4000), "cases", "8784" },
            { Example("cases/valve-or-drive").Without("motor"), "motor.efficiency", "Is needed" },
            { Example("cases/valve-or-drive").With("adjust", "impeller"), "adjust", "one trim" },
            {
                Example("cases/valve-or-drive").With("operation.hoursPerYear", 1),
                "operation.hoursPerYear",
                "There is no field"
            },
        };

    [Theory]
    [MemberData(nameof(OtherFaults))]
    public Task Other_faults_are_at_their_own_paths(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Fact]
    public async Task The_limit_on_work_counts_all_cases()
    {
        var segments = Enumerable.Repeat(new { innerDiameter = 200, length = 1 }, 300);
        var cases = Enumerable.Range(0, 100).Select(index => new { name = $"{index}" });

        await Expect.Refusal(
            Example("cases/wet-well").With("discharge.segments", segments).With("cases", cases),
            "cases",
            "Split the request"
        );
    }

    [Fact]
    public async Task Without_pumps_a_valve_has_an_opening_only_at_the_posted_flow()
    {
        var answer = await Example(Sheet).Send();

        Assert.Null(answer.Json.At("cases[0].result.controlValves[0].opening"));
        Assert.Equal(
            100 * (1 + (Math.Log(answer["cases[1].result.controlValves[0].kv"] / 100) / Math.Log(50))),
            answer["cases[1].result.controlValves[0].opening"],
            1e-9
        );
        Assert.Equal(20, answer["governing.minFlow.value"], 1e-9);
    }

    public static TheoryData<Request, string> Omissions =>
        new()
        {
            {
                Example("cases/wet-well")
                    .With("cases[0].set", new Dictionary<string, object> { ["discharge.level"] = 50 }),
                "caseWithoutDuty"
            },
            {
                Example("cases/wet-well")
                    .With("fluid", new { density = 999, viscosity = 1 })
                    .With("cases[0].set", new Dictionary<string, object> { ["fluid.temperature"] = 50 }),
                "inputNotUsed"
            },
            {
                Example("network-cases/standby")
                    .With("cases[0].set", new Dictionary<string, object> { ["nodes[outfall].level"] = -50 }),
                "caseWithoutDuty"
            },
            { Example("sensitivity/wet-well").With("ranges[0].low", -30), "caseWithoutDuty" },
        };

    [Theory]
    [MemberData(nameof(Omissions))]
    public Task What_is_left_out_is_said(Request request, string code) => Expect.Warning(request, code);

    public static TheoryData<Request, string> FaultyRanges =>
        new()
        {
            { Example("sensitivity/wet-well").With("ranges[1].path", "suction.levl"), "The nearest" },
            { Example("sensitivity/wet-well").With("ranges[1].high", "3 bar"), "roughness" },
            { Example("sensitivity/wet-well").Without("ranges[1].low"), "Needs a path" },
            { Example("sensitivity/wet-well").With("discharge.level", 99).With("ranges[1].path", "x"), "no field" },
        };

    [Theory]
    [MemberData(nameof(FaultyRanges))]
    public Task A_faulty_range_is_refused(Request request, string words) => Expect.Refusal(request, "ranges[1]", words);

    [Fact]
    public async Task A_name_stays_text_in_every_document()
    {
        var named = Example(Sheet).With("cases[0].name", "=<script>");

        Assert.DoesNotContain("<script", (await named.Send("?format=html")).Text);
        Assert.Contains("=<script>", XElement.Parse((await named.Send("?format=svg")).Text).Value);
        Assert.Contains("\r\n'=<script>,ok,20,", (await named.Send("?format=csv")).Text);
    }

    private static Request WithoutCases(Request study)
    {
        var body = study.Body.AsObject();
        body.Remove("cases");
        return new Request("/size", body);
    }
}

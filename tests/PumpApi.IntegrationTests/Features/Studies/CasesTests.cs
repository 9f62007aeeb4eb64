using System.Xml.Linq;

namespace PumpApi.IntegrationTests.Features.Studies;

public class CasesTests
{
    private const string Sheet = "cases/data-sheet";

    [Theory]
    [InlineData("'discharge.segments[header].length':200", "@.length=200")]
    [InlineData(
        "'Discharge.segments[*].equipment[\\\"FCV-103\\\"].kv':60",
        "@.equipment[0].pressureDrop=null; @.equipment[0].kv=60"
    )]
    [InlineData("'discharge.segments[0].innerDiameter':90", "@.nominalSize=null; @.schedule=null; @.innerDiameter=90")]
    [InlineData(
        "'discharge.pressure':null,'suction.saturated':true",
        "discharge.pressure=null; suction.saturated=true"
    )]
    [InlineData("'motor.margin':50", "motor={'margin':50}")]
    [InlineData(
        "'massFlow':'30 t/h'",
        "flow=null; massFlow='30 t/h'; @.equipment[0].atFlow=50; suction.segments[0].equipment[0].atFlow=50"
    )]
    public async Task A_case_is_the_request_with_those_fields_changed(string set, string changes)
    {
        var inCase = (await Ask(Sheet, $"cases=[{{'name':'a','set':{{{set}}}}}]")).Json.At("cases[0].result");
        var body = Example(Sheet, changes).AsObject();
        body.Remove("cases");
        var alone = await Post("/size", body);

        Assert.All(["totalHead", "npsha", "motor.requiredPower"], field =>
            Assert.Equal(alone[field], (double)inCase.At(field), 1e-9)
        );
    }

    [Theory]
    [InlineData("'suction.levle':1", "The nearest is level")]
    [InlineData("'suction.levle':null", "The nearest is level")]
    [InlineData("'discharge.segments[0].length':-1", "discharge.segments[0].length: ")]
    [InlineData("'discharge.segments[1].length':1", "There is no item 1")]
    [InlineData("'discharge.segments[heder].length':1", "The nearest is 'header'")]
    [InlineData("'discharge.segments.length':1", "Say which item")]
    [InlineData("'flow.x':1", "has no fields")]
    [InlineData("'a..b':1", "It is no path")]
    [InlineData("'units':'us'", "cannot be set")]
    [InlineData("'flow':5,'massFlow':5", "not both")]
    [InlineData("'fluid.temperature':900", "fluid.temperature: ")]
    public Task A_fault_is_reported_at_its_case_and_names_the_field(string set, string words) =>
        Expect.Refusal(Sheet, $"cases[1].set={{{set}}}", "cases[1].set", words);

    [Theory]
    [InlineData("cases[1].name='day'", "cases[1].name", "An earlier case")]
    [InlineData("cases[1].hoursPerYear=4000", "cases", "8784")]
    [InlineData("motor=null", "motor.efficiency", "Is needed")]
    [InlineData("adjust='impeller'", "adjust", "one trim")]
    [InlineData("operation.hoursPerYear=1", "operation.hoursPerYear", "There is no field")]
    public Task Other_faults_are_at_their_own_paths(string changes, string path, string words) =>
        Expect.Refusal("cases/valve-or-drive", changes, path, words);

    [Fact]
    public async Task The_limit_on_work_counts_all_cases()
    {
        var segments = string.Join(',', Enumerable.Repeat("{'innerDiameter':200,'length':1}", 300));
        var cases = string.Join(',', Enumerable.Range(0, 100).Select(index => $"{{'name':'{index}'}}"));

        await Expect.Refusal(
            "cases/wet-well",
            $"discharge.segments=[{segments}]; cases=[{cases}]",
            "cases",
            "Split the request"
        );
    }

    [Fact]
    public async Task Without_pumps_a_valve_has_an_opening_only_at_the_posted_flow()
    {
        var answer = await Ask(Sheet);

        Assert.Null(answer.Json.At("cases[0].result.controlValves[0].opening"));
        Assert.Equal(
            100 * (1 + (Math.Log(answer["cases[1].result.controlValves[0].kv"] / 100) / Math.Log(50))),
            answer["cases[1].result.controlValves[0].opening"],
            1e-9
        );
        Assert.Equal(22, answer["governing.minFlow.value"], 1e-9);
    }

    [Theory]
    [InlineData("cases/wet-well", "cases[0].set={'discharge.level':50}", "caseWithoutDuty")]
    [InlineData(
        "cases/wet-well",
        "fluid={'density':999,'viscosity':1}; cases[0].set={'fluid.temperature':50}",
        "inputNotUsed"
    )]
    [InlineData("network-cases/standby", "cases[0].set={'nodes[outfall].level':-50}", "caseWithoutDuty")]
    [InlineData("sensitivity/wet-well", "ranges[0].low=-30", "caseWithoutDuty")]
    public Task What_is_left_out_is_said(string example, string changes, string code) =>
        Expect.Warning(example, changes, code);

    [Theory]
    [InlineData("ranges[1].path='suction.hight'", "The nearest")]
    [InlineData("ranges[1].high='3 bar'", "roughness")]
    [InlineData("ranges[1].low=null", "Needs a path")]
    [InlineData("discharge.level=99; ranges[1].path='x'", "no field")]
    public Task A_faulty_range_is_refused(string changes, string words) =>
        Expect.Refusal("sensitivity/wet-well", changes, "ranges[1]", words);

    [Fact]
    public async Task A_name_stays_text_in_every_document()
    {
        const string Named = "cases[0].name='=<script>'";

        Assert.DoesNotContain("<script", (await Ask(Sheet, Named, "?format=html")).Text);
        Assert.Contains("=<script>", XElement.Parse((await Ask(Sheet, Named, "?format=svg")).Text).Value);
        Assert.Contains("\r\n'=<script>,ok,20,", (await Ask(Sheet, Named, "?format=csv")).Text);
    }
}

using System.Xml.Linq;

namespace PumpApi.IntegrationTests.Features.Networks;

public class NetworkTests
{
    private const string Cooling = "network/cooling-water";

    [Theory]
    [InlineData("links[2].to='retrun'", "links[2].to", "The nearest id is 'return'")]
    [InlineData("links[2].to='header'", "links[2].to", "")]
    [InlineData("links[3].id='E-1'", "links[3].id", "E-1")]
    [InlineData(
        "nodes[0].level=null; nodes[0].elevation=0; nodes[4]={'id':'tower','elevation':9}",
        "nodes",
        "expansion vessel"
    )]
    [InlineData("nodes[1].elevation=null", "nodes[1].elevation", "Is needed")]
    [InlineData(
        "links[2].segments[0].equipment[0].atFlow=null",
        "links[2].segments[0].equipment[0].atFlow",
        "Is needed"
    )]
    [InlineData("links[5].segments[0].airValve=true", "links[5].segments[0].airValve", "requiredPressure")]
    [InlineData("links[5].valve={'type':'pressureReducing','pressure':1}", "links[5].valve", "vessel")]
    [InlineData("systemCurve.link='riser'", "systemCurve.link", "'P-1'")]
    public Task A_fault_is_refused_at_its_path(string changes, string path, string words) =>
        Expect.Refusal(Cooling, changes, path, words);

    [Fact]
    public async Task All_faults_come_at_once() =>
        Assert.Equal(
            ["links[0].segments[0].length", "links[3].from", "nodes[2].demand"],
            (
                await Ask(Cooling, "nodes[2].demand='3 bar'; links[0].segments[0].length=-1; links[3].from='x'")
            ).Faults.Order()
        );

    [Fact]
    public async Task One_path_gives_the_duty_of_the_operating_point()
    {
        const string Station = "network/lift-station";
        var network = Example(Station);
        var line = JsonNode
            .Parse("""{"suction":{"level":1.5},"discharge":{"level":14,"segments":[0,0]},"pumps":[0]}""")
            .Set("fluid", network["fluid"].DeepClone())
            .Set("pumps[0]", network.At("links[0].pump").DeepClone())
            .Set("discharge.segments[0]", network.At("links[2].segments[0]").DeepClone())
            .Set("discharge.segments[1]", network.At("links[4].segments[0]").DeepClone());
        var duty = await Post("/operating-point", line);
        var answer = await Ask(Station);

        Assert.Equal(duty["flow"], answer["links[0].flow"], 1e-4);
        Assert.Equal(duty["npsha"], answer["links[0].pump.npsha"], 1e-6);
    }

    [Fact]
    public async Task Without_a_solution_there_is_a_cause_and_no_number()
    {
        var answer = await Ask(Cooling, "nodes[2].demand=5; links[0].closed=true");

        Assert.Equal("infeasible", (string)answer.Json["status"]);
        Assert.Null(answer.Json["nodes"]);
        Assert.Contains("'header'", answer.Text);
    }

    [Theory]
    [InlineData("svg")]
    [InlineData("html")]
    public async Task An_id_stays_text_in_a_page(string format)
    {
        var page = (await Ask(Cooling, "links[2].id='<script>\\u0000'", $"?format={format}")).Text;

        Assert.Contains("&lt;script&gt;", page);
        Assert.DoesNotContain("<script", page);
    }

    [Fact]
    public async Task A_table_has_a_row_a_link_or_a_node_and_no_formula()
    {
        Assert.Contains(
            "\r\n'=1+2,header,return,active,45",
            (await Ask(Cooling, "links[2].id='=1+2'", "?format=csv")).Text
        );
        Assert.Contains("\r\nbasin,2,", (await Ask(Cooling, query: "?format=csv&table=nodes")).Text);
    }

    [Fact]
    public async Task The_curve_chart_needs_a_system_curve()
    {
        Assert.Contains("System", XElement.Parse((await Ask(Cooling, query: "?format=svg&chart=curve")).Text).Value);
        Assert.Equal(["systemCurve"], (await Ask(Cooling, "systemCurve=null", "?format=svg&chart=curve")).Faults);
    }
}

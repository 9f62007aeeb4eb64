using System.Xml.Linq;

namespace PumpApi.IntegrationTests.Features.Networks;

public class NetworkTests
{
    private const string Cooling = "network/cooling-water";

    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            { Example(Cooling).With("links[2].to", "retrun"), "links[2].to", "The nearest is 'return'" },
            { Example(Cooling).With("links[2].to", "header"), "links[2].to", "" },
            { Example(Cooling).With("links[3].id", "E-1"), "links[3].id", "E-1" },
            {
                Example(Cooling)
                    .Without("nodes[0].level")
                    .With("nodes[0].elevation", 0)
                    .With("nodes[4]", new { id = "tower", elevation = 9 }),
                "nodes",
                "expansion vessel"
            },
            { Example(Cooling).Without("nodes[1].elevation"), "nodes[1].elevation", "Is needed" },
            {
                Example(Cooling).With("links[5].segments[0].airValve", true),
                "links[5].segments[0].airValve",
                "junction"
            },
            {
                Example(Cooling).With("links[5].valve", new { type = "pressureReducing", pressure = 1 }),
                "links[5].valve",
                "vessel"
            },
            { Example(Cooling).With("systemCurve.link", "riser"), "systemCurve.link", "'P-1'" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task A_fault_is_refused_at_its_path(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Fact]
    public async Task All_faults_come_at_once() =>
        Assert.Equal(
            ["links[0].segments[0].length", "links[3].from", "nodes[2].demand"],
            (
                await Example(Cooling)
                    .With("nodes[2].demand", "3 bar")
                    .With("links[0].segments[0].length", -1)
                    .With("links[3].from", "x")
                    .Send()
            ).Faults.Order()
        );

    [Fact]
    public async Task Without_a_solution_there_is_a_cause_and_no_number()
    {
        var answer = await Example(Cooling).With("nodes[2].demand", 5).With("links[0].closed", true).Send();

        Assert.Equal("infeasible", (string)answer.Json["status"]);
        Assert.Null(answer.Json["nodes"]);
        Assert.Contains("'header'", answer.Text);
    }

    [Theory]
    [InlineData("svg")]
    [InlineData("html")]
    public async Task An_id_stays_text_in_a_page(string format)
    {
        var page = (await Example(Cooling).With("links[2].id", "<script>\u0000").Send($"?format={format}")).Text;

        Assert.Contains("&lt;script&gt;", page);
        Assert.DoesNotContain("<script", page);
    }

    [Fact]
    public async Task A_table_has_a_row_a_link_or_a_node_and_no_formula()
    {
        Assert.Contains(
            "\r\n'=1+2,header,return,active,45",
            (await Example(Cooling).With("links[2].id", "=1+2").Send("?format=csv")).Text
        );
        Assert.Contains("\r\nbasin,2,", (await Example(Cooling).Send("?format=csv&table=nodes")).Text);
    }

    [Fact]
    public async Task The_curve_chart_needs_a_system_curve()
    {
        Assert.Contains("System", XElement.Parse((await Example(Cooling).Send("?format=svg&chart=curve")).Text).Value);
        Assert.Equal(
            ["systemCurve"],
            (await Example(Cooling).Without("systemCurve").Send("?format=svg&chart=curve")).Faults
        );
    }
}

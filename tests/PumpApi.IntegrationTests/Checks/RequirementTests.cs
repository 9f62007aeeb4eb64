using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class RequirementTests
{
    private static readonly Request CoilShut = Example("network/heating-circuit")
        .With("links[4].closed", true)
        .With("links[3].requiredPressureDrop", "20 kPa");

    private static readonly Request WithASpur = Network(
            [Vessel("tank", 30), Junction("a", 0, 5), Junction("spur")],
            [Pipe("tank", "a", 1), Pipe("a", "spur", 1)]
        )
        .With("links[1].closed", true);

    [Fact]
    public async Task A_sensor_keeps_its_set_point_while_its_coil_is_closed()
    {
        var answer = await CoilShut.Answered();

        Assert.Equal("coil 2", answer.TextAt("sizing.governedBy.link"));
        Assert.Equal(0.6, answer["nodes[4].pressure"] - answer["nodes[5].pressure"], 1e-4);
        Assert.DoesNotContain("requirementIgnored", answer.Warnings);
    }

    [Theory]
    [InlineData("60 kPa", true)]
    [InlineData("10 kPa", false)]
    public async Task Without_one_it_is_ignored_and_named_if_it_would_have_governed(string drop, bool warns)
    {
        var answer = await CoilShut.Without("links[4].sensor").With("links[4].requiredPressureDrop", drop).Answered();

        Assert.Equal("coil 1", answer.TextAt("sizing.governedBy.link"));
        Assert.Equal(warns, answer.Warnings.Contains("requirementIgnored"));
    }

    [Fact]
    public Task A_sensor_needs_its_set_point() =>
        Expect.Refusal(CoilShut.Without("links[4].requiredPressureDrop"), "links[4].requiredPressureDrop", "set point");

    [Fact]
    public async Task A_node_that_is_cut_off_matters_only_where_something_is_asked_of_it()
    {
        var required = await WithASpur.With("nodes[2].requiredPressure", 1).Answered();
        var emitting = await WithASpur.With("nodes[2].emitter", new { flow = 1, atPressure = 1 }).Answered();
        var drawn = await WithASpur.With("nodes[2].demand", 1).Answered();

        Assert.Empty((await WithASpur.Answered()).Warnings);
        Assert.Equal(
            ["caution", "caution", "critical"],
            new[] { required, emitting, drawn }.Select(answer => answer.SeverityOf("nodeCutOff"))
        );
    }

    [Fact]
    public async Task A_sustaining_valve_that_starves_a_demand_is_named_with_its_setting()
    {
        var answer = await WithASpur
            .With("nodes[2].demand", 1)
            .With("links[1]", ValveLink("a", "spur", new { type = "pressureSustaining", pressure = 4.5 }))
            .Answered();

        Assert.Contains("4.5 barg", answer.MessageOf("demandNotMet"));
    }
}

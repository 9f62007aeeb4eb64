using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class AirValveTests
{
    /// <summary>H = 40 − 0.2 Q.</summary>
    private static readonly object Lifter = Pump((0, 40), (200, 0));

    /// <summary>The pump lifts to the crest at 100 m³/h: 40 − 20 = 15 + 5.</summary>
    private static readonly Request OverACrest = Network(
        [
            Vessel("well", 0),
            Junction("a"),
            AirValve("crest", 15),
            Junction("slope", 9),
            Junction("foot", -3),
            Vessel("outfall", 2),
        ],
        [
            PumpLink("well", "a", Lifter),
            Pipe("a", "crest", 5),
            Pipe("crest", "slope", 1),
            Pipe("slope", "foot", 1),
            Pipe("foot", "outfall", 1),
        ]
    );

    [Fact]
    public async Task The_pump_lifts_to_it_and_the_pipe_beyond_is_at_0_gauge_until_it_runs_full()
    {
        var answer = await OverACrest.Answered();

        Assert.Equal(100, answer["links[0].flow"], 1e-3);
        Assert.Equal(15, answer["nodes[2].head"], 1e-4);
        Assert.Equal(0, answer["nodes[3].pressure"], 1e-6);
        Assert.Equal(3, answer["nodes[4].head"], 1e-4);
        Assert.Equal(6, answer["links[2].headLoss"], 1e-4);
        Assert.Equal(["npshNotChecked", "partlyFull"], answer.Warnings);
        Assert.Equal("nodes[2].airValve", answer.PathOf("partlyFull"));
        Assert.Contains("takes up 10 m", answer.MessageOf("partlyFull"));
    }

    [Fact]
    public async Task It_holds_against_the_direction_of_the_links()
    {
        var answer = await Network(
                [Vessel("low", 0), Junction("slope", 10), AirValve("crest", 15), Vessel("high", 20)],
                [Pipe("low", "slope", 1), Pipe("slope", "crest", 1), Pipe("crest", "high", 5)]
            )
            .Answered();

        Assert.Equal(-100, answer["links[0].flow"], 1e-3);
        Assert.Equal(10, answer["nodes[1].head"], 1e-4);
        Assert.Equal(["partlyFull"], answer.Warnings);
    }

    [Fact]
    public async Task Under_pressure_it_changes_nothing()
    {
        var answer = await OverACrest.With("nodes[5].level", 12).With("nodes[2].elevation", 14).Answered();

        Assert.Equal(100, answer["links[0].flow"], 1e-3);
        Assert.DoesNotContain("partlyFull", answer.Warnings);
    }

    [Fact]
    public async Task Where_the_pump_cannot_reach_it_nothing_flows()
    {
        var answer = await OverACrest.With("nodes[2].elevation", 41).Answered();

        Assert.Equal(0, answer["links[0].flow"]);
        Assert.Equal(0, answer["nodes[2].pressure"], 1e-6);
        Assert.Equal(["pumpDeadHeaded"], answer.Warnings);
    }

    [Fact]
    public async Task A_demand_beyond_one_that_is_out_of_reach_is_not_met()
    {
        var answer = await Network(
                [Vessel("tank", 10), AirValve("crest", 15), Junction("user", 0, 5)],
                [Pipe("tank", "crest", 1), Pipe("crest", "user", 1)]
            )
            .Answered();

        Assert.Equal("infeasible", answer.TextAt("status"));
        Assert.Contains("air valve", answer.MessageOf("demandNotMet"));
    }

    [Fact]
    public async Task A_second_crest_that_the_flow_cannot_run_down_to_is_under_vacuum()
    {
        var answer = await OverACrest.With("nodes[3].elevation", 16).Answered();

        Assert.Equal(14, answer["nodes[3].head"], 1e-4);
        Assert.Equal("nodes[3]", answer.PathOf("negativePressure"));
    }

    [Fact]
    public async Task A_second_station_that_joins_a_partly_full_main_gets_no_siphon()
    {
        var answer = await Network(
                [
                    Vessel("well", 0),
                    Junction("a"),
                    AirValve("crest", 15),
                    Junction("tee", 10),
                    Vessel("outfall", 0),
                    Vessel("other well", 0),
                ],
                [
                    PumpLink("well", "a", Lifter),
                    Pipe("a", "crest", 5),
                    Pipe("crest", "tee", 1),
                    Pipe("tee", "outfall", 0.5),
                    PumpLink("other well", "tee", Lifter),
                ]
            )
            .Answered();

        Assert.Equal(100, answer["links[0].flow"], 1e-3);
        Assert.Equal(150, answer["links[4].flow"], 1e-3);
        Assert.Equal(0, answer["nodes[3].pressure"], 1e-6);
        Assert.Equal("nodes[2].airValve", answer.PathOf("partlyFull"));
    }

    [Fact]
    public async Task A_pump_that_is_sized_and_its_system_curve_lift_to_it()
    {
        var answer = await OverACrest
            .With("links[0].pump", new { flow = 100 })
            .With("systemCurve", new { link = "well-a", flows = (int[])[0, 50] })
            .Answered();

        Assert.Equal(20, answer["links[0].pump.head"], 1e-4);
        Assert.Equal(15, answer["systemCurve[0].head"], 1e-4);
        Assert.Equal(16.25, answer["systemCurve[1].head"], 1e-4);
    }

    [Fact]
    public Task It_stands_between_two_links() =>
        Expect.Refusal(OverACrest.With("links[4].from", "crest"), "nodes[2].airValve", "has 3");

    [Fact]
    public Task A_vessel_has_none() =>
        Expect.Refusal(OverACrest.With("nodes[0].airValve", true), "nodes[0].airValve", "junctions only");

    [Theory]
    [InlineData(39, false)]
    [InlineData(41, true)]
    public async Task Without_one_a_crest_over_the_pumps_greatest_head_cannot_be_filled(double crest, bool warns)
    {
        var answer = await OverACrest.With("nodes[2]", Junction("crest", crest)).Answered();

        Assert.Equal(warns, answer.Warnings.Contains("cannotFillLine"));
    }

    [Theory]
    [InlineData(84, false)]
    [InlineData(86, true)]
    public async Task Pumps_in_series_fill_a_line_together_from_their_vessels_level(double crest, bool warns)
    {
        var answer = await Network(
                [Vessel("well", 5), Junction("a"), Junction("b"), Junction("crest", crest), Vessel("outfall", 2)],
                [
                    PumpLink("well", "a", Lifter),
                    PumpLink("a", "b", Lifter),
                    Pipe("b", "crest", 20),
                    Pipe("crest", "outfall", 20),
                    Pipe("b", "a", 1e4),
                ]
            )
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("cannotFillLine"));
    }

    [Fact]
    public Task A_curve_that_starts_above_zero_flow_is_not_judged() =>
        Expect.NoWarning(
            OverACrest.With("nodes[2]", Junction("crest", 41)).With("links[0].pump.curve[0].flow", 1),
            "cannotFillLine"
        );
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Ways to state a pipe, a sprinkler and a load.</summary>
public class SmallPartTests
{
    // 2 m/s in 100 mm, with f = 0.02.
    private static readonly Request Plain = Line(
        18 * Math.PI,
        0,
        new
        {
            innerDiameter = 100,
            length = 60,
            rise = 0,
            frictionFactor = 0.02,
        }
    );

    [Fact]
    public async Task An_equivalent_length_adds_friction_and_no_length()
    {
        var answer = await Plain.With("discharge.segments[0].equivalentLength", 40).Answered();

        Assert.Equal(0.02 * 1000 * 4 / (2 * 9.80665), answer["totalHead"], 1e-6);
        Assert.Equal(60, answer["discharge.segments[0].length"]);
    }

    [Theory]
    [InlineData("wallThickness", 5)]
    [InlineData("outerDiameter", 110)]
    public async Task A_bore_with_its_wall_is_the_pipe_of_that_outer_diameter(string field, double value)
    {
        var surge = Plain
            .To("/surge")
            .With("discharge.level", 50)
            .With("fluid.bulkModulus", 2.2)
            .With("event", new { type = "pumpStop", time = 5 })
            .With("duration", 0.1);

        var byBore = await surge.With($"discharge.segments[0].{field}", value).Answered();

        // Korteweg's equation for steel, on a mean diameter of 105 mm.
        Assert.Equal(Math.Sqrt(2.2e9 / 999 / (1 + (0.91 * 2.2 * 21 / 207))), byBore["pipes[0].waveSpeed"], 1e-6);
    }

    [Fact]
    public async Task Diameters_that_contradict_each_other_are_refused()
    {
        const string Path = "discharge.segments[0].innerDiameter";
        await Expect.Refusal(Plain.With("discharge.segments[0].outerDiameter", 100), Path, "under the outerDiameter");
        await Expect.Refusal(
            Plain.With("discharge.segments[0].outerDiameter", 110).With("discharge.segments[0].wallThickness", 4),
            Path,
            "one way"
        );
    }

    [Theory]
    [InlineData("metric", 80, 4, 80 * 2 * 0.06)]
    [InlineData("us", 5.6, 25, 28)]
    public Task A_sprinkler_passes_its_K_times_the_root_of_its_pressure(
        string units,
        double kFactor,
        double pressure,
        double flow
    ) =>
        Expect.Figure(
            Network(
                    [
                        new
                        {
                            id = "main",
                            level = 0,
                            pressure,
                        },
                        new
                        {
                            id = "head",
                            elevation = 0,
                            emitter = new { kFactor },
                        },
                    ],
                    [Pipe("main", "head", 1e-6)]
                )
                .With("fluid", new { specificGravity = 1, viscosity = 1 })
                .With("units", units),
            "links[0].flow",
            flow,
            1e-3
        );

    [Fact]
    public async Task At_no_load_the_flow_valves_are_shut()
    {
        var answer = await Example("network/cooling-water").With("load", 0).Answered();

        Assert.Equal("ok", answer.TextAt("status"));
        Assert.All(answer.Json["links"].AsArray().Where(link => link["valve"] is not null), link =>
            Assert.Equal(0, (double)link["flow"], 1e-6)
        );
    }

    [Fact]
    public async Task At_no_load_a_pump_with_a_stated_flow_is_off()
    {
        var answer = await Network(
                [Vessel("low", 0), Vessel("high", 10)],
                [PumpLink("low", "high", new { flow = 100 })]
            )
            .With("links[0].requiredFlow", 50)
            .With("load", 0)
            .Answered();

        Assert.Equal(("closed", 0), (answer.TextAt("links[0].status"), answer["links[0].flow"]));
        Assert.Empty(answer.Warnings);
    }

    // It loses 8 m at 40 m³/h, and so 2 m at half of that.
    private static Request Coil(string flowField) =>
        Network(
                [Vessel("drum", 0), Junction("out")],
                [
                    PumpLink("drum", "out", new { }),
                    new
                    {
                        id = "coil",
                        from = "out",
                        to = "drum",
                        segments = new[] { new { equipment = new[] { new { headLoss = 8 } } } },
                    },
                ]
            )
            .With("links[1].valve", flowField == "valve.flow" ? new { type = "flowControl" } : null)
            .With($"links[1].{flowField}", 40);

    [Theory]
    [InlineData("valve.flow")]
    [InlineData("requiredFlow")]
    public async Task A_loss_in_a_link_belongs_to_its_flow_as_posted(string flowField)
    {
        var half = new { name = "half", set = new Dictionary<string, int> { [$"links[coil].{flowField}"] = 20 } };

        await Expect.Figure(Coil(flowField), "sizing.totalHead", 8, 1e-3);
        await Expect.Figure(Coil(flowField).With("load", 50), "sizing.totalHead", 2, 1e-3);
        await Expect.Figure(
            Coil(flowField).To("/network/cases").With("cases", new[] { half }),
            "cases[0].result.sizing.totalHead",
            2,
            1e-3
        );
    }

    [Fact]
    public Task The_flow_valve_comes_before_the_required_flow() =>
        Expect.Figure(Coil("valve.flow").With("links[1].requiredFlow", 10), "sizing.totalHead", 8, 1e-3);

    [Fact]
    public Task A_loss_in_a_link_with_neither_needs_its_flow() =>
        Expect.Refusal(
            Coil("requiredFlow").Without("links[1].requiredFlow").With("links[0].pump.flow", 40),
            "links[1].segments[0].equipment[0].atFlow",
            "no flow valve and no requiredFlow"
        );
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>A link's pump that is given by sameAs.</summary>
public class SamePumpTests
{
    private static readonly Request Twins = Network(
        [Vessel("low", 0), Vessel("high", 60)],
        [
            new
            {
                id = "A",
                from = "low",
                to = "high",
                pump = MakersPump,
            },
            new
            {
                id = "B",
                from = "low",
                to = "high",
                pump = new { sameAs = "A" },
            },
        ]
    );

    [Fact]
    public async Task It_is_that_pump_but_for_what_it_states()
    {
        var answer = await Twins.With("links[1].pump.count", 2).Answered();

        Assert.Equal(60, answer["links[0].flow"], 1e-3);
        Assert.Equal(120, answer["links[1].flow"], 1e-3);
    }

    [Fact]
    public async Task It_follows_a_case_and_is_one_purchase_even_at_another_speed()
    {
        var set = new Dictionary<string, object> { ["links[A].pump.curve[2].flow"] = 50 };
        var answer = await Twins
            .With("links[0].pump.speed", 3000)
            .With("links[1].pump.speed", 2900)
            .To("/network/cases")
            .With("cases", new[] { new { name = "worn", set } })
            .Answered();

        Assert.Equal(50, answer["cases[0].result.links[1].flow"], 1e-3);
        Assert.Equal("A", answer.TextAt("pumps[1].twins[0]"));
    }

    /// <summary>
    /// Two of the offer give 50 − 2 Q / 4 = 10 + 40 (2 Q / 100)², so Q is 50 each. Beside the old pump it would
    /// give less.
    /// </summary>
    [Fact]
    public Task It_follows_a_candidate() =>
        Expect.Figure(
            Network(
                    [Vessel("low", 0), Junction("out"), Vessel("high", 10)],
                    [
                        new
                        {
                            id = "A",
                            from = "low",
                            to = "out",
                            pump = MakersPump,
                        },
                        new
                        {
                            id = "B",
                            from = "low",
                            to = "out",
                            pump = new { sameAs = "A" },
                        },
                        Pipe("out", "high", 40),
                    ]
                )
                .To("/network/simulation")
                .With("candidates", new { link = "A", pumps = new[] { Pump((0, 100), (100, 0)) } })
                .With("candidates.pumps[0].tag", "offer"),
            "ranking[0].greatestFlow",
            50,
            1e-3
        );

    [Fact]
    public async Task It_must_name_a_pump_that_is_written_out_whose_faults_are_given_once()
    {
        await Expect.Refusal(Twins.With("links[1].pump.sameAs", "C"), "links[1].pump.sameAs", "no pump");
        await Expect.Refusal(Twins.With("links[1].pump.sameAs", "B"), "links[1].pump.sameAs", "sameAs itself");
        await Expect.Refusal(Twins.With("links[0].pump.impeller", 200), "links[0].pump.curveImpeller", "Is needed");
    }
}

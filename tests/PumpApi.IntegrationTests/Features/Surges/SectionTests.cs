using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>The long section passes through the pipes with the least to spare.</summary>
public class SectionTests
{
    // Two dead ends leave the tee: a weak one that falls, and one that climbs.
    private static readonly Request Branched = Network(
            [
                Source(200),
                Junction("tee"),
                Junction("end"),
                Vessel("out", 0),
                Junction("valley", -30),
                Junction("hill", 80),
            ],
            [
                Between("source", "tee"),
                Between("tee", "end", 200),
                ValveLink("end", "out", new { type = "flowControl", flow = 360 }),
                Between("tee", "valley", 300, Section / 10),
                Between("tee", "hill", 400, Section / 10),
            ]
        )
        .To("/network/surge")
        .With(
            "event",
            new
            {
                type = "valveClosure",
                valve = "end-out",
                time = 10,
            }
        )
        .With("pressureRating", 100)
        .With("links[3].segments[0].pressureRating", 30);

    [Fact]
    public async Task Where_one_way_cannot_pass_both_there_are_two_sections()
    {
        var chart = (await Branched.Answered("?format=svg")).Text;

        Assert.Equal(3, chart.Split("Highest and lowest heads</text>").Length);
        Assert.Contains("tee-valley", chart);
        Assert.Contains("tee-hill", chart);
    }

    [Theory]
    [InlineData("from=source&to=hill", "From source-tee to tee-hill")]
    [InlineData("from=valley&to=hill", "From tee-valley to tee-hill")]
    [InlineData("from=source", "From source-tee to tee-end")]
    public async Task The_query_chooses_another(string query, string subtitle) =>
        Assert.Contains(subtitle, (await Branched.Answered($"?format=svg&{query}")).Text);

    [Fact]
    public async Task A_rating_far_above_the_pressures_is_stated_and_not_drawn()
    {
        var chart = (await Branched.Answered("?format=svg&from=source&to=hill")).Text;

        Assert.Contains("Upper limits from 100 barg lie above the chart.", chart);
        Assert.DoesNotContain(">Upper limit<", chart);
    }

    [Fact]
    public async Task An_unknown_end_is_refused() => Assert.Equal(["to"], (await Branched.Send("?to=hlil")).Faults);
}

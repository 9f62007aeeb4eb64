using System.Xml.Linq;
using PumpApi.Documents.Networks;
using PumpApi.Features.Networks;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Http.Reading;
using PumpApi.Results.Networks;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Networks;

public class PictureTests
{
    /// <summary>A main of 80 junctions, each 0.1 bar lower than the last, from 0.05 barg.</summary>
    private static readonly Request Hillside = Network(
        [
            Vessel("0", 0),
            .. Enumerable.Range(1, 80).Select(place => Junction($"{place}", (0.05 - (0.1 * place)) * Bar)),
        ],
        [.. Enumerable.Range(1, 80).Select(place => Pipe($"{place - 1}", $"{place}", 1))]
    );

    [Fact]
    public async Task A_large_network_is_a_map_with_each_junction_in_the_band_of_its_pressure()
    {
        var map = XDocument.Parse((await Hillside.Answered("?format=svg")).Text).Descendants().ToList();
        var labels = map.Where(element => element.Name.LocalName == "text").Select(text => text.Value).ToList();
        string[] colors = ["#440154", "#46327E", "#365C8D", "#277F8E", "#1FA187", "#4AC16D", "#A0DA39", "#E8D619"];

        Assert.Equal(
            ["Pressure (barg)", "1", "2", "3", "4", "5", "6", "7"],
            labels.SkipWhile(label => label != "Pressure (barg)").Take(8)
        );
        Assert.All(colors, color =>
            Assert.Equal(
                10,
                map.Single(element => (string)element.Attribute("stroke") == color)
                    .Attribute("d")
                    .Value.Count(letter => letter == 'M')
            )
        );
    }

    [Fact]
    public void A_hang_up_stops_a_layout()
    {
        var request = new RequestReader<NetworkRequest>(new NetworkValidator()).Require(Hillside.Bytes);
        var response = new NetworkJob(request.System).Solve(new WorkBudget(default));

        Assert.ThrowsAny<OperationCanceledException>(() =>
            NetworkDrawing.Draw(response, new CancellationToken(canceled: true))
        );
    }

    [Fact]
    public void A_hang_up_stops_the_reading_of_a_table() =>
        Assert.ThrowsAny<OperationCanceledException>(() =>
            TextTable.Read("Flow,Head\n0,30\n10,20"u8, null, new CancellationToken(canceled: true))
        );
}

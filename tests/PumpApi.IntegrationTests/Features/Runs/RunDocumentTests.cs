using System.Xml.Linq;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Runs.Stations;

namespace PumpApi.IntegrationTests.Features.Runs;

public class RunDocumentTests
{
    [Fact]
    public async Task The_table_has_a_row_a_time()
    {
        var lines = (await Well.With("watch", (string[])["well"]).Answered("?format=csv"))
            .Text.Trim('\uFEFF', '\r', '\n')
            .Split("\r\n");

        Assert.Equal("time (h),level of well (m),flow of P (m3/h),pressure at well (barg),status", lines[0]);
        Assert.Equal(4, lines.Length);
        Assert.Equal(
            [1, 1, 60, Math.Round(2 / Bar, 6)],
            lines[2]
                .Split(',')[..4]
                .Select(cell => Math.Round(double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture), 6))
        );
    }

    [Fact]
    public async Task The_chart_has_every_cycle_though_no_reported_time_shows_one()
    {
        var svg = XElement.Parse((await Well.With("reportStep", "160 min").Answered("?format=svg")).Text);
        var level = svg.Descendants()
            .Where(shape =>
                shape.Name.LocalName == "polyline" && shape.Attribute("style").Value.Contains("rgb(0,114,178)")
            )
            .MaxBy(shape => shape.Attribute("points").Value.Length);
        var heights = level
            .Attribute("points")
            .Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(point => double.Parse(point.Split(',')[1], System.Globalization.CultureInfo.InvariantCulture))
            .ToList();
        var middle = (heights.Min() + heights.Max()) / 2;

        Assert.Equal(10, heights.Zip(heights.Skip(1)).Count(step => step.First > middle && step.Second <= middle));
        Assert.All((string[])["Tank well", "Pump P", "Switch marks", "Absorbed power"], legend =>
            Assert.Contains(legend, svg.Value)
        );
    }

    [Fact]
    public async Task Of_many_tanks_the_chart_names_the_busiest()
    {
        var names = Enumerable.Range(0, 30).Select(index => $"t{index:00}").ToList();
        var request = Network(
                [
                    .. names.Select((name, index) => Tank(name, 1, area: 1000 - (30 * index), top: 5)),
                    Vessel("source", 4),
                ],
                [.. names.Select(name => Pipe("source", name, 100))]
            )
            .To(Route);
        var text = XElement.Parse((await request.Answered("?format=svg")).Text).Value;

        Assert.Equal(names[24..], names.Where(text.Contains));
        Assert.Contains("Tanks: 24 more", text);
    }

    [Theory]
    [InlineData("svg", " h: a tank is empty")]
    [InlineData("html", " h: a tank is empty")]
    [InlineData("csv", "tankEmpty")]
    public async Task Each_document_says_that_a_run_ended_early(string format, string words) =>
        Assert.Contains(
            words,
            (await Draining.With("nodes[0].level", 3).With("nodes[1].level", -1).Answered($"?format={format}")).Text
        );

    [Theory]
    [InlineData("svg", "there is no solution")]
    [InlineData("html", "there is no solution")]
    [InlineData("csv", "nodeCutOff")]
    public async Task A_run_that_cannot_start_has_documents_too(string format, string words) =>
        Assert.Contains(
            words,
            (
                await Network([Tank("a", 1, 1, 2), Junction("b", demand: 1)], [Pipe("a", "b", 1)])
                    .With("links[0].closed", true)
                    .To(Route)
                    .Answered($"?format={format}")
            ).Text
        );

    [Fact]
    public async Task The_sheet_has_the_figures_and_the_inputs()
    {
        var sheet = await Sheet.Of(
            Well.With("motor", new { efficiency = 80 })
                .With("operation", new { energyPrice = 0.2 })
                .WithPattern("operation.pricePattern", 5, 1, 2)
        );

        Assert.Equal(["1.333", "10", "3.75", "80", "4.354", "5.443", "1.089"], sheet.Row("Pumps", "P"));
        Assert.Equal(["0", "3", "0.5", "0.5", "1.5", "0.625", "0", "0.1333"], sheet.Row("Tanks: levels", "well"));
        Assert.Equal(["well", "1.5 m", "0.5 m"], sheet.Row("Switches", "P"));
        Assert.Equal(["5", "1, 2"], sheet.Row("Patterns", "the price"));
        Assert.Equal("5.443 kWh", sheet.Row("Result", "Input energy")[0]);
    }
}

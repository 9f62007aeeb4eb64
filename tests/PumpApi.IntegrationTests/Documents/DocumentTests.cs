using System.Net.Http.Json;
using System.Xml.Linq;

namespace PumpApi.IntegrationTests.Documents;

public class DocumentTests
{
    private const string Hostile = "<script>\u0000\u001b\uffff&";

    public static TheoryData<Request, string> Charts =>
        new()
        {
            { Example("system-curve/sodiki").With("pump", new { tag = Hostile }), "Discharge level 50 m" },
            { Example("pressure-profile/plant-line").With("pump.tag", Hostile), "FCV-316" },
            { Example("operating-point/one-pump").With("pumps[0].tag", Hostile), "Preferred region" },
            {
                Example("operating-point/one-pump").With("discharge.level", 500).With("pumps[0].tag", Hostile),
                "No duty"
            },
            { Example("select/five-pumps").With("candidates[1].tag", Hostile), "(selected)" },
        };

    [Theory]
    [MemberData(nameof(Charts))]
    public async Task A_chart_stands_alone_and_a_tag_in_it_stays_text(Request request, string words)
    {
        var svg = XElement.Parse((await request.Send("?format=svg")).Text);

        Assert.NotNull(svg.Attribute("viewBox"));
        Assert.Contains(words, svg.Value);
        Assert.Contains("<script>", svg.Value);
        Assert.DoesNotContain(svg.Descendants(), element => element.Name.LocalName == "script");
    }

    [Theory]
    [InlineData("size/crane", "127 m")]
    [InlineData("npsha/triplex", "Acceleration head")]
    [InlineData("operating-point/one-pump", "<svg")]
    public async Task A_sheet_shows_its_working_and_a_tag_in_it_stays_text(string example, string words)
    {
        var sheet = (await Example(example).With("pump.tag", Hostile).Send("?format=html")).Text;
        Assert.Contains(words, sheet);
        Assert.Contains("&lt;script&gt;", sheet);
        Assert.DoesNotContain("<script", sheet);
    }

    [Fact]
    public async Task A_table_has_a_mark_and_units_and_no_formula_but_keeps_negative_numbers()
    {
        var table = (
            await Example("pressure-profile/plant-line")
                .With("suction.tag", "=1+2")
                .With("suction.level", -2)
                .Send("?format=csv")
        ).Text;
        Assert.StartsWith(
            "\uFEFFlocation,line,segment,name,distance (m),elevation (m)",
            table,
            StringComparison.Ordinal
        );
        Assert.Contains("\r\nsuctionSurface,suction,,'=1+2,0,-2,", table);
    }

    [Fact]
    public async Task A_batch_table_has_all_rows_in_one_system_of_units() =>
        Assert.Matches(
            @"totalHead \(ft\).*\r\n0,P-001,105\.66\d+,416\.5.*\r\n1,,100,42[01]\.",
            (await Example("size-batch/two-systems").Send("?format=csv&units=us")).Text
        );

    [Theory]
    [InlineData("*/*", "application/json")]
    [InlineData("text/csv, */*", "text/csv")]
    [InlineData("text/csv;q=0.5, image/*", "image/svg+xml")]
    [InlineData("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", "application/json")]
    [InlineData("application/pdf", "application/problem+json")]
    public async Task Accept_chooses_the_format(string accept, string type)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "/system-curve")
        {
            Content = JsonContent.Create(Example("size/crane").Body),
        };
        request.Headers.TryAddWithoutValidation("Accept", accept);
        Assert.Equal(type, (await Read(await Client.SendAsync(request))).Type);
    }
}

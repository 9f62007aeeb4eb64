using System.Text;

namespace PumpApi.IntegrationTests.Features.Epanet;

public class EpanetTests
{
    private const string Route = "/network/epanet";

    private static readonly string Town = File.ReadAllText(
        Path.Combine(AppContext.BaseDirectory, "examples", "network-epanet", "town.inp")
    );

    [Theory]
    [InlineData("utf-8", true, "порт")]
    [InlineData("utf-8", false, "港")]
    [InlineData("utf-16", true, "港")]
    [InlineData("utf-16BE", true, "港")]
    [InlineData("windows-1252", false, "Hæfen€")]
    public async Task An_id_is_kept_in_any_encoding(string charset, bool hasMark, string id)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(charset) ?? Encoding.GetEncoding(charset);
        byte[] body = [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(Town.Replace("harbor", id))];
        var answer = await Post(Route, body, "application/x-www-form-urlencoded");

        Assert.Equal(id, (string)answer.Json.At("nodes[8].id"));
        Assert.Equal(5 * 1.3 * 3.6, answer["nodes[8].netFlow"], 1e-9);
    }

    [Fact]
    public async Task The_file_may_come_in_a_form_but_not_with_another()
    {
        using var form = new MultipartFormDataContent { { new StringContent(Town), "file", "town.inp" } };
        Assert.Equal(10 + 25, (await Read(await Client.PostAsync(Route, form)))["nodes[7].head"], 1e-6);

        using var two = new MultipartFormDataContent
        {
            { new StringContent(Town), "a" },
            { new StringContent(Town), "b" },
        };
        Assert.Equal(["$"], (await Read(await Client.PostAsync(Route, two))).Faults);
    }

    [Fact]
    public async Task The_file_chooses_the_units_of_the_answer_and_of_the_query()
    {
        var answer = await Send(Town.Replace("LPS", "GPM"), "?systemCurve=P-1&maxFlow=50&pointCount=2");

        Assert.Equal("us", (string)answer.Json["units"]);
        Assert.Equal(50, answer["systemCurve[1].flow"], 1e-9);
    }

    [Fact]
    public async Task Npsha_is_that_of_water_at_the_temperature()
    {
        var answer = await Send(Town, "?temperature=80");

        // Steam tables: 47.41 kPa and 971.8 kg/m³.
        Assert.Equal(
            answer["nodes[0].head"] - 8 + ((101_325 - 47_410) / (971.8 * 9.80665)),
            answer["links[9].pump.npsha"],
            0.002
        );
    }

    [Fact]
    public async Task Faults_stand_under_their_lines() =>
        Assert.Equal(
            ["line 27", "line 30"],
            (await Send(Town.Replace("900     200", "900     wide").Replace("800     100", "-8 100"))).Faults
        );

    [Theory]
    [InlineData("?systemCurve=rising", "systemCurve")]
    [InlineData("?maxFlow=5", "systemCurve")]
    [InlineData("?temperature=400", "temperature")]
    [InlineData("?units=cgs", "units")]
    public async Task A_fault_in_the_query_is_refused(string query, string path) =>
        Assert.Equal([path], (await Send(Town, query)).Faults);

    [Theory]
    [InlineData("svg", "=&lt;b&gt;")]
    [InlineData("html", "=&lt;b&gt;")]
    [InlineData("csv&table=nodes", "\r\n'=<b>,")]
    public async Task An_id_stays_text(string format, string written) =>
        Assert.Contains(written, (await Send(Town.Replace("harbor", "=<b>"), $"?format={format}")).Text);

    private static Task<Answer> Send(string text, string query = "") =>
        Post(Route + query, Encoding.UTF8.GetBytes(text), "text/plain");
}

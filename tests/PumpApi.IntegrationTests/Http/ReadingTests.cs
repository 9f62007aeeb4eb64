using System.Text;

namespace PumpApi.IntegrationTests.Http;

public class ReadingTests
{
    private const string Crane = "size/crane";

    [Fact]
    public async Task With_misspelt_units_a_number_is_at_fault_only_if_it_is_so_in_both_systems() =>
        Assert.Equal(
            ["fluid.viscosity", "units"],
            (
                await Example(Crane)
                    .With("units", "imperial")
                    .With("fluid.density", 62.4)
                    .With("barometricPressure", 14.7)
                    .With("fluid.viscosity", 0)
                    .Send()
            ).Faults.Order()
        );

    [Fact]
    public async Task All_faults_of_a_query_come_in_one_answer() =>
        Assert.Equal(["temperature", "unit"], (await Get("/fluids/water?temperature=400&unit=us")).Faults.Order());

    [Fact]
    public async Task All_faults_come_in_one_answer() =>
        Assert.Equal(
            ["extra", "flow", "fluid.density", "suction.level"],
            (
                await Example(Crane)
                    .With("flow", "24 furlongs")
                    .With("fluid.density", true)
                    .Without("suction.level")
                    .With("extra", 1)
                    .Send()
            ).Faults.Order()
        );

    [Theory]
    [InlineData("", "empty")]
    [InlineData("null", "object")]
    [InlineData("{\n\"é\": }", "line 2, column 6")]
    [InlineData("{} {}", "line 1")]
    [InlineData("// nothing", "JSON")]
    public async Task A_fault_of_the_whole_body_is_at_the_root(string body, string words) =>
        Assert.Contains(words, (string)(await Post("/size", Encoding.UTF8.GetBytes(body))).Json.At("errors.$[0]"));

    [Theory]
    [InlineData("utf-8", true, "", 200)]
    [InlineData("utf-16", true, "", 200)]
    [InlineData("utf-16BE", true, "", 200)]
    [InlineData("latin1", false, "; charset=windows-1252", 200)]
    [InlineData("latin1", false, "", 400)]
    [InlineData("utf-16", false, "", 400)]
    [InlineData("utf-32", true, "", 400)]
    [InlineData("utf-8", false, "; charset=nonsense", 415)]
    public async Task A_body_is_read_in_its_encoding_or_that_is_named_as_the_cause(
        string name,
        bool hasMark,
        string charset,
        int status
    )
    {
        var (encoding, text) = (
            Encoding.GetEncoding(name),
            TextOf(Crane)
                .Replace("Water", "Kühl")
                .Replace("\n", "\r\n")
                .Replace("\"level\"", "\"LEVEL\"")
                .Replace("998.2", "\"998,2\"")
        );
        var answer = await Post(
            "/size",
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)],
            $"application/json{charset}"
        );
        Assert.Equal(status, answer.Status);
        Assert.Contains(status == 200 ? "\"name\":\"Kühl\",\"density\":998.2" : "encoding", answer.Text);
    }

    [Fact]
    public async Task Each_limit_is_held()
    {
        var crane = Example(Crane);
        var segment = crane.Body.At("discharge.segments[0]");
        var manyCurves = crane
            .To("/system-curve")
            .With("pointCount", 2000)
            .With("dischargeLevels", new[] { 1, 2, 3 })
            .With("discharge.segments", Enumerable.Repeat(segment, 1000));
        var manySystems = new Request("/size/batch", new { systems = Enumerable.Repeat(0, 10_001) });

        Assert.Equal(
            ["discharge.segments"],
            (await crane.With("discharge.segments", Enumerable.Repeat(segment, 10_001)).Send()).Faults
        );
        Assert.Equal(["pump.tag"], (await crane.With("pump.tag", new string('x', 201)).Send()).Faults);
        Assert.Equal(["$"], (await manyCurves.Send()).Faults);
        Assert.Equal(["systems"], (await manySystems.Send()).Faults);
        Assert.Equal(413, (await Post("/size", new byte[(2 << 20) + 1])).Status);
    }

    [Theory]
    [InlineData("/sizes", 404)]
    [InlineData("/size", 405)]
    [InlineData("/materials?format=svg", 406)]
    [InlineData("/materials?unit=us", 400)]
    [InlineData("/fluids/water", 400)]
    [InlineData("/fluids/water?temperature=400", 400)]
    public async Task Other_refusals_have_problem_bodies(string route, int status) =>
        Assert.Equal(status, (await Get(route))["status"]);

    [Fact]
    public async Task Units_in_the_query_of_a_post_are_not_ignored() =>
        Assert.Equal(["units"], (await Example(Crane).Send("?units=us")).Faults);
}

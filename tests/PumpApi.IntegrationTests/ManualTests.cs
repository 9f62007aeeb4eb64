using System.Text;
using System.Text.RegularExpressions;

namespace PumpApi.IntegrationTests;

/// <summary>The manual's requests run, and the tutorial quotes what they give.</summary>
public partial class ManualTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "docs");
    private static readonly string Tutorial = PageOf("tutorial.md");

    public static TheoryData<string> Pages =>
        [.. Directory.GetFiles(Folder, "*.md").Select(Path.GetFileName).Where(page => Command().IsMatch(PageOf(page)))];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Every_command_is_answered(string page)
    {
        foreach (Match command in Command().Matches(PageOf(page)))
        {
            var file = command.Groups["file"];
            var body = file.Success
                ? File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, file.Value))
                : Encoding.UTF8.GetBytes(command.Groups["json"].Value);

            var answer = await Post(command.Groups["route"].Value, body);

            Assert.True(answer.Status == 200, answer.Text);
        }
    }

    [Fact]
    public void Every_warning_has_its_row() =>
        Assert.All(Enum.GetNames<WarningCode>(), code =>
            Assert.Contains($"`{code}`", PageOf("warnings.md"), StringComparison.OrdinalIgnoreCase)
        );

    [Theory]
    [InlineData("size/tutorial", "totalHead", "The `totalHead` is {0:F1} m")]
    [InlineData("size/tutorial", "heads.static", "Of that, {0:F1} m is the lift")]
    [InlineData("size/tutorial", "heads.friction", "{0:F1} m is friction")]
    [InlineData("size/tutorial", "absorbedPower", "absorbs {0:F1} kW")]
    [InlineData("operating-point/tutorial", "flow", "runs at {0:F1} m³/h")]
    [InlineData("operating-point/tutorial", "totalHead", "and {0:F1} m, close")]
    [InlineData("operating-point/tutorial", "pumps[0].motor.nameplatePower", "a motor of {0} kW")]
    [InlineData("cases/tutorial", "governing.maxFlow.value", "greatest flow, {0:F1} m³/h")]
    [InlineData("cases/tutorial", "governing.minFlow.value", "least flow, {0:F1} m³/h")]
    [InlineData("network-simulation/tutorial", "pumps[1].starts", "starts {0} times")]
    [InlineData("network-simulation/tutorial", "pumps[0].startsPerHour", "at most {0:F1} times an hour")]
    [InlineData("network-simulation/tutorial", "energy.inputEnergy", "draws {0:F0} kWh")]
    [InlineData("network-report/tutorial", "surges[0].result.protection[0].totalVolume", "than one did, of {0:F2} m³")]
    [InlineData("surge/tutorial", "found", "With {0:F3} m³ of air")]
    [InlineData("surge/tutorial", "maxPressure", "and {0:F1} barg")]
    [InlineData("surge/tutorial", "protection[0].totalVolume", "which is {0:F2} m³")]
    [InlineData("surge/tutorial", "pumps[0].deceleration", "at {0:F1} m/s²")]
    [InlineData("surge/tutorial", "pumps[0].reverseVelocity", "against {0:F2} m/s")]
    public async Task The_tutorial_quotes_the_answers(string example, string path, string sentence) =>
        Assert.Contains(
            string.Format(
                System.Globalization.CultureInfo.InvariantCulture,
                sentence,
                (await Example(example).Answered())[path]
            ),
            Tutorial
        );

    [Fact]
    public async Task The_tutorials_steps_follow_from_each_other()
    {
        var first = Example("size/tutorial");
        var read = await Post(
            "/pump-curves",
            File.ReadAllBytes(Path.Combine(ExamplesFolder, "pump-curves", "maker.csv")),
            "text/csv"
        );
        var second = first.Without("pump").With("pumps", read.Json["pumps"]).To("/operating-point");
        var trip = second.With("pumps[0].inertia", 0.15).With("event", new { type = "pumpTrip" }).To("/surge");

        Assert.Contains(TextOf("size/tutorial"), Tutorial);
        Assert.Equal(
            (await Example("operating-point/tutorial").Answered())["flow"],
            (await second.Answered())["flow"],
            1e-9
        );
        await Expect.Warning(trip, "columnSeparation");
    }

    private static string PageOf(string name) => File.ReadAllText(Path.Combine(Folder, name));

    [GeneratedRegex(
        @"^curl '?localhost:8080(?<route>[^\s']+)(.|\\\n)*?(@(?<file>examples/\S+)|-d '(?<json>[^']+)')",
        RegexOptions.Multiline
    )]
    private static partial Regex Command();
}

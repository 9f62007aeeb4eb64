namespace PumpApi.IntegrationTests.Systems;

/// <summary>
/// With f = 0.02 in 100 mm at 2 m/s, the velocity head is 0.20394 m and a meter of pipe loses 0.040789 m. The crest is
/// 10 m up and 500 m out, and the pipe then falls to the level of 2 m.
/// </summary>
public class HighPointTests
{
    private const double VelocityHead = 4 / (2 * 9.80665);
    private const double Gradient = 0.2 * VelocityHead;
    private const string Main = "size/force-main";
    private const string Plain =
        "flow='0.015707963267949 m3/s'; @.frictionFactor=0.02; discharge.segments[1].frictionFactor=0.02";
    private const string Unvented = $"{Plain}; @.airValve=false";
    private const string Weak = "{'tag':'weak','curve':[{'flow':0,'head':9},{'flow':60,'head':7}]}";
    private const string Strong = "{'tag':'strong','curve':[{'flow':0,'head':12},{'flow':60,'head':7}]}";

    [Fact]
    public async Task Friction_before_a_crest_does_not_hide_its_vacuum_and_the_message_gives_the_vented_head()
    {
        var answer = await Ask(Main, Unvented);
        Assert.Equal(2 + (600 * Gradient), answer["totalHead"], 1e-9);
        Assert.Equal(["siphonAssumed"], answer.Warnings);
        Assert.Contains("takes 30.598 m", answer.Text);
    }

    [Theory]
    [InlineData(Plain, 10 + (500 * Gradient) + VelocityHead)]
    [InlineData($"{Plain}; discharge.level=20", 20 + (600 * Gradient))]
    public Task An_air_valve_acts_only_where_the_crest_would_be_under_vacuum(string changes, double head) =>
        Expect.Figure(Main, changes, "totalHead", head, 1e-9);

    [Fact]
    public async Task Past_an_air_valve_the_pressure_is_the_atmospheres_until_the_pipe_runs_full()
    {
        var body = Example(
            Main,
            $"{Plain}; discharge.level=4; at=[{{'line':'discharge','distance':520}},{{'line':'discharge','distance':590}}]"
        );
        var answer = await Post("/pressure-profile", body);
        Assert.Equal(0, answer["requested[0].pressureHead"], 1e-9);
        Assert.Equal(4 + (10 * Gradient) - 2.8 - VelocityHead, answer["requested[1].pressureHead"], 1e-9);
        Assert.Equal(0, answer["lowest.pressureHead"], 1e-9);
    }

    [Theory]
    [InlineData($"{Plain}; @.rise=40; discharge.segments[1].rise=-38", "belowVaporPressure")]
    [InlineData($"{Unvented}; suction.pressure=3; discharge.pressure=3", "siphonAssumed")]
    [InlineData($"{Unvented}; @.rise=null; discharge.segments[1].rise=null; discharge.level=-15", "belowVaporPressure")]
    public Task A_sound_line_is_not_said_to_boil_or_siphon(string changes, string code) =>
        Expect.NoWarning(Main, changes, code);

    [Fact]
    public async Task A_downhill_line_without_rises_is_asked_for_them_once()
    {
        var body = Example(Main, $"{Unvented}; @.rise=null; discharge.segments[1].rise=null; discharge.level=-15");
        Assert.Equal(["elevationsMissing"], (await Post("/size", body)).Warnings);
        Assert.Equal(["elevationsMissing"], (await Post("/pressure-profile", body)).Warnings);
    }

    [Fact]
    public async Task A_pump_that_cannot_fill_the_line_is_not_selected()
    {
        var answer = await Post("/select", Example(Main, $"{Unvented}; flow=null; candidates=[{Weak},{Strong}]"));
        Assert.Equal("strong", (string)answer.Json["selectedTag"]);
        Assert.Equal("cannotFillLine", (string)answer.Json.At("ranking[1].reasons[0]"));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("; suction.level=2", false)]
    [InlineData("; suction.pressure=0.2; discharge.pressure=0.2", false)]
    [InlineData("; discharge.pressure=-0.2", false)]
    [InlineData("; pumps[0].curve[0].flow=1", false)]
    public async Task Filling_counts_the_suction_head_and_a_vacuum_ahead(string changes, bool warns) =>
        Assert.Equal(
            warns,
            (await Post("/operating-point", Example(Main, $"{Unvented}; pumps=[{Weak}]{changes}"))).Warnings.Contains(
                "cannotFillLine"
            )
        );

    [Theory]
    [InlineData("@.rise=null", "@.rise", "airValve")]
    [InlineData(
        "suction.segments=[{'innerDiameter':100,'length':1,'airValve':true}]",
        "suction.segments[0].airValve",
        "discharge"
    )]
    public Task Refuses(string changes, string path, string words) => Expect.Refusal(Main, changes, path, words);
}

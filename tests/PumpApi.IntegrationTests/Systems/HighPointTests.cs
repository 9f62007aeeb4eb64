namespace PumpApi.IntegrationTests.Systems;

/// <summary>
/// With f = 0.02 in 100 mm at 2 m/s, the velocity head is 0.20394 m and a meter of pipe loses 0.040789 m. The crest is
/// 10 m up and 500 m out, and the pipe then falls to the level of 2 m.
/// </summary>
public class HighPointTests
{
    private const double VelocityHead = 4 / (2 * 9.80665);
    private const double Gradient = 0.2 * VelocityHead;
    private const string Climb = "discharge.segments[0]";
    private const string Fall = "discharge.segments[1]";

    private static readonly Request Vented = Example("size/force-main")
        .With("flow", "0.015707963267949 m3/s")
        .With($"{Climb}.frictionFactor", 0.02)
        .With($"{Fall}.frictionFactor", 0.02);

    private static readonly Request Unvented = Vented.With($"{Climb}.airValve", false);

    private static readonly Request DownhillWithoutRises = Unvented
        .Without($"{Climb}.rise")
        .Without($"{Fall}.rise")
        .With("discharge.level", -15);

    private static readonly Request WeakPump = Unvented
        .With("pumps", new[] { PumpOf("weak", shutOffHead: 9) })
        .To("/operating-point");

    public static TheoryData<Request, string> SoundLines =>
        new()
        {
            { Vented.With($"{Climb}.rise", 40).With($"{Fall}.rise", -38), "belowVaporPressure" },
            { Unvented.With("suction.pressure", 3).With("discharge.pressure", 3), "siphonAssumed" },
            { DownhillWithoutRises, "belowVaporPressure" },
        };

    public static TheoryData<Request> LinesThatCanBeFilled =>
        [
            WeakPump.With("suction.level", 2),
            WeakPump.With("suction.pressure", 0.2).With("discharge.pressure", 0.2),
            WeakPump.With("discharge.pressure", -0.2),
        ];

    [Fact]
    public async Task Friction_before_a_crest_does_not_hide_its_vacuum_and_the_message_gives_the_vented_head()
    {
        var answer = await Unvented.Send();

        Assert.Equal(2 + (600 * Gradient), answer["totalHead"], 1e-9);
        Assert.Equal(["siphonAssumed"], answer.Warnings);
        Assert.Contains("takes 30.6 m", answer.Text);
    }

    [Theory]
    [InlineData(2, 10 + (500 * Gradient) + VelocityHead)]
    [InlineData(20, 20 + (600 * Gradient))]
    public Task An_air_valve_acts_only_where_the_crest_would_be_under_vacuum(double level, double head) =>
        Expect.Figure(Vented.With("discharge.level", level), "totalHead", head, 1e-9);

    [Fact]
    public async Task Past_an_air_valve_the_pressure_is_the_atmospheres_until_the_pipe_runs_full()
    {
        var places = new[] { new { line = "discharge", distance = 520 }, new { line = "discharge", distance = 590 } };

        var answer = await Vented.With("discharge.level", 4).With("at", places).To("/pressure-profile").Send();

        Assert.Equal(0, answer["requested[0].pressureHead"], 1e-9);
        Assert.Equal(4 + (10 * Gradient) - 2.8 - VelocityHead, answer["requested[1].pressureHead"], 1e-9);
        Assert.Equal(0, answer["lowest.pressureHead"], 1e-9);
    }

    [Theory]
    [MemberData(nameof(SoundLines))]
    public Task A_sound_line_is_not_said_to_boil_or_siphon(Request request, string code) =>
        Expect.NoWarning(request, code);

    [Theory]
    [InlineData("/size")]
    [InlineData("/pressure-profile")]
    public async Task A_downhill_line_without_rises_is_asked_for_them_once(string route) =>
        Assert.Equal(["elevationsMissing"], (await DownhillWithoutRises.To(route).Send()).Warnings);

    [Fact]
    public async Task A_pump_that_cannot_fill_the_line_is_not_selected()
    {
        object[] candidates = [PumpOf("weak", shutOffHead: 9), PumpOf("strong", shutOffHead: 12)];

        var answer = await Unvented.Without("flow").With("candidates", candidates).To("/select").Send();

        Assert.Equal("strong", answer.TextAt("selectedTag"));
        Assert.Equal("cannotFillLine", answer.TextAt("ranking[1].reasons[0]"));
    }

    [Fact]
    public Task A_pump_of_9_m_cannot_fill_a_line_with_a_crest_of_10() => Expect.Warning(WeakPump, "cannotFillLine");

    [Theory]
    [MemberData(nameof(LinesThatCanBeFilled))]
    public Task Filling_counts_the_suction_head_and_a_vacuum_ahead(Request request) =>
        Expect.NoWarning(request, "cannotFillLine");

    [Fact]
    public Task Filling_is_not_judged_of_a_curve_that_starts_above_zero_flow() =>
        Expect.NoWarning(WeakPump.With("pumps[0].curve[0].flow", 1), "cannotFillLine");

    [Fact]
    public Task An_air_valve_needs_the_rises_before_it() =>
        Expect.Refusal(Vented.Without($"{Climb}.rise"), $"{Climb}.rise", "airValve");

    [Fact]
    public Task An_air_valve_is_refused_on_the_suction_side() =>
        Expect.Refusal(
            Vented.With(
                "suction.segments",
                new[]
                {
                    new
                    {
                        innerDiameter = 100,
                        length = 1,
                        airValve = true,
                    },
                }
            ),
            "suction.segments[0].airValve",
            "discharge"
        );

    private static object PumpOf(string tag, double shutOffHead) =>
        new { tag, curve = new[] { new { flow = 0, head = shutOffHead }, new { flow = 60, head = 7.0 } } };
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class PumpCheckTests
{
    /// <summary>It droops: 30 m at no flow, 40 m at 50 m³/h, and then 0.2 m less for each m³/h.</summary>
    private static readonly object Drooping = Pump((0, 30), (50, 40), (250, 0));

    private static readonly Request Sized = Network(
        [
            new
            {
                id = "sump",
                level = 2,
                elevation = 0,
            },
            Junction("a"),
            Vessel("tank", 22),
        ],
        [PumpLink("sump", "a", new { flow = 100, efficiency = 50 }), Pipe("a", "tank", 10)]
    );

    /// <summary>Of <see cref="Sized"/>, before any margin.</summary>
    private static readonly double Npsha = 2 + ((Barometric - 0.02) * Bar);

    [Theory]
    [InlineData(29, 2, 1, false)]
    [InlineData(31, 2, 1, true)]
    [InlineData(10, 10, 2, false)]
    [InlineData(28, 2.5, 2, true)]
    public async Task A_drooping_pump_must_open_its_check_valve_against_the_others(
        double lift,
        double loss,
        int count,
        bool warns
    )
    {
        // With the lift of 28 m, one unit alone makes 30.2 m, and with that of 10 m it makes 24.9 m.
        var line = await Line(0, lift, Loss(loss))
            .To("/operating-point")
            .Without("flow")
            .With("pumps", new[] { Drooping })
            .With("pumps[0].count", count)
            .Answered();
        var network = await Network(
                [Vessel("sump", 0), Junction("a"), Vessel("tank", lift)],
                [PumpLink("sump", "a", Drooping), Pipe("a", "tank", loss)]
            )
            .With("links[0].pump.count", count)
            .With("systemCurve", new { link = "sump-a" })
            .Answered();

        Assert.Equal((warns, warns), (line.Warnings.Contains("cannotStart"), network.Warnings.Contains("cannotStart")));
        Assert.Equal(line["flow"], network["links[0].flow"], 1e-3);
        Assert.Equal(1.5 * line["flow"], network["systemCurve[30].flow"], 1e-3);
    }

    [Theory]
    [InlineData("parallel", 25, 60, true)]
    [InlineData("parallel", 25, 32, false)]
    [InlineData("series", 63, 32, true)]
    [InlineData("series", 60, 32, false)]
    public async Task It_may_be_another_pump_that_keeps_it_shut(
        string arrangement,
        double lift,
        double otherShutOff,
        bool warns
    )
    {
        var answer = await Line(0, lift, Loss(4))
            .To("/operating-point")
            .Without("flow")
            .With("arrangement", arrangement)
            .With("pumps", new[] { Drooping, Pump((0, otherShutOff), (250, 0)) })
            .Answered();

        Assert.Equal("ok", answer.TextAt("status"));
        Assert.Equal(warns, answer.Warnings.Contains("cannotStart"));
    }

    [Fact]
    public async Task One_that_cannot_start_is_not_selected()
    {
        var answer = await Line(0, 31, Loss(2))
            .To("/select")
            .Without("flow")
            .With("candidates", new[] { Drooping })
            .With("candidates[0].tag", "A")
            .Answered();

        Assert.Contains("cannotStart", answer.Json.At("ranking[0].reasons").AsArray().Select(reason => (string)reason));
    }

    [Theory]
    [InlineData(200, true)]
    [InlineData(10, false)]
    public async Task A_duty_on_a_rising_curve_is_unstable_in_a_network_too(double loss, bool warns)
    {
        var answer = await Network(
                [Vessel("sump", 0), Junction("a"), Vessel("tank", 10)],
                [PumpLink("sump", "a", Drooping), Pipe("a", "tank", loss)]
            )
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("unstableCurve"));
    }

    [Fact]
    public async Task A_networks_power_counts_every_unit_and_its_NPSHa_takes_the_margin_off()
    {
        var answer = await Sized.With("links[0].pump.count", 2).With("links[0].pump.npshMargin", 1.5).Answered();
        var kilowatts = 999 * 9.80665 * (100 / 3600.0) * 30 / 0.5 / 1000;

        Assert.Equal(kilowatts, answer["absorbedPower"], 1e-6);
        Assert.Equal(kilowatts / 2, answer["links[0].pump.absorbedPower"], 1e-6);
        Assert.Equal(Npsha - 1.5, answer["links[0].pump.npsha"], 1e-6);
    }

    [Theory]
    [InlineData(1.01, 0, "npshInsufficient", "critical")]
    [InlineData(0.8, 3, "npshInsufficient", "caution")]
    [InlineData(0.915, 0, "npshMarginLow", "caution")]
    [InlineData(0.905, 0, null, null)]
    public async Task NPSHa_must_be_a_tenth_over_NPSHr_and_only_a_true_lack_is_critical(
        double share,
        double margin,
        string code,
        string severity
    )
    {
        var answer = await Sized
            .With("links[0].pump.npshr", share * Npsha)
            .With("links[0].pump.npshMargin", margin)
            .Answered();

        Assert.Equal(code is null ? [] : [code], answer.Warnings);
        if (code is null)
            return;

        Assert.Equal(severity, answer.SeverityOf(code));
        Assert.Equal(severity == "critical", answer.MessageOf(code).Contains("cavitate"));
    }

    [Theory]
    [InlineData(0.59, true)]
    [InlineData(0.61, false)]
    public async Task A_small_NPSHr_needs_its_margin_in_meters(double spare, bool warns)
    {
        var answer = await Sized
            .With("fluid.vaporPressure", Barometric)
            .With("links[0].pump.npshr", 2 - spare)
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("npshMarginLow"));
    }

    [Theory]
    [InlineData(15, "critical", "Motor too small")]
    [InlineData(18.5, "caution", "Motor margin not met")]
    public async Task A_motor_that_carries_the_load_only_misses_its_margin(
        double nameplatePower,
        string severity,
        string title
    )
    {
        var warning = (await Sized.With("motor", new { nameplatePower }).Answered()).Warning("motorTooSmall");

        Assert.Equal((severity, title), ((string)warning["severity"], (string)warning["title"]));
    }

    [Fact]
    public async Task A_pump_that_draws_from_above_the_level_may_be_a_lift_and_a_pipe_draws_air()
    {
        var pump = await Sized.With("nodes[0].elevation", 3).Answered();
        var pipe = await Network(
                [
                    new
                    {
                        id = "tank",
                        level = 2,
                        elevation = 3,
                    },
                    Junction("user", -9, 5),
                ],
                [Pipe("user", "tank", 1)]
            )
            .Answered();

        Assert.Equal(("caution", "critical"), (pump.SeverityOf("intakeDry"), pipe.SeverityOf("intakeDry")));
        Assert.Equal("nodes[0].elevation", pipe.PathOf("intakeDry"));
        Assert.Contains("1 m above", pipe.MessageOf("intakeDry"));
    }

    [Fact]
    public Task A_nozzle_that_only_fills_may_be_above_the_level() =>
        Expect.NoWarning(Sized.With("nodes[2].elevation", 22.5), "intakeDry");

    [Theory]
    [InlineData(0.26, 1, true)]
    [InlineData(0.28, 1, false)]
    [InlineData(0.26, 0, false)]
    public async Task An_entrance_needs_its_submergence(double depth, int entrance, bool warns)
    {
        // 20 m³/h in 100 mm takes 0.1 (1 + 2.3 × 0.7143) = 0.264 m.
        var answer = await Network(
                [
                    new
                    {
                        id = "tank",
                        level = depth,
                        elevation = 0,
                    },
                    Junction("user", -9, 20),
                ],
                [
                    new
                    {
                        id = "pipe",
                        from = "tank",
                        to = "user",
                        segments = new[]
                        {
                            new
                            {
                                innerDiameter = 100,
                                length = 1,
                                fittings = new { entrance },
                            },
                        },
                    },
                ]
            )
            .Answered();

        Assert.Equal(warns ? ["submergenceLow"] : [], answer.Warnings);
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(10.3, true)]
    public async Task The_liquid_boils_at_a_junction_under_its_vapor_pressure(double crest, bool warns)
    {
        var answer = await Network([Vessel("tank", 0), Junction("crest", crest)], [Pipe("tank", "crest", 1)])
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("belowVaporPressure"));
        Assert.Contains("negativePressure", answer.Warnings);
    }
}

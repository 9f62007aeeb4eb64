using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Limits that are passed at places which no figure of the answer shows.</summary>
public class HiddenLimitTests
{
    // A Kv between a vessel and the open air chokes at 0.81 (p₁ − 0.957 p_v), which a gauge pressure of 4.24 bar reaches.
    [Theory]
    [InlineData(4.1, false, false)]
    [InlineData(4.4, false, true)]
    [InlineData(4.4, true, true)]
    public async Task A_plain_kv_may_choke_in_either_direction(double pressure, bool isReversed, bool mayChoke)
    {
        var link = new
        {
            id = "leak-off",
            from = isReversed ? "air" : "drum",
            to = isReversed ? "drum" : "air",
            segments = new[] { new { equipment = new[] { new { kv = 10 } } } },
        };

        var answer = await Network(
                [
                    new
                    {
                        id = "drum",
                        level = 0,
                        pressure,
                    },
                    Vessel("air", 0),
                ],
                [link]
            )
            .Answered();

        Assert.Equal(mayChoke, answer.Warnings.Contains("mayChoke"));
        answer
            .Check("choking")
            .Is(
                mayChoke ? "caution" : "passed",
                pressure,
                0.81 * (pressure + Barometric - (0.957 * 0.02)),
                "bar",
                within: 1e-3
            );
        Assert.Equal(10 * Math.Sqrt(pressure), Math.Abs(answer["links[0].flow"]), 1e-2);
    }

    [Theory]
    [InlineData(20, false)]
    [InlineData(22, true)]
    public async Task So_may_one_in_a_line(double flow, bool mayChoke) =>
        Assert.Equal(
            mayChoke,
            (await Line(flow, 0, new { equipment = new[] { new { kv = 10 } } }).Answered()).Warnings.Contains(
                "mayChoke"
            )
        );

    [Fact]
    public async Task A_valve_that_chokes_only_on_the_assumed_curve_is_warned_of()
    {
        var answer = await Example("network-cases/hot-transfer")
            .With("links[3].segments[0].equipment[0].pressureDrop", 2.5)
            .Answered();

        Assert.Contains("on the assumed curve", answer.MessageOf("valveChoked"));
        Assert.Equal(("inDoubt", "passes"), (answer.TextAt("verdict"), answer.TextAt("cases[2].result.verdict")));
    }

    [Fact]
    public async Task A_valve_that_chokes_in_its_case_is_not_warned_of_again_on_the_assumed_curve()
    {
        var answer = await Network(
                [Vessel("low", 0), Junction("out"), Vessel("high", 100), Vessel("drain", 0)],
                [
                    PumpLink("low", "out", new { efficiency = 50 }),
                    ValveLink("out", "high", new { type = "flowControl", flow = 100 }),
                    ValveLink(
                        "out",
                        "drain",
                        new
                        {
                            type = "flowControl",
                            flow = 10,
                            recoveryFactor = 0.7,
                        }
                    ),
                ]
            )
            .To("/network/cases")
            .With("cases", new[] { new { name = "normal" } })
            .Answered();

        Assert.Single(answer.Json["warnings"].AsArray(), warning => (string)warning["code"] == "valveChoked");
    }

    // The strainer takes all the 40 m of fall at the top, where the pipe is only 1 m under the surface.
    [Theory]
    [InlineData(true, true)]
    [InlineData(false, false)]
    public async Task A_link_may_boil_behind_equipment_though_neither_of_its_nodes_does(bool isAtTheTop, bool boils)
    {
        object[] segments = [Loss(40)[0], new { innerDiameter = 1000, length = 100 }];
        var link = new
        {
            id = "fall",
            from = "top",
            to = "foot",
            segments = isAtTheTop ? segments : [segments[1], segments[0]],
        };

        var answer = await Network(
                [
                    new
                    {
                        id = "top",
                        level = 41,
                        elevation = 40,
                    },
                    new
                    {
                        id = "foot",
                        level = 1,
                        elevation = 0,
                    },
                ],
                [link]
            )
            .Answered();

        Assert.Equal(boils, answer.Warnings.Contains("belowVaporPressure"));
    }

    [Theory]
    [InlineData(5, false)]
    [InlineData(200, true)]
    public async Task A_curve_that_loses_over_a_twentieth_of_its_efficiency_to_viscosity_says_so(
        double viscosity,
        bool isNoted
    )
    {
        var request = Example("operating-point/one-pump")
            .With("fluid", new { density = 900, kinematicViscosity = viscosity })
            .With("discharge", new { level = 45 });

        Assert.Equal(isNoted, (await request.Answered()).Warnings.Contains("viscosityCorrected"));
        await Expect.NoWarning(request.With("pumps[0].correctForViscosity", false), "viscosityCorrected");
    }

    [Fact]
    public Task A_recovery_factor_of_next_to_nothing_is_refused() =>
        Expect.Refusal(
            Line(10, 0, new { equipment = new[] { new { kv = 10, control = new { recoveryFactor = 1e-9 } } } }),
            "discharge.segments[0].equipment[0].control.recoveryFactor",
            "0.01"
        );
}

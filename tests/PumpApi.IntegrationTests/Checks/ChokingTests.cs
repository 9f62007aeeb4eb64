using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Expected values are from the two equations of IEC 60534-2-1, by hand.</summary>
public class ChokingTests
{
    /// <summary>F_F p_v, in bar.</summary>
    private static readonly double Choking = (0.96 - (0.28 * Math.Sqrt(0.02 / 220.64))) * 0.02;

    /// <summary>A valve that cannot hold 1,000 m³/h, between 9 barg and the atmosphere.</summary>
    private static readonly Request LetDown = Network(
        [Vessel("high", 9 * Bar), Vessel("low", 0)],
        [
            ValveLink(
                "high",
                "low",
                new
                {
                    type = "flowControl",
                    flow = 1000,
                    kv = 30,
                    recoveryFactor = 0.7,
                }
            ),
        ]
    );

    private static Request WithValve(object valve, double bore = 1000) =>
        Line(
            50,
            0,
            new
            {
                innerDiameter = bore,
                length = 0,
                equipment = new[] { valve },
            }
        );

    [Fact]
    public async Task A_valve_that_is_wide_open_passes_no_more_than_its_choked_flow()
    {
        var answer = await LetDown.Answered();

        Assert.Equal(0.7 * 30 * Math.Sqrt(9 + Barometric - Choking), answer["links[0].flow"], 1e-3);
        Assert.Equal("open", answer.TextAt("links[0].status"));
        Assert.Equal(9, answer["links[0].valve.pressureDrop"], 1e-5);
        Assert.Equal(30, answer["links[0].valve.kv"], 1e-3);
        Assert.Equal(100, answer["links[0].valve.opening"], 1e-2);
        Assert.Equal(0.49 * (9 + Barometric - Choking), answer["links[0].valve.chokedPressureDrop"], 1e-5);
        Assert.Equal("critical", answer.SeverityOf("valveChoked"));
        Assert.Contains("choked", answer.MessageOf("valveCannotHold"));
    }

    [Fact]
    public async Task The_segments_of_its_link_lie_ahead_of_it()
    {
        var answer = await LetDown.With("links[0].segments", Loss(4 * Bar)).Answered();

        Assert.Equal(Math.Sqrt((9 + Barometric - Choking) / (Math.Pow(21, -2) + 4e-4)), answer["links[0].flow"], 1e-3);
    }

    [Fact]
    public async Task A_small_drop_and_a_reverse_flow_are_not_limited()
    {
        var small = await LetDown.With("nodes[0].level", 0.25 * Bar).Answered();
        var reverse = await LetDown.With("nodes[0].level", -0.25 * Bar).Answered();

        Assert.Equal(15, small["links[0].flow"], 1e-3);
        Assert.Equal(-15, reverse["links[0].flow"], 1e-3);
        Assert.DoesNotContain("valveChoked", small.Warnings);
    }

    [Fact]
    public async Task A_valve_that_holds_opens_further_to_allow_for_choking()
    {
        var answer = await LetDown
            .With("links[0].valve.flow", 30)
            .With("links[0].valve.characteristic", "linear")
            .Answered();
        var kv = 30 / (0.7 * Math.Sqrt(9 + Barometric - Choking));

        Assert.Equal("active", answer.TextAt("links[0].status"));
        Assert.Equal(kv, answer["links[0].valve.kv"], 1e-3);
        Assert.Equal(100 * kv / 30, answer["links[0].valve.opening"], 1e-2);
        Assert.Equal(["valveChoked"], answer.Warnings);
        Assert.Equal("caution", answer.SeverityOf("valveChoked"));
    }

    [Theory]
    [InlineData(1.0, 20, true)]
    [InlineData(30, 20, false)]
    [InlineData(62, 20, true)]
    public async Task A_networks_valve_is_judged_by_its_opening(double flow, double rangeability, bool warns)
    {
        var answer = await LetDown
            .With("links[0].valve.flow", flow)
            .With("links[0].valve.rangeability", rangeability)
            .Answered();
        var travel = 1 + (Math.Log(answer["links[0].valve.kv"] / 30) / Math.Log(rangeability));

        Assert.Equal(100 * Math.Max(0, travel), answer["links[0].valve.opening"], 1e-6);
        Assert.Equal(warns, answer.Warnings.Contains("valveOpeningOutOfRange"));
    }

    [Fact]
    public async Task A_sustaining_valve_that_chokes_leaves_its_pressure_above_its_setting()
    {
        var answer = await Network(
                [Junction("header", 0, -63), Vessel("drain", 0)],
                [
                    ValveLink(
                        "header",
                        "drain",
                        new
                        {
                            type = "pressureSustaining",
                            pressure = 5,
                            kv = 30,
                            recoveryFactor = 0.7,
                        }
                    ),
                ]
            )
            .Answered();

        Assert.Equal(9 + Choking - Barometric, answer["nodes[0].pressure"], 1e-5);
        Assert.Equal("open", answer.TextAt("links[0].status"));
    }

    [Fact]
    public Task A_characteristic_needs_a_rated_kv() =>
        Expect.Refusal(
            LetDown.Without("links[0].valve.kv").With("links[0].valve.characteristic", "linear"),
            "links[0].valve.kv",
            "opening"
        );

    [Fact]
    public async Task In_a_line_a_valve_of_fixed_kv_needs_the_inlet_pressure_of_choked_flow()
    {
        var request = WithValve(new { kv = 25, control = new { recoveryFactor = 0.8 } });
        var answer = await request.Answered();
        var inlet = Math.Pow(50 / (0.8 * 25), 2) + Choking;

        Assert.Equal((inlet - Barometric) * Bar, answer["totalHead"], 1e-3);
        Assert.Equal(25, answer["controlValves[0].kv"], 1e-3);
        Assert.Equal(inlet - Barometric, answer["controlValves[0].pressureDrop"], 1e-4);
        Assert.Equal("critical", answer.SeverityOf("valveChoked"));
        Assert.DoesNotContain("throttlingNeeded", answer.Warnings);

        var duty = await request
            .To("/operating-point")
            .With("pumps", new[] { Pump((0, answer["totalHead"] + 10), (100, answer["totalHead"] - 10)) })
            .Answered();
        Assert.Equal(50, duty["flow"], 1e-3);
    }

    [Fact]
    public async Task A_stated_drop_that_chokes_takes_a_larger_kv_and_no_more_head()
    {
        var answer = await WithValve(new { pressureDrop = 9, control = new { recoveryFactor = 0.7 } }).Answered();

        Assert.Equal(9 * Bar, answer["totalHead"], 1e-3);
        Assert.Equal(50 / (0.7 * Math.Sqrt(9 + Barometric - Choking)), answer["controlValves[0].kv"], 1e-3);
        Assert.Equal("caution", answer.SeverityOf("valveChoked"));
    }

    [Fact]
    public async Task Without_a_vapor_pressure_it_is_taken_as_0_and_the_message_says_so()
    {
        var answer = await WithValve(new { pressureDrop = 9, control = new { recoveryFactor = 0.7 } })
            .Without("fluid.vaporPressure")
            .Answered();

        Assert.Equal(0.49 * (9 + Barometric), answer["controlValves[0].chokedPressureDrop"], 1e-4);
        Assert.Contains("may start sooner", answer.MessageOf("valveChoked"));
    }

    [Fact]
    public async Task Reducers_take_their_share_of_the_drop()
    {
        // β = 0.5, so ΣK = 0.84375, and 0.0016 d⁴ = 10,000.
        var sized = await WithValve(new { pressureDrop = 0.5, control = new { size = 50 } }, bore: 100).Answered();
        var given = await WithValve(new { kv = 100, control = new { size = 50 } }, bore: 100).Answered();

        Assert.Equal(1 / Math.Sqrt((0.5 / 2500) - 0.84375e-4), sized["controlValves[0].kv"], 1e-6);
        Assert.Equal(2500 * (1e-4 + 0.84375e-4) * Bar, given["totalHead"], 1e-6);
        Assert.Equal(100, given["controlValves[0].kv"], 1e-6);
    }

    [Fact]
    public async Task The_inlet_reducer_counts_in_choked_flow()
    {
        // K₁ = 0.28125 + 0.9375.
        var answer = await WithValve(
                new { pressureDrop = 9, control = new { size = 50, recoveryFactor = 0.7 } },
                bore: 100
            )
            .Answered();
        var available = answer["controlValves[0].inletAbsolutePressure"] - Choking;
        var kv = 1 / (0.7 * Math.Sqrt((available / 2500) - 1.21875e-4));

        Assert.Equal(kv, answer["controlValves[0].kv"], 1e-6);
        Assert.Equal(2500 * (Math.Pow(kv, -2) + 0.84375e-4), answer["controlValves[0].chokedPressureDrop"], 1e-6);
    }

    [Fact]
    public async Task Where_the_reducers_take_all_there_is_no_kv()
    {
        var answer = await WithValve(new { pressureDrop = 0.2, control = new { size = 50 } }, bore: 100).Answered();

        Assert.Null(answer.Json.At("controlValves[0].kv"));
        Assert.Contains("too small", answer.MessageOf("valveOpeningOutOfRange"));
    }

    [Theory]
    [InlineData(5000, true)]
    [InlineData(1, false)]
    public async Task A_valve_in_laminar_flow_is_named_however_its_loss_is_stated(double viscosity, bool warns)
    {
        var line = await WithValve(new { pressureDrop = 0.5, control = new { } })
            .With("fluid.viscosity", viscosity)
            .Answered();
        var network = await LetDown.With("fluid.viscosity", viscosity).Answered();

        Assert.Equal(
            (warns, warns),
            (line.Warnings.Contains("laminarEquipment"), network.Warnings.Contains("laminarEquipment"))
        );
    }
}

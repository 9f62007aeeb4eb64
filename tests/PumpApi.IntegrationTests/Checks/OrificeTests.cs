using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>Orifice plates, and constant losses in a link.</summary>
public class OrificeTests
{
    /// <summary>r / (C β²) for β = 0.4 and C = 0.61, by ISO 5167-2.</summary>
    private static readonly double JetRatio = Math.Sqrt(1 - (0.0256 * (1 - 0.3721))) / (0.61 * 0.16);

    /// <summary>F_F p_v, in bar.</summary>
    private static readonly double Choking = 0.02 * (0.96 - (0.28 * Math.Sqrt(0.02 / 220.64)));

    [Fact]
    public Task A_plate_loses_its_velocity_heads() =>
        Expect.Figure(Line(30, 0, Plate(40)), "totalHead", Math.Pow(JetRatio - 1, 2) * VelocityHead(30, 100), 1e-9);

    [Fact]
    public Task Its_coefficient_may_be_stated() =>
        Expect.Figure(
            Line(30, 0, Plate(40)).With("discharge.segments[0].equipment[0].dischargeCoefficient", 1),
            "totalHead",
            Math.Pow((1 / 0.16) - 1, 2) * VelocityHead(30, 100),
            1e-9
        );

    /// <summary>
    /// Its static inlet pressure must stand x² − 1 velocity heads over F_F p_v, so its total one x² of them.
    /// </summary>
    [Fact]
    public async Task Choking_limits_its_flow_in_a_line_and_in_a_link_either_way()
    {
        var needed = (JetRatio * JetRatio * VelocityHead(150, 100)) - ((Barometric - Choking) * Bar);
        var line = await Line(150, 0, Plate(40)).Answered();
        var link = await Between(needed, Plate(40)).Answered();
        var back = await Between(needed, Plate(40)).With("links[0].from", "low").With("links[0].to", "high").Answered();

        Assert.Equal(needed, line["totalHead"], 1e-4);
        Assert.Equal(150, link["links[0].flow"], 1e-3);
        Assert.Equal(-150, back["links[0].flow"], 1e-3);
        Assert.All([line, link, back], answer =>
            answer
                .Check("choking")
                .Is("failed", needed / Bar, Math.Pow(JetRatio - 1, 2) * VelocityHead(150, 100) / Bar, "bar")
        );
    }

    [Theory]
    [InlineData(6, false)]
    [InlineData(900, true)]
    public async Task The_plate_that_a_flow_valve_gives_passes_its_flow(double head, bool chokes)
    {
        var valve = await Between(head, new { innerDiameter = 100, length = 0 })
            .With("links[0].valve", new { type = "flowControl", flow = 40 })
            .Answered();
        var plate = await Between(head, Plate(valve["links[0].valve.orifice"])).Answered();

        Assert.Equal(40, plate["links[0].flow"], 1e-3);
        Assert.Equal(chokes, plate.Warnings.Contains("valveChoked"));
    }

    [Fact]
    public async Task A_plate_needs_a_larger_bore()
    {
        await Expect.Refusal(Line(30, 0, Plate(100)), "discharge.segments[0].equipment[0].orifice", "under the bore");
        await Expect.Refusal(
            Line(30, 0, new { equipment = new[] { new { orifice = 40 } } }),
            "discharge.segments[0].equipment[0].orifice",
            "no bore"
        );
    }

    [Theory]
    [InlineData(10, 50, "open")]
    [InlineData(5, 0, "closed")]
    [InlineData(-20, 0, "closed")]
    public async Task A_constant_loss_opens_only_past_its_head(double head, double flow, string status)
    {
        var answer = await Between(head, Preventer).Answered();

        Assert.Equal(flow, answer["links[0].flow"], 1e-3);
        Assert.Equal(status, answer.TextAt("links[0].status"));
    }

    /// <summary>Whatever the flow falls to, the pipe beyond it stays 6 m under the vessel.</summary>
    [Fact]
    public async Task In_a_surge_a_constant_loss_stays_constant()
    {
        var pipe = new
        {
            innerDiameter = 300,
            length = 20,
            waveSpeed = 1000,
            equipment = new[] { new { name = "V", kv = 50 } },
        };
        var answer = await Between(40, Preventer, pipe)
            .To("/network/surge")
            .With(
                "event",
                new
                {
                    type = "valveClosure",
                    valve = "V",
                    time = 200,
                }
            )
            .Answered();

        Assert.Equal(34 / Bar, answer["pipes[0].start.maxPressure"], 0.01);
    }

    [Fact]
    public Task An_exponent_under_1_is_told_of_the_constant_loss() =>
        Expect.Refusal(
            Between(10, Preventer).With("links[0].segments[0].equipment[1].exponent", 0.5),
            "links[0].segments[0].equipment[1].exponent",
            "give 0"
        );

    private static object Preventer =>
        new { equipment = new object[] { new { headLoss = 6, exponent = 0 }, new { headLoss = 16, atFlow = 100 } } };

    private static object Plate(double orifice) =>
        new
        {
            innerDiameter = 100,
            length = 0,
            equipment = new[] { new { orifice } },
        };

    private static Request Between(double head, params object[] segments) =>
        Network(
            [
                new
                {
                    id = "high",
                    level = head,
                    elevation = Math.Min(0, head),
                },
                new
                {
                    id = "low",
                    level = 0,
                    elevation = 0,
                },
            ],
            [
                new
                {
                    id = "p",
                    from = "high",
                    to = "low",
                    segments,
                },
            ]
        );
}

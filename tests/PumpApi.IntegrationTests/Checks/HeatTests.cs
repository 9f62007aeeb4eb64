using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>The heat that a pump gives the liquid, and its least flow.</summary>
public class HeatTests
{
    // At 50% the losses are as much as the head, so 400 m warm a liquid of 4 kJ/(kg·K) by g / 10.
    private const double Rise = 0.980665;

    // The head is 400 m at any flow, and the efficiency rises by 1 point for each m³/h.
    private static readonly object FlatPump = new
    {
        interpolation = "linear",
        curve = new[]
        {
            new
            {
                flow = 0,
                head = 400.001,
                efficiency = 0,
            },
            new
            {
                flow = 80,
                head = 400.0,
                efficiency = 80,
            },
        },
    };

    public static TheoryData<bool> Both => [false, true];

    [Theory]
    [MemberData(nameof(Both))]
    public async Task The_rise_is_that_of_the_losses(bool isANetwork)
    {
        var answer = await Sized(isANetwork, new { efficiency = 50 }).Answered();

        Assert.Equal(Rise, answer[isANetwork ? "links[0].pump.temperatureRise" : "temperatureRise"], 1e-6);
        answer.Check("temperatureRise").Is("passed", Rise, 8, "K");
    }

    [Theory]
    [MemberData(nameof(Both))]
    public Task Over_the_pumps_limit_it_is_a_caution(bool isANetwork) =>
        Expect.Warning(
            Sized(isANetwork, new { efficiency = 50, maxTemperatureRise = "1.7 degF" }),
            "temperatureRiseHigh"
        );

    [Fact]
    public async Task Without_a_specific_heat_there_is_none() =>
        Assert.Null(
            (await Sized(isANetwork: false, new { efficiency = 50 }).Without("fluid.specificHeat").Answered()).Json[
                "temperatureRise"
            ]
        );

    // 5,000 ft × 0.25 / 778.17 ft·lbf/Btu, with water's 1.0003 Btu/(lb·°F) at 60 °F.
    [Fact]
    public Task Water_brings_its_own() =>
        Expect.Figure(
            Line(100, 5000)
                .With("units", "us")
                .With("fluid", new { substance = "water", temperature = 60 })
                .With("pump", new { efficiency = 80 }),
            "temperatureRise",
            1.606,
            0.003
        );

    // 8 K are reached at η = 1 / (1 + 8 / rise at 50%).
    [Theory]
    [InlineData(10, true)]
    [InlineData(12, false)]
    public async Task A_real_pump_has_the_flow_under_which_it_gets_too_warm(double flow, bool isTooWarm)
    {
        var answer = await Line(flow, 100)
            .To("/operating-point")
            .With("fluid.specificHeat", 4)
            .With("adjust", "valve")
            .With("pumps", new[] { FlatPump })
            .Answered();

        Assert.Equal(100 / (1 + (8 / Rise)), answer["pumps[0].thermalMinFlow"], 0.01);
        Assert.Equal(isTooWarm, answer.Warnings.Contains("temperatureRiseHigh"));
    }

    [Fact]
    public async Task At_no_efficiency_it_warns_without_a_figure()
    {
        var answer = await Network([Vessel("low", 0), Vessel("high", 500)], [PumpLink("low", "high", FlatPump)])
            .With("fluid.specificHeat", 4)
            .Answered();

        Assert.Contains("no efficiency", answer.MessageOf("temperatureRiseHigh"));
        Assert.Null(answer.Json.At("links[0].pump.temperatureRise"));
    }

    [Theory]
    [InlineData(false, 99, "passed")]
    [InlineData(false, 101, "failed")]
    [InlineData(true, 101, "failed")]
    public async Task A_pump_without_a_curve_has_a_least_flow_too(bool isANetwork, double minFlow, string result) =>
        (await Sized(isANetwork, new { minFlow }).Answered()).Check("minimumFlow").Is(result, 100, minFlow, "m3/h");

    [Fact]
    public async Task Beside_real_pumps_those_limits_are_refused()
    {
        await Expect.Refusal(
            Line(10, 100).To("/operating-point").With("pumps", new[] { FlatPump }).With("pump", new { minFlow = 5 }),
            "pump.minFlow",
            "its own"
        );
        await Expect.Refusal(
            Line(10, 100)
                .To("/select")
                .With("candidates", new[] { FlatPump })
                .With("candidates[0].tag", "A")
                .With("pump", new { maxTemperatureRise = 5 }),
            "pump.maxTemperatureRise",
            "its own"
        );
    }

    private static Request Sized(bool isANetwork, object pump) =>
        (
            isANetwork
                ? Network([Vessel("low", 0), Vessel("high", 400)], [PumpLink("low", "high", pump)])
                    .With("links[0].pump.flow", 100)
                : Line(100, 400).With("pump", pump)
        ).With("fluid.specificHeat", 4);
}

using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Studies;

/// <summary>All the cases are of one pump, with one motor and one control valve.</summary>
public class OnePumpTests
{
    /// <summary>At 100 m³/h it takes 40 m of lift, 20 in the pipe and 20 in the valve.</summary>
    private static readonly Request Throttled = Line(
            100,
            40,
            Loss(20)[0],
            new
            {
                equipment = new[]
                {
                    new
                    {
                        name = "FCV",
                        headLoss = 20,
                        control = new { ratedKv = 100, characteristic = "linear" },
                    },
                },
            }
        )
        .To("/cases")
        .With("cases", new[] { Case("full"), Case("low", ("flow", 30)) });

    private static readonly Request Real = Line(0, 10, Loss(10))
        .Without("flow")
        .To("/cases")
        .With("pump", new { efficiency = 60 })
        .With("pumps", new[] { Pump((0, 40), (200, 0)) })
        .With("pumps[0].tag", "A");

    private static object Case(string name, params (string Path, object Value)[] set) =>
        new { name, set = set.ToDictionary() };

    [Fact]
    public async Task A_margin_does_not_hide_the_least_flow()
    {
        var answer = await Throttled.With("margins", new { flow = 15 }).Answered();

        Assert.Equal(30, answer["governing.minFlow.value"], 1e-9);
        Assert.Equal(115, answer["governing.maxFlow.value"], 1e-9);
        Assert.Equal(115, answer["assumedCurve.flow"], 1e-9);
    }

    [Fact]
    public async Task Before_a_pump_is_chosen_its_valve_takes_what_an_assumed_curve_has_to_spare()
    {
        var answer = await Throttled.Answered();
        var drop = (98.2 - 41.8) / Bar;

        Assert.Equal((100, 80), (answer["assumedCurve.flow"], Math.Round(answer["assumedCurve.head"], 9)));
        Assert.Equal(98.2, answer["cases[1].onAssumedCurve.totalHead"], 1e-9);
        Assert.Equal(drop, answer["cases[1].onAssumedCurve.pressureDrop"], 1e-9);
        Assert.Equal(30 / Math.Sqrt(drop), answer["cases[1].onAssumedCurve.opening"], 1e-9);
        Assert.Contains((await Sheet.Of(Throttled)).Rows("Control valves, on the assumed curve"), row =>
            row is ["FCV", "low", "5.525", "12.76", ..]
        );
    }

    [Fact]
    public async Task The_assumed_curve_lies_on_or_above_every_case()
    {
        var answer = await Throttled
            .With("cases[1]", Case("low", ("flow", 30), ("discharge.level", 119.15)))
            .Answered();

        Assert.Equal(100, answer["assumedCurve.head"], 1e-9);
    }

    [Fact]
    public async Task The_valves_warnings_are_those_on_the_assumed_curve()
    {
        var answer = await Throttled.With("cases[1]", Case("low", ("flow", 20))).Answered();

        Assert.StartsWith("Case 'low'", answer.MessageOf("valveOpeningOutOfRange"));
    }

    [Fact]
    public async Task Without_a_valve_or_with_a_reciprocating_pump_no_curve_is_assumed()
    {
        Assert.Null(
            (await Throttled.Without("discharge.segments[1].equipment[0].control").Answered()).Json["assumedCurve"]
        );
        Assert.Null(
            (
                await Throttled
                    .With("pump", new { speed = 100, reciprocating = new { type = "triplex", liquidFactor = 1.5 } })
                    .Answered()
            ).Json["assumedCurve"]
        );
    }

    [Fact]
    public async Task Each_pump_has_the_figures_of_one_unit()
    {
        // Two units meet the system at 40 − 0.1 Q = 10 + 0.001 Q².
        var request = Real.With("cases", new[] { Case("one"), Case("two", ("pumps[A].count", 2)) });
        var answer = await request.Answered();
        var both = (Math.Sqrt(0.13) - 0.1) / 0.002;

        Assert.Equal(both, answer["governing.maxFlow.value"], 1e-6);
        Assert.Equal(both / 2, answer["pumps[0].governing.minFlow.value"], 1e-6);
        Assert.Equal(
            ("A", "one"),
            (answer.TextAt("pumps[0].tag"), answer.TextAt("pumps[0].governing.maxAbsorbedPower.case"))
        );
        Assert.Equal(["m3/h", "100", "65.14"], (await Sheet.Of(request)).Row("Cases", "Flow"));
        Assert.Equal(["m3/h", "100", "130.3"], (await Sheet.Of(request)).Row("Cases", "Flow of all units"));
    }

    [Fact]
    public async Task In_series_a_pumps_shut_off_pressure_includes_the_heads_ahead_of_it()
    {
        var answer = await Real.With("arrangement", "series")
            .With("pumps", new[] { Pump((0, 40), (200, 0)), Pump((0, 30), (200, 0)) })
            .With("pumps[1].count", 2)
            .With("cases", new[] { Case("duty") })
            .Answered();

        Assert.Equal(40 / Bar, answer["pumps[0].shutOff.pressure"], 1e-9);
        Assert.Equal(100 / Bar, answer["pumps[1].shutOff.pressure"], 1e-9);
        Assert.Equal(30, answer["pumps[1].shutOff.head"], 1e-9);
    }

    [Theory]
    [InlineData(10, false)]
    [InlineData(35, true)]
    public async Task An_overload_is_judged_against_the_motor_that_is_bought(double otherLevel, bool warns)
    {
        // The curve takes up to 9.07 kW. Against 35 m the duty would choose 5.5 kW, and against 10 m it chooses 15 kW.
        var cases = new[] { Case("high", ("discharge.level", 35)), Case("other", ("discharge.level", otherLevel)) };
        var line = await Real.With("cases", cases).With("pumps[0].curve[0].flow", 1).Answered();
        var network = await Network(
                [Vessel("sump", 0), Junction("a"), Vessel("tank", 35)],
                [PumpLink("sump", "a", Pump((1, 40), (200, 0))), Pipe("a", "tank", 10)]
            )
            .With("links[0].pump.efficiency", 60)
            .To("/network/cases")
            .With("cases", new[] { Case("high"), Case("other", ("nodes[tank].level", otherLevel)) })
            .Answered();

        Assert.Equal(
            (warns, warns),
            (line.Text.Contains("motorOverloadOnCurve"), network.Text.Contains("motorOverloadOnCurve"))
        );
    }

    [Fact]
    public async Task A_substance_or_a_material_that_a_case_sets_takes_the_place_of_what_was_posted()
    {
        var answer = await Line(
                10,
                5,
                new
                {
                    innerDiameter = 50,
                    length = 10,
                    roughness = 0.01,
                }
            )
            .To("/cases")
            .With(
                "cases",
                new[]
                {
                    Case(
                        "hot",
                        ("fluid.substance", "water"),
                        ("fluid.temperature", 100),
                        ("discharge.segments[0].material", "castIron")
                    ),
                    Case("dense", ("fluid.density", 1100), ("fluid.substance", "water"), ("fluid.temperature", 100)),
                }
            )
            .Answered();

        Assert.Equal(1.0142, answer["cases[0].result.fluid.vaporPressure"], 1e-3);
        Assert.Equal(0.26, answer["cases[0].result.discharge.segments[0].roughness"], 0.005);
        Assert.Equal(1100, answer["cases[1].result.fluid.density"]);
    }

    [Fact]
    public async Task A_temperature_that_leaves_a_stated_property_behind_warns()
    {
        var answer = await Throttled
            .With(
                "fluid",
                new
                {
                    substance = "water",
                    temperature = 20,
                    vaporPressure = 0.03,
                }
            )
            .With("cases[1]", Case("hot", ("fluid.temperature", 95)))
            .Answered();

        Assert.Contains("the vapor pressure.", answer.MessageOf("inputNotUsed"));
    }
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class OrdinaryInputTests
{
    private static readonly Request Supply = Network(
            [Vessel("tank", 50), Junction("a"), Junction("user")],
            [Pipe("tank", "a", 1), Pipe("a", "user", 1)]
        )
        .With("fluid.density", 800);

    /// <summary>Water boils at 130.09 °C under 2.71325 bara (IAPWS-IF97).</summary>
    private static readonly Request Deaerator = Line(10, 100)
        .With("fluid", new { substance = "water" })
        .With(
            "suction",
            new
            {
                level = 8,
                pressure = 1.7,
                saturated = true,
            }
        );

    public static TheoryData<Request, string, string, string> Hints =>
        new()
        {
            {
                Fitted("checkValve"),
                "checkValve",
                "swingCheckValve, liftCheckValve, tiltingDiscCheckValve, stopCheckValve",
                "nearest"
            },
            { Fitted("NRV"), "NRV", "swingCheckValve, liftCheckValve", "exit" },
            { Fitted("tee"), "tee", "teeRun, teeBranch", "nearest" },
            { Fitted("bend"), "bend", "elbow45LongRadius, miter90", "nearest" },
            { Fitted("ballCheckValve"), "ballCheckValve", "equipment", "ballValve" },
            { Fitted("strainer"), "strainer", "equipment", "nearest" },
            { Fitted("gateVlave"), "gateVlave", "The nearest is gateValve", "equipment" },
            {
                Supply.With("links[1].valve", new { type = "PRV", pressure = 1 }),
                "type",
                "pressureReducing for a reducing valve",
                "flowControl"
            },
            { Supply.With("links[1].segments[0].diameter", 50), "diameter", "innerDiameter, outerDiameter", "nearest" },
            { Supply.With("nodes[1].height", 5), "height", "The fields are id, level", "nearest" },
        };

    private static Request Fitted(string name) =>
        Line(
            10,
            5,
            new
            {
                innerDiameter = 50,
                length = 1,
                fittings = new Dictionary<string, int> { [name] = 1 },
            }
        );

    [Theory]
    [MemberData(nameof(Hints))]
    public async Task A_hint_never_leads_to_the_wrong_part(Request request, string field, string has, string lacks)
    {
        var answer = await request.Send();

        Assert.EndsWith(field, Assert.Single(answer.Faults));
        Assert.Contains(has, answer.Text);
        Assert.DoesNotContain(lacks, answer.Text);
    }

    [Fact]
    public async Task A_flow_may_be_a_mass_flow_and_a_pressure_a_head_of_the_liquid()
    {
        var answer = await Supply
            .With("nodes[2].demand", "2 kg/s")
            .With("nodes[2].requiredPressure", "31 m")
            .With("links[0].segments[0].equipment[0].atFlow", "7.2 t/h")
            .With("links[1].valve", new { type = "pressureReducing", pressure = "30 m" })
            .Answered();

        Assert.Equal(9, answer["links[1].flow"], 1e-9);
        Assert.Equal(49, answer["nodes[1].head"], 1e-6);
        Assert.Equal(30, answer["nodes[2].head"], 1e-6);
        Assert.Contains("pressureTooLow", answer.Warnings);
    }

    [Fact]
    public async Task In_each_case_a_mass_flow_is_of_that_cases_liquid()
    {
        var answer = await Supply
            .To("/network/cases")
            .With("nodes[2].demand", "2 kg/s")
            .With(
                "cases",
                new[] { new { name = "dense", set = new Dictionary<string, int> { ["fluid.density"] = 1200 } } }
            )
            .Answered();

        Assert.Equal(6, answer["cases[0].result.links[1].flow"], 1e-9);
    }

    [Fact]
    public Task A_liquid_at_fault_gives_its_mass_flows_no_second_fault() =>
        Expect.Refusal(Supply.With("nodes[2].demand", "2 kg/s").Without("fluid.density"), "fluid.density", "Is needed");

    [Fact]
    public Task A_mass_flow_has_the_range_of_its_flow() =>
        Expect.Refusal(Supply.With("nodes[2].demand", "1e12 kg/s"), "nodes[2].demand", "Must be from");

    [Fact]
    public async Task A_deaerators_pressure_gives_the_temperature()
    {
        var answer = await Deaerator.Answered();
        var other = await Deaerator
            .To("/cases")
            .With(
                "cases",
                new[] { new { name = "open", set = new Dictionary<string, int> { ["suction.pressure"] = 0 } } }
            )
            .Answered();

        Assert.Equal(130.12, answer["fluid.temperature"], 0.05);
        Assert.Equal(8, answer["npsha"], 1e-6);
        Assert.Equal(99.97, other["cases[0].result.fluid.temperature"], 0.02);
    }

    [Fact]
    public async Task Beside_a_temperature_or_out_of_the_data_it_is_refused()
    {
        await Expect.Refusal(Deaerator.With("fluid.temperature", 105), "suction.pressure", "not both");
        await Expect.Refusal(Deaerator.With("suction.pressure", 400), "suction.pressure", "does not boil");
    }

    [Fact]
    public async Task A_profile_may_be_that_of_a_pumps_duty()
    {
        var request = Line(
                0,
                15,
                new
                {
                    innerDiameter = 1e4,
                    length = 20,
                    rise = 15,
                }
            )
            .To("/pressure-profile")
            .Without("flow")
            .With("pumps", new[] { Pump((0, 40), (200, 0)) });
        var duty = await request.Answered();
        var none = await request.With("discharge.level", 50).Answered();

        Assert.Equal("ok", duty.TextAt("status"));
        Assert.Equal(125, duty["flow"], 1e-3);
        Assert.Equal(15, duty["highest.pressureHead"], 1e-3);
        Assert.Equal("belowSystem", none.TextAt("status"));
        Assert.Empty(none.Json["points"].AsArray());
        Assert.Contains("No duty", (await request.With("discharge.level", 50).Answered("?format=svg")).Text);
        Assert.Contains("belowSystem", (await request.With("discharge.level", 50).Answered("?format=csv")).Text);
    }

    [Theory]
    [InlineData("/network")]
    [InlineData("/network/simulation")]
    public async Task A_number_that_may_be_in_another_unit_is_doubted_at_its_segment(string route)
    {
        object[] segments =
        [
            new
            {
                nominalSize = "20 in",
                schedule = 40,
                length = 10,
                roughness = 0.00015,
            },
            new
            {
                nominalSize = 20,
                schedule = 40,
                length = 10,
            },
            new
            {
                nominalSize = 24,
                schedule = 40,
                length = 10,
            },
        ];
        var answer = await Network(
                [Vessel("source", 50), Junction("tee", 0), Junction("town", 0, demand: 10)],
                [Pipe("source", "tee", 10), Pipe("tee", "town", 10)]
            )
            .To(route)
            .With("units", "us")
            .With("fluid.density", 62.3)
            .With("links[1].segments", segments)
            .Answered();

        // There is a DN20, and no DN24.
        Assert.Equal(["links[1].segments[1].nominalSize"], PathsOf("nominalSizeMayBeDn"));
        Assert.Equal(["links[1].segments[0].roughness"], PathsOf("roughnessUnusual"));
        Assert.Contains("write DN20.", answer.MessageOf("nominalSizeMayBeDn"));

        IEnumerable<string> PathsOf(string code) =>
            answer
                .Json["warnings"]
                .AsArray()
                .Where(one => (string)one["code"] == code)
                .Select(one => (string)one["path"]);
    }
}

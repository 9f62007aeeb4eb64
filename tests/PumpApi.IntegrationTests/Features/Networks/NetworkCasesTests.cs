using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Networks;

public class NetworkCasesTests
{
    /// <summary>A closed circuit that takes 20 m at its full 100 m³/h, under an expansion vessel of 2 barg.</summary>
    private static readonly Request Circuit = Network(
            [
                new
                {
                    id = "vessel",
                    level = 0,
                    pressure = 2,
                },
                Junction("inlet", -3),
                Junction("outlet", -3),
            ],
            [
                Pipe("vessel", "inlet", 2),
                PumpLink("inlet", "outlet", new { efficiency = 50, count = 2 }),
                Pipe("outlet", "vessel", 18),
            ]
        )
        .With("links[2].valve", new { type = "flowControl", flow = 100 });

    private static readonly Request Year = Circuit
        .To("/network/cases")
        .With("motor", new { efficiency = 80 })
        .With("operation", new { energyPrice = 0.5 })
        .With("cases", new[] { Case("full", 100, 1000), Case("half", 50, 4000), Case("peak", 110, null) });

    private static readonly Request Station = Network(
            [
                new
                {
                    id = "well",
                    level = 1,
                    elevation = 0,
                },
                Junction("main"),
                Vessel("outfall", 11),
            ],
            [
                PumpLink("well", "main", Pump((0, 40), (200, 0))),
                new
                {
                    id = "standby",
                    from = "well",
                    to = "main",
                    closed = true,
                    pump = Pump((0, 50), (250, 0)),
                },
                Pipe("main", "outfall", 10),
            ]
        )
        .To("/network/cases");

    private static object Case(string name, double load, double? hoursPerYear) =>
        new
        {
            name,
            hoursPerYear,
            set = new { load },
        };

    private static object Setting(string name, string path, object value) =>
        new { name, set = new Dictionary<string, object> { [path] = value } };

    private static double Kilowatts(double flow, double head) => 999 * 9.80665 * flow / 3600 * head / 0.5 / 1000;

    [Fact]
    public async Task The_load_multiplies_each_kind_of_stated_flow()
    {
        var valve = await Circuit.With("load", 50).Answered();
        var required = await Circuit
            .Without("links[2].valve")
            .With("links[2].requiredFlow", 100)
            .With("load", 50)
            .Answered();
        var stated = await Circuit
            .Without("links[2].valve")
            .With("links[1].pump.flow", 100)
            .With("nodes[2].demand", 20)
            .With("load", 50)
            .Answered();

        Assert.Equal(5, valve["sizing.totalHead"], 1e-4);
        Assert.Equal(5, required["sizing.totalHead"], 1e-4);
        Assert.Equal(40, stated["links[2].flow"], 1e-6);
        await Expect.Refusal(Circuit.With("load", 0.6), "load", "write 60");
    }

    [Fact]
    public async Task Margins_give_one_unit_a_rated_point_that_sizes_its_motor()
    {
        var answer = await Circuit.With("margins", new { flow = 10, head = 5 }).Answered();

        Assert.Equal(20, answer["links[1].pump.head"], 1e-4);
        Assert.Equal(55, answer["links[1].pump.rated.flow"], 1e-3);
        Assert.Equal(24.2 * 1.05, answer["links[1].pump.rated.totalHead"], 1e-4);
        Assert.Equal(answer["links[1].pump.npsha"] - 0.42, answer["links[1].pump.rated.npsha"], 1e-4);
        Assert.Equal(1.25 * Kilowatts(55, 25.41), answer["links[1].pump.motor.requiredPower"], 1e-3);
    }

    [Fact]
    public async Task Margins_that_give_no_rated_point_say_why()
    {
        var real = await Station.To("/network").With("margins", new { flow = 10 }).Answered();
        var beyond = await Circuit.With("margins", new { flow = 10 }).With("links[2].segments", Loss(9000)).Answered();

        Assert.Equal("margins", real.PathOf("inputNotUsed"));
        Assert.Equal(("ok", "margins"), (beyond.TextAt("status"), beyond.PathOf("caseWithoutDuty")));
    }

    [Fact]
    public async Task A_year_gives_one_units_governing_figures_one_motor_and_the_energy()
    {
        var answer = await Year.Answered();
        var energy = ((1000 * Kilowatts(100, 20)) + (4000 * Kilowatts(50, 5))) / 0.8;

        Assert.Equal(
            ("inlet-outlet", "peak", "half"),
            (
                answer.TextAt("pumps[0].link"),
                answer.TextAt("pumps[0].motor.case"),
                answer.TextAt("pumps[0].governing.minFlow.case")
            )
        );
        Assert.Equal(55, answer["pumps[0].governing.maxFlow.value"], 1e-3);
        Assert.Equal(25, answer["pumps[0].governing.minFlow.value"], 1e-3);
        Assert.Equal(Kilowatts(55, 24.2), answer["pumps[0].governing.maxAbsorbedPower.value"], 1e-3);
        Assert.Equal(energy, answer["energy.annualEnergy"], 0.5);
        Assert.Equal(energy / 2, answer["energy.annualCost"], 0.5);
    }

    [Theory]
    [InlineData(null, 1.25)]
    [InlineData(1.5, 1.5)]
    public async Task The_shut_off_pressure_starts_from_the_inlets_head_with_the_pump_closed(
        double? stated,
        double ratio
    )
    {
        var answer = await Year.With("shutOffRatio", stated).Answered();

        Assert.Equal(2 + ((3 + (ratio * 24.2)) / Bar), answer["pumps[0].shutOff.pressure"], 1e-4);
        Assert.True((bool)answer.Json.At("pumps[0].shutOff.estimated"));
    }

    [Fact]
    public async Task The_hours_of_operation_give_each_case_its_energy_but_do_not_count_in_the_year()
    {
        var answer = await Year.With("operation.hoursPerYear", 10).Answered();

        Assert.Equal(10 * Kilowatts(110, 24.2) / 0.8, answer["cases[2].result.energy.annualEnergy"], 0.01);
        Assert.Equal((await Year.Answered())["energy.annualEnergy"], answer["energy.annualEnergy"]);
    }

    [Fact]
    public async Task A_case_in_which_no_pump_runs_takes_no_energy()
    {
        var answer = await Year.With(
                "cases[1].set",
                new Dictionary<string, bool> { ["links[inlet-outlet].closed"] = true }
            )
            .Answered();

        Assert.Equal(1000 * Kilowatts(100, 20) / 0.8, answer["energy.annualEnergy"], 0.5);
    }

    [Fact]
    public async Task Each_pump_is_judged_over_the_cases_in_which_it_runs()
    {
        var answer = await Station
            .With(
                "cases",
                new[]
                {
                    Setting("one", "load", 100),
                    Setting("two", "links[standby].closed", false),
                    Setting("flood", "nodes[well].level", 60),
                }
            )
            .Answered();

        Assert.Equal(100, answer["pumps[0].governing.maxFlow.value"], 1e-3);
        Assert.Equal(
            ("two", "two"),
            (answer.TextAt("pumps[1].governing.maxFlow.case"), answer.TextAt("pumps[1].governing.minFlow.case"))
        );
        Assert.Equal(
            (40, "flood", 50),
            (answer["pumps[0].shutOff.head"], answer.TextAt("pumps[0].shutOff.case"), answer["pumps[1].shutOff.head"])
        );
        Assert.Contains("caseWithoutDuty", answer.Warnings);
    }

    [Theory]
    [InlineData(3.9, true, "caution")]
    [InlineData(4.1, true, null)]
    [InlineData(3.9, false, null)]
    [InlineData(1.0, true, "critical")]
    public async Task The_shut_off_pressure_reaches_each_pipe_up_to_a_reducing_valve(
        double rating,
        bool isOpen,
        string severity
    )
    {
        // The pump's 40 m from a level of 1 m are 4.02 bar at the main.
        var answer = await Network(
                [Vessel("well", 1), Junction("a"), Junction("main"), Vessel("outfall", 11)],
                [PumpLink("well", "a", Pump((0, 40), (200, 0))), Pipe("a", "main", 5), Pipe("main", "outfall", 5)]
            )
            .With("links[1].valve", isOpen ? null : new { type = "pressureReducing", pressure = 1.5 })
            .With("links[2].segments[0].pressureRating", rating)
            .To("/network/cases")
            .With("cases", new[] { new { name = "duty" } })
            .Answered();

        Assert.Equal(
            severity,
            answer.Warnings.Contains("pressureAboveRating") ? answer.SeverityOf("pressureAboveRating") : null
        );
    }

    [Fact]
    public async Task The_sheet_has_one_units_figures_and_the_valve_on_an_assumed_curve()
    {
        // At 50 m³/h the parabola through 110 m³/h and 24.2 m makes 29 m, of which the pipes take 5.
        var sheet = await Sheet.Of(Year);

        Assert.Equal(["m3/h", "50", "25", "55"], sheet.Row("Cases in which it runs", "Flow"));
        Assert.Equal(["m", "0", "0", "0"], sheet.Row("Cases in which it runs", "Suction level"));
        Assert.Equal(["m", "-3", "-3", "-3"], sheet.Row("Cases in which it runs", "Elevation of the pump"));
        Assert.Equal(["barg", "4.057", "2.735", "4.428"], sheet.Row("Cases in which it runs", "Discharge pressure"));
        Assert.Contains(sheet.Rows("Control valves, on the assumed curve"), row =>
            row is ["outlet-vessel", "half", "50", "2.351", ..]
        );
    }

    [Fact]
    public async Task The_sheet_gives_no_flow_for_a_link_in_a_case_that_lacks_it()
    {
        // The pump's 40 − 0.2 Q meets the system's 10 + 0.001 Q² at 100 m³/h.
        var sheet = await Sheet.Of(
            Station.With("cases", new[] { Setting("one", "load", 100), Setting("two", "links[2].id", "relaid") })
        );

        Assert.Equal(["m3/h", "100", ""], sheet.Row("Flows", "main-outfall"));
        Assert.Equal(["m3/h", "", "100"], sheet.Row("Flows", "relaid"));
    }

    [Fact]
    public async Task The_table_has_a_row_for_each_case_and_pump_and_the_energy_once()
    {
        var lines = (
            await Station
                .With("cases", new[] { Setting("one", "load", 100), Setting("two", "links[standby].closed", false) })
                .Answered("?format=csv")
        )
            .Text.Trim()
            .Split("\r\n");

        Assert.Equal(5, lines.Length);
        Assert.StartsWith("one,ok,standby,,,", lines[2]);
        Assert.StartsWith("two,ok,standby,1,", lines[4]);
    }
}

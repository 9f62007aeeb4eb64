using PumpApi.IntegrationTests.Systems;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Reports;

public class CostTests
{
    /// <summary>36 m³/h against 9 bar at 90% and 100% draw 10 kW, and so 10,000 kWh in 1,000 hours.</summary>
    private static Request Compared(params object[] alternatives) =>
        Line(
                36,
                9 * Bar,
                new
                {
                    name = "main",
                    innerDiameter = 1000,
                    length = 100,
                    frictionFactor = 1e-4,
                }
            )
            .To("/life-cycle-cost")
            .With("pump", new { efficiency = 90 })
            .With("motor", new { efficiency = 100 })
            .With("operation", new { energyPrice = 0.1, hoursPerYear = 1000 })
            .With("economics", new { years = 4, interest = 10 })
            .With("alternatives", alternatives);

    private static Request One => Compared(new { name = "a" });

    public static TheoryData<Request, string, string> Refused =>
        new()
        {
            { One.Without("operation.energyPrice"), "operation.energyPrice", "Is needed" },
            { One.Without("operation.hoursPerYear"), "operation.hoursPerYear", "Is needed" },
            { One.Without("motor"), "motor.efficiency", "Is needed" },
            { One.Without("economics"), "economics", "years" },
            { One.Without("alternatives"), "alternatives", "one design or more" },
            { One.With("cases", new[] { new { name = "idle" } }), "cases", "hoursPerYear above 0" },
            { Compared(new { name = "a" }, new { name = "a" }), "alternatives[1].name", "Give each its own" },
            {
                Compared(new { name = "a", repeatedCosts = new[] { new { cost = 5 } } }),
                "alternatives[0].repeatedCosts[0].every",
                "Is needed"
            },
            {
                Compared(new { name = "a" }, Setting("b", "discharge.height", 3)),
                "alternatives[1].set",
                "discharge.height"
            },
            { Compared(Setting("b", "economics.years", 3)), "alternatives[0].set", "whole request" },
            {
                One.With(
                    "cases",
                    new[]
                    {
                        new
                        {
                            name = "c",
                            hoursPerYear = 5,
                            set = new { flow = -1 },
                        },
                    }
                ),
                "cases[0].set",
                "With the alternative 'a'"
            },
        };

    [Theory]
    [MemberData(nameof(Refused))]
    public Task A_fault_is_reported_where_it_was_posted(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public async Task Each_cost_is_discounted_from_the_end_of_its_year(double inflation)
    {
        var worth = (1 + (inflation / 100)) / 1.1;
        var annuity = worth * (1 - Math.Pow(worth, 4)) / (1 - worth);
        var line = Compared(
                new
                {
                    name = "a",
                    firstCost = 500,
                    yearlyCost = 20,
                    repeatedCosts = new[] { new { cost = 100, every = 2 }, new { cost = 7, every = 3 } },
                    residualValue = 60,
                }
            )
            .With("economics.inflation", inflation)
            .With("discharge.segments[0].price", 3);
        var other =
            (20 * annuity)
            + (100 * (Math.Pow(worth, 2) + Math.Pow(worth, 4)))
            + (7 * Math.Pow(worth, 3))
            - (60 * Math.Pow(worth, 4));

        foreach (
            var answer in new[]
            {
                await line.Answered(),
                await OnePath.AsANetwork(line).To("/network/life-cycle-cost").Answered(),
            }
        )
        {
            Assert.Equal(800, answer["alternatives[0].firstCost"], 1e-9);
            Assert.Equal(10_000, answer["alternatives[0].annualEnergy"], 1e-2);
            Assert.Equal(1000, answer["alternatives[0].annualEnergyCost"], 1e-3);
            Assert.Equal(1000 * annuity, answer["alternatives[0].presentEnergyCost"], 1e-2);
            Assert.Equal(other, answer["alternatives[0].presentOtherCost"], 1e-9);
            Assert.Equal(800 + (1000 * annuity) + other, answer["alternatives[0].presentCost"], 1e-2);
            Assert.Equal(36_000, answer["alternatives[0].annualVolume"], 1e-6);
            Assert.Equal(9 * Bar, answer["alternatives[0].maxTotalHead"], 1e-4);
            Assert.Equal(15, answer["alternatives[0].motor.nameplatePower"]);
        }
    }

    [Fact]
    public Task With_us_units_a_price_is_that_of_a_foot() =>
        Expect.Figure(
            One.With("units", "us").With("fluid.density", "999 kg/m3").With("discharge.segments[0].price", 3),
            "alternatives[0].firstCost",
            300,
            1e-9
        );

    [Fact]
    public async Task Payback_is_against_the_first_and_needs_an_outlay_and_a_saving()
    {
        var answer = await Compared(
                new
                {
                    name = "old",
                    firstCost = 100,
                    yearlyCost = 50,
                    repeatedCosts = new[] { new { cost = 100, every = 2 } },
                },
                new { name = "new", firstCost = 400 },
                new { name = "free" },
                new
                {
                    name = "worse",
                    firstCost = 400,
                    yearlyCost = 100,
                }
            )
            .Answered();

        Assert.Equal(
            [null, 3, null, null],
            answer
                .Json["alternatives"]
                .AsArray()
                .Select(one => (double?)one["payback"] is { } years ? Math.Round(years, 6) : (double?)null)
        );
        Assert.Equal("free", (string)answer.Json["cheapest"]);
    }

    [Theory]
    [InlineData("pressureRating", 2)]
    [InlineData("pump.efficiency", null)]
    public async Task One_that_fails_or_has_no_power_is_never_the_cheapest(string path, object value) =>
        Assert.Equal(
            "dear",
            (string)
                (await Compared(Setting("cheap", path, value), new { name = "dear", firstCost = 1e6 }).Answered()).Json[
                    "cheapest"
                ]
        );

    [Theory]
    [InlineData(35.4, "b")]
    [InlineData(35.2, null)]
    public async Task One_that_delivers_less_is_not_cheaper(double flow, string cheapest)
    {
        var answer = await Compared(new { name = "a" }, Setting("b", "flow", flow)).Answered();

        Assert.Equal(cheapest, (string)answer.Json["cheapest"]);
        Assert.Equal(cheapest is null, answer.Warnings.Contains("volumesDiffer"));
    }

    [Fact]
    public async Task With_a_volume_each_runs_until_it_has_delivered_it()
    {
        var answer = await Compared(Setting("slow", "flow", 8), Setting("half", "flow", 18), Setting("off", "flow", 0))
            .With("economics.annualVolume", 72_000)
            .Answered();

        Assert.Equal(20_000, answer["alternatives[1].annualEnergy"], 1e-2);
        Assert.Equal(72_000, answer["alternatives[1].annualVolume"], 1e-6);
        Assert.Equal("half", (string)answer.Json["cheapest"]);
        Assert.Contains("must run 9000 hours", (string)answer.Json["alternatives"][0]["warnings"][0]["message"]);
        Assert.Equal("cannotDeliver", (string)answer.Json["alternatives"][2]["warnings"][0]["code"]);
    }

    [Fact]
    public async Task A_cases_set_follows_the_alternatives()
    {
        var cases = new object[]
        {
            new { name = "full", hoursPerYear = 100 },
            new
            {
                name = "half",
                hoursPerYear = 200,
                set = new { flow = 18 },
            },
            new { name = "no hours", set = new { flow = 1 } },
        };
        var answer = await Compared(Setting("double", "flow", 72)).With("cases", cases).Answered();

        Assert.Equal((100 * 20) + (200 * 5), answer["alternatives[0].annualEnergy"], 1e-2);
        Assert.Equal(["inputNotUsed"], answer.Warnings);
    }

    [Fact]
    public async Task Its_documents_have_the_figures_and_keep_a_name_as_text()
    {
        var request = Compared(
                new { name = "<b>", firstCost = 830 },
                new
                {
                    name = "=1+1",
                    firstCost = 9000,
                    residualValue = 1000,
                }
            )
            .With("economics.interest", 0);
        var chart = (await request.Answered("?format=svg")).Text;
        var table = (await request.Answered("?format=csv")).Text;

        Assert.Contains("4830, the cheapest", chart);
        Assert.Contains("&lt;b&gt;", chart);
        Assert.Contains(">12000<", chart);
        Assert.Contains("'=1+1", table);
        Assert.Contains("<b>,incomplete,true,830,", table);
        Assert.Equal(["9000", "1000"], (await Sheet.Of(request)).Row("Costs, as given", "=1+1"));
    }

    private static object Setting(string name, string path, object value) =>
        new { name, set = new Dictionary<string, object> { [path] = value } };
}

using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

/// <summary>A network without an answer names the node or link that is the cause.</summary>
public class DiagnosisTests
{
    private static readonly Request Branch = Network(
        [Vessel("sump", 0), Junction("a"), Junction("user", 0, 50)],
        [Pipe("a", "user", 4), PumpLink("sump", "a", Pump((0, 40), (200, 0)))]
    );

    private static readonly Request ToATank = Branch.With("nodes[2]", Vessel("user", 19));

    private static readonly object FlowValve = new { type = "flowControl", flow = 20 };

    public static TheoryData<Request, string, string, string, string> Causes =>
        new()
        {
            {
                Branch.With("links[1].pump", new { flow = 50 }),
                "infeasible",
                "flowOverSpecified",
                "links[1].pump",
                "fix its flow already"
            },
            {
                Branch.With("links[1].pump", new { flow = 60 }),
                "infeasible",
                "flowOverSpecified",
                "links[1].pump",
                "60 m3/h"
            },
            {
                Branch.With("links[0].valve", FlowValve),
                "infeasible",
                "demandNotMet",
                "nodes[2].demand",
                "more than comes in. Lower it, or open up one of these links: 'a-user'"
            },
            { Branch.With("nodes[2].demand", -5), "infeasible", "demandNotMet", "nodes[2].demand", "inflow of 5 m3/h" },
            { Branch.With("links[0].closed", true), "infeasible", "nodeCutOff", "nodes[2].demand", "50 m3/h" },
            {
                Branch.With("links[1].pump.adjust", "speed").With("nodes[2].requiredPressure", 9),
                "infeasible",
                "requirementUnreachable",
                "nodes[2].requiredPressure",
                "1.5 times"
            },
            {
                Branch.With("links[1].pump", new { }).With("nodes[2].requiredPressure", 1100),
                "infeasible",
                "requirementUnreachable",
                "nodes[2].requiredPressure",
                "10000 m"
            },
            {
                Branch.With("nodes[2].demand", 201),
                "beyondCurve",
                "pumpOffCurve",
                "links[1].pump",
                "past the end of its curve, at 200 m3/h"
            },
            {
                Branch.With("links[1].pump.curve[0].flow", 60),
                "beyondCurve",
                "pumpOffCurve",
                "links[1].pump",
                "start of its curve, at 60 m3/h"
            },
            {
                Network([Vessel("a", 5), Vessel("b", 0)], [Pipe("a", "b", 1), Pipe("b", "a", 0)]),
                "infeasible",
                "flowUnlimited",
                "links[1]",
                "without loss"
            },
            {
                Branch
                    .With("fluid.viscosity", 2e4)
                    .With("links[1].pump.curveSpeed", 1450)
                    .With(
                        "links[1].pump.curve",
                        new[]
                        {
                            new
                            {
                                flow = 0,
                                head = 40,
                                efficiency = 0,
                            },
                            new
                            {
                                flow = 60,
                                head = 30,
                                efficiency = 70,
                            },
                        }
                    ),
                "tooViscous",
                "pumpOffCurve",
                "links[1].pump",
                "cannot be corrected"
            },
        };

    public static TheoryData<Request, string, string, string> Doubts =>
        new()
        {
            { Branch.With("systemCurve", new { link = "sump-a" }), "noSystemCurve", "systemCurve", "fixed demands" },
            {
                ToATank
                    .With("links[1].pump", new { flow = 1 })
                    .With("links[1].closed", true)
                    .With("systemCurve", new { link = "sump-a" }),
                "noSystemCurve",
                "systemCurve",
                "Give maxFlow"
            },
            { Branch, "npshNotChecked", "nodes[0].elevation", "Pump 'sump-a'" },
            {
                Branch.With("nodes[2].requiredPressure", "29.5 m"),
                "pressureTooLow",
                "nodes[2].requiredPressure",
                "2.841 barg"
            },
            {
                Branch.With("links[0].requiredPressureDrop", 0.1),
                "pressureTooLow",
                "links[0].requiredPressureDrop",
                "0.09797 bar"
            },
            { Branch.With("links[0].requiredFlow", 50.1), "flowTooLow", "links[0].requiredFlow", "50 m3/h" },
            {
                Branch.With("links[0].valve", new { type = "pressureReducing", pressure = 3 }),
                "valveCannotHold",
                "links[0].valve",
                "gives 2.841 barg, under its setting of 3 barg"
            },
            {
                ToATank.With(
                    "links[0].valve",
                    new
                    {
                        type = "flowControl",
                        flow = 100,
                        minPressureDrop = "1 kPa",
                    }
                ),
                "valveCannotHold",
                "links[0].valve",
                "takes 0.4019 bar"
            },
            {
                ToATank.With("nodes[2].level", -9).With("links[1].pump", new { flow = 100 }),
                "noPumpNeeded",
                "links[1].pump.flow",
                "-5 m"
            },
            {
                ToATank.With("nodes[2].level", -9).With("links[1].pump", new { }).With("links[0].requiredFlow", 100),
                "noPumpNeeded",
                "links[1].pump",
                "without its help"
            },
            {
                Network(
                    [
                        Vessel("a", 0),
                        new
                        {
                            id = "b",
                            level = 5,
                            outlet = true,
                        },
                    ],
                    [Pipe("a", "b", 1)]
                ),
                "outletDry",
                "links[0]",
                "draw from 'b'"
            },
            {
                Branch.With(
                    "links[0].segments",
                    new[]
                    {
                        new
                        {
                            innerDiameter = 100,
                            length = 9,
                            rise = 2,
                        },
                    }
                ),
                "inputNotUsed",
                "links[0].segments[0].rise",
                "2 m"
            },
            {
                Branch.With(
                    "links[0].segments",
                    new[] { new { innerDiameter = 200, length = 1 }, new { innerDiameter = 50, length = 1 } }
                ),
                "reducerMissing",
                "links[0].segments[1]",
                "1.196 m"
            },
        };

    [Theory]
    [MemberData(nameof(Causes))]
    public async Task The_cause_is_critical_and_says_where_it_is(
        Request request,
        string status,
        string code,
        string path,
        string words
    )
    {
        var answer = await request.Answered();

        Assert.Equal(
            (status, path, "critical"),
            (answer.TextAt("status"), answer.PathOf(code), answer.SeverityOf(code))
        );
        Assert.Contains(words, answer.MessageOf(code));
    }

    [Theory]
    [MemberData(nameof(Doubts))]
    public async Task A_doubt_gives_its_figure(Request request, string code, string path, string words)
    {
        var answer = await request.Answered();

        Assert.Equal(("ok", path), (answer.TextAt("status"), answer.PathOf(code)));
        Assert.Contains(words, answer.MessageOf(code));
    }

    [Fact]
    public async Task Past_twenty_of_one_code_the_rest_are_counted()
    {
        var crests = Enumerable.Range(0, 25).Select(index => $"{index}").ToList();
        var answer = await Network(
                [Vessel("tank", 0), .. crests.Select(id => Junction(id, 1))],
                [.. crests.Select(id => Pipe("tank", id, 1))]
            )
            .Answered();

        Assert.Equal(21, answer.Warnings.Count());
        Assert.Contains("5 more", answer.TextAt("warnings[20].message"));
    }

    [Theory]
    [InlineData(50.04, true)]
    [InlineData(50.06, false)]
    public async Task A_stated_flow_that_the_demands_fix_is_sized_by_the_requirements(double flow, bool isSized)
    {
        var answer = await Branch
            .With("links[1].pump", new { flow })
            .With("nodes[2].requiredPressure", "20 m")
            .Answered();

        Assert.Equal(
            isSized ? 21 : null,
            (double?)answer.Json.At("sizing.totalHead") is { } head ? Math.Round(head, 4) : (double?)null
        );
    }

    [Fact]
    public async Task A_relief_valve_does_not_keep_a_stated_flow_from_being_sized()
    {
        var answer = await Network(
                [Vessel("sump", 0), Junction("a"), Vessel("user", 10)],
                [
                    PumpLink("sump", "a", new { flow = 20 }),
                    ValveLink("a", "user", FlowValve),
                    ValveLink("a", "sump", new { type = "pressureSustaining", pressure = 5 }),
                ]
            )
            .Answered();

        Assert.Equal(10, answer["sizing.totalHead"], 1e-4);
    }

    [Fact]
    public async Task A_system_curve_keeps_a_flow_valve_at_its_opening()
    {
        // At 20 m³/h the pump makes 36 m, of which the pipe and the valve take 17.
        var answer = await ToATank
            .With("links[0].valve", FlowValve)
            .With(
                "systemCurve",
                new
                {
                    link = "sump-a",
                    maxFlow = 40,
                    pointCount = 3,
                }
            )
            .Answered();

        Assert.Equal(
            [19, 36, 87],
            answer.Json["systemCurve"].AsArray().Select(point => Math.Round((double)point["head"], 4))
        );
    }
}

namespace PumpApi.IntegrationTests.Features.OperatingPoints;

public class OperatingPointTests
{
    public static TheoryData<Request, string, double, double> KnownFigures =>
        new()
        {
            {
                Example("operating-point/one-pump")
                    .With(
                        "pumps[0].curve",
                        new object[]
                        {
                            new
                            {
                                flow = 0,
                                head = 58,
                                efficiency = 0,
                            },
                            new { flow = 70, head = 32 },
                        }
                    ),
                "pumps[0].efficiency",
                69,
                0
            },
        };

    [Theory]
    [MemberData(nameof(KnownFigures))]
    public Task Gives_published_or_closed_form_figures(Request request, string path, double expected, double within) =>
        Expect.Figure(request, path, expected, within);

    public static TheoryData<Request, string> Doubts =>
        new()
        {
            { Example("operating-point/one-pump").With("pumps[0].count", 3), "outsidePreferredRegion" },
            { Example("operating-point/one-pump").With("pumps[0].speed", 3000), "aboveCurveSpeed" },
            {
                Example("operating-point/one-pump").With("pumps[0].curveImpeller", 200).With("pumps[0].impeller", 150),
                "trimTooDeep"
            },
            { Example("operating-point/one-pump").Without("fluid.vaporPressure"), "npshNotChecked" },
            {
                Example("operating-point/one-pump").With("fluid.viscosity", 20).Without("pumps[0].curveSpeed"),
                "viscosityNotCorrected"
            },
            {
                Example("operating-point/one-pump")
                    .With(
                        "pumps[0].curve[0]",
                        new
                        {
                            flow = 0,
                            head = 58,
                            power = 40,
                        }
                    ),
                "motorOverloadOnCurve"
            },
            {
                Example("operating-point/parallel-by-speed").Without("adjust").With("pumps[1].speed", 1500),
                "pumpDeadHeaded"
            },
        };

    [Theory]
    [MemberData(nameof(Doubts))]
    public Task Warns(Request request, string code) => Expect.Warning(request, code);

    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            {
                Example("operating-point/parallel-by-speed").Without("flow").Without("suction.segments"),
                "flow",
                "adjust"
            },
            { Example("operating-point/parallel-by-speed").With("pumps", Array.Empty<object>()), "pumps", "needed" },
            {
                Example("operating-point/parallel-by-speed").With("pumps[0].curve[1].flow", 0),
                "pumps[0].curve",
                "twice"
            },
            {
                Example("operating-point/parallel-by-speed").Without("pumps[0].curve[1].head"),
                "pumps[0].curve[1].head",
                "needed"
            },
            {
                Example("operating-point/parallel-by-speed")
                    .With(
                        "pumps[0].curve[1]",
                        new
                        {
                            flow = 9,
                            head = 60,
                            power = 1,
                        }
                    ),
                "pumps[0].curve[1].power",
                "100%"
            },
            {
                Example("operating-point/parallel-by-speed")
                    .With(
                        "pumps[0].curve",
                        new object[]
                        {
                            new
                            {
                                flow = 1,
                                head = 9,
                                efficiency = 0.5,
                            },
                            new { flow = 2, head = 8 },
                        }
                    ),
                "pumps[0].curve",
                "fractions"
            },
            {
                Example("operating-point/parallel-by-speed")
                    .With("arrangement", "series")
                    .With("pumps[0].curve", new object[] { new { flow = 90, head = 9 }, new { flow = 99, head = 8 } }),
                "pumps",
                "in common"
            },
            {
                Example("operating-point/parallel-by-speed").Without("pumps[0].curveSpeed").With("pumps[0].speed", 900),
                "pumps[0].curveSpeed",
                "needed"
            },
            {
                Example("operating-point/parallel-by-speed")
                    .With("pumps[0].curveImpeller", 100)
                    .With("pumps[0].impeller", 101),
                "pumps[0].impeller",
                "no larger"
            },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);
}

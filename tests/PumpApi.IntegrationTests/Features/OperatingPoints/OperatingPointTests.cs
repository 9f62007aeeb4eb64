namespace PumpApi.IntegrationTests.Features.OperatingPoints;

public class OperatingPointTests
{
    [Theory]
    [InlineData(
        "operating-point/one-pump",
        "pumps[0].curve=[{'flow':0,'head':58,'efficiency':0},{'flow':70,'head':32}]",
        "pumps[0].efficiency",
        69,
        0
    )]
    public Task Gives_published_or_closed_form_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Expect.Figure(example, changes, path, expected, within);

    [Theory]
    [InlineData("operating-point/one-pump", "pumps[0].count=3", "outsidePreferredRegion")]
    [InlineData("operating-point/one-pump", "pumps[0].speed=3000", "aboveCurveSpeed")]
    [InlineData("operating-point/one-pump", "pumps[0].curveImpeller=200; pumps[0].impeller=150", "trimTooDeep")]
    [InlineData("operating-point/one-pump", "fluid.vaporPressure=null", "npshNotChecked")]
    [InlineData("operating-point/one-pump", "fluid.viscosity=20; pumps[0].curveSpeed=null", "viscosityNotCorrected")]
    [InlineData(
        "operating-point/one-pump",
        "pumps[0].curve[0]={'flow':0,'head':58,'power':40}",
        "motorOverloadOnCurve"
    )]
    [InlineData("operating-point/parallel-by-speed", "adjust=null; pumps[1].speed=1500", "pumpDeadHeaded")]
    public Task Warns(string example, string changes, string code) => Expect.Warning(example, changes, code);

    [Theory]
    [InlineData("operating-point/parallel-by-speed", "flow=null; suction.segments=null", "flow", "adjust")]
    [InlineData("operating-point/parallel-by-speed", "pumps=[]", "pumps", "needed")]
    [InlineData("operating-point/parallel-by-speed", "pumps[0].curve[1].flow=0", "pumps[0].curve", "twice")]
    [InlineData("operating-point/parallel-by-speed", "pumps[0].curve[1].head=null", "pumps[0].curve[1].head", "needed")]
    [InlineData(
        "operating-point/parallel-by-speed",
        "pumps[0].curve[1]={'flow':9,'head':60,'power':1}",
        "pumps[0].curve[1].power",
        "100%"
    )]
    [InlineData(
        "operating-point/parallel-by-speed",
        "pumps[0].curve=[{'flow':1,'head':9,'efficiency':0.5},{'flow':2,'head':8}]",
        "pumps[0].curve",
        "fractions"
    )]
    [InlineData(
        "operating-point/parallel-by-speed",
        "arrangement='series'; pumps[0].curve=[{'flow':90,'head':9},{'flow':99,'head':8}]",
        "pumps",
        "in common"
    )]
    [InlineData(
        "operating-point/parallel-by-speed",
        "pumps[0].curveSpeed=null; pumps[0].speed=900",
        "pumps[0].curveSpeed",
        "needed"
    )]
    [InlineData(
        "operating-point/parallel-by-speed",
        "pumps[0].curveImpeller=100; pumps[0].impeller=101",
        "pumps[0].impeller",
        "no larger"
    )]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);
}

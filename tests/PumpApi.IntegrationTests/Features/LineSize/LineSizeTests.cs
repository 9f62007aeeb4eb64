namespace PumpApi.IntegrationTests.Features.LineSize;

public class LineSizeTests
{
    public static TheoryData<Request, string, double, double> KnownFigures =>
        new() { { Example("line-size/suction"), "selectedSize.nominalSize", 6, 0 } };

    [Theory]
    [MemberData(nameof(KnownFigures))]
    public Task Gives_published_or_closed_form_figures(Request request, string path, double expected, double within) =>
        Expect.Figure(request, path, expected, within);

    public static TheoryData<Request, string> Doubts =>
        new() { { Example("line-size/suction").With("flow", 6000), "noSizeLargeEnough" } };

    [Theory]
    [MemberData(nameof(Doubts))]
    public Task Warns(Request request, string code) => Expect.Warning(request, code);

    public static TheoryData<Request, string, string> Faults =>
        new() { { Example("line-size/suction").With("nominalSizes", new object[] { 48 }), "nominalSizes[0]", "STD" } };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);
}

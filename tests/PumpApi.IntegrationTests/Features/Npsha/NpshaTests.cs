namespace PumpApi.IntegrationTests.Features.Npsha;

public class NpshaTests
{
    public static TheoryData<Request, string, double, double> KnownFigures =>
        new() { { Example("npsha/boiling-vessel").Without("suction.segments"), "npsha", 6, 1e-9 } };

    [Theory]
    [MemberData(nameof(KnownFigures))]
    public Task Gives_published_or_closed_form_figures(Request request, string path, double expected, double within) =>
        Expect.Figure(request, path, expected, within);

    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            { Example("npsha/triplex").Without("pump.speed"), "pump.speed", "needed" },
            {
                Example("npsha/lift").With("fluid", new { density = 999, viscosity = 1 }),
                "fluid.vaporPressure",
                "needed"
            },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);
}

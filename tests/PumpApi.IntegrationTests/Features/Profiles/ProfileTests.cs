namespace PumpApi.IntegrationTests.Features.Profiles;

public class ProfileTests
{
    // Chaurette's cleaner; then closed forms.
    public static TheoryData<Request, string, double, double> KnownFigures =>
        new()
        {
            { Example("pressure-profile/throttled-cleaner"), "totalHead", 99, 0.5 },
            {
                Example("pressure-profile/throttled-cleaner")
                    .Without("discharge.segments[0].equipment[1].minInletPressure"),
                "totalHead",
                70,
                1e-9
            },
            { Example("pressure-profile/plant-line"), "requested[0].elevation", 4 + (12 * 10 / 22.0), 1e-9 },
        };

    [Theory]
    [MemberData(nameof(KnownFigures))]
    public Task Gives_published_or_closed_form_figures(Request request, string path, double expected, double within) =>
        Expect.Figure(request, path, expected, within);

    public static TheoryData<Request, string> Doubts =>
        new()
        {
            { Example("pressure-profile/throttled-cleaner"), "throttlingNeeded" },
            { Example("pressure-profile/plant-line").Without("suction.segments[0].rise"), "elevationsMissing" },
        };

    [Theory]
    [MemberData(nameof(Doubts))]
    public Task Warns(Request request, string code) => Expect.Warning(request, code);

    public static TheoryData<Request, string, string> Faults =>
        new() { { Example("pressure-profile/plant-line").With("at[0].distance", 93), "at[0].distance", "92 m" } };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);
}

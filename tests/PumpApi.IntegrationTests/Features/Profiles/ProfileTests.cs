namespace PumpApi.IntegrationTests.Features.Profiles;

public class ProfileTests
{
    // Chaurette's cleaner; then closed forms.
    [Theory]
    [InlineData("pressure-profile/throttled-cleaner", "", "totalHead", 99, 0.5)]
    [InlineData("pressure-profile/throttled-cleaner", "@.equipment[1].minInletPressure=null", "totalHead", 70, 1e-9)]
    [InlineData("pressure-profile/plant-line", "", "requested[0].elevation", 4 + (12 * 10 / 22.0), 1e-9)]
    public Task Gives_published_or_closed_form_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Expect.Figure(example, changes, path, expected, within);

    [Theory]
    [InlineData("pressure-profile/throttled-cleaner", "", "throttlingNeeded")]
    [InlineData("pressure-profile/plant-line", "suction.segments[0].rise=null", "elevationsMissing")]
    public Task Warns(string example, string changes, string code) => Expect.Warning(example, changes, code);

    [Theory]
    [InlineData("pressure-profile/plant-line", "at[0].distance=93", "at[0].distance", "92 m")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);
}

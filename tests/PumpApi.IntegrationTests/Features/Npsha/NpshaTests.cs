namespace PumpApi.IntegrationTests.Features.Npsha;

public class NpshaTests
{
    [Theory]
    [InlineData("npsha/boiling-vessel", "suction.segments=null", "npsha", 6, 1e-9)]
    public Task Gives_published_or_closed_form_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Expect.Figure(example, changes, path, expected, within);

    [Theory]
    [InlineData("npsha/triplex", "pump.speed=null", "pump.speed", "needed")]
    [InlineData("npsha/lift", "fluid={'density':999,'viscosity':1}", "fluid.vaporPressure", "needed")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);
}

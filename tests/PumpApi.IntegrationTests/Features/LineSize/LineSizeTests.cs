namespace PumpApi.IntegrationTests.Features.LineSize;

public class LineSizeTests
{
    [Theory]
    [InlineData("line-size/suction", "", "selectedSize.nominalSize", 6, 0)]
    public Task Gives_published_or_closed_form_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Expect.Figure(example, changes, path, expected, within);

    [Theory]
    [InlineData("line-size/suction", "flow=6000", "noSizeLargeEnough")]
    public Task Warns(string example, string changes, string code) => Expect.Warning(example, changes, code);

    [Theory]
    [InlineData("line-size/suction", "nominalSizes=[48]", "nominalSizes[0]", "STD")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);
}

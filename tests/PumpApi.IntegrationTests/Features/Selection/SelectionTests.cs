namespace PumpApi.IntegrationTests.Features.Selection;

public class SelectionTests
{
    [Theory]
    [InlineData("select/five-pumps", "candidates[1].tag='50-160'", "candidates[1].tag", "its own")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);

    [Fact]
    public async Task Selection_puts_the_suitable_first_and_gives_reasons_for_the_rest()
    {
        var ranking = (await Ask("select/five-pumps")).Json["ranking"].AsArray();
        Assert.Equal("65-200", (string)ranking[0]["tag"]);
        Assert.Equal(
            ["flowTooLow", "flowTooHigh"],
            ranking.TakeLast(2).Select(entry => (string)entry.At("reasons[0]"))
        );
    }
}

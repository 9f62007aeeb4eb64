namespace PumpApi.IntegrationTests.Features.Selection;

public class SelectionTests
{
    public static TheoryData<Request, string, string> Faults =>
        new() { { Example("select/five-pumps").With("candidates[1].tag", "50-160"), "candidates[1].tag", "its own" } };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);

    [Fact]
    public async Task Selection_puts_the_suitable_first_and_gives_reasons_for_the_rest()
    {
        var ranking = (await Example("select/five-pumps").Send()).Json["ranking"].AsArray();
        Assert.Equal("65-200", (string)ranking[0]["tag"]);
        Assert.Equal(
            ["flowTooLow", "flowTooHigh"],
            ranking.TakeLast(2).Select(entry => (string)entry.At("reasons[0]"))
        );
    }
}

namespace PumpApi.IntegrationTests.Features.Batch;

public class BatchTests
{
    [Theory]
    [InlineData("size-batch/two-systems", "systems=null", "systems", "needed")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);

    [Fact]
    public async Task A_batch_keeps_its_order_and_a_bad_system_costs_the_others_nothing()
    {
        var systems = Enumerable
            .Range(0, 500)
            .Select(index => Example("size/crane", index == 3 ? "flwo=1" : $"flow={index}"));
        var results = (await Post("/size/batch", new JsonObject { ["systems"] = new JsonArray([.. systems]) }))
            .Json["results"]
            .AsArray();
        Assert.NotNull(results[3].At("errors.flwo"));
        Assert.Equal(
            Enumerable.Range(0, 500).Where(index => index != 3),
            results.Where(item => item["result"] is not null).Select(item => (int)item.At("result.flow"))
        );
    }
}

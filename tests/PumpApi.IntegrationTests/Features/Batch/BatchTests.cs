namespace PumpApi.IntegrationTests.Features.Batch;

public class BatchTests
{
    public static TheoryData<Request, string, string> Faults =>
        new() { { Example("size-batch/two-systems").Without("systems"), "systems", "needed" } };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);

    [Fact]
    public async Task A_batch_keeps_its_order_and_a_bad_system_costs_the_others_nothing()
    {
        var systems = Enumerable
            .Range(0, 500)
            .Select(index => Example("size/crane").With(index == 3 ? "flwo" : "flow", index).Body);

        var results = (await new Request("/size/batch", new { systems }).Send()).Json["results"].AsArray();
        Assert.NotNull(results[3].At("errors.flwo"));
        Assert.Equal(
            Enumerable.Range(0, 500).Where(index => index != 3),
            results.Where(item => item["result"] is not null).Select(item => (int)item.At("result.flow"))
        );
    }
}

using PumpApi.Features.Batch;
using PumpApi.Http.Reading;

namespace PumpApi.IntegrationTests.Features.Batch;

public class BatchRunnerTests
{
    private static readonly List<RawJson> Systems = [.. Enumerable.Repeat(new RawJson("{}"u8.ToArray()), 100_000)];

    [Fact]
    public async Task Each_system_is_worked_once_and_comes_back_in_order() =>
        Assert.Equal(
            Enumerable.Range(0, Systems.Count),
            await BatchRunner
                .RunAsync(Systems, part => part, CancellationToken.None)
                .SelectMany(part => part)
                .ToListAsync()
        );

    [Fact]
    public async Task No_part_starts_after_the_caller_hangs_up()
    {
        using var caller = new CancellationTokenSource();
        var started = 0;
        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            await foreach (
                var _ in BatchRunner.RunAsync(Systems, _ => Interlocked.Increment(ref started), caller.Token)
            )
                await caller.CancelAsync();
        });
        Assert.InRange(started, 1, Environment.ProcessorCount + 1);
    }
}

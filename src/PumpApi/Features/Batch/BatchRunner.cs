using System.Runtime.CompilerServices;

namespace PumpApi.Features.Batch;

/// <summary>
/// Works through a batch on all cores, in order, a small part at a time. Each part waits its turn behind other
/// requests.
/// </summary>
internal static class BatchRunner
{
    private const int PartBytes = 64 << 10;
    private const int PartSystems = 64;

    public static async IAsyncEnumerable<T> RunAsync<T>(
        List<RawJson> systems,
        Func<IEnumerable<int>, T> work,
        [EnumeratorCancellation] CancellationToken aborted
    )
    {
        Queue<Task<T>> running = [];
        try
        {
            foreach (var part in Parts(systems))
            {
                running.Enqueue(
                    Task.Factory.StartNew(
                        () => work(part),
                        aborted,
                        TaskCreationOptions.PreferFairness,
                        TaskScheduler.Default
                    )
                );
                if (running.Count > Environment.ProcessorCount)
                    yield return await running.Dequeue();
            }

            while (running.Count > 0)
                yield return await running.Dequeue();
        }
        finally
        {
            // The parts read the body, whose buffer goes back to the pool after this.
            await ((Task)Task.WhenAll(running)).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    private static IEnumerable<IEnumerable<int>> Parts(List<RawJson> systems)
    {
        var start = 0;
        var bytes = 0;
        for (var index = 0; index < systems.Count; index++)
        {
            bytes += systems[index].Bytes.Length;
            var count = index + 1 - start;
            var isFull = count == PartSystems || bytes >= PartBytes;
            if (isFull || index == systems.Count - 1)
            {
                yield return Enumerable.Range(start, count);
                start = index + 1;
                bytes = 0;
            }
        }
    }
}

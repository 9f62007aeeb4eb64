using System.Runtime.ExceptionServices;

namespace PumpApi.Http;

/// <summary>
/// Shares long work among the cores. The threads are its own, so that short requests keep those of the pool.
/// </summary>
internal static class Workers
{
    /// <summary>
    /// Starts them in their order, and ends when all have. Refusals are joined into one, and any other failure is
    /// thrown as it was.
    /// </summary>
    public static void RunAll(IReadOnlyList<Action> works)
    {
        var failures = new Exception?[works.Count];
        var taken = -1;

        void Work()
        {
            for (
                var index = Interlocked.Increment(ref taken);
                index < works.Count;
                index = Interlocked.Increment(ref taken)
            )
                failures[index] = FailureOf(works[index]);
        }

        var helpers = Enumerable
            .Range(0, Math.Max(0, Math.Min(works.Count, Environment.ProcessorCount) - 1))
            .Select(_ => new Thread(Work) { IsBackground = true })
            .ToList();
        helpers.ForEach(helper => helper.Start());
        Work();
        helpers.ForEach(helper => helper.Join());
        ThrowIfAny([.. failures.OfType<Exception>()]);
    }

    private static Exception? FailureOf(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception failure)
        {
            return failure;
        }
    }

    private static void ThrowIfAny(List<Exception> failures)
    {
        if (failures.Find(failure => failure is not Refusal { Faults: not null }) is { } other)
            ExceptionDispatchInfo.Throw(other);

        var faults = new Faults();
        foreach (var (path, messages) in failures.SelectMany(failure => Given(((Refusal)failure).Faults).ByPath))
            messages.ForEach(message => faults.Add(path, message));

        if (failures.Count > 0)
            throw Refusal.Of(faults);
    }
}

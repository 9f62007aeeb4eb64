namespace PumpApi.Http;

internal static class HangUp
{
    /// <summary>The same items, until the caller hangs up. The next one then throws.</summary>
    public static IEnumerable<T> Until<T>(this IEnumerable<T> items, CancellationToken aborted)
    {
        foreach (var item in items)
        {
            aborted.ThrowIfCancellationRequested();
            yield return item;
        }
    }
}

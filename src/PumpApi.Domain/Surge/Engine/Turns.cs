namespace PumpApi.Domain.Surge.Engine;

/// <summary>The events of one pump or valve, of which each takes over from the one before.</summary>
internal sealed class Turns<T>(IReadOnlyList<T> events, Func<T, Time> startOf)
    where T : class
{
    private int next;

    /// <summary>Null before the first.</summary>
    public T? Current => next == 0 ? null : events[next - 1];

    /// <summary>Moves on to the next one, if that has begun by the step that ends at this time.</summary>
    public bool TakesOver(double time)
    {
        var hasBegun = next < events.Count && startOf(events[next]).Seconds.IsUnder(time);
        next += hasBegun ? 1 : 0;
        return hasBegun;
    }
}

namespace PumpApi.Domain.Networks;

/// <summary>A network that takes more memory or arithmetic than one solution is allowed.</summary>
public sealed class NetworkTooLargeException(string message) : Exception(message);

/// <summary>Bounds the arithmetic of all solutions of one request, and stops them when its caller has gone.</summary>
public sealed class WorkBudget(CancellationToken cancellation)
{
    private long spent;

    /// <summary>Each takes a nanosecond or two, so the default is one or two minutes on one core.</summary>
    public long MostOperations { get; init; } = 60_000_000_000;

    /// <summary>
    /// Equal shares of what is left, for works whose order must change nothing. Each may be spent on a thread of
    /// its own.
    /// </summary>
    public IReadOnlyList<WorkBudget> Divide(int shares)
    {
        var each = Math.Max(0, MostOperations - spent) / Guard.Count(shares, nameof(shares));
        return [.. Enumerable.Range(0, shares).Select(_ => new WorkBudget(cancellation) { MostOperations = each })];
    }

    internal void Spend(long operations)
    {
        cancellation.ThrowIfCancellationRequested();
        spent += operations;
        if (spent > MostOperations)
            throw new NetworkTooLargeException(
                "The network takes more work than one request may. Ask for fewer flows or cases, or leave out "
                    + "its smallest pipes."
            );
    }
}

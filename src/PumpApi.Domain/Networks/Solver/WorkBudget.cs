namespace PumpApi.Domain.Networks;

/// <summary>A network that takes more memory or arithmetic than one solution is allowed.</summary>
public sealed class NetworkTooLargeException(string message) : Exception(message);

/// <summary>Bounds the arithmetic of all solutions of one request, and stops them when its caller has gone.</summary>
public sealed class WorkBudget(CancellationToken cancellation)
{
    private long spent;

    /// <summary>Each takes a nanosecond or two, so the default is one or two minutes on one core.</summary>
    public long MostOperations { get; init; } = 60_000_000_000;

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

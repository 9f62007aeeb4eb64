namespace PumpApi.Domain.Networks;

public enum NetworkStatus
{
    Ok,
    BeyondCurve,
    TooViscous,

    /// <summary>No flows satisfy it.</summary>
    Infeasible,

    /// <summary>The solver gave up.</summary>
    NotConverged,
}

/// <summary>The answer for a network. Only a solution that has passed its check has numbers.</summary>
public sealed class NetworkSolution
{
    internal NetworkSolution(Network network, NetworkStatus status, IReadOnlyList<Warning> warnings)
    {
        Network = network;
        Status = status;
        Warnings = warnings;
    }

    public Network Network { get; }

    public NetworkStatus Status { get; }

    /// <summary>
    /// Without a solution, they name the cause. Past 20 of one code, the rest are counted in one more.
    /// </summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>Null unless the status is <see cref="NetworkStatus.Ok"/>.</summary>
    public NetworkState? State { get; internal init; }

    public NetworkSystemCurve? SystemCurve { get; internal init; }

    public Judgment Judgment => field ??= new(Status == NetworkStatus.Ok, Warnings, Checks);

    internal CheckTally Checks { get; init; } = new();

    internal IReadOnlyDictionary<int, FireDuty>? FireDuties { get; init; }

    /// <summary>Whether it has a fire pump that is not closed.</summary>
    public bool HasFirePump => FireDuties is not null;

    /// <summary>Of a fire pump that is not closed, whatever the status. Null for any other link.</summary>
    public FireDuty? FireAt(int link) => FireDuties?.GetValueOrDefault(link);

    /// <summary>The indexes of a link's nodes.</summary>
    public (int From, int To) EndsOf(int link) => Network.Ends[link];

    /// <summary>The links that meet at each node.</summary>
    internal ILookup<int, int> LinksAt => field ??= Network.FindLinksAtNodes();

    /// <summary>The links at a node, each with its far end and the flow that leaves by it.</summary>
    internal IEnumerable<(int Next, int Link, double Flow)> OutflowsAt(int node) =>
        from link in LinksAt[node]
        let flow = State?.LinkAt(link).Flow.CubicMetersPerSecond ?? 0
        select (Network.OtherEndOf(link, node), link, Network.Ends[link].From == node ? flow : -flow);

    /// <summary>The links at a node, each with its far end and the flow that comes by it.</summary>
    internal IEnumerable<(int Next, int Link, double Flow)> InflowsAt(int node) =>
        OutflowsAt(node).Select(step => step with { Flow = -step.Flow });

    /// <summary>Of one without a solution, whose warnings are all causes.</summary>
    internal NetworkSolution WithAfterword(FormattableString afterword) =>
        new(Network, Status, [.. Warnings.Select(cause => cause.WithAfterword(afterword))]);

    internal NetworkSolution WithFirst(List<Warning> warnings) =>
        new(Network, Status, [.. warnings, .. Warnings])
        {
            State = State,
            SystemCurve = SystemCurve,
            Checks = Checks,
        };
}

/// <summary>
/// The pumps that follow the requirements: the first one's link, the flow of them all, its head, and the requirement
/// that is only just met.
/// </summary>
public sealed record NetworkSizing(Link Link, VolumeFlow Flow, Length TotalHead)
{
    public Node? GoverningNode { get; init; }

    public Link? GoverningLink { get; init; }
}

/// <summary>The steps that the solver took, and the worst errors that the check of its solution found.</summary>
public sealed record NetworkBalance(int Iterations, VolumeFlow FlowError, Length HeadError);

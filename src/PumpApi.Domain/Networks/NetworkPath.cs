namespace PumpApi.Domain.Networks;

/// <summary>A way through a network: the node that it starts at, and its links in order.</summary>
public sealed record NetworkPath(int Start, IReadOnlyList<int> Links)
{
    /// <summary>From the inlet of the first pump that runs, or else from the node that gives most.</summary>
    public static NetworkPath AlongTheGreatestFlow(NetworkSolution solution)
    {
        var network = solution.Network;
        double FlowOf(int link) => solution.State?.LinkAt(link).Flow.CubicMetersPerSecond ?? 0;

        var pumps = Enumerable
            .Range(0, network.Links.Count)
            .Where(link => network.Links[link].Kind == LinkKind.Pump && FlowOf(link) > 0);
        foreach (var pump in pumps)
            return Following(solution, network.Ends[pump].From, [pump]);

        return From(
            solution,
            Enumerable
                .Range(0, network.Nodes.Count)
                .MinBy(node => solution.State?.NodeAt(node).NetFlow.CubicMetersPerSecond)
        );
    }

    /// <summary>Along the greatest flow out of each node.</summary>
    public static NetworkPath From(NetworkSolution solution, int start) => Following(solution, start, []);

    /// <summary>The shortest by length, and through closed links only where it must. Null where none joins the two.</summary>
    public static NetworkPath? Between(NetworkSolution solution, int start, int end)
    {
        const double Detour = 1e9;
        var network = solution.Network;
        Dictionary<int, int> cameBy = [];
        var waiting = new PriorityQueue<(int Node, int Link), double>([((start, -1), 0)]);
        while (!cameBy.ContainsKey(end) && waiting.TryDequeue(out var step, out var distance))
        {
            if (!cameBy.TryAdd(step.Node, step.Link))
                continue;

            foreach (var link in solution.LinksAt[step.Node])
            {
                var length = network.Links[link].Stretches.Sum(stretch => stretch.Length.Meters);
                waiting.Enqueue(
                    (network.OtherEndOf(link, step.Node), link),
                    distance + length + (network.Links[link].IsClosed ? Detour : 0)
                );
            }
        }

        if (!cameBy.ContainsKey(end))
            return null;

        var links = new Stack<int>();
        for (var node = end; node != start; node = network.OtherEndOf(cameBy[node], node))
            links.Push(cameBy[node]);
        return new NetworkPath(start, [.. links]);
    }

    /// <summary>It ends at a vessel, where nothing flows on, or where it has come round.</summary>
    private static NetworkPath Following(NetworkSolution solution, int start, List<int> links)
    {
        var network = solution.Network;
        var node = links.Aggregate(start, (at, link) => network.OtherEndOf(link, at));
        HashSet<int> seen = links.Count > 0 ? [start] : [];
        double OutflowOf(int link) =>
            (solution.State?.LinkAt(link).Flow.CubicMetersPerSecond ?? 0) * (network.Ends[link].From == node ? 1 : -1);

        while (
            seen.Add(node)
            && (links.Count == 0 || network.Nodes[node] is Junction)
            && solution.LinksAt[node].Any(link => OutflowOf(link) > 0)
        )
        {
            links.Add(solution.LinksAt[node].MaxBy(OutflowOf));
            node = network.OtherEndOf(links[^1], node);
        }

        return new NetworkPath(start, links);
    }
}

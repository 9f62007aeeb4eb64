using PumpApi.Domain.Numerics;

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

        double LengthOf(Link link) =>
            link.Stretches.Sum(stretch => stretch.Length.Meters) + (link.IsClosed ? Detour : 0);

        IEnumerable<(int, int, double)> StepsFrom(int node) =>
            solution
                .LinksAt[node]
                .Select(link => (network.OtherEndOf(link, node), link, LengthOf(network.Links[link])));

        var cameBy = Walk.NearestFirst([start], StepsFrom).ToDictionary(way => way.Node, way => way.LastStep);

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

        IEnumerable<(int, int, double)> StepsFrom(int at)
        {
            var isTheStart = links.Count == 0 && at == start;
            var goesOn = isTheStart || (at != start && network.Nodes[at] is Junction);
            return goesOn ? solution.OutflowsAt(at) : [];
        }

        return new NetworkPath(
            start,
            [.. links, .. Walk.AlongTheGreatestFlow(node, StepsFrom).Select(way => way.Step)]
        );
    }
}

using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>
/// Finds pumps whose stated flow is only what the flow valves and demands beside them add up to. That flow says nothing
/// of their head, so they are sized by the requirements, as if it were not given.
/// </summary>
internal static class FixedFlows
{
    private const double SameWithin = 0.001;

    /// <summary>The index of the next such pump's link.</summary>
    public static int? FindRedundant(NetworkModel model)
    {
        var pumps = model.Pumps.FindAll(pump => IsFixed(pump.Model));
        if (pumps.Count == 0)
            return null;

        // Of pumps that share one flow, the same one is chosen in any order of the links.
        int[] links =
        [
            .. pumps
                .Select(pump => pump.Link)
                .OrderByDescending(link => model.Graph.Edges[link].MostFlow)
                .ThenBy(link => model.Network.Links[link].Id, StringComparer.Ordinal),
        ];
        return FindAmong(links, model, reliefIsShut: false) ?? FindAmong(links, model, reliefIsShut: true);
    }

    public static bool IsFixed(LinkModel link) => link is SizedPumpModel { FixedFlow: not null };

    private static int? FindAmong(int[] pumps, NetworkModel model, bool reliefIsShut)
    {
        var graph = model.Graph;
        var zones = new DisjointSets(graph.NodeCount);
        List<Edge> setFlows = [];
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            var edge = graph.Edges[index];
            if (edge.IsShut || (reliefIsShut && edge.Holds == HeldEnd.From))
                continue;

            var setsItsFlow = index < model.Links.Length && edge.MostFlow is > 0 and < NewtonSolver.BoundlessFlow;
            if (setsItsFlow)
                setFlows.Add(edge);
            else
                zones.Join(edge.From, edge.To);
        }

        // A fixed head takes any surplus, which NaN stands for.
        var surpluses = new double[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
            surpluses[zones.GroupOf(node)] -= graph.IsJunction(node) ? graph.Demands[node] : double.NaN;
        foreach (var edge in setFlows)
        {
            surpluses[zones.GroupOf(edge.From)] -= edge.MostFlow;
            surpluses[zones.GroupOf(edge.To)] += edge.MostFlow;
        }

        foreach (var link in pumps)
        {
            var pump = graph.Edges[link];
            var behind = zones.GroupOf(pump.From);
            var ahead = zones.GroupOf(pump.To);
            var allowance = SameWithin * pump.MostFlow;
            if (
                behind != ahead
                && (Math.Abs(surpluses[behind]) <= allowance || Math.Abs(surpluses[ahead]) <= allowance)
            )
                return link;
        }

        return null;
    }
}

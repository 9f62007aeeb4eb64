using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>What the links that are not closed connect, whatever the heads.</summary>
internal sealed class Reach
{
    private readonly HydraulicGraph graph;
    private readonly int nodeCount;
    private readonly int linkCount;
    private readonly List<int> withoutAVessel = [];
    private bool[]? isFed;

    public Reach(HydraulicGraph graph, int nodeCount, int linkCount)
    {
        this.graph = graph;
        this.nodeCount = nodeCount;
        this.linkCount = linkCount;

        var parts = new DisjointSets(nodeCount);
        foreach (ref readonly var edge in graph.Edges.AsSpan(0, linkCount))
        {
            if (!edge.IsShut)
                parts.Join(edge.From, edge.To);
        }

        var hasVessel = new bool[nodeCount];
        for (var node = 0; node < nodeCount; node++)
            hasVessel[parts.GroupOf(node)] |= !graph.IsJunction(node);
        for (var node = 0; node < nodeCount; node++)
        {
            if (!hasVessel[parts.GroupOf(node)])
                withoutAVessel.Add(node);
        }
    }

    /// <summary>
    /// Whether liquid could come here from a vessel or an inflow, in the directions that the links allow.
    /// </summary>
    public bool IsFed(int node) => (isFed ??= FindFed())[node];

    public void DropHeadsWithoutAVessel(double[] heads)
    {
        foreach (var node in withoutAVessel)
            heads[node] = double.NaN;
    }

    private bool[] FindFed()
    {
        var onward = new List<int>?[nodeCount];
        foreach (ref readonly var edge in graph.Edges.AsSpan(0, linkCount))
        {
            if (edge.MostFlow > 0)
                (onward[edge.From] ??= []).Add(edge.To);
            if (edge.LeastFlow < 0)
                (onward[edge.To] ??= []).Add(edge.From);
        }

        var fed = new bool[nodeCount];
        var waiting = new Stack<int>(
            Enumerable.Range(0, nodeCount).Where(node => !graph.IsJunction(node) || graph.Demands[node] < 0)
        );
        while (waiting.TryPop(out var node))
        {
            if (fed[node])
                continue;
            fed[node] = true;
            onward[node]?.ForEach(waiting.Push);
        }

        return fed;
    }
}

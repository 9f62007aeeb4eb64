using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>What the links that are not closed connect, whatever the heads.</summary>
internal sealed class Reach(HydraulicGraph graph, int nodeCount, int linkCount)
{
    private readonly DisjointSets parts = new(nodeCount);
    private readonly bool[] partHasVessel = new bool[nodeCount];
    private readonly List<int> withoutAVessel = [];
    private readonly bool[] isFed = new bool[nodeCount];
    private readonly Stack<int> waiting = [];
    private bool knowsWhatIsFed;

    /// <summary>Made only for a network that asks which of its nodes are fed.</summary>
    public Incidence Incidence => field ??= new Incidence(graph, nodeCount, linkCount);

    /// <summary>The nodes that no open link ties to any vessel.</summary>
    public List<int> WithoutAVessel => withoutAVessel;

    /// <summary>After links have been opened or closed.</summary>
    public void Update()
    {
        parts.Separate();
        foreach (ref readonly var edge in graph.Edges.AsSpan(0, linkCount))
        {
            if (!edge.IsShut)
                parts.Join(edge.From, edge.To);
        }

        Array.Clear(partHasVessel);
        for (var node = 0; node < nodeCount; node++)
            partHasVessel[parts.GroupOf(node)] |= !graph.IsJunction(node);

        withoutAVessel.Clear();
        for (var node = 0; node < nodeCount; node++)
        {
            if (!partHasVessel[parts.GroupOf(node)])
                withoutAVessel.Add(node);
        }

        knowsWhatIsFed = false;
    }

    /// <summary>
    /// Whether liquid could come here from a vessel or an inflow, in the directions that the links allow.
    /// </summary>
    public bool IsFed(int node)
    {
        if (!knowsWhatIsFed)
            FindWhatIsFed();
        return isFed[node];
    }

    public void DropHeadsWithoutAVessel(double[] heads)
    {
        foreach (var node in withoutAVessel)
            heads[node] = double.NaN;
    }

    private void FindWhatIsFed()
    {
        Array.Clear(isFed);
        for (var node = 0; node < nodeCount; node++)
        {
            var isASource = !graph.IsJunction(node) || graph.Demands[node] < 0;
            if (isASource)
                Feed(node);
        }

        while (waiting.TryPop(out var node))
        {
            foreach (var link in Incidence.At(node))
            {
                ref readonly var edge = ref graph.Edges[link];
                if (edge.From == node && edge.MostFlow > 0)
                    Feed(edge.To);
                if (edge.To == node && edge.LeastFlow < 0)
                    Feed(edge.From);
            }
        }

        knowsWhatIsFed = true;
    }

    private void Feed(int node)
    {
        if (!isFed[node])
            waiting.Push(node);
        isFed[node] = true;
    }
}

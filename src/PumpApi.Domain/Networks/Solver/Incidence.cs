namespace PumpApi.Domain.Networks.Solver;

/// <summary>The edges that meet at each node, among the first so many of each.</summary>
internal sealed class Incidence
{
    private readonly int[] starts;
    private readonly int[] edges;

    public Incidence(HydraulicGraph graph, int nodeCount, int edgeCount)
    {
        starts = new int[nodeCount + 1];
        edges = new int[2 * edgeCount];
        foreach (ref readonly var edge in graph.Edges.AsSpan(0, edgeCount))
        {
            starts[edge.From + 1]++;
            starts[edge.To + 1]++;
        }

        for (var node = 0; node < nodeCount; node++)
            starts[node + 1] += starts[node];

        var nextPlace = starts[..nodeCount];
        for (var index = 0; index < edgeCount; index++)
        {
            edges[nextPlace[graph.Edges[index].From]++] = index;
            edges[nextPlace[graph.Edges[index].To]++] = index;
        }
    }

    public ReadOnlySpan<int> At(int node) => edges.AsSpan(starts[node]..starts[node + 1]);
}

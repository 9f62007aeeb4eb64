namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// A network as equations: at each junction the flows balance, and along each edge the head falls by its law.
/// </summary>
/// <param name="FixedHeads">Of each node; NaN for a junction.</param>
/// <param name="Demands">What leaves at each junction.</param>
/// <param name="Edges">Their laws and bounds may change between solutions; their ends do not.</param>
internal sealed record HydraulicGraph(double[] FixedHeads, double[] Demands, Edge[] Edges)
{
    public int NodeCount => FixedHeads.Length;

    public bool IsJunction(int node) => double.IsNaN(FixedHeads[node]);

    public double LargestFlow()
    {
        var largest = 0.0;
        foreach (ref readonly var edge in Edges.AsSpan())
            largest = double.MaxNative(largest, Math.Abs(edge.Flow));
        return largest;
    }

    /// <summary>What the first so many edges bring to each node, less what they take.</summary>
    public void FindNetInflows(int edgeCount, double[] inflows)
    {
        Array.Clear(inflows);
        foreach (ref readonly var edge in Edges.AsSpan(0, edgeCount))
        {
            inflows[edge.From] -= edge.Flow;
            inflows[edge.To] += edge.Flow;
        }
    }
}

namespace PumpApi.Domain.Networks.Solver;

/// <summary>Puts flows and heads back into the equations, using nothing of how they were found.</summary>
/// <param name="FlowError">The worst imbalance of a junction.</param>
/// <param name="HeadError">The worst head that a link's law, or its valve's state, does not account for.</param>
/// <param name="Passes">Whether those are within 10⁻⁶ of the largest flow, and 0.1 mm.</param>
internal readonly record struct SolutionCheck(double FlowError, double HeadError, bool Passes)
{
    /// <param name="graph">With its edges' flows.</param>
    /// <param name="heads">NaN at nodes that have none.</param>
    public static SolutionCheck Of(HydraulicGraph graph, double[] heads)
    {
        var inflows = graph.NetInflows(graph.Edges.Length);
        var flowError = 0.0;
        for (var node = 0; node < inflows.Length; node++)
        {
            if (graph.IsJunction(node))
                flowError = Math.Max(flowError, Math.Abs(inflows[node] - graph.Demands[node]));
        }

        var headError = 0.0;
        var keepsBounds = true;
        foreach (var solved in graph.Edges)
        {
            keepsBounds &= solved.Flow >= solved.LeastFlow && solved.Flow <= solved.MostFlow;
            if (double.IsNaN(heads[solved.From]) || double.IsNaN(heads[solved.To]))
                continue;

            var edge = solved with { Loss = solved.Law.LossAt(solved.Flow) };
            headError = Math.Max(headError, edge.HeadError(heads));
        }

        var balances = flowError <= (1e-6 * graph.LargestFlow()) + 1e-11;
        return new SolutionCheck(flowError, headError, Passes: keepsBounds && balances && headError <= 1e-4);
    }
}

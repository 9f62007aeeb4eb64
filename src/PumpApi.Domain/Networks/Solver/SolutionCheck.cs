namespace PumpApi.Domain.Networks.Solver;

/// <summary>Puts flows and heads back into the equations, using nothing of how they were found.</summary>
/// <param name="FlowError">The worst imbalance of a junction.</param>
/// <param name="HeadError">The worst head that a link's law, or its valve's state, does not account for.</param>
/// <param name="Passes">Whether those are within 10⁻⁶ of the largest flow, and 0.1 mm.</param>
internal readonly record struct SolutionCheck(double FlowError, double HeadError, bool Passes)
{
    private const double MostHeadError = 1e-4;
    private const double MostShareOfFlow = 1e-6;

    /// <summary>In m³/s: what rounding leaves where nothing flows.</summary>
    private const double NoFlow = 1e-11;

    /// <param name="graph">With its edges' flows.</param>
    /// <param name="heads">NaN at nodes that have none.</param>
    /// <param name="inflows">Room for a number at each node.</param>
    public static SolutionCheck Of(HydraulicGraph graph, double[] heads, double[] inflows)
    {
        graph.FindNetInflows(graph.Edges.Length, inflows);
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

        var balances = flowError <= (MostShareOfFlow * graph.LargestFlow()) + NoFlow;
        return new SolutionCheck(flowError, headError, Passes: keepsBounds && balances && headError <= MostHeadError);
    }
}

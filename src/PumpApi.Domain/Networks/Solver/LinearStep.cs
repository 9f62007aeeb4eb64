namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// The heads and flows of a network whose laws are straight lines and whose states are given: one step of the global
/// gradient method (Todini and Pilati, 1988). It solves for changes of head, so rounding fades as the steps grow small.
/// </summary>
internal sealed class LinearStep
{
    /// <summary>
    /// Of a link without loss, and of a valve against its setting, in m³/s for each meter. It shapes the steps, not the
    /// solution.
    /// </summary>
    public const double StiffConductance = 1e7;

    private const double Rounding = 1e-15;
    private const int Fixed = -1;

    private readonly HydraulicGraph graph;
    private readonly WorkBudget budget;
    private readonly SparsePattern pattern;
    private readonly BalanceMatrix matrix;
    private readonly int[] positionOf;
    private readonly int[] entryOf;
    private readonly double[] rises;

    public LinearStep(HydraulicGraph graph, WorkBudget budget)
    {
        this.graph = graph;
        this.budget = budget;
        positionOf = new int[graph.NodeCount];
        var junctions = 0;
        for (var node = 0; node < positionOf.Length; node++)
            positionOf[node] = graph.IsJunction(node) ? junctions++ : Fixed;

        pattern = new SparsePattern(junctions, CoupledPairs(), budget);
        for (var node = 0; node < positionOf.Length; node++)
        {
            if (positionOf[node] != Fixed)
                positionOf[node] = pattern.PositionOf[positionOf[node]];
        }

        entryOf = new int[graph.Edges.Length];
        for (var index = 0; index < entryOf.Length; index++)
        {
            var from = positionOf[graph.Edges[index].From];
            var to = positionOf[graph.Edges[index].To];
            if (from != Fixed && to != Fixed)
                entryOf[index] = pattern.EntryOf(from, to);
        }

        matrix = new BalanceMatrix(pattern);
        rises = new double[junctions];
        Heads = new double[graph.NodeCount];
    }

    public double[] Heads { get; }

    /// <summary>
    /// Where some zone cannot balance: how each node's head would run away, from 1 with a surplus to −1 with a lack.
    /// </summary>
    public double[]? Runaways { get; private set; }

    /// <summary>Flows are not known more closely than this.</summary>
    public double FlowNoise { get; private set; }

    /// <summary>A flow must pass a bound by this much to count as past it.</summary>
    public double FlowTolerance => 2e-13 + (16 * FlowNoise);

    /// <summary>Sets <see cref="Heads"/>, and each edge's next flow.</summary>
    public void Solve(double[] startHeads)
    {
        budget.Spend(pattern.Operations + (60L * graph.Edges.Length));
        Assemble();
        matrix.Factor();
        startHeads.CopyTo(Heads, 0);

        // A long step across a stiff link leaves rounding in the flows, which a further, short one removes.
        var largestFlow = Correct();
        for (var again = 0; again < 2 && FlowNoise > 1e-12 + (1e-7 * largestFlow); again++)
            largestFlow = Correct();
        FindRunaways();
    }

    /// <summary>
    /// Whether both its ends lack flow, or both have too much. Nothing that it does can mend that, so it is left as it
    /// is.
    /// </summary>
    public bool RunsAwayWhole(in Edge edge) =>
        Runaways is { } runaways && Math.Abs(runaways[edge.From] + runaways[edge.To]) > 1.999999;

    /// <summary>dQ for a meter more at its start, and for a meter less at its end.</summary>
    public static (double AtFrom, double AtTo) ConductancesOf(in Edge edge) =>
        edge.State switch
        {
            EdgeState.Open => (edge.Conductance, edge.Conductance),
            EdgeState.Holding when edge.Holds == HeldEnd.To => (0, StiffConductance),
            EdgeState.Holding => (StiffConductance, 0),
            _ => (0, 0),
        };

    private ReadOnlySpan<int> CoupledPairs()
    {
        var pairs = new int[2 * graph.Edges.Length];
        var count = 0;
        foreach (ref readonly var edge in graph.Edges.AsSpan())
        {
            if (positionOf[edge.From] == Fixed || positionOf[edge.To] == Fixed)
                continue;
            pairs[count++] = positionOf[edge.From];
            pairs[count++] = positionOf[edge.To];
        }

        return pairs.AsSpan(0, count);
    }

    private void Assemble()
    {
        matrix.Clear();
        var edges = graph.Edges;
        for (var index = 0; index < edges.Length; index++)
        {
            var (atFrom, atTo) = ConductancesOf(edges[index]);
            var from = positionOf[edges[index].From];
            var to = positionOf[edges[index].To];
            if (from == Fixed && to == Fixed)
                continue;

            if (to == Fixed)
                matrix.AddFixedHead(from, atFrom);
            else if (from == Fixed)
                matrix.AddFixedHead(to, atTo);
            else if (from < to)
                matrix.AddCoupling(entryOf[index], atFrom, atTo);
            else
                matrix.AddCoupling(entryOf[index], atTo, atFrom);
        }
    }

    /// <summary>Moves the heads so that every junction balances. Returns the largest flow.</summary>
    private double Correct()
    {
        for (var node = 0; node < positionOf.Length; node++)
        {
            if (positionOf[node] != Fixed)
                rises[positionOf[node]] = -graph.Demands[node];
        }

        foreach (ref var edge in graph.Edges.AsSpan())
        {
            edge.NextFlow = FlowAtPresentHeads(edge);
            if (positionOf[edge.From] != Fixed)
                rises[positionOf[edge.From]] -= edge.NextFlow;
            if (positionOf[edge.To] != Fixed)
                rises[positionOf[edge.To]] += edge.NextFlow;
        }

        matrix.Solve(rises);

        var largestTerm = 0.0;
        var largestFlow = 0.0;
        foreach (ref var edge in graph.Edges.AsSpan())
        {
            var (atFrom, atTo) = ConductancesOf(edge);
            var pushed = atFrom * RiseAt(edge.From);
            var heldBack = atTo * RiseAt(edge.To);
            largestTerm = double.MaxNative(
                largestTerm,
                Math.Abs(edge.NextFlow) + Math.Abs(pushed) + Math.Abs(heldBack)
            );
            edge.NextFlow += pushed - heldBack;
            largestFlow = double.MaxNative(largestFlow, Math.Abs(edge.NextFlow));
        }

        for (var node = 0; node < Heads.Length; node++)
            Heads[node] += RiseAt(node);
        FlowNoise = Rounding * largestTerm;
        return largestFlow;
    }

    private double FlowAtPresentHeads(in Edge edge) =>
        edge.State switch
        {
            EdgeState.Open => edge.Flow + (edge.Conductance * edge.SpareHead(Heads)),
            EdgeState.Holding => edge.Flow + (StiffConductance * edge.Room(Heads)),
            EdgeState.AtLeast => edge.LeastFlow,
            _ => edge.MostFlow,
        };

    private double RiseAt(int node) => positionOf[node] == Fixed ? 0 : rises[positionOf[node]];

    private void FindRunaways()
    {
        var tolerance = FlowTolerance / 2;
        Runaways = null;
        if (
            matrix.FloatingZones.Count == 0
            || matrix.FloatingZones.TrueForAll(zone => Math.Abs(zone.Surplus) <= tolerance)
        )
            return;

        Array.Clear(rises);
        foreach (var (position, surplus) in matrix.FloatingZones)
        {
            if (Math.Abs(surplus) > tolerance)
                rises[position] = Math.Sign(surplus);
        }

        matrix.Follow(rises);
        Runaways = new double[graph.NodeCount];
        for (var node = 0; node < Runaways.Length; node++)
            Runaways[node] = RiseAt(node);
        foreach (ref var edge in graph.Edges.AsSpan())
        {
            if (RunsAwayWhole(edge))
                edge.NextFlow = edge.Flow;
        }
    }
}

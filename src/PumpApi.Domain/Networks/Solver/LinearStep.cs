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

    /// <summary>The share of a sum's largest term that a double loses.</summary>
    private const double Rounding = 1e-15;

    /// <summary>Rounding is removed until it is under this flow in m³/s, plus <see cref="CleanShare"/> of the largest.</summary>
    private const double CleanFlow = 1e-12;
    private const double CleanShare = 1e-7;
    private const int MostCleanings = 2;

    /// <summary>The flow tolerance is this flow in m³/s, plus so many times the noise.</summary>
    private const double LeastFlowTolerance = 2e-13;
    private const double NoisesOfTolerance = 16;

    /// <summary>
    /// In meters. A zone that reaches no fixed head keeps the heads that it starts with. Untrue states can leave those so
    /// far off that a double no longer holds them to the tolerance, so no such zone starts beyond this.
    /// </summary>
    private const double FarthestStart = 1e8;

    /// <summary>What the assembly costs for each edge, and so does each correction.</summary>
    private const long OperationsOfAnEdge = 30;

    /// <summary>The position of a node whose head is fixed, and which the matrix has no row for.</summary>
    private const int Fixed = -1;

    private readonly HydraulicGraph graph;
    private readonly WorkBudget budget;
    private readonly SparsePattern pattern;
    private readonly BalanceMatrix matrix;
    private readonly int[] positionOf;
    private readonly Placement[] placements;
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

        matrix = new BalanceMatrix(pattern);
        placements = new Placement[graph.Edges.Length];
        for (var index = 0; index < placements.Length; index++)
        {
            var from = positionOf[graph.Edges[index].From];
            var to = positionOf[graph.Edges[index].To];
            placements[index] = new Placement(from, to, from == Fixed || to == Fixed ? 0 : matrix.SlotOf(from, to));
        }

        rises = new double[junctions];
        Heads = new double[graph.NodeCount];
        Runaways = new Runaways(graph.NodeCount);
    }

    public SparsePattern Pattern => pattern;

    public double[] Heads { get; }

    public Runaways Runaways { get; }

    /// <summary>Flows are not known more closely than this.</summary>
    public double FlowNoise { get; private set; }

    /// <summary>A flow must pass a bound by this much to count as past it.</summary>
    public double FlowTolerance => LeastFlowTolerance + (NoisesOfTolerance * FlowNoise);

    /// <summary>Of a junction in the pattern.</summary>
    public int PositionOf(int node) => positionOf[node];

    /// <summary>Sets <see cref="Heads"/>, and each edge's next flow.</summary>
    public void Solve(double[] startHeads)
    {
        budget.Spend(pattern.Operations + (OperationsOfAnEdge * graph.Edges.Length));
        Assemble();
        matrix.Factor();
        StartFrom(startHeads);

        // A long step across a stiff link leaves rounding in the flows, which a further, short one removes.
        var largestFlow = Correct();
        for (var cleaning = 0; cleaning < MostCleanings && IsNoisyBeside(largestFlow); cleaning++)
            largestFlow = Correct();
        FindRunaways();
    }

    /// <summary>dQ for a meter more at its start, and for a meter less at its end.</summary>
    public static (double AtFrom, double AtTo) ConductancesOf(in Edge edge) =>
        edge.State switch
        {
            EdgeState.Open => (edge.Conductance, edge.Conductance),
            EdgeState.Holding when edge.Holds == HeldEnd.To => (0, StiffConductance),
            EdgeState.Holding => (edge.HoldingConductance, 0),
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
            var (from, to, slot) = placements[index];
            if (from != Fixed && to != Fixed)
                matrix.AddCoupling(slot, atFrom, atTo);
            else if (from != Fixed)
                matrix.AddFixedHead(from, atFrom);
            else if (to != Fixed)
                matrix.AddFixedHead(to, atTo);
        }
    }

    /// <summary>Moves the heads so that every junction balances. Returns the largest flow.</summary>
    private double Correct()
    {
        budget.Spend((2L * pattern.Rows.Length) + (OperationsOfAnEdge * graph.Edges.Length));
        FindSurpluses();
        matrix.Solve(rises);
        var largestFlow = MoveFlowsByTheRises();
        for (var node = 0; node < Heads.Length; node++)
            Heads[node] += RiseAt(positionOf[node]);
        return largestFlow;
    }

    private void StartFrom(double[] startHeads)
    {
        startHeads.CopyTo(Heads, 0);
        for (var node = 0; node < Heads.Length; node++)
        {
            var isFarOff = Math.Abs(Heads[node]) > FarthestStart;
            if (isFarOff && positionOf[node] != Fixed && matrix.LeadsAFloatingZone(positionOf[node]))
                Heads[node] = Math.CopySign(FarthestStart, Heads[node]);
        }
    }

    private bool IsNoisyBeside(double largestFlow) => FlowNoise > CleanFlow + (CleanShare * largestFlow);

    /// <summary>What each junction has too much of at the present heads. The matrix turns that into its rise.</summary>
    private void FindSurpluses()
    {
        for (var node = 0; node < positionOf.Length; node++)
        {
            if (positionOf[node] != Fixed)
                rises[positionOf[node]] = -graph.Demands[node];
        }

        var edges = graph.Edges;
        for (var index = 0; index < edges.Length; index++)
        {
            var flow = edges[index].FlowAt(Heads);
            edges[index].NextFlow = flow;

            var (from, to, _) = placements[index];
            if (from != Fixed)
                rises[from] -= flow;
            if (to != Fixed)
                rises[to] += flow;
        }
    }

    /// <summary>Returns the largest flow, and notes the rounding that is left in them.</summary>
    private double MoveFlowsByTheRises()
    {
        var largestTerm = 0.0;
        var largestFlow = 0.0;
        var edges = graph.Edges;
        for (var index = 0; index < edges.Length; index++)
        {
            ref var edge = ref edges[index];
            var (atFrom, atTo) = ConductancesOf(edge);
            var pushed = atFrom * RiseAt(placements[index].From);
            var heldBack = atTo * RiseAt(placements[index].To);
            largestTerm = double.MaxNative(
                largestTerm,
                Math.Abs(edge.NextFlow) + Math.Abs(pushed) + Math.Abs(heldBack)
            );
            edge.NextFlow += pushed - heldBack;
            largestFlow = double.MaxNative(largestFlow, Math.Abs(edge.NextFlow));
        }

        FlowNoise = Rounding * largestTerm;
        return largestFlow;
    }

    private double RiseAt(int position) => position == Fixed ? 0 : rises[position];

    private void FindRunaways()
    {
        Runaways.Clear();
        if (!MarkUnbalancedZones())
            return;

        matrix.Follow(rises);
        for (var node = 0; node < graph.NodeCount; node++)
            Runaways.Set(node, RiseAt(positionOf[node]));

        foreach (ref var edge in graph.Edges.AsSpan())
        {
            if (Runaways.CarryWhole(edge))
                edge.NextFlow = edge.Flow;
        }
    }

    /// <summary>Gives each a rise of 1 for a surplus or −1 for a lack. False where there is none.</summary>
    private bool MarkUnbalancedZones()
    {
        // Under the tolerance of a bound, so that a valve does not stay shut against a surplus that counts.
        var tolerance = FlowTolerance / 2;
        var isAnyUnbalanced = false;
        foreach (var (position, surplus) in matrix.FloatingZones)
        {
            if (!(Math.Abs(surplus) > tolerance))
                continue;

            if (!isAnyUnbalanced)
                Array.Clear(rises);
            rises[position] = Math.Sign(surplus);
            isAnyUnbalanced = true;
        }

        return isAnyUnbalanced;
    }

    /// <summary>The positions of an edge's ends, and its slot in the matrix where neither is fixed.</summary>
    private readonly record struct Placement(int From, int To, int Slot);
}

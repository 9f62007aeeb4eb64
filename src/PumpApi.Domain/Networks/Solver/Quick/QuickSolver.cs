namespace PumpApi.Domain.Networks.Solver.Quick;

/// <summary>
/// Plain Newton steps from the solution before, for a run through time, where one is close to the next. It has none of
/// the safeguards of <see cref="NewtonSolver"/>, and gives up wherever they might be needed. What it accepts, it has put
/// back into every equation.
/// </summary>
internal sealed class QuickSolver
{
    /// <summary>With more multiplications in a factorization, their list would take too much memory.</summary>
    public const long MostOperations = 1_000_000;

    private const int MostSteps = 14;

    /// <summary>In meters: a tenth of what a solution is checked to.</summary>
    private const double HeadTolerance = 1e-5;

    /// <summary>A junction balances within this flow in m³/s, plus this share of the largest.</summary>
    private const double FlowTolerance = 1e-12;
    private const double FlowToleranceShare = 1e-9;

    private readonly HydraulicGraph graph;
    private readonly WorkBudget budget;
    private readonly long operationsOfAStep;
    private readonly LeveledMatrix matrix;
    private readonly PowerLaws laws;
    private readonly int junctions;

    /// <summary>Of each node in <see cref="heads"/> and <see cref="rises"/>: the junctions as they are eliminated, and then the rest.</summary>
    private readonly int[] placeOf;
    private readonly Ends[] ends;
    private readonly bool[] hasPowerLaw;
    private readonly double[] heads;
    private readonly double[] rises;
    private readonly double[] inflows;
    private readonly double[] imbalances;
    private readonly double[] nextFlows;

    /// <summary>Pumps, valves, and any edge with a bound or another law. Each is followed on its own, in a copy.</summary>
    private readonly List<int> specialIndexes = [];
    private readonly Edge[] specials;

    /// <summary>Whether the laws stand evaluated at the flows of the last solution.</summary>
    private bool isEvaluated;

    public QuickSolver(HydraulicGraph graph, LinearStep step, WorkBudget budget)
    {
        this.graph = graph;
        this.budget = budget;
        operationsOfAStep = step.Pattern.Operations + graph.Edges.Sum(edge => edge.Law.Operations);
        matrix = new LeveledMatrix(step.Pattern);
        laws = new PowerLaws(graph.Edges);
        junctions = step.Pattern.Size;
        placeOf = new int[graph.NodeCount];
        var nextFixed = junctions;
        for (var node = 0; node < placeOf.Length; node++)
            placeOf[node] = graph.IsJunction(node) ? matrix.PlaceOf[step.PositionOf(node)] : nextFixed++;

        int SlotOf(int from, int to)
        {
            if (!graph.IsJunction(from))
                return matrix.UnusedSlot;
            return graph.IsJunction(to)
                ? matrix.SlotOf(step.PositionOf(from), step.PositionOf(to))
                : matrix.SlotToFixedHeadsOf(step.PositionOf(from));
        }

        ends = Array.ConvertAll(graph.Edges, edge => new Ends(
            placeOf[edge.From],
            placeOf[edge.To],
            SlotOf(edge.From, edge.To),
            SlotOf(edge.To, edge.From)
        ));
        hasPowerLaw = Array.ConvertAll(graph.Edges, edge => edge.Law.AsPowerLoss is not null);
        (heads, rises, inflows) = (new double[placeOf.Length], new double[placeOf.Length], new double[placeOf.Length]);
        imbalances = new double[placeOf.Length];
        nextFlows = new double[ends.Length];
        specials = new Edge[ends.Length];
    }

    /// <summary>Of all solutions so far.</summary>
    public int Steps { get; private set; }

    private Span<Edge> Specials => specials.AsSpan(0, specialIndexes.Count);

    /// <summary>After another solver has moved the flows.</summary>
    public void Forget() => isEvaluated = false;

    /// <summary>Null where it gave up. Then it has changed nothing.</summary>
    /// <param name="nodeHeads">Those of the solution before. It takes the new ones.</param>
    public SolutionCheck? TrySolve(double[] nodeHeads)
    {
        Begin(nodeHeads);
        for (var step = 0; step <= MostSteps; step++)
        {
            var headError = Math.Max(LinearizePipes(), LinearizeSpecials());
            if (step > 0 && headError <= HeadTolerance && FlowErrorIfBalanced() is { } flowError)
            {
                Publish(nodeHeads);
                isEvaluated = true;
                return new SolutionCheck(flowError, headError, Passes: true);
            }

            if (!double.IsFinite(headError))
                break;

            Steps++;
            budget.Spend(operationsOfAStep);
            matrix.Factor();
            matrix.Solve(rises);
            Move();
        }

        isEvaluated = false;
        return null;
    }

    private void Begin(double[] nodeHeads)
    {
        for (var node = 0; node < placeOf.Length; node++)
        {
            var isJunction = graph.IsJunction(node);
            heads[placeOf[node]] = isJunction ? nodeHeads[node] : graph.FixedHeads[node];
            inflows[placeOf[node]] = -graph.Demands[node];
        }

        specialIndexes.Clear();
        var (edges, flows) = (graph.Edges, laws.Flows);
        for (var index = 0; index < edges.Length; index++)
        {
            ref readonly var edge = ref edges[index];
            var isAPlainPipe =
                hasPowerLaw[index]
                && double.IsNegativeInfinity(edge.LeastFlow)
                && double.IsPositiveInfinity(edge.MostFlow);
            if (!isAPlainPipe)
            {
                AddSpecial(index);
                continue;
            }

            // One that was special until now has no conductance.
            isEvaluated &= laws.Conductances[index] > 0;
            flows[index] = edge.Flow;
        }

        if (!isEvaluated)
            laws.Evaluate();
    }

    private void AddSpecial(int index)
    {
        ref var special = ref specials[specialIndexes.Count];
        specialIndexes.Add(index);
        special = graph.Edges[index].Between(ends[index].From, ends[index].To);
        special.FitStateToBounds();
        Place(ref special, special.Flow);
        ChangeState(ref special, special.Flow);
    }

    /// <summary>Starts the matrix and the surpluses. Returns the worst error of head in a plain pipe.</summary>
    private double LinearizePipes()
    {
        var (flows, losses, conductances) = (laws.Flows, laws.Losses, laws.Conductances);
        foreach (var index in specialIndexes)
        {
            flows[index] = 0;
            conductances[index] = 0;
            losses[index] = heads[ends[index].From] - heads[ends[index].To];
        }

        var (values, all, levels, surpluses) = (matrix.Values, ends, heads, rises);
        var aims = nextFlows;
        Array.Clear(values);
        inflows.CopyTo(surpluses, 0);
        var (worst, sum) = (0.0, 0.0);
        for (var index = 0; index < all.Length; index++)
        {
            var (from, to, fromSlot, toSlot) = all[index];
            var conductance = conductances[index];
            var spareHead = levels[from] - levels[to] - losses[index];
            var flow = flows[index] + (conductance * spareHead);
            surpluses[from] -= flow;
            surpluses[to] += flow;
            values[fromSlot] += conductance;
            values[toSlot] += conductance;
            aims[index] = flow;
            worst = double.MaxNative(worst, Math.Abs(spareHead));
            sum += spareHead;
        }

        // The greatest of several passes over a NaN, and a sum does not.
        return double.IsNaN(sum) ? sum : worst;
    }

    private double LinearizeSpecials()
    {
        var worst = 0.0;
        for (var order = 0; order < specialIndexes.Count; order++)
        {
            ref var edge = ref specials[order];
            var (from, to, fromSlot, toSlot) = ends[specialIndexes[order]];
            var (atFrom, atTo) = LinearStep.ConductancesOf(edge);
            edge.NextFlow = edge.FlowAt(heads);
            rises[from] -= edge.NextFlow;
            rises[to] += edge.NextFlow;
            matrix.Values[fromSlot] += atFrom;
            matrix.Values[toSlot] += atTo;
            worst = Math.Max(worst, edge.HeadError(heads));
        }

        return worst;
    }

    private void Move()
    {
        var (flows, conductances, all, moves, levels) = (laws.Flows, laws.Conductances, ends, rises, heads);
        var aims = nextFlows;
        moves.AsSpan(junctions).Clear();
        for (var place = 0; place < junctions; place++)
            levels[place] += moves[place];
        for (var index = 0; index < all.Length; index++)
            flows[index] = aims[index] + (conductances[index] * (moves[all[index].From] - moves[all[index].To]));
        laws.Evaluate();

        foreach (ref var edge in Specials)
        {
            if (edge.HasFixedFlow)
                continue;

            var (atFrom, atTo) = LinearStep.ConductancesOf(edge);
            var flow = edge.NextFlow + (atFrom * moves[edge.From]) - (atTo * moves[edge.To]);
            Place(ref edge, flow);
            ChangeState(ref edge, flow);
        }
    }

    private static void Place(ref Edge edge, double flow)
    {
        edge.Flow = Math.Clamp(flow, edge.LeastFlow, edge.MostFlow);
        edge.Loss = edge.Law.LossAt(edge.Flow, out edge.Slope);
        edge.Conductance = NewtonSolver.ConductanceOf(edge);
    }

    private void ChangeState(ref Edge edge, double wantedFlow)
    {
        if (!edge.HasStates)
            return;

        var state = StateSearch.StateCalledFor(
            edge,
            wantedFlow,
            edge.SpareHead(heads),
            edge.Room(heads),
            FlowTolerance
        );
        var opens = edge.State == EdgeState.AtLeast && state == EdgeState.Open;
        edge.State = state;
        if (opens)
            Place(ref edge, edge.Law.StartFlow);
    }

    /// <summary>Null where some junction does not balance, as in a zone that is cut off.</summary>
    private double? FlowErrorIfBalanced()
    {
        var (flows, all, surpluses) = (laws.Flows, ends, imbalances);
        for (var order = 0; order < specialIndexes.Count; order++)
            flows[specialIndexes[order]] = specials[order].Flow;

        inflows.CopyTo(surpluses, 0);
        var largestFlow = 0.0;
        for (var index = 0; index < all.Length; index++)
        {
            surpluses[all[index].From] -= flows[index];
            surpluses[all[index].To] += flows[index];
            largestFlow = double.MaxNative(largestFlow, Math.Abs(flows[index]));
        }

        var flowError = 0.0;
        foreach (var surplus in surpluses.AsSpan(0, junctions))
            flowError = double.MaxNative(flowError, Math.Abs(surplus));
        var balances = flowError <= FlowTolerance + (FlowToleranceShare * largestFlow);
        return balances && largestFlow < NewtonSolver.BoundlessFlow / 2 ? flowError : null;
    }

    private void Publish(double[] nodeHeads)
    {
        for (var node = 0; node < placeOf.Length; node++)
            nodeHeads[node] = heads[placeOf[node]];

        var (edges, flows, losses) = (graph.Edges, laws.Flows, laws.Losses);
        for (var index = 0; index < edges.Length; index++)
        {
            ref var edge = ref edges[index];
            edge.Flow = flows[index];
            edge.Loss = losses[index];
            edge.State = EdgeState.Open;
        }

        for (var order = 0; order < specialIndexes.Count; order++)
        {
            ref var edge = ref edges[specialIndexes[order]];
            edge = specials[order].Between(edge.From, edge.To);
        }
    }

    /// <summary>The places of an edge's ends, and the slots of what each sends along it.</summary>
    private readonly record struct Ends(int From, int To, int FromSlot, int ToSlot);
}

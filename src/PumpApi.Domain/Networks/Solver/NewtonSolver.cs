using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Networks.Solver;

internal enum Outcome
{
    Converged,

    /// <summary>Some zone has more flow, or less, than its links can carry.</summary>
    Unbalanced,

    /// <summary>Nothing limits some flow.</summary>
    Unbounded,
    GaveUp,
}

/// <summary>
/// Newton's method on all flows and heads at once. Each solution starts from the one before, if that converged.
/// </summary>
internal sealed class NewtonSolver
{
    /// <summary>
    /// No pipe carries this, in m³/s. A link without loss is bounded by it, so that every network has a solution to
    /// find.
    /// </summary>
    public const double BoundlessFlow = 1e4;

    private const int UsualIterations = 30;
    private const int MostIterations = 300;
    private const int MostWarmIterationsAmongKinks = 12;

    /// <summary>Past the usual iterations, every so many take a half step.</summary>
    private const int IterationsBetweenHalfSteps = 3;

    /// <summary>A law holds within this many meters, plus <see cref="HeadRounding"/> of its two heads.</summary>
    private const double HeadTolerance = 1e-7;
    private const double HeadRounding = 1e-13;

    /// <summary>The last step moves no flow by more than this share of the largest, or than 0.001 m³/h.</summary>
    private const double LastStepShare = 1e-5;
    private const double LeastFlowStep = 0.001 / 3600;

    /// <summary>It leaves no more rounding than this flow in m³/s, plus this share of the largest.</summary>
    private const double LastNoise = 1e-14;
    private const double LastNoiseShare = 1e-12;

    /// <summary>A link whose typical slope is under this, in m for each m³/s, limits no flow.</summary>
    private const double NextToNoSlope = 1e-4;

    private const double MostConductance = 100 * LinearStep.StiffConductance;

    /// <summary>A square law has no slope at zero flow. It is given this share of its typical one.</summary>
    private const double LeastShareOfSlope = 1e-7;

    private readonly HydraulicGraph graph;
    private readonly LinearStep step;
    private readonly StateSearch states;
    private readonly LineSearch lineSearch;
    private readonly KinkedLaws kinked;
    private readonly WorkBudget budget;

    /// <summary>Of each edge's law. In a large network, fetching the laws at every step costs more than the arithmetic.</summary>
    private readonly double[] typicalSlopes;
    private QuickSolver? quick;
    private int iterations;
    private bool isWarm;

    public NewtonSolver(HydraulicGraph graph, WorkBudget budget)
    {
        this.graph = graph;
        this.budget = budget;
        step = new LinearStep(graph, budget);
        states = new StateSearch(graph, step, budget);
        lineSearch = new LineSearch(graph, budget);
        kinked = new KinkedLaws(graph, budget);
        typicalSlopes = new double[graph.Edges.Length];
        Heads = new double[graph.NodeCount];
    }

    private enum Start
    {
        Warm,
        ValvesOpen,
        ValvesShut,
    }

    /// <summary>Of each node. In a zone that reaches no fixed head they are right only against each other.</summary>
    public double[] Heads { get; }

    public Runaways Runaways => step.Runaways;

    /// <summary>Of all solutions so far.</summary>
    public int Iterations => iterations + (quick?.Steps ?? 0);

    /// <summary>True tries <see cref="QuickSolver"/> first, which pays where very many solutions follow each other.</summary>
    public bool TriesQuickSteps { get; set; }

    /// <summary>Of the last solution, where quick steps found it.</summary>
    public SolutionCheck? QuickCheck { get; private set; }

    public static bool IsUnlimited(Edge edge) =>
        Math.Abs(edge.Flow) >= BoundlessFlow / 2 && edge.Law.TypicalSlope < NextToNoSlope;

    /// <summary>Of the straight line that stands for its law at its present flow.</summary>
    public static double ConductanceOf(in Edge edge) => ConductanceOf(edge, edge.Law.TypicalSlope);

    /// <summary>Of a straight line of this slope, for a law of this typical one.</summary>
    public static double ConductanceOf(double slope, double typical)
    {
        var floored = double.MaxNative(slope, LeastShareOfSlope * typical);
        return floored > 0 ? double.MinNative(1 / floored, MostConductance) : LinearStep.StiffConductance;
    }

    private static double ConductanceOf(in Edge edge, double typical) =>
        ConductanceOf(edge.Flow == 0 ? typical : edge.Slope, typical);

    /// <summary>A search that gives up is tried again from the next start, since valves can cycle from one only.</summary>
    public Outcome Solve()
    {
        QuickCheck = TryQuickSteps();
        if (QuickCheck is not null)
            return Outcome.Converged;

        quick?.Forget();
        var outcome = isWarm ? Iterate(Start.Warm) : Outcome.GaveUp;
        if (outcome == Outcome.GaveUp)
            outcome = Iterate(Start.ValvesOpen);
        if (outcome == Outcome.GaveUp)
            outcome = Iterate(Start.ValvesShut);

        isWarm = outcome == Outcome.Converged;
        return outcome;
    }

    private SolutionCheck? TryQuickSteps()
    {
        if (!TriesQuickSteps || !isWarm || kinked.Exist || step.Pattern.Operations > QuickSolver.MostOperations)
            return null;

        quick ??= new QuickSolver(graph, step, budget);
        return quick.TrySolve(Heads);
    }

    private Outcome Iterate(Start start)
    {
        Begin(start);
        var balances = false;
        var lastBalanced = 0;

        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            if (start == Start.Warm && kinked.CanSoften && iteration == MostWarmIterationsAmongKinks)
                return Outcome.GaveUp;

            iterations++;
            Linearize();
            if (start == Start.Warm || iteration > 0)
                kinked.Aim(Heads);
            if (!states.Solve(Heads))
                return Outcome.GaveUp;

            if (!Runaways.Exist)
                lastBalanced = iteration;

            step.Heads.CopyTo(Heads, 0);
            kinked.Follow(Heads, readsAnew: false);
            var (largestStep, largestFlow) = MeasureStep();
            if (!double.IsFinite(largestStep))
                return Outcome.GaveUp;

            // With pressure valves no content need fall, and steps can go to and fro. A half step now and then lands
            // between them.
            var isOverdue =
                iteration >= (kinked.CanSoften ? 2 : 1) * UsualIterations
                && iteration % IterationsBetweenHalfSteps == 0;
            var share = isOverdue
                ? lineSearch.Halve()
                : lineSearch.Advance(mayShorten: start == Start.Warm || iteration > 0, mayLengthen: balances);
            kinked.Follow(Heads, readsAnew: true);
            balances = share == 1 && !Runaways.Exist;

            var isSmall = largestStep <= Math.Max(LastStepShare * largestFlow, LeastFlowStep);
            var isClean = step.FlowNoise <= LastNoise + (LastNoiseShare * largestFlow) || Runaways.Exist;
            if (isSmall && isClean && share == 1 && kinked.AreSharp && LawsHold())
                return Judge();
        }

        // A zone that cannot balance has no heads to settle on, so the valves beside it may never come to rest.
        return lastBalanced < UsualIterations ? Outcome.Unbalanced : Outcome.GaveUp;
    }

    private Outcome Judge()
    {
        if (Array.Exists(graph.Edges, IsUnlimited))
            return Outcome.Unbounded;
        return Runaways.Exist ? Outcome.Unbalanced : Outcome.Converged;
    }

    private void Begin(Start start)
    {
        var anyFixedHead = Array.Find(graph.FixedHeads, double.IsFinite);
        for (var node = 0; node < Heads.Length; node++)
        {
            if (!graph.IsJunction(node))
                Heads[node] = graph.FixedHeads[node];
            else if (start != Start.Warm)
                Heads[node] = anyFixedHead;
        }

        kinked.Begin(isFromAfar: start != Start.Warm);
        lineSearch.OperationsOfTheLaws = 0;
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            ref var edge = ref graph.Edges[index];
            lineSearch.OperationsOfTheLaws += edge.Law.Operations;
            typicalSlopes[index] = edge.Law.TypicalSlope;
            if (typicalSlopes[index] == 0 && !edge.HasFixedFlow)
            {
                edge.LeastFlow = Math.Max(edge.LeastFlow, -BoundlessFlow);
                edge.MostFlow = Math.Min(edge.MostFlow, BoundlessFlow);
            }

            edge.Flow = Math.Clamp(start == Start.Warm ? edge.Flow : edge.Law.StartFlow, edge.LeastFlow, edge.MostFlow);
            edge.Loss = edge.Law.LossAt(edge.Flow, out edge.Slope);
            if (start != Start.Warm)
                edge.State = start == Start.ValvesShut ? EdgeState.AtLeast : EdgeState.Open;
        }

        budget.Spend(lineSearch.OperationsOfTheLaws);
        states.Prepare();
    }

    private void Linearize()
    {
        var edges = graph.Edges;
        for (var index = 0; index < edges.Length; index++)
            edges[index].Conductance = ConductanceOf(edges[index], typicalSlopes[index]);
    }

    private (double LargestStep, double LargestFlow) MeasureStep()
    {
        var largestStep = 0.0;
        var largestFlow = 0.0;
        foreach (ref readonly var edge in graph.Edges.AsSpan())
        {
            largestStep = Math.Max(largestStep, Math.Abs(edge.NextFlow - edge.Flow));
            largestFlow = double.MaxNative(largestFlow, Math.Abs(edge.NextFlow));
        }

        return (largestStep, largestFlow);
    }

    /// <summary>Everywhere but at zones that cannot balance, which have no true heads.</summary>
    private bool LawsHold()
    {
        foreach (ref readonly var edge in graph.Edges.AsSpan())
        {
            if (Runaways.Touch(edge))
                continue;

            var error = edge.HeadError(Heads);
            var rounding = HeadRounding * (Math.Abs(Heads[edge.From]) + Math.Abs(Heads[edge.To]));
            if (!(error <= HeadTolerance + rounding))
                return false;
        }

        return true;
    }
}

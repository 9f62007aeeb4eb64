namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Finds states of all valves and bounds that are true of a network whose laws are straight lines. Each flow there
/// grows with the head behind it and falls with the head ahead, so there is one such set of flows.
/// </summary>
/// <remarks>
/// Changing every untrue state at once mostly ends in a try or two, but valves that act on each other can cycle. After
/// a few tries, therefore, each untrue state changes only by chance, which no cycle survives. The chance is seeded.
/// </remarks>
internal sealed class StateSearch(HydraulicGraph graph, LinearStep step, WorkBudget budget)
{
    private const int TriesAllAtOnce = 6;
    private const int TriesAtOneChance = 50;
    private const int MostTries = 5000;

    /// <summary>Every so many tries start from the first heads again.</summary>
    private const int TriesBetweenRestarts = 4;

    private const double HeadTolerance = 1e-8;

    /// <summary>What it costs to judge the state of one edge.</summary>
    private const long OperationsOfAState = 150;

    /// <summary>How far a zone that cannot balance is taken to rise or fall, in meters: past any head.</summary>
    private const double RunawayHead = 1e13;

    /// <summary>Two ends whose runaway heads differ by less than this share move as one.</summary>
    private const double SameRunaway = 1e-12;

    /// <summary>
    /// A state changes one time in so many. Many changes at once get far and few at once home in, so these take turns.
    /// </summary>
    private static readonly int[] Odds = [2, 4, 8, 16];

    private readonly List<int> withStates = [];
    private readonly List<(int Edge, EdgeState State)> changes = [];
    private readonly Random chance = new(1);

    /// <summary>After the edges' bounds have been set.</summary>
    public void Prepare()
    {
        withStates.Clear();
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            ref var edge = ref graph.Edges[index];
            edge.FitStateToBounds();
            if (edge.HasStates)
                withStates.Add(index);
        }

        changes.EnsureCapacity(withStates.Count);
    }

    /// <summary>False where no true states were found.</summary>
    public bool Solve(double[] startHeads)
    {
        for (var tries = 1; tries <= MostTries; tries++)
        {
            // A floating zone keeps the heads that it starts with, which may be the very cause of a cycle.
            var mayBeCycling = tries > TriesAllAtOnce;
            var startsAfresh = !mayBeCycling || tries % TriesBetweenRestarts == 0;
            step.Solve(startsAfresh ? startHeads : step.Heads);

            FindChanges();
            if (changes.Count == 0)
                return true;

            if (mayBeCycling)
                MakeSomeChanges(oneIn: Odds[tries / TriesAtOneChance % Odds.Length]);
            else
                MakeAllChanges();
        }

        return false;
    }

    private void FindChanges()
    {
        budget.Spend(OperationsOfAState * withStates.Count);
        changes.Clear();
        foreach (var index in withStates)
        {
            ref readonly var edge = ref graph.Edges[index];
            var state = step.Runaways.CarryWhole(edge) ? edge.State : StateCalledFor(edge);
            if (state != edge.State)
                changes.Add((index, state));
        }
    }

    private void MakeAllChanges()
    {
        foreach (var (edge, state) in changes)
            graph.Edges[edge].State = state;
    }

    /// <summary>One for certain, and each of the others by chance.</summary>
    private void MakeSomeChanges(int oneIn)
    {
        var certain = changes[chance.Next(changes.Count)].Edge;
        foreach (var (edge, state) in changes)
        {
            if (edge == certain || chance.Next(oneIn) == 0)
                graph.Edges[edge].State = state;
        }
    }

    private EdgeState StateCalledFor(in Edge edge)
    {
        var (flow, spareHead, room) = AfterTheStep(edge);
        return StateCalledFor(edge, flow, spareHead, room, step.FlowTolerance);
    }

    /// <summary>For an edge that would have this flow, with this spare head and this room.</summary>
    public static EdgeState StateCalledFor(
        in Edge edge,
        double flow,
        double spareHead,
        double room,
        double flowTolerance
    )
    {
        var isUnderLeast = flow < edge.LeastFlow - flowTolerance;
        var isAtLeast = flow <= edge.LeastFlow + flowTolerance;
        var isOverMost = flow > edge.MostFlow + flowTolerance;
        var lawWouldCarryMore = spareHead > HeadTolerance;
        var lawWouldCarryLess = spareHead < -HeadTolerance;
        var isPastSetting = room < -HeadTolerance;
        var isShortOfSetting = room > HeadTolerance;
        var settingBindsFirst = room < spareHead;

        return edge.State switch
        {
            EdgeState.Open or EdgeState.Holding when isUnderLeast => EdgeState.AtLeast,
            EdgeState.Open or EdgeState.AtMost when isPastSetting => EdgeState.Holding,
            EdgeState.Holding when lawWouldCarryLess => isAtLeast ? EdgeState.AtLeast : EdgeState.Open,
            EdgeState.Open or EdgeState.Holding when isOverMost => EdgeState.AtMost,
            EdgeState.AtLeast when lawWouldCarryMore && isShortOfSetting => settingBindsFirst
                ? EdgeState.Holding
                : EdgeState.Open,
            EdgeState.AtMost when lawWouldCarryLess => EdgeState.Open,
            _ => edge.State,
        };
    }

    /// <summary>
    /// The edge's flow in this step, with its spare head and its room at that flow, once any zone that cannot balance
    /// has run away.
    /// </summary>
    private (double Flow, double SpareHead, double Room) AfterTheStep(in Edge edge)
    {
        var flow = edge.NextFlow;
        var spareHead = edge.SpareHead(step.Heads);
        var room = edge.Room(step.Heads);
        if (step.Runaways.Exist)
        {
            var riseAtFrom = RunawayHead * step.Runaways.RateAt(edge.From);
            var riseAtTo = RunawayHead * step.Runaways.RateAt(edge.To);
            var endsMoveAsOne = Math.Abs(riseAtFrom - riseAtTo) <= SameRunaway * Math.Abs(riseAtFrom);
            var conductances = LinearStep.ConductancesOf(edge);

            if (!endsMoveAsOne)
                spareHead += riseAtFrom - riseAtTo;
            if (!endsMoveAsOne || edge.State == EdgeState.Holding)
                flow += (conductances.AtFrom * riseAtFrom) - (conductances.AtTo * riseAtTo);
            room += edge.Holds == HeldEnd.To ? -riseAtTo : riseAtFrom;
        }

        var change = flow - edge.Flow;
        var spentOnLoss = change / edge.Conductance;
        var spentOnHolding = change / edge.HoldingConductance;
        return (flow, spareHead - spentOnLoss, room - spentOnHolding);
    }
}

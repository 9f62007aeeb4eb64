namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Finds states of all valves and bounds that are true of a network whose laws are straight lines. Each flow there
/// grows
/// with the head behind it and falls with the head ahead, so there is one such set of flows.
/// </summary>
/// <remarks>
/// Changing every untrue state at once mostly ends in a try or two, but valves that act on each other can cycle. So
/// after
/// a few tries each untrue state changes only by chance, which no cycle survives. The chance is seeded.
/// </remarks>
internal sealed class StateSearch(HydraulicGraph graph, LinearStep step)
{
    private const int TriesAllAtOnce = 6;
    private const int TriesAtOneChance = 50;
    private const int MostTries = 5000;
    private const double HeadTolerance = 1e-8;

    /// <summary>How far a zone that cannot balance is taken to rise or fall, in meters: past any head.</summary>
    private const double Runaway = 1e13;

    private readonly List<int> withStates = [];
    private readonly List<(int Edge, EdgeState State)> changes = [];
    private Random? chance;

    /// <summary>After the edges' bounds have been set.</summary>
    public void Prepare()
    {
        withStates.Clear();
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            ref var edge = ref graph.Edges[index];
            if (edge.HasStates)
                withStates.Add(index);
            else
                edge.State = edge.HasFixedFlow ? EdgeState.AtLeast : EdgeState.Open;
        }
    }

    /// <summary>False where no true states were found.</summary>
    public bool Solve(double[] startHeads)
    {
        for (var tries = 1; tries <= MostTries; tries++)
        {
            // A floating zone keeps the heads that it starts with, which may be the very cause of a cycle.
            var movesOn = tries > TriesAllAtOnce && tries % 4 != 0;
            step.Solve(movesOn ? step.Heads : startHeads);
            FindChanges();
            if (changes.Count == 0)
                return true;

            if (tries > TriesAllAtOnce)
                KeepSomeChanges(tries);
            foreach (var (edge, state) in changes)
                graph.Edges[edge].State = state;
        }

        return false;
    }

    private void FindChanges()
    {
        changes.Clear();
        foreach (var index in withStates)
        {
            ref readonly var edge = ref graph.Edges[index];
            var state = step.RunsAwayWhole(edge) ? edge.State : StateCalledFor(edge);
            if (state != edge.State)
                changes.Add((index, state));
        }
    }

    /// <summary>
    /// One at least. Many at once get far and few at once home in, so the others' chance rises and falls.
    /// </summary>
    private void KeepSomeChanges(int tries)
    {
        chance ??= new Random(1);
        var oneIn = 2 << (tries / TriesAtOneChance % 4);
        var certain = changes[chance.Next(changes.Count)];
        changes.RemoveAll(change => change != certain && chance.Next(oneIn) != 0);
    }

    private EdgeState StateCalledFor(in Edge edge)
    {
        var (flow, spareHead, room) = Outcome(edge);
        var flowTolerance = step.FlowTolerance;
        var isUnderLeast = flow < edge.LeastFlow - flowTolerance;
        var isAtLeast = flow <= edge.LeastFlow + flowTolerance;
        var isOverMost = flow > edge.MostFlow + flowTolerance;
        var lawWouldCarryMore = spareHead > HeadTolerance;
        var lawWouldCarryLess = spareHead < -HeadTolerance;
        var isPastSetting = room < -HeadTolerance;
        var isShortOfSetting = room > HeadTolerance;

        return edge.State switch
        {
            EdgeState.Open or EdgeState.Holding when isUnderLeast => EdgeState.AtLeast,
            EdgeState.Open or EdgeState.AtMost when isPastSetting => EdgeState.Holding,
            EdgeState.Holding when lawWouldCarryLess => isAtLeast ? EdgeState.AtLeast : EdgeState.Open,
            EdgeState.Open or EdgeState.Holding when isOverMost => EdgeState.AtMost,
            EdgeState.AtLeast when lawWouldCarryMore && isShortOfSetting => room < spareHead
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
    private (double Flow, double SpareHead, double Room) Outcome(in Edge edge)
    {
        var flow = edge.NextFlow;
        var spareHead = edge.SpareHead(step.Heads);
        var room = edge.Room(step.Heads);
        if (step.Runaways is { } runaways)
        {
            var atFrom = Runaway * runaways[edge.From];
            var atTo = Runaway * runaways[edge.To];
            var runTogether = Math.Abs(atFrom - atTo) <= 1e-12 * Math.Abs(atFrom);
            var conductances = LinearStep.ConductancesOf(edge);
            if (!runTogether)
                spareHead += atFrom - atTo;
            if (!runTogether || edge.State == EdgeState.Holding)
                flow += (conductances.AtFrom * atFrom) - (conductances.AtTo * atTo);
            room += edge.Holds == HeldEnd.To ? -atTo : atFrom;
        }

        var change = flow - edge.Flow;
        return (flow, spareHead - (change / edge.Conductance), room - (change / LinearStep.StiffConductance));
    }
}

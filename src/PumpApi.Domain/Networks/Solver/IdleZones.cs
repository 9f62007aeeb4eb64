namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Gives a head to zones that shut valves enclose, where the equations leave it open. Such a zone stands at the highest
/// head that any inlet offers it: a dead-headed pump's shut-off head, or a reducing valve's setting. With no inlet it
/// stands at the level of the lowest free outlet that it drains to, and else it has none.
/// </summary>
internal sealed class IdleZones(HydraulicGraph graph, HashSet<int> outlets)
{
    /// <summary>A flow within this many m³/s, plus this share of the largest, of 0 or of its bound is there.</summary>
    private const double RoundingFlow = 1e-12;
    private const double RoundingShare = 1e-11;

    /// <summary>Heads that are closer than this, in meters, are the same.</summary>
    private const double SameHead = 1e-6;

    /// <summary>A zone that would move by less than this, in meters, has settled.</summary>
    private const double LeastMove = 1e-9;

    private readonly DisjointSets zones = new(graph.NodeCount);
    private readonly bool[] isAnchored = new bool[graph.NodeCount];

    private readonly bool[] followsItsLaw = new bool[graph.Edges.Length];
    private bool hasZones;
    private bool allAreAnchored;

    private readonly bool[] isDrained = new bool[graph.NodeCount];

    /// <summary>How far each zone moves from the solver's heads; −∞ while nothing gives it a head.</summary>
    private readonly double[] shifts = new double[graph.NodeCount];

    /// <summary>The edges that carry nothing, but would open to a greater head.</summary>
    private readonly List<int> inlets = [];

    /// <summary>Whether links that follow their laws tie this node to a fixed head.</summary>
    public bool IsAnchored(int node) => isAnchored[zones.GroupOf(node)];

    /// <summary>Whether nothing feeds it, so that it stands at the level of a free outlet.</summary>
    public bool IsDrained(int node) => isDrained[zones.GroupOf(node)];

    /// <summary>
    /// A node of a zone that nothing ties to a fixed head, and in which a pressure valve passes flow round and round.
    /// </summary>
    public int? FindEnclosedCircuit()
    {
        if (allAreAnchored)
            return null;

        foreach (ref readonly var edge in graph.Edges.AsSpan())
        {
            if (edge.Holds != HeldEnd.None && edge.Flow != 0 && !IsAnchored(edge.From))
                return edge.From;
        }

        return null;
    }

    /// <summary>Also rounds each flow that is only rounding away from 0, or from its bound.</summary>
    /// <param name="solved">The solver's heads.</param>
    /// <param name="heads">Takes those, with each idle zone moved to its place, and NaN where nothing gives one.</param>
    public void Settle(double[] solved, double[] heads)
    {
        FindZones();
        Array.Clear(isDrained);
        if (allAreAnchored)
        {
            solved.CopyTo(heads, 0);
            return;
        }

        StartShifts();
        FillFromInlets(solved);
        Shift(solved, heads);
        if (outlets.Count == 0 || !DrainToOutlets(solved))
            return;

        FillFromInlets(solved);
        Shift(solved, heads);
        if (!IsAnyUnsettled(heads))
            return;

        // It would run off by another way, or only a valve's setting keeps it from being fed. Then it has no head.
        Array.Clear(isDrained);
        StartShifts();
        FillFromInlets(solved);
        Shift(solved, heads);
    }

    private bool IsAnyUnsettled(double[] heads)
    {
        foreach (var index in inlets)
        {
            ref readonly var edge = ref graph.Edges[index];
            var (source, target) = EndsOf(edge);
            var isHeldBack = IsDrained(target) && !IsDrained(source) && double.IsFinite(heads[source]);
            if (isHeldBack || edge.HeadError(heads) > SameHead)
                return true;
        }

        return false;
    }

    private void Shift(double[] solved, double[] heads)
    {
        for (var node = 0; node < heads.Length; node++)
        {
            var head = solved[node] + shifts[zones.GroupOf(node)];
            heads[node] = double.IsFinite(head) ? head : double.NaN;
        }
    }

    private void FillFromInlets(double[] solved)
    {
        // Each pass settles at least one more zone of a chain.
        var hasMoved = true;
        for (var pass = 0; hasMoved && pass <= inlets.Count; pass++)
        {
            hasMoved = false;
            foreach (var index in inlets)
                hasMoved |= Offer(graph.Edges[index], solved);
            inlets.Reverse();
        }
    }

    /// <summary>True where that gave a head to any zone.</summary>
    private bool DrainToOutlets(double[] solved)
    {
        var passes = 0;
        for (var hasMoved = true; hasMoved && passes <= inlets.Count; passes++)
        {
            hasMoved = false;
            foreach (var index in inlets)
                hasMoved |= Drain(graph.Edges[index], solved);
            inlets.Reverse();
        }

        return passes > 1;
    }

    /// <summary>Lowers a zone that no inlet fills to the head at which a shut edge would let it out. True where that moved it.</summary>
    private bool Drain(in Edge edge, double[] solved)
    {
        var (source, target) = EndsOf(edge);
        var zone = zones.GroupOf(source);
        var isUnfilled = isDrained[zone] || double.IsNegativeInfinity(shifts[zone]);
        var leadsOut = outlets.Contains(target) || isDrained[zones.GroupOf(target)];
        var isAPump = edge.Loss < 0;
        if (!isUnfilled || !leadsOut || isAPump)
            return false;

        var level = solved[target] + shifts[zones.GroupOf(target)];
        if (edge.Holds == HeldEnd.From)
            level = Math.Max(level, edge.HeldHead);
        var shift = level - solved[source];
        if (isDrained[zone] && !(shift < shifts[zone] - LeastMove))
            return false;

        isDrained[zone] = true;
        shifts[zone] = shift;
        return true;
    }

    /// <summary>They are joined anew only where an edge has reached or left a bound.</summary>
    private void FindZones()
    {
        inlets.Clear();
        var rounding = RoundingFlow + (RoundingShare * graph.LargestFlow());
        var edges = graph.Edges;
        for (var index = 0; index < edges.Length; index++)
        {
            ref var edge = ref edges[index];
            if (Math.Abs(edge.Flow) <= rounding || edge.MostFlow - edge.Flow <= rounding)
                Round(ref edge, rounding);
            var follows = edge.Flow > edge.LeastFlow && edge.Flow < edge.MostFlow;
            hasZones &= follows == followsItsLaw[index];
            followsItsLaw[index] = follows;
            if (!follows && !edge.IsShut && edge.Flow == 0)
                inlets.Add(index);
        }

        if (!hasZones)
            JoinZones();
    }

    private void JoinZones()
    {
        zones.Separate();
        for (var index = 0; index < followsItsLaw.Length; index++)
        {
            if (followsItsLaw[index])
                zones.Join(graph.Edges[index].From, graph.Edges[index].To);
        }

        Array.Clear(isAnchored);
        for (var node = 0; node < graph.NodeCount; node++)
            isAnchored[zones.GroupOf(node)] |= !graph.IsJunction(node);

        allAreAnchored = true;
        for (var node = 0; node < graph.NodeCount; node++)
            allAreAnchored &= IsAnchored(node);
        hasZones = true;
    }

    private static void Round(ref Edge edge, double rounding)
    {
        var flow = Math.Abs(edge.Flow) <= rounding ? Math.Clamp(0, edge.LeastFlow, edge.MostFlow) : edge.MostFlow;
        if (flow == edge.Flow)
            return;

        // In a capillary, even so small a flow loses a head that shows.
        var loss = edge.Law.LossAt(flow);
        if (Math.Abs(loss - edge.Loss) > SameHead)
            return;

        edge.Flow = flow;
        edge.Loss = loss;
    }

    /// <summary>0 for a zone that is anchored or has flow passing through, and −∞ for an idle one.</summary>
    private void StartShifts()
    {
        for (var zone = 0; zone < shifts.Length; zone++)
            shifts[zone] = isAnchored[zone] ? 0 : double.NegativeInfinity;
        foreach (ref readonly var edge in graph.Edges.AsSpan())
        {
            var passesFlow = edge.Flow != 0 && (edge.Flow == edge.MostFlow || edge.Holds != HeldEnd.None);
            if (!passesFlow)
                continue;
            shifts[zones.GroupOf(edge.From)] = 0;
            shifts[zones.GroupOf(edge.To)] = 0;
        }
    }

    /// <summary>
    /// Raises the zone beyond a shut edge to the head that the edge would pass. True where that moved it.
    /// </summary>
    private bool Offer(in Edge edge, double[] solved)
    {
        var opensForward = edge.MostFlow > 0;
        var (source, target) = EndsOf(edge);
        var zone = zones.GroupOf(target);
        if (isAnchored[zone])
            return false;

        // Around a pump that circulates, a reducing valve stays shut only while the zone stands above its setting.
        if (zone == zones.GroupOf(source))
            return edge.Holds == HeldEnd.To
                && edge.SpareHead(solved) > SameHead
                && Raise(zone, edge.HeldHead - solved[target]);

        var behind = solved[source] + shifts[zones.GroupOf(source)];
        if (edge.Holds == HeldEnd.From && behind <= edge.HeldHead + SameHead)
            return false;

        var offered = opensForward ? behind - edge.Loss : behind + edge.Loss;
        if (edge.Holds == HeldEnd.To)
            offered = Math.Min(offered, edge.HeldHead);

        return Raise(zone, offered - solved[target]);
    }

    private static (int Source, int Target) EndsOf(in Edge shut) =>
        shut.MostFlow > 0 ? (shut.From, shut.To) : (shut.To, shut.From);

    private bool Raise(int zone, double shift)
    {
        if (!(shift > shifts[zone] + LeastMove))
            return false;

        shifts[zone] = shift;
        return true;
    }
}

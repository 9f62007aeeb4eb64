namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Gives a head to zones that shut valves enclose, where the equations leave it open. Such a zone stands at the highest
/// head that any inlet offers it: a dead-headed pump's shut-off head, or a reducing valve's setting. With no inlet it
/// has none.
/// </summary>
internal sealed class IdleZones
{
    private readonly HydraulicGraph graph;
    private readonly DisjointSets zones;
    private readonly bool[] isAnchored;
    private readonly List<int> stopped = [];

    /// <summary>Also rounds each flow that is only rounding away from 0, or from its bound.</summary>
    public IdleZones(HydraulicGraph graph)
    {
        this.graph = graph;
        zones = new DisjointSets(graph.NodeCount);
        var rounding = 1e-12 + (1e-11 * graph.LargestFlow());
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            ref var edge = ref graph.Edges[index];
            Round(ref edge, rounding);
            if (edge.Flow > edge.LeastFlow && edge.Flow < edge.MostFlow)
                zones.Join(edge.From, edge.To);
            else if (!edge.IsShut)
                stopped.Add(index);
        }

        isAnchored = new bool[graph.NodeCount];
        for (var node = 0; node < graph.NodeCount; node++)
            isAnchored[zones.GroupOf(node)] |= !graph.IsJunction(node);
    }

    /// <summary>Whether links that follow their laws tie this node to a fixed head.</summary>
    public bool IsAnchored(int node) => isAnchored[zones.GroupOf(node)];

    /// <summary>The solver's heads, with each idle zone moved to its place. NaN where nothing gives one.</summary>
    public double[] Settle(double[] solved)
    {
        var shifts = StartingShifts();
        var inlets = stopped.FindAll(index => graph.Edges[index].Flow == 0);
        var heads = new double[solved.Length];

        // Each pass settles at least one more zone of a chain.
        var hasMoved = true;
        for (var pass = 0; hasMoved && pass <= inlets.Count; pass++)
        {
            hasMoved = false;
            foreach (var index in inlets)
                hasMoved |= Offer(graph.Edges[index], solved, shifts);
            inlets.Reverse();
        }

        for (var node = 0; node < heads.Length; node++)
        {
            var head = solved[node] + shifts[zones.GroupOf(node)];
            heads[node] = double.IsFinite(head) ? head : double.NaN;
        }

        return heads;
    }

    private static void Round(ref Edge edge, double rounding)
    {
        var flow = edge.Flow;
        if (Math.Abs(flow) <= rounding)
            flow = Math.Clamp(0, edge.LeastFlow, edge.MostFlow);
        else if (edge.MostFlow - flow <= rounding)
            flow = edge.MostFlow;
        if (flow == edge.Flow)
            return;

        // In a capillary, even so small a flow loses a head that shows.
        var loss = edge.Law.LossAt(flow);
        if (Math.Abs(loss - edge.Loss) > 1e-6)
            return;

        edge.Flow = flow;
        edge.Loss = loss;
    }

    /// <summary>0 for a zone that is anchored or has flow passing through, and −∞ for an idle one.</summary>
    private double[] StartingShifts()
    {
        var shifts = new double[graph.NodeCount];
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

        return shifts;
    }

    /// <summary>
    /// Raises the zone beyond a shut edge to the head that the edge would pass. True where that moved it.
    /// </summary>
    private bool Offer(in Edge edge, double[] solved, double[] shifts)
    {
        var opensForward = edge.MostFlow > 0;
        var source = opensForward ? edge.From : edge.To;
        var target = opensForward ? edge.To : edge.From;
        var zone = zones.GroupOf(target);
        if (isAnchored[zone])
            return false;

        // Around a pump that circulates, a reducing valve stays shut only while the zone stands above its setting.
        if (zone == zones.GroupOf(source))
            return edge.Holds == HeldEnd.To
                && edge.SpareHead(solved) > 1e-6
                && Raise(zone, edge.HeldHead - solved[target], shifts);

        var behind = solved[source] + shifts[zones.GroupOf(source)];
        if (edge.Holds == HeldEnd.From && behind <= edge.HeldHead + 1e-6)
            return false;

        var offered = opensForward ? behind - edge.Loss : behind + edge.Loss;
        if (edge.Holds == HeldEnd.To)
            offered = Math.Min(offered, edge.HeldHead);

        return Raise(zone, offered - solved[target], shifts);
    }

    private static bool Raise(int zone, double shift, double[] shifts)
    {
        if (!(shift > shifts[zone] + 1e-9))
            return false;

        shifts[zone] = shift;
        return true;
    }
}

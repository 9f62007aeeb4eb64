namespace PumpApi.Domain.Networks;

/// <summary>
/// The heads that gauges would show beyond air valves that let air in. The solver's are those of a pipe that runs full
/// from its far end, and where that would stand under the atmosphere's pressure, it runs partly full at 0 gauge.
/// </summary>
internal sealed class Venting
{
    /// <summary>Heads that are closer than this, in meters, are the same.</summary>
    private const double SameHead = 1e-4;

    private readonly NetworkModel model;
    private readonly ILookup<int, int> linksAt;

    public Venting(NetworkModel model)
    {
        this.model = model;
        Heads = [.. model.Heads];
        linksAt = model.Gates.LinksAt;
        foreach (var node in model.Gates.AirValves.Concat(model.Gates.VentedBranches))
            Vent(node, (Junction)model.Network.Nodes[node]);
        foreach (var link in model.Gates.LinksWithAirValves)
            VentFromWithin(link);
    }

    /// <summary>Branches where the air meets another inflow, and that were solved as if it did not.</summary>
    public List<int> NewBranches { get; } = [];

    public double[] Heads { get; }

    /// <summary>Each air valve that flow passes and that lets air in, with the head that the link beyond takes up.</summary>
    public Dictionary<int, Length> SpareHeads { get; } = [];

    private void Vent(int node, Junction junction)
    {
        var isIdle = linksAt[node].All(link => model.FlowOf(link) == 0);
        if (isIdle)
            Heads[node] = Math.Max(Heads[node], junction.Elevation.Meters);

        foreach (var link in linksAt[node])
        {
            var (from, to) = model.Gates.OuterEndsOf(link);
            var spare = Heads[node] - model.Heads[model.Network.Ends[link].From == node ? from : to];
            if (spare > SameHead && model.FlowOf(link) != 0)
                SpareHeads[node] = Length.FromMeters(spare);
        }

        var letsAirIn = Heads[node] <= junction.Elevation.Meters + SameHead;
        if (letsAirIn && (isIdle || SpareHeads.ContainsKey(node)))
            FollowTheAir(node);
    }

    /// <summary>
    /// The air of a valve on a link's profile goes on with the flow, and without a flow to both ends.
    /// </summary>
    private void VentFromWithin(int link)
    {
        var flow = model.FlowOf(link);
        var (from, to) = model.Network.Ends[link];
        foreach (var (node, hold) in new[] { (from, model.Links[link].HoldAtStart), (to, model.Links[link].HoldAtEnd) })
        {
            if (
                hold is not null
                && VentBeyond(node, link, hold.HeadAtNoFlow + hold.HeldRiseAt(Math.Abs(flow), out _)) is { } next
            )
                FollowTheAir(next);
        }
    }

    private void FollowTheAir(int airValve)
    {
        var waiting = new Queue<int>([airValve]);
        while (waiting.TryDequeue(out var node))
        {
            foreach (var link in linksAt[node])
            {
                if (VentBeyond(node, link, Heads[node]) is { } next)
                    waiting.Enqueue(next);
            }
        }
    }

    /// <summary>The junction at the far end, where the air reaches it and raises its head.</summary>
    private int? VentBeyond(int node, int link, double head)
    {
        ref readonly var edge = ref model.Graph.Edges[link];
        var (from, to) = model.Network.Ends[link];
        var next = from == node ? to : from;
        var flowsAway = from == node ? edge.Flow >= 0 : edge.Flow <= 0;
        var isOpenPipe =
            model.Network.Links[link].Kind == LinkKind.Pipe
            && !model.IsClosed(link)
            && (from == node || !model.Links[link].IsOneWay);
        if (!flowsAway || !isOpenPipe || model.Network.Nodes[next] is not Junction junction)
            return null;

        // A crest that stands higher than the flow can run down to is still under vacuum.
        var vented = Math.Min(junction.Elevation.Meters, head - Math.Abs(edge.Loss));
        if (!(vented > Heads[next] + SameHead))
            return null;

        // Another inflow was solved against the head of a full pipe, and must be solved again against the air.
        if (linksAt[next].Any(other => other != link && BringsFlowTo(next, other)))
        {
            var isReached = edge.Flow != 0 && vented == junction.Elevation.Meters;
            if (isReached && model.Gates.CanVent(next) && !model.Gates.VentedBranches.Contains(next))
                NewBranches.Add(next);
            return null;
        }

        Heads[next] = vented;
        return next;
    }

    private bool BringsFlowTo(int node, int link) =>
        model.Network.Ends[link].To == node ? model.FlowOf(link) > 0 : model.FlowOf(link) < 0;
}

using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>A solved network as pipes and points. What is closed, or has no head, is left out.</summary>
internal sealed class NetworkLayout
{
    /// <summary>In meters: what a solution is checked to.</summary>
    private const double SameHead = 1e-4;

    private readonly Network network;
    private readonly NetworkState state;
    private readonly LayoutBuilder builder;
    private readonly Place[] places;

    private NetworkLayout(Network network, NetworkState state)
    {
        this.network = network;
        this.state = state;
        builder = new LayoutBuilder(network.Conditions);
        places = [.. Enumerable.Range(0, network.Nodes.Count).Select(PlaceOf)];
    }

    public static SurgeSystem Of(Network network, NetworkState state, Judgment steady)
    {
        var layout = new NetworkLayout(network, state);
        var beyondAirValves = layout.LinksBeyondAirValves();
        for (var link = 0; link < network.Links.Count; link++)
        {
            if (beyondAirValves.Contains(link))
                layout.LeaveOut(link);
            else
                layout.AddLink(link);
        }

        return new SurgeSystem(layout.builder, steady);
    }

    private Place PlaceOf(int index)
    {
        var (node, solved) = (network.Nodes[index], state.NodeAt(index));
        var airValveActs = state.SpareHeadsAtAirValves.ContainsKey(index);
        var isOpen = airValveActs || node is Vessel { IsOutlet: true };
        var place = new Place(node.PressureElevation.Meters, solved.Head?.Meters ?? double.NaN)
        {
            KeepsItsHead = node is Vessel || airValveActs,
            OpenEnd = isOpen ? Network.NodePath(index).Field(node is Vessel ? "outlet" : "airValve") : null,
            HasPlainAirValve = node is Junction { HasAirValve: true },
        };
        if (node is not Junction junction)
            return place;

        builder.Name(node.Id, place);
        place.Outflows.Add((junction.Demand.CubicMetersPerSecond, 0.5));
        if (junction.Emitter is { } emitter)
            place.Outflows.Add(
                (solved.NetFlow.CubicMetersPerSecond - junction.Demand.CubicMetersPerSecond, emitter.Exponent)
            );
        return place;
    }

    /// <summary>Those that carry the flow on from an air valve that acts, up to where another flow joins it.</summary>
    private HashSet<int> LinksBeyondAirValves()
    {
        HashSet<int> beyond = [];

        double InflowBy(int link, int node) =>
            state.LinkAt(link).Flow.CubicMetersPerSecond * (network.Ends[link].To == node ? 1 : -1);

        IEnumerable<int> OnwardFrom(int node)
        {
            foreach (var link in LinksAt[node].Where(link => InflowBy(link, node) <= 0 && beyond.Add(link)))
            {
                var next = network.OtherEndOf(link, node);
                var hasNoOtherInflow = LinksAt[next].All(other => beyond.Contains(other) || InflowBy(other, next) <= 0);
                if (network.Nodes[next] is Junction && hasNoOtherInflow)
                    yield return next;
            }
        }

        var reached = Walk.From(state.SpareHeadsAtAirValves.Keys, OnwardFrom);
        return [.. reached.SelectMany(node => LinksAt[node].Where(link => InflowBy(link, node) <= 0))];
    }

    private ILookup<int, int> LinksAt => field ??= network.FindLinksAtNodes();

    // Nothing but pumps that deliver into it meets this link at its start.
    private bool IsFedByPumpsAlone(int link)
    {
        var start = network.Ends[link].From;
        var others = LinksAt[start].Where(other => other != link).ToList();
        return network.Nodes[start] is Junction
            && others.Count > 0
            && others.TrueForAll(other => network.Links[other] is PumpLink && network.Ends[other].To == start);
    }

    private void LeaveOut(int link)
    {
        var segments = (network.Links[link] as PipeLink)?.Segments.Count ?? 0;
        builder.LeftOut.AddRange(
            Enumerable.Range(0, segments).Select(segment => Network.LinkPath(link).Item("segments", segment))
        );
    }

    private void AddLink(int index)
    {
        var link = network.Links[index];
        var (from, to) = (places[network.Ends[index].From], places[network.Ends[index].To]);
        if (link.IsClosed || double.IsNaN(from.Head - to.Head))
        {
            LeaveOut(index);
            return;
        }

        var flow = state.LinkAt(index).Flow.CubicMetersPerSecond;
        if (link is PipeLink pipe)
        {
            AddPipeLink(index, pipe, from, to, flow);
        }
        else if (link is PumpLink pump && state.PumpAt(index) is { } duty)
        {
            builder.Add(
                new Machine(from, to, flow, state.AssessmentOf(index).Performance)
                {
                    Path = Network.LinkPath(index).Field("pump"),
                    Link = link.Id,
                    Tag = pump.Tag,
                    SideBySide = duty.Count,
                    Specification = (link as SizedPumpLink)?.Specification,
                }
            );
        }
    }

    private void AddPipeLink(int index, PipeLink link, Place from, Place to, double flow)
    {
        var segments = state.SegmentsAt(index)?.Segments ?? [];
        var isShut = flow == 0 && Math.Abs(from.Head - to.Head) > SameHead;
        var checkValveHolds = isShut && link.HasCheckValve && from.Head < to.Head;
        if (isShut && !checkValveHolds && link.Valve is null)
        {
            LeaveOut(index);
            return;
        }

        var (length, along, at) = (segments.Sum(segment => segment.Segment.Length.Meters), 0.0, from);
        var piecesLeft = segments.Sum(segment => 1 + segment.Equipment.Count) + (link.Valve is null ? 0 : 1);
        Place After(Length loss) =>
            --piecesLeft == 0
                ? to
                : new Place(
                    double.Lerp(from.Elevation, to.Elevation, length > 0 ? along / length : 0),
                    at.Head - (Math.Sign(flow) * loss.Meters)
                );
        void AddCheckValve() => at = builder.AddCheckValve(at, checkValveHolds ? to.Head : at.Head, flow);

        if (link.CheckValve)
            AddCheckValve();
        foreach (var (number, segment) in segments.Index())
        {
            var isThePumpsOwn = number == 0 && !checkValveHolds && IsFedByPumpsAlone(index);
            if (segment.Segment.StopsReverseFlow && !isThePumpsOwn)
                AddCheckValve();

            List<Place> sides = [at];

            along += segment.Segment.Length.Meters;
            var identity = new PipeIdentity(Line: null, link.Id, number, segment.Segment.Name)
            {
                Path = Network.LinkPath(index).Item("segments", number),
            };
            at = builder.AddSegment(at, After(segment.Friction.Head), flow, segment.Pipe, identity);
            sides.Add(at);
            foreach (var (order, item) in segment.Equipment.Index())
            {
                at = builder.AddThrottle(
                    at,
                    After(item.HeadLoss),
                    flow,
                    item.Equipment.Name,
                    LayoutBuilder.ResistanceOf(segment.Pipe, order)
                );
                sides.Add(at);
            }

            builder.NoteIfShort(identity, segment.Segment, sides);
        }

        // A valve that is shut at the start keeps that Kv of 0.
        if (link.Valve is not null && (checkValveHolds || !isShut))
            builder.AddThrottle(at, to, flow, link.Id);
    }
}

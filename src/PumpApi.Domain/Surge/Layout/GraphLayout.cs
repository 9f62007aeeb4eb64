using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>How the head runs along a link that is no pump, at the start.</summary>
internal enum LinkCourse
{
    /// <summary>From one node to the other.</summary>
    Through,

    /// <summary>Its check valve, or its constant loss, holds the heads of its ends apart.</summary>
    HeldByItsCheckValve,

    /// <summary>It is shut at its end, and has the head of its start.</summary>
    DeadEnd,

    /// <summary>It is closed at a valve that an event opens.</summary>
    ToBeOpened,
}

/// <summary>
/// Solved nodes and links as pipes and points, whether they were typed or read from a file. What has no head is
/// left out.
/// </summary>
internal abstract class GraphLayout
{
    // In meters: what a solution is checked to.
    protected const double SameHead = 1e-4;

    private readonly Place[] places;

    protected GraphLayout(Network network, NetworkState state, IReadOnlyList<Tank> tanks, Beginning beginning)
    {
        Network = network;
        State = state;
        Beginning = beginning;
        Builder = new LayoutBuilder(network.Conditions);
        LinksAt = network.FindLinksAtNodes();
        var tankOf = tanks.ToDictionary(tank => tank.Vessel);
        places =
        [
            .. HeadsAtTheStart()
                .Select((head, node) => PlaceOf(node, head, tankOf.GetValueOrDefault(network.Nodes[node].Id))),
        ];
    }

    protected Network Network { get; }

    protected NetworkState State { get; }

    protected Beginning Beginning { get; }

    protected LayoutBuilder Builder { get; }

    protected ILookup<int, int> LinksAt { get; }

    public LayoutBuilder Build()
    {
        var beyondAirValves = LinksBeyondAirValves();
        for (var link = 0; link < Network.Links.Count; link++)
        {
            if (beyondAirValves.Contains(link))
                LeaveOut(link);
            else
                AddLink(link);
        }

        return Builder;
    }

    /// <summary>Adds a link that is no pump. The head of its end is not known where it is a dead end.</summary>
    protected abstract void AddPiping(int index, LinkCourse course, Place from, Place to, double flow);

    /// <summary>Whether an event opens one of its valves.</summary>
    protected abstract bool IsOpenedByAnEvent(Link link);

    /// <summary>Whether the wave speed of each of its pipes is known.</summary>
    protected abstract bool KnowsWaveSpeedsOf(Link link);

    /// <summary>Notes that its pipes are not checked.</summary>
    protected abstract void LeaveOut(int link);

    /// <param name="index">Of its link.</param>
    /// <param name="duty">Null where it is at rest.</param>
    protected abstract (PumpUnit Unit, int Count) PumpOf(int index, PumpPerformance? duty);

    /// <summary>The input that gives a pump's speed, where that is not in the pump itself.</summary>
    protected virtual string? PathOfSpeed(string pump) => null;

    /// <summary>Whether an air valve within it acts.</summary>
    protected virtual bool LetsAirIn(int link) => false;

    protected virtual (Place From, Place To) EndsOf(int link) =>
        (places[Network.Ends[link].From], places[Network.Ends[link].To]);

    // Between a pump that is closed and its check valve the solution has no head. That beyond the valve is taken.
    private double[] HeadsAtTheStart()
    {
        double[] heads = [.. State.Heads];
        IEnumerable<int> NeighborsOf(int node) =>
            double.IsNaN(heads[node])
                ? LinksAt[node]
                    .Where(link => Network.Links[link] is { Kind: LinkKind.Pipe, IsClosed: false })
                    .Select(link => Network.OtherEndOf(link, node))
                : [];

        for (var link = 0; link < Network.Links.Count; link++)
        {
            if (Network.Links[link] is not PumpLink || !double.IsNaN(heads[Network.Ends[link].To]))
                continue;

            var reached = Walk.From([Network.Ends[link].To], NeighborsOf).ToLookup(node => double.IsNaN(heads[node]));
            var least = reached[false].Select(node => heads[node]).DefaultIfEmpty(double.NaN).Min();
            foreach (var node in reached[true])
                heads[node] = least;
        }

        return heads;
    }

    private Place PlaceOf(int index, double head, Tank? tank)
    {
        var node = Network.Nodes[index];
        var airValveActs = State.SpareHeadsAtAirValves.ContainsKey(index);
        var isOpen = airValveActs || node is Vessel { IsOutlet: true };
        var place = new Place(node.PressureElevation.Meters, head)
        {
            KeepsItsHead = node is Vessel { Sag: null } || airValveActs,
            OpenEnd = isOpen ? Network.NodePath(index).Field(node is Vessel ? "outlet" : "airValve") : null,
            HasPlainAirValve = node is Junction { HasAirValve: true },
            Tank = node is Vessel vessel && tank is not null ? new TankShape(index, vessel, tank) : null,
        };
        if (node is Vessel { Sag: { } sag } source)
            AddSource(index, source, sag, place);

        if (node is not Junction junction)
        {
            Builder.Landmarks.Add((node.Id, place));
            return place;
        }

        Builder.Name(node.Id, place);
        var drawn = State.NodeAt(index).NetFlow.CubicMetersPerSecond;
        var demand = junction.Emitter is null ? drawn : junction.Demand.CubicMetersPerSecond;
        place.Outflows.Add((demand, 0.5));
        if (junction.Emitter is { } emitter)
            place.Outflows.Add((drawn - demand, emitter.Exponent));

        return place;
    }

    // Those that carry the flow on from an air valve that acts, up to where another flow joins it.
    private HashSet<int> LinksBeyondAirValves()
    {
        List<int> vented = [.. Enumerable.Range(0, Network.Links.Count).Where(LetsAirIn)];
        HashSet<int> beyond = [.. vented];

        double InflowBy(int link, int node) =>
            State.LinkAt(link).Flow.CubicMetersPerSecond * (Network.Ends[link].To == node ? 1 : -1);

        bool HasNoOtherInflow(int node) =>
            Network.Nodes[node] is Junction
            && LinksAt[node].All(other => beyond.Contains(other) || InflowBy(other, node) <= 0);

        IEnumerable<int> OnwardFrom(int node)
        {
            foreach (var link in LinksAt[node].Where(link => InflowBy(link, node) <= 0 && beyond.Add(link)))
            {
                var next = Network.OtherEndOf(link, node);
                if (HasNoOtherInflow(next))
                    yield return next;
            }
        }

        var endsOfVented = vented.Select(link => Network.Ends[link].To).Where(HasNoOtherInflow);
        var reached = Walk.From(State.SpareHeadsAtAirValves.Keys.Concat(endsOfVented), OnwardFrom);
        return [.. reached.SelectMany(node => LinksAt[node].Where(link => InflowBy(link, node) <= 0))];
    }

    private void AddSource(int index, Vessel source, Sag sag, Place place)
    {
        if (sag is Drawdown && source.Elevation is null)
            Builder.Faults.Add(
                Network.NodePath(index).Field("elevation"),
                $"Is needed: the lowest pressure depends on the height of the well's intake."
            );

        var headAtRest = Length.FromMeters(Network.Conditions.HeadOf(source.Pressure, source.Level));
        Builder.AddSupply(sag, headAtRest, place, -State.NodeAt(index).NetFlow.CubicMetersPerSecond);
    }

    private void AddLink(int index)
    {
        var link = Network.Links[index];
        var (from, to) = EndsOf(index);
        var flow = State.LinkAt(index).Flow.CubicMetersPerSecond;
        if (link is PumpLink pump)
        {
            AddPump(index, pump, from, to, flow);
            return;
        }

        Builder.LinkIds.Add(link.Id);
        var course = CourseOf(link, from, to, flow);
        var hasHeads = !double.IsNaN(from.Head - to.Head);
        if (course == LinkCourse.DeadEnd ? CanBeADeadEnd(link, from, to) : hasHeads)
            AddPiping(index, course, from, to, flow);
        else if (course == LinkCourse.ToBeOpened)
            Builder.Faults.Add(
                Network.LinkPath(index).ToString(),
                $"An event opens it, but one of its ends has no head at the start. The filling of a main is not computed."
            );
        else
            LeaveOut(index);
    }

    private LinkCourse CourseOf(Link link, Place from, Place to, double flow)
    {
        if (link.IsClosed)
            return IsOpenedByAnEvent(link) ? LinkCourse.ToBeOpened : LinkCourse.DeadEnd;

        var isShut = flow == 0 && Math.Abs(from.Head - to.Head) > SameHead;
        if (!isShut)
            return LinkCourse.Through;

        var isHeld =
            from.Head < to.Head || (link is PipeLink pipe && pipe.Segments.Any(segment => segment.HasConstantLoss));
        return link.HasCheckValve && isHeld ? LinkCourse.HeldByItsCheckValve : LinkCourse.DeadEnd;
    }

    // One that climbs above the head of its start would not be full.
    private bool CanBeADeadEnd(Link link, Place from, Place to) =>
        from.Head - to.Elevation >= Math.Min(0, from.Head - from.Elevation) && KnowsWaveSpeedsOf(link);

    private void AddPump(int index, PumpLink link, Place from, Place to, double flow)
    {
        var runs = !link.IsClosed && State.PumpAt(index) is { Running: not 0 };
        var isStarted = !runs && Beginning.Starts(link.Id, link.Tag);
        var path = Network.LinkPath(index).Field("pump");
        var hasHeads = !double.IsNaN(from.Head - to.Head);
        if (isStarted && !hasHeads)
            Builder.Faults.Add(
                path,
                $"An event starts it, but one of its ends has no head at the start. The filling of a main is not computed."
            );

        if (!hasHeads || !(runs || isStarted))
            return;

        var (unit, count) = PumpOf(index, runs ? State.AssessmentOf(index).Performance : null);
        Builder.Add(
            new Machine(from, to, flow, unit)
            {
                Path = path,
                PathOfSpeed = PathOfSpeed(link.Id),
                Link = link.Id,
                Tag = link.Tag,
                SideBySide = count,
                IsAtRest = isStarted,
            }
        );
    }
}

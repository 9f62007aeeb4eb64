using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Networks;

/// <summary>
/// An air valve, and a valve that chokes, each take whatever head keeps the one upstream from falling too low, as a
/// sustaining valve does. An edge holds one head only, so each is a gate of its own at the end of a link: a further
/// node, an edge without loss that holds the head behind it, and another that lets flow back.
/// </summary>
internal sealed class Gates
{
    /// <summary>Only so many of the branches nearest to the air valves can be vented.</summary>
    private const int MostBranches = 1000;

    private readonly Network network;
    private readonly int firstEdge;
    private readonly Dictionary<int, Passage> passages = [];

    /// <summary>The edges that hold each junction of three links or more, where the air of an air valve reaches it.</summary>
    private readonly Dictionary<int, List<int>> branches = [];

    public Gates(Network network, LinkModel[] links)
    {
        this.network = network;
        firstEdge = links.Length;
        AirValves =
        [
            .. Enumerable
                .Range(0, network.Nodes.Count)
                .Where(node => network.Nodes[node] is Junction { HasAirValve: true }),
        ];
        LinksWithAirValves =
        [
            .. Enumerable
                .Range(0, links.Length)
                .Where(link =>
                    links[link].HoldAtStart is not null && network.Links[link] is PipeLink { HighestAirValve: not null }
                ),
        ];
        if (HasAirValves)
            FindBranches();

        for (var link = 0; link < links.Length; link++)
        {
            var (start, end) = network.Ends[link];
            var (outerFrom, outerTo) = (BehindAirValve(start), BehindAirValve(end));
            var from = Behind(links[link].HoldAtStart, outerFrom);
            var to = Behind(links[link].HoldAtEnd, outerTo);
            var ownFrom = links[link].Choking is { } law
                ? Add(from, law, law.HeadAtNoFlow, letsFlowBack: !links[link].IsOneWay)
                : from;
            if (ownFrom != start || to != end)
                passages[link] = new Passage(outerFrom, from, ownFrom, to, outerTo);
        }
    }

    /// <summary>Their nodes follow the network's.</summary>
    public int NodeCount { get; private set; }

    public List<Edge> Edges { get; } = [];

    /// <summary>The junctions that have one.</summary>
    public List<int> AirValves { get; }

    /// <summary>Those that have one on a profile.</summary>
    public List<int> LinksWithAirValves { get; }

    public bool HasAirValves => AirValves.Count > 0 || LinksWithAirValves.Count > 0;

    /// <summary>The branches that air has reached. They act as air valves, so that other inflows get no siphon there.</summary>
    public HashSet<int> VentedBranches { get; } = [];

    public bool HasBranches => branches.Count > 0;

    public ILookup<int, int> LinksAt => field ??= network.FindLinksAtNodes();

    public bool CanVent(int node) => branches.ContainsKey(node);

    public void Vent(int branch, HydraulicGraph graph)
    {
        VentedBranches.Add(branch);
        foreach (var edge in branches[branch])
            graph.Edges[edge].Holds = HeldEnd.From;
    }

    public void FillBranches(HydraulicGraph graph)
    {
        foreach (var branch in VentedBranches)
        {
            foreach (var edge in branches[branch])
                graph.Edges[edge].Holds = HeldEnd.None;
        }

        VentedBranches.Clear();
    }

    /// <summary>The ends of a link's own edge, inside all its gates.</summary>
    public (int From, int To) OwnEndsOf(int link) =>
        passages.TryGetValue(link, out var passage) ? (passage.OwnFrom, passage.To) : network.Ends[link];

    /// <summary>The ends inside any air valves, whose heads are those of a pipe that runs full.</summary>
    public (int From, int To) FullEndsOf(int link) =>
        passages.TryGetValue(link, out var passage) ? (passage.From, passage.To) : network.Ends[link];

    /// <summary>The ends inside the air valves of its nodes, and outside what the link holds within itself.</summary>
    public (int From, int To) OuterEndsOf(int link) =>
        passages.TryGetValue(link, out var passage) ? (passage.OuterFrom, passage.OuterTo) : network.Ends[link];

    /// <summary>Air goes no higher than its valve.</summary>
    private void FindBranches()
    {
        var onProfiles = LinksWithAirValves.Select(link =>
            ((PipeLink)network.Links[link]).HighestAirValve.GetValueOrDefault()
        );
        var highest = AirValves
            .Select(node => network.Nodes[node].PressureElevation)
            .Concat(onProfiles)
            .Max(height => height.Meters);
        bool IsInReach(int node) => network.Nodes[node] is Junction junction && junction.Elevation.Meters <= highest;
        IEnumerable<int> ReachedFrom(int node) =>
            from link in LinksAt[node]
            where network.Links[link].Kind == LinkKind.Pipe
            let next = network.OtherEndOf(link, node)
            where IsInReach(next)
            select next;

        var besideProfiles = LinksWithAirValves
            .SelectMany(link => new[] { network.Ends[link].From, network.Ends[link].To })
            .Where(IsInReach);
        var reached = Walk.From(AirValves.Concat(besideProfiles), ReachedFrom).Skip(AirValves.Count);
        foreach (var node in reached.Where(node => LinksAt[node].Count() > 2).Take(MostBranches))
            branches[node] = [];
    }

    private int BehindAirValve(int node)
    {
        if (!HasAirValves)
            return node;

        var isABranch = branches.TryGetValue(node, out var edgesOfBranch);
        if (!isABranch && network.Nodes[node] is not Junction { HasAirValve: true })
            return node;

        var edge = Edges.Count;
        var inner = Add(node, GateLaw.Instance, network.Nodes[node].PressureElevation.Meters, letsFlowBack: true);
        edgesOfBranch?.Add(firstEdge + edge);
        if (isABranch)
            Edges[edge] = Edges[edge] with { Holds = HeldEnd.None };
        return inner;
    }

    private int Behind(HoldLaw? hold, int outer) =>
        hold is null ? outer : Add(outer, hold, hold.HeadAtNoFlow, letsFlowBack: true);

    private int Add(int outer, LossLaw law, double heldHead, bool letsFlowBack)
    {
        var inner = network.Nodes.Count + NodeCount++;
        Edges.Add(
            new Edge(outer, inner, law)
            {
                LeastFlow = 0,
                Holds = HeldEnd.From,
                HeldHead = heldHead,
            }
        );
        if (letsFlowBack)
            Edges.Add(new Edge(inner, outer, GateLaw.Instance) { LeastFlow = 0 });
        return inner;
    }

    private readonly record struct Passage(int OuterFrom, int From, int OwnFrom, int To, int OuterTo);
}

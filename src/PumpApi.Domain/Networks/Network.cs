using PumpApi.Domain.Networks.PumpSizing;

namespace PumpApi.Domain.Networks;

/// <summary>
/// A branched or looped system. It may be shared between threads, so long as the lists that it was given are not
/// changed.
/// </summary>
public sealed class Network
{
    /// <summary>The largest that the service takes.</summary>
    public const int MostNodes = 100_000;
    public const int MostLinks = 200_000;

    /// <exception cref="ArgumentException">
    /// An id stands twice, a link names no node or joins one to itself, or there is no vessel.
    /// </exception>
    public Network(Conditions conditions, IReadOnlyList<Node> nodes, IReadOnlyList<Link> links)
        : this(conditions, nodes, links, FindEnds(nodes, links)) { }

    internal Network(
        Conditions conditions,
        IReadOnlyList<Node> nodes,
        IReadOnlyList<Link> links,
        (int From, int To)[] ends
    )
    {
        Conditions = conditions;
        Nodes = nodes;
        Links = links;
        Ends = ends;
    }

    public Conditions Conditions { get; }

    public IReadOnlyList<Node> Nodes { get; }

    public IReadOnlyList<Link> Links { get; }

    /// <summary>Of every pump.</summary>
    public Drive Drive { get; init; } = new();

    public Operation? Operation { get; init; }

    /// <summary>They give each pump without a curve a rated point, which sizes its motor.</summary>
    public Margins? Margins { get; init; }

    /// <summary>The liquid that NPSHa is found for, where it is not that of the conditions.</summary>
    internal Liquid? SuctionLiquid { get; init; }

    /// <summary>The rating of each pipe that has no segments, which is a file's.</summary>
    internal GaugePressure? PlainPipeRating { get; init; }

    /// <summary>The indexes of each link's nodes.</summary>
    internal (int From, int To)[] Ends { get; }

    /// <summary>Finds every flow and head, and sizes the pumps that are to be sized.</summary>
    /// <param name="systemCurve">Asks also for the system curve that one pump sees.</param>
    /// <param name="budget">Bounds the work, and cancels it.</param>
    /// <exception cref="NetworkTooLargeException">It takes more than the budget, or too much memory.</exception>
    public NetworkSolution Solve(SystemCurveQuery? systemCurve = null, WorkBudget? budget = null) =>
        Analyze(budget).Report(this, systemCurve);

    /// <summary>With every demand, required flow, flow valve's setting and pump's stated flow multiplied by a share.</summary>
    public Network AtLoad(Percentage load)
    {
        var share = Guard.NotNegative(load, nameof(load)).Fraction;
        return With(
            [
                .. Nodes.Select(node =>
                    node is Junction junction ? junction with { Demand = junction.Demand * share } : node
                ),
            ],
            [.. Links.Select(link => link.AtLoad(share))]
        );
    }

    /// <summary>Solved, and ready to report.</summary>
    internal NetworkAnalysis Analyze(WorkBudget? budget)
    {
        budget ??= new WorkBudget(CancellationToken.None);

        // The rated network's model is let go before this one's is built, so that a large network has room for both.
        var rated = Margins is null ? null : new RatedDuties(this, Margins, budget);
        var analysis = new NetworkAnalysis(new NetworkModel(this, budget)) { Rated = rated };
        analysis.Solve();
        return analysis;
    }

    /// <summary>The same network, with its nodes and links in other states.</summary>
    internal Network With(IReadOnlyList<Node> nodes, IReadOnlyList<Link> links) =>
        new(Conditions, nodes, links, Ends)
        {
            Drive = Drive,
            Operation = Operation,
            Margins = Margins,
            SuctionLiquid = SuctionLiquid,
            PlainPipeRating = PlainPipeRating,
        };

    internal ILookup<int, int> FindLinksAtNodes() =>
        Ends.SelectMany((ends, link) => new[] { (Node: ends.From, link), (Node: ends.To, link) })
            .ToLookup(end => end.Node, end => end.link);

    internal int OtherEndOf(int link, int node) => Ends[link].From == node ? Ends[link].To : Ends[link].From;

    internal static FieldPath NodePath(int index) => FieldPath.Root.Item("nodes", index);

    internal static FieldPath LinkPath(int index) => FieldPath.Root.Item("links", index);

    private static (int From, int To)[] FindEnds(IReadOnlyList<Node> nodes, IReadOnlyList<Link> links)
    {
        if (!nodes.Any(node => node is Vessel))
            throw new ArgumentException("A network needs a vessel to fix its heads.", nameof(nodes));

        var indexes = new Dictionary<string, int>(nodes.Count);
        for (var index = 0; index < nodes.Count; index++)
        {
            if (!indexes.TryAdd(nodes[index].Id, index))
                throw new ArgumentException($"{nodes[index].Name} stands twice.", nameof(nodes));
        }

        var ids = new HashSet<string>(links.Count);
        var ends = new (int From, int To)[links.Count];
        for (var index = 0; index < ends.Length; index++)
        {
            var link = links[index];
            if (!ids.Add(link.Id))
                throw new ArgumentException($"{link.Name} stands twice.", nameof(links));
            if (
                !indexes.TryGetValue(link.From, out var from)
                || !indexes.TryGetValue(link.To, out var to)
                || from == to
            )
                throw new ArgumentException($"{link.Name} must join two of the nodes.", nameof(links));
            ends[index] = (from, to);
        }

        return ends;
    }
}

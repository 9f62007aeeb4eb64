using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.MDS;
using PumpApi.Documents.Charts;
using LayoutNode = Microsoft.Msagl.Core.Layout.Node;

namespace PumpApi.Documents.Networks;

/// <summary>
/// Plans a drawing whose links are straight: at the caller's positions, or else spread by their distances along the
/// links.
/// </summary>
internal static class Placement
{
    private const double GoldenAngle = 2.399963;

    public static bool IsGiven(Network network) =>
        network.Nodes.Where(node => node.Position is not null).DistinctBy(node => node.Position).Skip(1).Any();

    /// <param name="drawing">Of the network.</param>
    /// <param name="scaleOf">
    /// The scale, from the size of the whole and the lengths of the links in rising order.
    /// </param>
    /// <param name="bow">How far apart links between the same two nodes are drawn.</param>
    public static Plan Of(NetworkDrawing drawing, Func<double, List<double>, double> scaleOf, double bow)
    {
        var solution = drawing.Solution;
        var network = solution.Network;
        var isGiven = IsGiven(network);
        var places = isGiven ? Completed(solution) : Spread(solution, drawing.Aborted);
        var ends = Enumerable.Range(0, network.Links.Count).Select(solution.EndsOf).ToList();
        var ofNodes = Box.Holding(places);
        var reach = Math.Max(ofNodes.Width, ofNodes.Height);
        bool IsNear(Point corner) =>
            corner.X > ofNodes.Left - reach
            && corner.X < ofNodes.Right + reach
            && corner.Y > ofNodes.Top - reach
            && corner.Y < ofNodes.Bottom + reach;
        var bends = network
            .Links.Select(link => isGiven ? link.Bends.Select(OnCanvas).Where(IsNear).ToArray() : [])
            .ToList();
        drawing.StrayVertices = isGiven
            ? network.Links.Sum(link => link.Bends.Count) - bends.Sum(corners => corners.Length)
            : 0;

        var extent = Box.Holding(places.Concat(bends.SelectMany(corners => corners)));
        var lengths = ends.Select(link => (places[link.To] - places[link.From]).Length)
            .Where(length => length > 0)
            .Order()
            .ToList();
        var scale = lengths.Count == 0 ? 1 : scaleOf(Math.Max(extent.Width, extent.Height), lengths);
        Point Scaled(Point place) => (place - new Point(extent.Left, extent.Top)) * scale;

        var nodes = Array.ConvertAll(places, Scaled);
        var twinsSoFar = new Dictionary<(int, int), int>();
        var courses = new Course[ends.Count];
        for (var link = 0; link < courses.Length; link++)
        {
            var (from, to) = ends[link];
            var pair = (Math.Min(from, to), Math.Max(from, to));
            var twin = twinsSoFar.GetValueOrDefault(pair);
            if (bends[link].Length == 0)
                twinsSoFar[pair] = twin + 1;

            var corners =
                bends[link].Length > 0
                    ? bends[link].Select(Scaled)
                    : Detour(nodes[from], nodes[to], SideOf(twin) * bow * Math.Sign(to - from));
            courses[link] = Course.Along([nodes[from], .. corners, nodes[to]]);
        }

        return new Plan(nodes, courses);
    }

    /// <summary>0, 1, −1, 2, −2 and so on.</summary>
    private static int SideOf(int twin) => twin % 2 == 1 ? (twin + 1) / 2 : -twin / 2;

    private static Point[] Detour(Point start, Point end, double offset)
    {
        var along = end - start;
        if (offset == 0 || along.Length == 0)
            return [];

        var aside = new Point(-along.Y, along.X) * (offset / along.Length);
        return [start + (along * 0.2) + aside, start + (along * 0.8) + aside];
    }

    private static Point OnCanvas(Position position) => new(position.X, -position.Y);

    /// <summary>A node that has no position goes beside a neighbor that has one.</summary>
    private static Point[] Completed(NetworkSolution solution)
    {
        var places = solution
            .Network.Nodes.Select(node => node.Position is { } given ? OnCanvas(given) : (Point?)null)
            .ToArray();
        var extent = Box.Holding(places.OfType<Point>());
        var spacing = Math.Max(extent.Width, extent.Height) / (2 * Math.Sqrt(places.Count(place => place is not null)));
        var ends = Enumerable.Range(0, solution.Network.Links.Count).Select(solution.EndsOf);
        var unplacedNeighbors = ends.SelectMany(link => new[] { link, (From: link.To, To: link.From) })
            .Where(link => places[link.To] is null)
            .ToLookup(link => link.From, link => link.To);

        var waiting = new Queue<int>(Enumerable.Range(0, places.Length).Where(node => places[node] is not null));
        while (waiting.TryDequeue(out var node))
        {
            foreach (var neighbor in unplacedNeighbors[node].Where(neighbor => places[neighbor] is null))
            {
                places[neighbor] = Beside(places[node].GetValueOrDefault(), neighbor);
                waiting.Enqueue(neighbor);
            }
        }

        return [.. places.Select((place, node) => place ?? Beside(new Point(extent.Right, extent.Bottom), node))];

        Point Beside(Point place, int node) =>
            place + (new Point(Math.Cos(GoldenAngle * node), Math.Sin(GoldenAngle * node)) * spacing);
    }

    /// <summary>
    /// Multidimensional scaling, by MSAGL. Its refinement takes the square of the nodes, so large networks go without.
    /// </summary>
    private static Point[] Spread(NetworkSolution solution, CancellationToken aborted)
    {
        var graph = new GeometryGraph();
        var nodes = solution
            .Network.Nodes.Select(_ => new LayoutNode(CurveFactory.CreateRectangle(1, 1, default)))
            .ToList();
        nodes.ForEach(graph.Nodes.Add);
        foreach (var (from, to) in Enumerable.Range(0, solution.Network.Links.Count).Select(solution.EndsOf))
            graph.Edges.Add(new Edge(nodes[from], nodes[to]) { Length = 1 });

        var settings = new MdsLayoutSettings
        {
            RemoveOverlaps = false,
            IterationsWithMajorization = nodes.Count <= 1200 ? 30 : 0,
        };
        new MdsGraphLayout(settings, graph).RunUntil(aborted);
        return
        [
            .. nodes.Select(node =>
                double.IsFinite(node.Center.Length) ? new Point(node.Center.X, node.Center.Y) : default
            ),
        ];
    }
}

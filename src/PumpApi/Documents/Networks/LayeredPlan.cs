using Microsoft.Msagl.Core.Geometry.Curves;
using Microsoft.Msagl.Core.Layout;
using Microsoft.Msagl.Layout.Layered;
using PumpApi.Documents.Charts;
using LayoutNode = Microsoft.Msagl.Core.Layout.Node;

namespace PumpApi.Documents.Networks;

/// <summary>
/// Plans a schematic in layers along the flow, by MSAGL. Each link is a box between its two nodes, with room for its
/// symbol and its label, so that no labels collide and links side by side stay apart.
/// </summary>
internal sealed class LayeredPlan
{
    private const double Gap = 16;

    private readonly bool runsAcross;
    private readonly List<LayoutNode> boxes;
    private readonly List<(double Middle, double HalfDepth)> layers;

    /// <summary>In the layout, y runs along the flow, falling from layer to layer, and x across it.</summary>
    private LayeredPlan(NetworkDrawing drawing, IReadOnlyList<Box> labels, int[] ranks, bool runsAcross)
    {
        var solution = drawing.Solution;
        this.runsAcross = runsAcross;
        var nodeCount = solution.Network.Nodes.Count;
        var graph = new GeometryGraph();
        boxes = [.. labels.Select(BoxFor)];
        boxes.ForEach(graph.Nodes.Add);

        List<(Edge In, Edge Out, bool IsReversed)> halves = [];
        for (var link = 0; link < solution.Network.Links.Count; link++)
        {
            var (from, to) = solution.EndsOf(link);
            var isReversed = ranks[from] > ranks[to];
            var box = boxes[nodeCount + link];
            halves.Add(
                (new Edge(boxes[isReversed ? to : from], box), new Edge(box, boxes[isReversed ? from : to]), isReversed)
            );
            graph.Edges.Add(halves[^1].In);
            graph.Edges.Add(halves[^1].Out);
        }

        var settings = new SugiyamaLayoutSettings
        {
            LayerSeparation = runsAcross ? 2 * Gap : 1.5 * Gap,
            NodeSeparation = Gap / 2,
            MinNodeHeight = 1,
            MinNodeWidth = 1,
        };
        new LayeredLayout(graph, settings).RunUntil(drawing.Aborted);
        layers =
        [
            .. boxes
                .GroupBy(box => Math.Round(box.Center.Y))
                .Select(layer => (layer.First().Center.Y, layer.Max(box => box.Height) / 2))
                .OrderByDescending(layer => layer.Y),
        ];
        Plan = new Plan(
            [.. boxes.Take(nodeCount).Select(box => OnCanvas(box.Center.X, box.Center.Y))],
            [.. halves.Select(link => CourseOf(link.In, link.Out, link.IsReversed))]
        );
    }

    public Plan Plan { get; }

    /// <summary>From left to right, unless running downwards fits a page better.</summary>
    /// <param name="drawing">Of the network.</param>
    /// <param name="labels">The size of each node's label, and then of each link's.</param>
    public static Plan Of(NetworkDrawing drawing, IReadOnlyList<Box> labels)
    {
        var ranks = RanksAlongTheFlow(drawing.Solution);
        var across = new LayeredPlan(drawing, labels, ranks, runsAcross: true).Plan;
        if (Box.Holding(across.Nodes).Width <= 700)
            return across;

        var down = new LayeredPlan(drawing, labels, ranks, runsAcross: false).Plan;
        return down.Pages < across.Pages ? down : across;
    }

    /// <summary>
    /// An order of the nodes in which only the links that close a circuit run backwards: a depth-first search from the
    /// sources, reversed.
    /// </summary>
    private static int[] RanksAlongTheFlow(NetworkSolution solution)
    {
        var network = solution.Network;
        var alongFlow = Enumerable
            .Range(0, network.Links.Count)
            .Select(link =>
            {
                var (from, to) = solution.EndsOf(link);
                return solution.State?.LinkAt(link).Flow.CubicMetersPerSecond < 0
                    ? (From: to, To: from)
                    : (From: from, To: to);
            })
            .ToList();
        var onward = alongFlow.ToLookup(link => link.From, link => link.To);
        var pumpInlets = network.Links.Where(link => link.Kind == LinkKind.Pump).Select(link => link.From).ToHashSet();
        var starts = Enumerable
            .Range(0, network.Nodes.Count)
            .OrderByDescending(node => network.Nodes[node] is Vessel)
            .ThenByDescending(node => pumpInlets.Contains(network.Nodes[node].Id));

        var ranks = new int[network.Nodes.Count];
        var isSeen = new bool[ranks.Length];
        var next = ranks.Length;
        foreach (var start in starts)
            Visit(start);
        return ranks;

        void Visit(int node)
        {
            if (isSeen[node])
                return;
            isSeen[node] = true;
            foreach (var neighbor in onward[node])
                Visit(neighbor);
            ranks[node] = --next;
        }
    }

    /// <summary>The symbol is at the box's middle, with its label on one side and as much room on the other.</summary>
    private LayoutNode BoxFor(Box label)
    {
        var depth = runsAcross ? Math.Max(label.Width, 56) : Math.Max(label.Height, 30);
        var breadth = runsAcross ? label.Height + 48 : label.Width + 48;
        return new LayoutNode(CurveFactory.CreateRectangle(breadth, depth, default));
    }

    private Point OnCanvas(double x, double y) => runsAcross ? new Point(-y, x) : new Point(x, -y);

    private Course CourseOf(Edge into, Edge outOf, bool isReversed)
    {
        List<Point> line = [.. Trace(into), .. Trace(outOf)];
        if (isReversed)
            line.Reverse();
        var forwards = runsAcross ? new Point(1, 0) : new Point(0, 1);
        return new Course(
            line,
            OnCanvas(into.Target.Center.X, into.Target.Center.Y),
            isReversed ? forwards * -1 : forwards
        );
    }

    /// <summary>
    /// Straight through each layer, where the library left room for it, and changing lanes only between layers.
    /// </summary>
    private IEnumerable<Point> Trace(Edge edge)
    {
        var start = edge.Source.Center;
        var end = edge.Target.Center;
        var crossed = layers.FindAll(layer => layer.Middle <= start.Y + 1 && layer.Middle >= end.Y - 1);
        var lanes = crossed.Select((layer, index) => index == 0 ? start.X : LaneOf(edge, layer.Middle)).ToList();
        lanes[^1] = end.X;

        yield return OnCanvas(start.X, start.Y);
        for (var index = 1; index < crossed.Count; index++)
        {
            var leaves = crossed[index - 1].Middle - crossed[index - 1].HalfDepth;
            var arrives = crossed[index].Middle + crossed[index].HalfDepth;
            yield return OnCanvas(lanes[index - 1], leaves);
            yield return OnCanvas(lanes[index], arrives);
        }

        yield return OnCanvas(end.X, end.Y);
    }

    private static double LaneOf(Edge edge, double y)
    {
        const int Samples = 400;
        if (edge.Curve is not { } curve)
            return edge.Source.Center.X;
        return Enumerable
            .Range(0, Samples + 1)
            .Select(step => curve[double.Lerp(curve.ParStart, curve.ParEnd, step / (double)Samples)])
            .MinBy(point => Math.Abs(point.Y - y))
            .X;
    }
}

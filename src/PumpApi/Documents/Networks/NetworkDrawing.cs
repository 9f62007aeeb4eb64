using System.Globalization;
using System.Text.RegularExpressions;
using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>What the schematic and the map of a network share: what is to be marked, and the frame.</summary>
internal sealed partial class NetworkDrawing
{
    private const int MostNodesOfASchematic = 60;
    private const int MostLinksOfASchematic = 120;

    /// <summary>Laying out more takes minutes.</summary>
    private const int MostNodesToLayOut = 20_000;

    private readonly NetworkResponse response;

    private NetworkDrawing(NetworkResponse response, CancellationToken aborted)
    {
        Aborted = aborted;
        this.response = response;
        foreach (
            var owner in response
                .Warnings.Where(IsADoubt)
                .Select(warning => Owner().Match(warning.Path))
                .Where(match => match.Success)
        )
        {
            var warned = owner.Groups["list"].Value == "nodes" ? WarnedNodes : WarnedLinks;
            warned.Add(int.Parse(owner.Groups["index"].Value, CultureInfo.InvariantCulture));
        }
    }

    public CancellationToken Aborted { get; }

    public Canvas Canvas { get; } = new();

    public NetworkSolution Solution => response.Solution;

    public Network Network => Solution.Network;

    public ResultUnits Units => response.AnswerUnits;

    /// <summary>Corners of links that lie so far outside the nodes that they are not drawn.</summary>
    public int StrayVertices { get; set; }

    public HashSet<int> WarnedNodes { get; } = [];

    public HashSet<int> WarnedLinks { get; } = [];

    public static bool CanDraw(Network network) =>
        network.Nodes.Count <= MostNodesToLayOut || Placement.IsGiven(network);

    public static string Draw(NetworkResponse response, CancellationToken aborted, bool isForAPage = false)
    {
        var network = response.Solution.Network;
        if (!CanDraw(network))
            throw Refusal.At(
                "nodes",
                $"A drawing of more than {MostNodesToLayOut} nodes needs their places. Give each its x and y, "
                    + "or a file its [COORDINATES]."
            );

        var drawing = new NetworkDrawing(response, aborted);
        var isSmall = network.Nodes.Count <= MostNodesOfASchematic && network.Links.Count <= MostLinksOfASchematic;
        return drawing.Frame(
            isSmall ? new Schematic(drawing).Draw() : new PressureMap(drawing, isForAPage ? 560 : 1100).Draw()
        );
    }

    public string Show(IQuantity quantity)
    {
        var value = Units.ValueOf(quantity);
        return $"{Figures.Round(Math.Abs(value) < 1e-6 ? 0 : value, 3)} {Units[quantity.Kind].Symbol}";
    }

    public bool Governs(Node node) => Solution.State?.Sizing?.GoverningNode?.Id == node.Id;

    public bool Governs(Link link) => Solution.State?.Sizing?.GoverningLink?.Id == link.Id;

    public bool IsClosed(int link) =>
        Network.Links[link].IsClosed || Solution.State?.LinkAt(link).Status == LinkStatus.Closed;

    private string Frame(Box content)
    {
        const double Margin = 20;
        const string Title = "Network";
        var lines = Subtitles().ToList();
        var left = content.Left;
        var top = content.Top - 34 - (16 * lines.Count);
        Canvas.Text(Title, new Point(left, top + 14), 16, isBold: true);
        foreach (var (index, line) in lines.Index())
            Canvas.Text(line, new Point(left, top + 32 + (16 * index)), 12);

        var textWidth = lines.Select(line => Canvas.WidthOf(line, 12)).DefaultIfEmpty().Max();
        var width = Math.Max(Math.Max(content.Width, textWidth), 560);
        var legend = DrawLegend(new Point(left, content.Bottom + 34), width);
        return Canvas.ToSvg(
            Title,
            new Box(left - Margin, top - Margin, width + (2 * Margin), legend - top + (2 * Margin))
        );
    }

    private IEnumerable<string> Subtitles()
    {
        if (StatusWords.WhyNoNumbers(Solution.Status) is { } why)
            yield return why;
        if (Solution.State?.Sizing is { } sizing)
        {
            var governing = sizing.GoverningNode?.Id ?? sizing.GoverningLink?.Id;
            var cause = governing is null ? "" : $", governed by {Chart.Fit(governing)}";
            yield return $"{Chart.Fit(sizing.Link.Id)}: {Show(sizing.Flow)} at {Show(sizing.TotalHead)}{cause}";
        }

        if (StrayVertices > 0)
            yield return $"Vertices that lie far outside the nodes are not drawn: {StrayVertices}";

        var titles = response
            .Warnings.Where(IsADoubt)
            .OrderByDescending(warning => warning.Severity)
            .Select(warning => warning.Title)
            .Distinct();
        foreach (var (index, some) in titles.Chunk(2).Index())
            yield return (index == 0 ? "Warnings: " : "") + string.Join("; ", some);
    }

    private static bool IsADoubt(WarningResult warning) => warning.Severity > Severity.Note;

    /// <summary>Only what the drawing has. Returns its bottom.</summary>
    private double DrawLegend(Point start, double width)
    {
        var at = start;
        foreach (var (text, draw) in LegendEntries())
        {
            var entryWidth = 56 + Canvas.WidthOf(text, 11);
            if (at.X + entryWidth > start.X + width)
                at = new Point(start.X, at.Y + 36);
            draw(at + new Point(17, 0));
            Canvas.Text(text, at + new Point(40, 4), 11);
            at += new Point(entryWidth, 0);
        }

        return at.Y + 14;
    }

    private IEnumerable<(string Text, Action<Point> Draw)> LegendEntries()
    {
        foreach (var vessel in Network.Nodes.OfType<Vessel>().DistinctBy(vessel => vessel.IsOutlet))
            yield return (vessel.IsOutlet ? "Free outlet" : "Vessel", at =>
                Symbols.DrawNode(Canvas, vessel, at, Canvas.Ink)
            );

        if (Network.Nodes.FirstOrDefault(node => node is Junction { HasAirValve: true }) is { } airValve)
            yield return ("Air valve", at => Symbols.DrawNode(Canvas, airValve, at, Canvas.Ink));

        var kinds = Network.Links.Where(Symbols.HasOne).Select(link => link.Kind);
        foreach (var kind in kinds.DistinctBy(NameOf).Order())
            yield return (NameOf(kind), at => Symbols.DrawLink(Canvas, kind, hasCheckValve: true, at, 0, Canvas.Ink));

        if (Enumerable.Range(0, Network.Links.Count).Any(IsClosed))
            yield return ("Closed", at => Canvas.Stroke(Dash(at), Canvas.Faint, 1.5, isDashed: true));
        if (WarnedNodes.Count + WarnedLinks.Count > 0)
            yield return ("Has a warning", at => Canvas.Shape(Symbols.Circle(6), at, "white", Canvas.Vermilion));
        if (Solution.State?.Sizing is not (null or { GoverningNode: null, GoverningLink: null }))
            yield return ("Governs the pump", at => Symbols.DrawGoverning(Canvas, at));

        static string Dash(Point at) => Canvas.Lines([at - new Point(14, 0), at + new Point(14, 0)]);
    }

    private static string NameOf(LinkKind kind) =>
        kind switch
        {
            LinkKind.Pump => "Pump",
            LinkKind.Pipe => "Check valve",
            LinkKind.FlowControlValve => "Flow valve",
            LinkKind.OtherValve => "Valve",
            _ => "Pressure valve",
        };

    [GeneratedRegex(@"^(?<list>nodes|links)\[(?<index>[0-9]+)\]")]
    private static partial Regex Owner();
}

using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>
/// A large network with its junctions colored by pressure. Vessels, pumps and valves have their symbols while they are
/// few.
/// </summary>
internal sealed class PressureMap(NetworkDrawing drawing, double size)
{
    private const int MostSymbols = 40;

    /// <summary>Viridis, whose order color-blind readers see too.</summary>
    private static readonly string[] Colors =
    [
        "#440154",
        "#46327E",
        "#365C8D",
        "#277F8E",
        "#1FA187",
        "#4AC16D",
        "#A0DA39",
        "#E8D619",
    ];

    private readonly Canvas canvas = drawing.Canvas;
    private readonly Network network = drawing.Network;

    /// <summary>Returns the extent of what it drew.</summary>
    public Box Draw()
    {
        var plan = Placement.Of(drawing, (extent, _) => size / extent, bow: 3);
        var links = Enumerable.Range(0, network.Links.Count);
        canvas.Stroke(LinesOf(links.Where(link => !drawing.IsClosed(link))), "#A8A8A8", 0.8);
        canvas.Stroke(LinesOf(links.Where(drawing.IsClosed)), Canvas.Faint, 1.5, isDashed: true);
        canvas.Stroke(LinesOf(drawing.WarnedLinks), Canvas.Vermilion, 2);

        var bands = DrawPressures(plan);
        var captions = new Captions(canvas);
        DrawSymbols(plan, captions);

        var extent = Box.Holding(plan.Links.SelectMany(link => link.Line)).Union(captions.Extent);
        return bands is null ? extent : extent.Union(DrawScale(bands, new Point(extent.Right + 30, extent.Top)));

        string LinesOf(IEnumerable<int> chosen) => Canvas.Lines(chosen.Select(link => plan.Links[link].Line));
    }

    private Bands? DrawPressures(Plan plan)
    {
        var pressures = Enumerable
            .Range(0, network.Nodes.Count)
            .Where(node => network.Nodes[node] is Junction)
            .Select(node => (Node: node, Pressure: drawing.Solution.State?.NodeAt(node).Pressure))
            .Where(junction => junction.Pressure is not null)
            .Select(junction => (junction.Node, Value: drawing.Units.ValueOf(junction.Pressure.GetValueOrDefault())))
            .ToList();
        if (pressures.Count == 0)
            return null;

        var bands = Bands.Over([.. pressures.Select(junction => junction.Value).Order()]);
        var dot = Math.Clamp(0.3 * size / Math.Sqrt(pressures.Count), 2.5, 11);
        foreach (
            var band in pressures.GroupBy(junction => bands.Of(junction.Value)).OrderByDescending(band => band.Key)
        )
            canvas.Stroke(
                Canvas.Lines(band.Select(junction => new[] { plan.Nodes[junction.Node], plan.Nodes[junction.Node] })),
                Colors[band.Key],
                dot
            );
        return bands;
    }

    private void DrawSymbols(Plan plan, Captions captions)
    {
        List<(string Id, Point Place)> named = [];
        foreach (var (index, node) in network.Nodes.Index().Where(node => drawing.Governs(node.Item)))
            Mark(node.Id, plan.Nodes[index], at => Symbols.DrawGoverning(canvas, at));
        foreach (var (index, link) in network.Links.Index().Where(link => drawing.Governs(link.Item)))
            Mark(link.Id, plan.Links[index].Middle, at => Symbols.DrawGoverning(canvas, at));
        foreach (var node in drawing.WarnedNodes)
            canvas.Shape(Symbols.Circle(7), plan.Nodes[node], "none", Canvas.Vermilion);

        var vessels = network.Nodes.Index().Where(node => node.Item is Vessel).ToList();
        var pumps = network.Links.Index().Where(link => link.Item.Kind == LinkKind.Pump).ToList();
        var valves = network
            .Links.Index()
            .Where(link => link.Item.Kind != LinkKind.Pump && Symbols.HasOne(link.Item))
            .ToList();
        canvas.ShapeScale = vessels.Count + pumps.Count + valves.Count > MostSymbols ? 0.4 : 0.7;
        foreach (var (index, link) in valves.Take(10 * MostSymbols))
            DrawLink(index, link, plan.Links[index]);
        foreach (var (index, vessel) in vessels.Take(10 * MostSymbols))
            Mark(vessel.Id, plan.Nodes[index], at => Symbols.DrawNode(canvas, vessel, at, Canvas.Ink));
        foreach (var (index, pump) in pumps.Take(10 * MostSymbols))
            Mark(pump.Id, plan.Links[index].Middle, _ => DrawLink(index, pump, plan.Links[index]));
        canvas.ShapeScale = 1;

        foreach (
            var (name, (_, place)) in Documents
                .Labels.Distinct(named.Select(item => item.Id), 18)
                .Zip(named)
                .Take(MostSymbols)
        )
            captions.Add(new Caption([name], Canvas.Ink), place, radius: 9, onlyIfClear: true);

        void Mark(string id, Point place, Action<Point> draw)
        {
            draw(place);
            captions.KeepClear(Box.Around(place, 16, 16));
            named.Add((id, place));
        }
    }

    private void DrawLink(int index, Link link, Course course) =>
        Symbols.DrawLink(
            canvas,
            link.Kind,
            link.HasCheckValve,
            course.Middle,
            course.Degrees,
            drawing.IsClosed(index) ? Canvas.Faint : Canvas.Ink
        );

    private Box DrawScale(Bands bands, Point corner)
    {
        const double Step = 24;
        var title = $"Pressure ({drawing.Units[QuantityKind.GaugePressure].Symbol})";
        canvas.Text(title, corner + new Point(0, 12), 12, isBold: true);
        for (var band = 0; band < Colors.Length; band++)
        {
            var top = corner.Y + 22 + ((Colors.Length - 1 - band) * Step);
            canvas.Fill(new Box(corner.X, top, 20, Step), Colors[band]);
            if (band > 0)
                canvas.Text(Figures.Round(bands.StartOf(band), 6), new Point(corner.X + 26, top + Step + 4), 11);
        }

        return new Box(corner.X, corner.Y, Canvas.WidthOf(title, 13), 22 + (Colors.Length * Step));
    }

    /// <summary>
    /// Round steps that span all but the outermost junctions. The first and the last band are open-ended.
    /// </summary>
    private sealed record Bands(double Start, double Step)
    {
        public static Bands Over(List<double> sorted)
        {
            var least = sorted[sorted.Count / 50];
            var most = sorted[^(1 + (sorted.Count / 50))];
            var needed = Math.Max((most - least) / Colors.Length, 1e-3);
            var decade = Math.Pow(10, Math.Floor(Math.Log10(needed)));
            var step = decade * new[] { 1, 1.5, 2, 2.5, 4, 5, 10 }.First(round => round * decade >= needed * 0.999);
            return new Bands(step * Math.Floor(least / step), step);
        }

        public double StartOf(int band) => Math.Round(Start + (band * Step), 9);

        public int Of(double value) => (int)Math.Clamp(Math.Floor((value - Start) / Step), 0, Colors.Length - 1);
    }
}

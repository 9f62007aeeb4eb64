using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>A small network with its symbols, an arrow and a flow on each link, and a pressure at each node.</summary>
internal sealed class Schematic(NetworkDrawing drawing)
{
    private const int LongestName = 18;
    private const double PlainRadius = 7;
    private const double SymbolRadius = 15;
    private const double RingRadius = 19;

    private readonly Canvas canvas = drawing.Canvas;
    private readonly Network network = drawing.Network;
    private readonly NetworkState? state = drawing.Solution.State;
    private readonly string[] nodeNames = Documents.Labels.Distinct(
        drawing.Network.Nodes.Select(node => node.Id),
        LongestName
    );
    private readonly string[] linkNames = Documents.Labels.Distinct(
        drawing.Network.Links.Select(link => link.Id),
        LongestName
    );

    /// <summary>Returns the extent of what it drew.</summary>
    public Box Draw()
    {
        var nodeCaptions = Enumerable.Range(0, network.Nodes.Count).Select(CaptionOfNode).ToList();
        var linkCaptions = Enumerable.Range(0, network.Links.Count).Select(CaptionOfLink).ToList();
        var plan = Placement.IsGiven(network)
            ? Placement.Of(drawing, ScaleOf, bow: 70)
            : PlanForAPage([.. nodeCaptions.Concat(linkCaptions).Select(caption => caption.Size)]);

        var captions = new Captions(canvas);
        foreach (var (index, node) in network.Nodes.Index().Where(node => drawing.Governs(node.Item)))
            Symbols.DrawGoverning(canvas, plan.Nodes[index]);
        foreach (var (index, link) in network.Links.Index().Where(link => drawing.Governs(link.Item)))
            Symbols.DrawGoverning(canvas, plan.Links[index].Middle);
        foreach (var (index, course) in plan.Links.Index())
        {
            canvas.Stroke(Canvas.Lines([course.Line]), ColorOfLink(index), 1.5, isDashed: drawing.IsClosed(index));
            captions.KeepClear(course.Line);
        }

        foreach (var (index, course) in plan.Links.Index())
            DrawLink(index, course, captions);
        foreach (var (index, place) in plan.Nodes.Index())
            DrawNode(index, place, captions);
        foreach (var (index, place) in plan.Nodes.Index())
            captions.Add(nodeCaptions[index], place, RadiusOfNode(index));
        foreach (var (index, course) in plan.Links.Index())
            captions.Add(linkCaptions[index], course.Middle, RadiusOfLink(index));
        return captions.Extent;
    }

    /// <summary>Most links get room for their labels, unless the whole would then be too large to read.</summary>
    private static double ScaleOf(double size, List<double> lengths)
    {
        var forLabels = 170 / lengths[lengths.Count / 5];
        return Math.Clamp(forLabels, 400 / size, 2600 / size);
    }

    /// <summary>Layers read best, but a long circuit fits on a page only where it is spread out.</summary>
    private Plan PlanForAPage(IReadOnlyList<Box> labels)
    {
        const double LengthOfALink = 105;
        var layered = LayeredPlan.Of(drawing, labels);
        if (layered.Pages <= 1)
            return layered;

        var spread = Placement.Of(drawing, (_, lengths) => LengthOfALink / lengths[lengths.Count / 5], bow: 70);
        return spread.Pages <= 1 ? spread : layered;
    }

    private double RadiusOfNode(int index)
    {
        var node = network.Nodes[index];
        if (drawing.Governs(node))
            return RingRadius;
        return node is Junction { Emitter: null, HasAirValve: false } ? PlainRadius : SymbolRadius;
    }

    private double RadiusOfLink(int index)
    {
        var link = network.Links[index];
        if (drawing.Governs(link))
            return RingRadius;
        return link.Kind == LinkKind.Pipe ? PlainRadius : SymbolRadius;
    }

    private string ColorOfLink(int index)
    {
        if (drawing.WarnedLinks.Contains(index))
            return Canvas.Vermilion;
        return drawing.IsClosed(index) ? Canvas.Faint : Canvas.Ink;
    }

    private string ColorOfNode(int index) => drawing.WarnedNodes.Contains(index) ? Canvas.Vermilion : Canvas.Ink;

    private void DrawNode(int index, Point place, Captions captions)
    {
        if (drawing.WarnedNodes.Contains(index))
            canvas.Shape(Symbols.Circle(7), place, "white", Canvas.Vermilion);
        Symbols.DrawNode(canvas, network.Nodes[index], place, ColorOfNode(index));
        captions.KeepClear(Box.Around(place, 2 * RadiusOfNode(index), 2 * RadiusOfNode(index)));
    }

    private void DrawLink(int index, Course course, Captions captions)
    {
        var link = network.Links[index];
        var hasSymbol = Symbols.HasOne(link);
        Symbols.DrawLink(canvas, link.Kind, link.HasCheckValve, course.Middle, course.Degrees, ColorOfLink(index));
        captions.KeepClear(Box.Around(course.Middle, 2 * RadiusOfLink(index), 2 * RadiusOfLink(index)));

        var flow = state?.LinkAt(index).Flow.CubicMetersPerSecond ?? 0;
        if (Math.Abs(flow) > 1e-9)
            Symbols.DrawArrow(
                canvas,
                course.Middle + (course.Direction * (hasSymbol ? 20 : 0)),
                flow > 0 ? course.Degrees : course.Degrees + 180
            );
    }

    private Caption CaptionOfNode(int index)
    {
        var node = network.Nodes[index];
        var solved = state?.NodeAt(index);
        List<string> lines = [NameOf(nodeNames[index], drawing.WarnedNodes.Contains(index))];
        if (node is Vessel vessel)
        {
            lines.Add($"level {drawing.Show(vessel.Level)}");
            if (vessel.Pressure.ToGauge(network.Conditions.BarometricPressure) is { Pascals: not 0 } gas)
                lines.Add(drawing.Show(gas));
        }
        else if (solved is { } junction)
        {
            lines.Add(junction.Pressure is { } pressure ? drawing.Show(pressure) : "cut off");
            var flow = junction.NetFlow.CubicMetersPerSecond;
            if (flow != 0)
                lines.Add(
                    flow > 0 ? $"{drawing.Show(junction.NetFlow)} out" : $"{drawing.Show(junction.NetFlow * -1)} in"
                );
        }

        return new Caption(lines, ColorOfNode(index));
    }

    private Caption CaptionOfLink(int index)
    {
        List<string> lines = [NameOf(linkNames[index], drawing.WarnedLinks.Contains(index))];
        if (drawing.IsClosed(index))
            return new Caption([.. lines, "closed"], ColorOfLink(index));

        if (state?.LinkAt(index).Flow is { } flow)
            lines.Add(drawing.Show(flow.CubicMetersPerSecond < 0 ? flow * -1 : flow));
        if (state?.PumpAt(index) is { Head: { } head } pump)
            lines.Add(pump.Count > 1 ? $"{drawing.Show(head)}, {pump.Count} units" : drawing.Show(head));
        if (state?.ValveAt(index) is { } valve)
            lines.Add(
                state.LinkAt(index).Status == LinkStatus.Active ? $"Δp {drawing.Show(valve.PressureDrop)}" : "wide open"
            );
        return new Caption(lines, drawing.WarnedLinks.Contains(index) ? Canvas.Vermilion : Canvas.Blue);
    }

    /// <summary>The mark shows a warning to those who cannot tell its color.</summary>
    private static string NameOf(string name, bool isWarned) => isWarned ? $"{name} (!)" : name;
}

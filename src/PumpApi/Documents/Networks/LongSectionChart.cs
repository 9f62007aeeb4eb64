using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>The pipe, its grade line, its air valves and its ratings along one path, in the caller's datum.</summary>
internal static class LongSectionChart
{
    private const int MostLabels = 30;

    public static string Draw(NetworkResponse response)
    {
        var solution = response.Solution;
        var section = new LongSection(solution, response.View.PathIn(solution));
        var points = section.Points;
        var nodes = points.Where(point => point.Node is not null).ToList();
        var names = Labels.Distinct(nodes.Select(point => Given(point.Node).Id), 20);
        var chart = new Chart(
            $"Long section: {names[0]} to {names[^1]}",
            StatusWords.WhyNoNumbers(solution.Status),
            "Distance along the pipe",
            QuantityKind.Length,
            response.AnswerUnits
        );
        var panel = chart.AddPanel("Height above the datum", QuantityKind.Length, 0.9);

        panel.Line(
            "Pipe",
            points.Select(point => (point.Distance, (Length?)point.Elevation)),
            OxyColors.Black,
            thickness: 3
        );
        panel.Line("Hydraulic grade line", points.Select(point => (point.Distance, point.Head)), Chart.Colors[0]);

        panel.Marks(
            "Node",
            PlacesOf(nodes),
            MarkerType.Circle,
            OxyColors.Black,
            size: nodes.Count > MostLabels ? 1.5 : 3
        );
        panel.Marks("Air valve", PlacesOf(points.Where(IsAnAirValve)), MarkerType.Triangle, Chart.Colors[2], size: 7);

        var byWeight = nodes
            .Index()
            .OrderByDescending(node =>
                IsAnAirValve(node.Item) || node.Item.Node is Vessel || node.Index == nodes.Count - 1
            );
        foreach (var (index, node) in byWeight.Take(MostLabels))
            panel.Label(node.Distance, node.Elevation, names[index]);
        foreach (var point in points.Where(point => point.Surveyed?.Name is not null).Take(MostLabels))
            panel.Label(point.Distance, point.Elevation, Chart.Fit(point.Surveyed?.Name));
        if (points.Any(point => point.Rating is not null))
            DrawRatings(chart, section);
        return chart.ToSvg();
    }

    private static bool IsAnAirValve(SectionPoint point) =>
        point is { Node: Junction { HasAirValve: true } } or { Surveyed.HasAirValve: true };

    private static IEnumerable<(IQuantity, IQuantity)> PlacesOf(IEnumerable<SectionPoint> points) =>
        points.Select(point => ((IQuantity)point.Distance, (IQuantity)point.Elevation));

    /// <summary>In a panel of their own, since as heights they would dwarf the ground. The line breaks where a pipe has none.</summary>
    private static void DrawRatings(Chart chart, LongSection section)
    {
        var points = section.Points;
        var panel = chart.AddPanel("Pressure", QuantityKind.GaugePressure, 0.45);
        panel.Line("Pressure", points.Select(point => (point.Distance, section.PressureAt(point))), Chart.Colors[3]);

        List<List<SectionPoint>> stretches =
        [
            [],
        ];
        foreach (var point in points.Where(point => point.Node is null))
        {
            if (point.Rating is not null)
                stretches[^1].Add(point);
            else if (stretches[^1].Count > 0)
                stretches.Add([]);
        }

        foreach (var (index, stretch) in stretches.Index())
            panel.Line(
                index == 0 ? "Pipe's rating" : null,
                stretch.Select(point => (point.Distance, point.Rating)),
                Chart.Colors[1],
                LineStyle.Dash
            );
        panel.StartAtZero();
    }
}

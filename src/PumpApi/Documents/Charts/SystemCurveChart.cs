using OxyPlot;

namespace PumpApi.Documents.Charts;

internal static class SystemCurveChart
{
    private const int MostInLegend = 18;

    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];

    public static string Draw(
        string? tag,
        IReadOnlyList<CurveResult> curves,
        CurvePointResult? designPoint,
        ResultUnits units
    )
    {
        var chart = new Chart(
            tag is null ? "System curve" : $"System curve: {tag}",
            null,
            "Flow",
            QuantityKind.Flow,
            units
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.2);
        if (designPoint is { } design)
            head.Label(design.Flow, design.TotalHead, $"{chart.Show(design.Flow)}, {chart.Show(design.TotalHead)}");

        var curvesPerLegendEntry = ((curves.Count - 1) / MostInLegend) + 1;
        foreach (var (index, curve) in curves.Index())
        {
            var points = curve.Points.OrderBy(point => point.Flow.CubicMetersPerSecond).ToList();
            var legend =
                index % curvesPerLegendEntry == 0 ? $"Discharge level {chart.Show(curve.DischargeLevel)}" : null;
            var color = Chart.Colors[index % Chart.Colors.Length];
            var style = Styles[index / Chart.Colors.Length % Styles.Length];
            head.Line(legend, points.Select(point => (point.Flow, (Length?)point.TotalHead)), color, style);
            if (curves.Count > 1)
                head.Label(points[^1].Flow, points[^1].TotalHead, chart.Show(curve.DischargeLevel), toTheRight: true);
        }

        if (designPoint is { } mark)
            head.Marks("Design point", [(mark.Flow, mark.TotalHead)], MarkerType.Circle, OxyColors.Black);
        return chart.ToSvg();
    }
}

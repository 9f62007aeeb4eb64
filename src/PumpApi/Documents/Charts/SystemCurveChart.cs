using OxyPlot;

namespace PumpApi.Documents.Charts;

internal static class SystemCurveChart
{
    private const int MostInLegend = 18;

    public static string Draw(
        string? tag,
        IReadOnlyList<CurveResult> curves,
        CurvePointResult? designPoint,
        ResultUnits units,
        HeadPoint? ratedPoint = null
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
        HeadPoint? design = designPoint is { } at ? new HeadPoint(at.Flow, at.TotalHead) : null;
        head.Label(design);
        head.Label(ratedPoint);

        var curvesPerLegendEntry = ((curves.Count - 1) / MostInLegend) + 1;
        foreach (var (index, curve) in curves.Index())
        {
            var points = curve.Points.OrderBy(point => point.Flow.CubicMetersPerSecond).ToList();
            var legend =
                index % curvesPerLegendEntry == 0 ? $"Discharge level {chart.Show(curve.DischargeLevel)}" : null;
            head.Line(
                legend,
                points.Select(point => (point.Flow, (Length?)point.TotalHead)),
                Chart.ColorOf(index),
                Chart.StyleOf(index)
            );
            if (curves.Count > 1)
                head.Label(points[^1].Flow, points[^1].TotalHead, chart.Show(curve.DischargeLevel), toTheRight: true);
        }

        head.Mark("Design point", design, MarkerType.Circle, OxyColors.Black);
        head.Mark("Rated point", ratedPoint, MarkerType.Square, Chart.Colors[1]);
        return chart.ToSvg();
    }
}

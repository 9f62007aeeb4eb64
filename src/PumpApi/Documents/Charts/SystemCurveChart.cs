using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.SystemCurves;

internal static class SystemCurveChart
{
    private const int MostInLegend = 18;

    public static string Draw(string? tag, SystemCurveResponse result)
    {
        var chart = new Chart(
            tag is null ? "System curve" : $"System curve: {tag}",
            null,
            "Flow",
            QuantityKind.Flow,
            result.Units
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.2);
        if (result.DesignPoint is { } design)
            head.Label(design.Flow, design.TotalHead, $"{chart.Show(design.Flow)}, {chart.Show(design.TotalHead)}");

        var isFamily = result.Curves.Count > 1;
        foreach (var (index, curve) in result.Curves.Index())
        {
            var points = curve.Points.OrderBy(point => point.Flow.CubicMetersPerSecond).ToList();
            var inLegend = index % (((result.Curves.Count - 1) / MostInLegend) + 1) == 0;
            var style = (index / Chart.Colors.Length % 3) switch
            {
                0 => LineStyle.Solid,
                1 => LineStyle.Dash,
                _ => LineStyle.Dot,
            };
            head.Line(
                inLegend ? $"Discharge level {chart.Show(curve.DischargeLevel)}" : null,
                points.Select(point => (point.Flow, (Length?)point.TotalHead)),
                Chart.Colors[index % Chart.Colors.Length],
                style
            );
            if (isFamily)
                head.Label(points[^1].Flow, points[^1].TotalHead, chart.Show(curve.DischargeLevel), toTheRight: true);
        }

        if (result.DesignPoint is { } mark)
            head.Marks("Design point", [(mark.Flow, mark.TotalHead)], MarkerType.Circle, OxyColors.Black);
        return chart.ToSvg();
    }
}

using OxyPlot;
using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.PumpCurves;

internal static class PumpCurvesEndpoint
{
    private const int MostDrawn = 12;

    public static void MapPumpCurves(this WebApplication app) =>
        new Route<CurvesQuery, CurvesResponse>(app, "/pump-curves", new CurvesIntake(), CurvesResponse.Of)
            .WithChart(Draw)
            .Map(
                "pumpCurves",
                "Real pumps",
                "Pumps from a maker's table: CSV, a paste from a spreadsheet, .xlsx or .xls"
            );

    private static string Draw(CurvesResponse response)
    {
        var pumps = response.Pumps.Take(MostDrawn).ToList();
        var subtitle =
            pumps.Count < response.Pumps.Count ? $"The first {pumps.Count} of {response.Pumps.Count} pumps" : null;
        if (pumps is [{ Type: not (null or PumpTypeInput.Centrifugal) }, ..])
            return DisplacementChart.Draw(
                "Pump curves, as read",
                subtitle,
                [.. pumps.Select(AsDrawn)],
                response.AnswerUnits
            );

        var chart = new Chart("Pump curves, as read", subtitle, "Flow", QuantityKind.Flow, response.AnswerUnits);
        DrawPanel<Length>("Total head", 1, point => point.Head);
        DrawPanel("Efficiency", 0.45, point => point.Efficiency);
        DrawPanel("Power", 0.45, point => point.Power);
        DrawPanel("NPSHr", 0.45, point => point.Npshr);
        return chart.ToSvg();

        void DrawPanel<T>(string title, double share, Func<FilePoint, T?> figure)
            where T : struct, IQuantity
        {
            if (!pumps.Exists(pump => pump.Curve.Exists(point => figure(point) is not null)))
                return;
            var panel = chart.AddPanel(title, default(T).Kind, share);
            foreach (var (index, pump) in pumps.Index())
            {
                var points = pump
                    .Curve.Where(point => figure(point) is not null)
                    .Select(point => (point.Flow, Value: figure(point)))
                    .ToList();
                panel.Line(
                    share == 1 ? Chart.Fit(pump.Tag, 30) : null,
                    points,
                    Chart.ColorOf(index),
                    Chart.StyleOf(index)
                );
                panel.Marks(
                    null,
                    points.Select(point => ((IQuantity)point.Flow, (IQuantity)Given(point.Value))),
                    MarkerType.Circle,
                    Chart.ColorOf(index),
                    size: 2.5
                );
            }

            panel.StartAtZero();
        }
    }

    private static DrawnDisplacement AsDrawn(FilePumpResult pump) =>
        new(
            pump.Tag,
            [
                .. pump.Curve.Select(point =>
                    DisplacementPoint.Of(
                        new CurvePoint(point.Flow, point.Head) { Efficiency = point.Efficiency, Power = point.Power }
                    )
                ),
            ]
        );
}

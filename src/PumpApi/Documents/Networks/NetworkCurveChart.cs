using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>One pump's curve, and the system curve that it sees.</summary>
internal static class NetworkCurveChart
{
    public static string Draw(NetworkResponse response)
    {
        var solution = response.Solution;
        var curve = solution.SystemCurve;
        if (curve is not null && solution.FireAt(curve.Link) is { } fire)
            return FireChart.Draw(
                solution.Network.Links[curve.Link].Id,
                fire,
                solution.Network.Conditions.Liquid,
                response.AnswerUnits
            );

        var name = curve is null ? "" : $": {solution.Network.Links[curve.Link].Id}";
        var subtitle = StatusWords.WhyNoNumbers(solution.Status)
            ?? (curve is { Points: [] } ? "It has no system curve: see the warnings" : null);
        var chart = new Chart(
            $"Pump and system curves{name}",
            subtitle,
            "Flow",
            QuantityKind.Flow,
            response.AnswerUnits
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.2);
        if (curve is null || solution.State is not { } state)
            return chart.ToSvg();

        var system = curve.Points.OrderBy(point => point.Flow.CubicMetersPerSecond).ToList();
        head.Line(
            "Pump",
            curve.PumpCurve.Select(point => (point.Flow, (Length?)point.Head)),
            Chart.Colors[0],
            thickness: 2.5
        );
        head.Line("System", system.Select(point => (point.Flow, (Length?)point.Head)), OxyColors.Black);
        head.StartAtZero();
        if (curve.PumpCurve.Count > 0)
            head.ScaleTo(
                curve.PumpCurve.Select(point => point.Head).Concat(system.Take(1).Select(point => point.Head))
            );

        if (state.LinkAt(curve.Link) is { Status: LinkStatus.Open, HeadLoss: { } loss } duty)
        {
            var point = new HeadPoint(duty.Flow, -loss);
            head.Mark("Duty", point, MarkerType.Circle, Chart.Colors[1]);
            head.Label(point);
        }

        return chart.ToSvg();
    }
}

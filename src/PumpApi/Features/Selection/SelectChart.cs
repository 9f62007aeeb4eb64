using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.Selection;

internal static class SelectChart
{
    public static string Draw(SelectResponse result)
    {
        var leaders = result
            .Candidates.Take(Chart.Colors.Length)
            .Select(candidate =>
                (
                    Candidate: candidate,
                    Station: PumpStation.Of(
                        [candidate.Pump],
                        result.Selection.Arrangement,
                        result.System.Conditions.Liquid
                    )
                )
            )
            .ToList();
        var subtitle =
            leaders.Count < result.Candidates.Count
                ? $"The leading {leaders.Count} of {result.Candidates.Count} candidates"
                : null;
        if (result.Candidates[0] is { IsSuitable: true, Flow: { } dutyFlow, TotalHead: { } dutyHead })
            subtitle = result.AnswerUnits.Describe($"It runs at {dutyFlow} and {dutyHead}. {subtitle}").TrimEnd();
        var chart = new Chart(
            result.SelectedTag is { } tag ? $"Pump selection: {tag}" : "Pump selection: none is suitable",
            subtitle,
            "Flow",
            QuantityKind.Flow,
            result.AnswerUnits
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.2);

        // A steep system curve is cut off above the pumps, which would else be squeezed flat.
        var ceiling =
            1.3
            * Math.Max(
                leaders.Max(leader => leader.Station.HeadAt(leader.Station.MinFlow)?.Meters ?? 0),
                result.System.TotalHeadAt(result.Selection.DesignFlow ?? default).Meters
            );
        var last = leaders.Select(leader => leader.Station.MaxFlow).MaxBy(flow => flow.CubicMetersPerSecond);
        head.Line(
            "System",
            Sampling.Over<Length>(default, last, flow =>
                result.System.TotalHeadAt(flow) is var needed && needed.Meters <= ceiling ? needed : null
            ),
            OxyColors.Black
        );
        foreach (var (index, (candidate, station)) in leaders.Index())
        {
            var isChosen = index == 0 && candidate.IsSuitable;
            var legend =
                Chart.Fit(candidate.Pump.Tag, 20)
                + (
                    isChosen ? " (selected)"
                    : candidate.IsSuitable ? ""
                    : " (unsuitable)"
                );
            head.Line(
                legend,
                Sampling.Over(station.MinFlow, station.MaxFlow, station.HeadAt),
                Chart.Colors[index],
                candidate.IsSuitable ? LineStyle.Solid : LineStyle.Dash,
                isChosen ? 4 : 1.5
            );
            if (candidate is { Flow: { } flow, TotalHead: { } total })
                head.Marks(null, [(flow, total)], MarkerType.Circle, Chart.Colors[index]);
        }

        if (result.Selection.DesignFlow is { } design)
            head.Marks(
                "Design point",
                [(design, result.System.TotalHeadAt(design))],
                MarkerType.Diamond,
                OxyColors.Black
            );
        return chart.ToSvg();
    }
}

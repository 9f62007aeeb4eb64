using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.Selection;

internal static class SelectChart
{
    public static string Draw(SelectResponse result)
    {
        var leaders = result.Candidates.Take(Chart.Colors.Length).ToList();
        var stations = leaders.ConvertAll(leader =>
            PumpStation.Of([leader.Pump], result.Selection.Arrangement, result.System.Conditions.Liquid)
        );
        var title = result.SelectedTag is { } tag ? $"Pump selection: {tag}" : "Pump selection: none is suitable";
        if (stations.TrueForAll(station => station.Pumps[0].Displacement is not null))
            return DrawByPressure(result, title, leaders, stations);

        var chart = new Chart(title, SubtitleOf(result, leaders.Count), "Flow", QuantityKind.Flow, result.AnswerUnits);
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.2);

        var designFlow = result.Selection.DesignFlow;
        var last = Sampling.Farthest([designFlow * 1.05, .. stations.Select(station => station.MaxFlow)]);
        head.Line(
            "System",
            Sampling.Over<Length>(default, last, flow => result.System.TotalHeadAt(flow)),
            OxyColors.Black
        );

        // A steep system curve is cut off above these, or the pumps would be squeezed flat.
        List<Length> mustShow = [result.System.TotalHeadAt(designFlow ?? default)];
        foreach (var (index, candidate) in leaders.Index())
        {
            var isChosen = index == 0 && candidate.IsSuitable;
            var note = candidate.IsSuitable ? "" : " (unsuitable)";
            var legend = Chart.Fit(candidate.Pump.Tag, 20) + (isChosen ? " (selected)" : note);
            var curve = Sampling.CurveOf(stations[index]);
            head.Line(
                legend,
                curve,
                Chart.Colors[index],
                candidate.IsSuitable ? LineStyle.Solid : LineStyle.Dash,
                isChosen ? 4 : 1.5
            );
            mustShow.AddRange(curve.Select(point => point.Value.GetValueOrDefault()));
            if (candidate is { Flow: { } flow, TotalHead: { } total })
                head.Marks(null, [(flow, total)], MarkerType.Circle, Chart.Colors[index]);
        }

        if (designFlow is { } design)
            head.Mark(
                "Design point",
                new HeadPoint(design, result.System.TotalHeadAt(design)),
                MarkerType.Diamond,
                OxyColors.Black
            );
        head.ScaleTo(mustShow);
        head.StartAtZero();
        return chart.ToSvg();
    }

    private static string DrawByPressure(
        SelectResponse result,
        string title,
        List<Candidate> leaders,
        List<PumpStation> stations
    )
    {
        var liquid = result.System.Conditions.Liquid;
        var pumps = leaders
            .Zip(stations, (leader, station) =>
                Given(
                    DrawnDisplacement.Of(
                        $"{leader.Pump.Tag}{(leader.IsSuitable ? "" : " (unsuitable)")}",
                        station.Pumps[0],
                        leader.Unit is { } unit ? PumpDuty.Of(unit) : null,
                        liquid
                    )
                )
            )
            .ToList();
        var shareOneSystemCurve = leaders.TrueForAll(leader => leader.Pump.Count == leaders[0].Pump.Count);
        var system = shareOneSystemCurve
            ? DisplacementChart.ShareOfSystem(result.System, leaders[0].Pump.Count, pumps)
            : null;
        return DisplacementChart.Draw(title, SubtitleOf(result, leaders.Count), pumps, result.AnswerUnits, system);
    }

    private static string? SubtitleOf(SelectResponse result, int shown)
    {
        var share =
            shown < result.Candidates.Count ? $"The leading {shown} of {result.Candidates.Count} candidates" : null;
        return result.Candidates[0] is { IsSuitable: true, Flow: { } flow, TotalHead: { } head }
            ? result.AnswerUnits.Describe($"It runs at {flow} and {head}. {share}").TrimEnd()
            : share;
    }
}

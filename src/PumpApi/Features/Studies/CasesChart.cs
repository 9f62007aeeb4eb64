using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.Studies;

/// <summary>Every case's system curve and duty, and each pump curve that differs.</summary>
internal static class CasesChart
{
    public static string Draw(CasesResponse response, double share = 1.2)
    {
        const int MostInLegend = 18;
        const int LongestName = 20;
        var cases = response.Cases;
        var tag = response.Posted.Pump?.Tag;
        var chart = new Chart(
            tag is null ? "Operating cases" : $"Operating cases: {tag}",
            null,
            "Flow",
            QuantityKind.Flow,
            response.AnswerUnits
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length, share);
        var last = Sampling.Farthest([
            VolumeFlow.FromCubicMetersPerHour(1e-6),
            .. cases.Select(one => one.Case.Point?.FarthestFlow ?? (one.Case.Rated ?? one.Case.Duty)?.Flow * 1.2),
        ]);
        List<Length> mustShow = [.. cases.Select(one => one.Case.System.TotalHeadAt(default))];

        var stations = cases.Select(one => one.Case.Point?.Station).OfType<PumpStation>();
        foreach (
            var (index, station) in stations
                .DistinctBy(station =>
                    (station.MaxFlow, station.HeadAt(station.MinFlow), station.HeadAt(station.MaxFlow))
                )
                .Index()
        )
        {
            var curve = Sampling.CurveOf(station);
            head.Line(index == 0 ? "Pumps" : null, curve, OxyColors.Black, thickness: 1.5);
            mustShow.AddRange(curve.Select(point => point.Value.GetValueOrDefault()));
        }

        // Long names may differ only past where they are cut, so those get numbers.
        var areNumbered = cases.Exists(one => one.Name.Length > LongestName);
        HashSet<(Length?, Length?)> drawn = [];
        foreach (var (index, one) in cases.Index())
        {
            var name =
                (areNumbered ? $"{index + 1} " : "")
                + Chart.Fit(one.Name, LongestName)
                + (one.Case.Duty is null ? " (no duty)" : "");
            var curve = Sampling.Over<Length>(default, last, flow => one.Case.SystemHeadAt(flow)).ToList();
            var coversAnother = !drawn.Add((curve[0].Value, curve[^1].Value));
            head.Line(
                index < MostInLegend ? name : null,
                curve,
                Chart.ColorOf(index),
                coversAnother ? LineStyle.LongDash : Chart.StyleOf(index)
            );
        }

        foreach (var (index, one) in cases.Index())
        {
            if (one.Case.Duty is not { } duty)
                continue;
            head.Marks(null, [(duty.Flow, duty.TotalHead)], MarkerType.Circle, Chart.ColorOf(index));
            head.Label(duty.Flow, duty.TotalHead, areNumbered ? $"{index + 1}" : Chart.Fit(one.Name));
            mustShow.Add(duty.TotalHead);
        }

        var rated = cases.Select(one => one.Case.Rated).OfType<Domain.Studies.DutyFigures>().ToList();
        head.Marks(
            "Rated points",
            rated.Select(point => ((IQuantity)point.Flow, (IQuantity)point.TotalHead)),
            MarkerType.Square,
            OxyColors.DimGray
        );
        head.ScaleTo(mustShow.Concat(rated.Select(point => point.TotalHead)));
        head.StartAtZero();
        return chart.ToSvg();
    }
}

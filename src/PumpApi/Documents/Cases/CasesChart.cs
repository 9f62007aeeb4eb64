using OxyPlot;
using PumpApi.Documents.Charts;
using PumpApi.Domain.Studies;

namespace PumpApi.Documents.Cases;

/// <summary>What is drawn of one case: its curves and its points, of all units together.</summary>
internal sealed record CaseCurves(
    string Name,
    IReadOnlyList<HeadPoint> System,
    IReadOnlyList<HeadPoint> Pump,
    HeadPoint? Duty,
    HeadPoint? Rated
)
{
    public static HeadPoint? PointOf(DutyFigures? figures, int units = 1) =>
        figures is null ? null : new(figures.Flow * units, figures.TotalHead);
}

/// <summary>The cases of one pump, under the title of its axis.</summary>
internal sealed record CasesPanel(string Title, IReadOnlyList<CaseCurves> Cases, string PumpLegend = "Pump")
{
    /// <summary>Its twins and itself, in each case in which they run together.</summary>
    public IReadOnlyList<PumpSet> Sets { get; init; } = [];
}

/// <summary>Every case's system curve and duty. Curves that coincide are drawn once, and named for all their cases.</summary>
internal sealed class CasesChart
{
    private const int MostInLegend = 11;
    private const int LongestName = 30;
    private const int LongestLegend = 36;

    private readonly Chart chart;
    private readonly string[] names;

    private readonly HashSet<string> legends = [];

    private CasesChart(string? tag, IReadOnlyList<CasesPanel> panels, ResultUnits units)
    {
        var cases = panels is [var first, ..] ? first.Cases : [];
        names = Labels.Distinct(cases.Select(one => one.Name), LongestName);
        var areNumbered = Array.Exists(names, name => name.Length > LongestName);
        if (areNumbered)
            names = [.. cases.Select((_, index) => $"case {index + 1}")];
        chart = new Chart(
            tag is null ? "Operating cases" : $"Operating cases: {tag}",
            areNumbered ? "Cases are numbered in their order" : null,
            "Flow",
            QuantityKind.Flow,
            units
        );
    }

    public static string Draw(string? tag, IReadOnlyList<CasesPanel> panels, ResultUnits units, double share = 1.2)
    {
        var drawing = new CasesChart(tag, panels, units);
        foreach (var panel in panels.DefaultIfEmpty(new CasesPanel("Total head", [])))
            drawing.Draw(panel, share / Math.Sqrt(Math.Max(1, panels.Count)));
        return drawing.chart.ToSvg();
    }

    /// <summary>The indexes of the cases that share each curve.</summary>
    private static List<List<int>> Coinciding(List<IReadOnlyList<HeadPoint>> curves)
    {
        var groups = new List<List<int>>();
        foreach (var (index, curve) in curves.Index().Where(curve => curve.Item.Count > 0))
        {
            if (groups.Find(group => Coincide(curves[group[0]], curve)) is { } same)
                same.Add(index);
            else
                groups.Add([index]);
        }

        return groups;
    }

    /// <summary>Within the width of a line.</summary>
    private static bool Coincide(IReadOnlyList<HeadPoint> one, IReadOnlyList<HeadPoint> other)
    {
        const double Share = 0.004;
        return one.Count == other.Count
            && one.Zip(other)
                .All(pair =>
                    Math.Abs((pair.First.Head - pair.Second.Head).Meters)
                        <= Share * Math.Max(Math.Abs(pair.First.Head.Meters), Math.Abs(one[0].Head.Meters)) + 1e-3
                    && Math.Abs(pair.First.Flow.CubicMetersPerSecond - pair.Second.Flow.CubicMetersPerSecond)
                        <= Share * one[^1].Flow.CubicMetersPerSecond
                );
    }

    private static IEnumerable<(VolumeFlow, Length?)> LineOf(IReadOnlyList<HeadPoint> points) =>
        points.Select(point => (point.Flow, (Length?)point.Head));

    private void Draw(CasesPanel panel, double share)
    {
        var cases = panel.Cases;
        var head = chart.AddPanel(panel.Title, QuantityKind.Length, share);
        var pumps = Coinciding([.. cases.Select(one => one.Pump)]);
        foreach (var group in pumps)
            head.Line(LegendOnce(panel.PumpLegend), LineOf(cases[group[0]].Pump), OxyColors.Black, thickness: 1.5);

        DrawSets(head, panel.Sets);
        var colors = Enumerable.Range(0, cases.Count).Select(Chart.ColorOf).ToArray();
        foreach (var group in Coinciding([.. cases.Select(one => one.System)]))
        {
            group.ForEach(index => colors[index] = Chart.ColorOf(group[0]));
            var lacksDuty = group.TrueForAll(index => cases[index].Duty is null);
            foreach (var (line, text) in LinesOfNames(group, lacksDuty).Index())
                head.Line(
                    LegendOnce(text),
                    LineOf(cases[group[0]].System),
                    line == 0 ? colors[group[0]] : OxyColors.Transparent,
                    Chart.StyleOf(group[0])
                );
        }

        foreach (
            var group in Coinciding([
                .. cases.Select(one => one.Duty is { } duty ? (IReadOnlyList<HeadPoint>)[duty] : []),
            ])
        )
        {
            var duty = Given(cases[group[0]].Duty);
            head.Marks(null, [(duty.Flow, duty.Head)], MarkerType.Circle, colors[group[0]]);
            head.Label(
                duty.Flow,
                duty.Head,
                group.Count > 3
                    ? $"{names[group[0]]} and {group.Count - 1} more"
                    : string.Join(", ", group.Select(index => names[index]))
            );
        }

        var rated = cases.Select(one => one.Rated).OfType<HeadPoint>().ToList();
        head.Marks(
            rated.Count > 0 ? LegendOnce("Rated points") : null,
            rated.Select(point => ((IQuantity)point.Flow, (IQuantity)point.Head)),
            MarkerType.Square,
            OxyColors.DimGray
        );
        var mustShow = cases.SelectMany(one =>
            one.Pump.Concat(one.System.Take(1)).Concat(new[] { one.Duty, one.Rated }.OfType<HeadPoint>())
        );
        head.ScaleTo(mustShow.Select(point => point.Head));
        head.StartAtZero();
    }

    /// <summary>The names of a group, in lines that fit the legend.</summary>
    private List<string> LinesOfNames(List<int> group, bool lacksDuty)
    {
        List<string> lines = [names[group[0]]];
        foreach (var name in group.Skip(1).Select(index => names[index]))
        {
            if (lines[^1].Length + name.Length < LongestLegend)
                lines[^1] += $"; {name}";
            else
                lines.Add($"and {name}");
        }

        if (lacksDuty)
            lines[^1] += " (no duty)";
        return lines;
    }

    private string? LegendOnce(string text) => legends.Count < MostInLegend && legends.Add(text) ? text : null;

    private void DrawSets(Chart.Panel head, IReadOnlyList<PumpSet> sets)
    {
        foreach (var set in sets)
        {
            if (set.Station is not { HasCurve: true } station)
                continue;

            head.Line(
                LegendOnce("Pumps together"),
                Sampling.CurveOf(station),
                OxyColors.DimGray,
                LineStyle.Dash,
                thickness: 1.5
            );
            head.Marks(
                LegendOnce("Their duty"),
                [(set.Duty.Flow, set.Duty.Head)],
                MarkerType.Diamond,
                OxyColors.DimGray
            );
        }
    }
}

using System.Xml.Linq;
using OxyPlot;
using PumpApi.Documents.Charts;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Surges;

/// <summary>The long section with its envelope, and under it the history.</summary>
internal static class SurgeChart
{
    private const int MostInHistory = 6;

    /// <summary>They have different horizontal axes, so they are separate charts in one picture.</summary>
    public static string Draw(SurgeResponse response)
    {
        if (response.Record is not { } record)
        {
            var canvas = new Canvas();
            canvas.Text($"There is no surge to draw: {Wording.Plain(response.Status)}.", new Point(20, 45), size: 16);
            return canvas.ToSvg("Water hammer", new Box(0, 0, 900, 80));
        }

        XElement[] parts = [.. SectionsOf(response, record).Append(HistoryOf(response, record)).Select(XElement.Parse)];
        var (width, height) = ((int?)parts[0].Attribute("width"), parts.Sum(part => (int?)part.Attribute("height")));
        for (var index = 1; index < parts.Length; index++)
            parts[index].SetAttributeValue("y", parts.Take(index).Sum(part => (int?)part.Attribute("height")));

        var space = parts[0].Name.Namespace;
        return new XElement(
            space + "svg",
            new XAttribute("width", $"{width}"),
            new XAttribute("height", $"{height}"),
            new XAttribute("viewBox", $"0 0 {width} {height}"),
            new XAttribute("role", "img"),
            new XElement(space + "title", "Water hammer"),
            parts
        ).ToString(SaveOptions.DisableFormatting);
    }

    public static IEnumerable<string> SectionsOf(SurgeResponse response, SurgeRecord record) =>
        new[] { record.Section, record.SecondSection }
            .Where(legs => legs.Count > 0)
            .Select(legs => SectionOf(response, record, legs));

    private static string SectionOf(SurgeResponse response, SurgeRecord record, IReadOnlyList<SectionLeg> legs)
    {
        var points = Along(legs, record.Pipes);
        var (top, bottom) = (
            points.Max(point => point.Figures.MaxHead.Meters),
            points.Min(point => Math.Min(point.Figures.Elevation.Meters, point.Figures.MinHead.Meters))
        );
        var limits = points
            .Where(point => point.Pipe.UpperLimit is not null)
            .GroupBy(point => point.Pipe)
            .ToLookup(rated => IsFarAbove(rated, top, bottom, response));
        var chart = new Chart(
            "Highest and lowest heads",
            SubtitleOf(response, record, legs, limits[true].Select(rated => rated.Key)),
            "Distance",
            QuantityKind.Length,
            response.AnswerUnits
        );
        var panel = chart.AddPanel("Head and elevation", QuantityKind.Length);

        void Add(
            string? legend,
            IEnumerable<SectionPoint> along,
            Func<EnvelopePoint, Length> height,
            OxyColor color,
            LineStyle style = LineStyle.Solid,
            double thickness = 2
        ) =>
            panel.Line<Length, Length>(
                legend,
                along.Select(point => (point.Distance, (Length?)height(point.Figures))),
                color,
                style,
                thickness
            );

        if (record.UnprotectedPipes is { } unprotected)
        {
            Add(
                "Without protection",
                Along(legs, unprotected),
                point => point.MaxHead,
                OxyColors.Silver,
                thickness: 1.5
            );
            Add(legend: null, Along(legs, unprotected), point => point.MinHead, OxyColors.Silver, thickness: 1.5);
        }

        Add("Highest head", points, point => point.MaxHead, Chart.Colors[1]);
        Add("Starting head", points, point => point.InitialHead, Chart.Colors[2], LineStyle.Dash);
        Add("Lowest head", points, point => point.MinHead, Chart.Colors[0]);
        Add("Pipe", points, point => point.Elevation, OxyColors.Black, thickness: 3);
        if (limits[false].Any())
        {
            var drawn = limits[false].Select(rated => rated.Key).ToHashSet();
            var heads = points.Select(point =>
                (
                    point.Distance,
                    drawn.Contains(point.Pipe)
                        ? point.Figures.Elevation + response.HeadOf(Given(point.Pipe.UpperLimit))
                        : (Length?)null
                )
            );
            panel.Line<Length, Length>("Upper limit", heads, Chart.Colors[1], LineStyle.Dash, thickness: 1);
        }

        panel.Line<Length, Length>(
            "Lower limit",
            points.Select(point =>
                (point.Distance, (Length?)(point.Figures.Elevation + response.HeadOf(point.Pipe.LowerLimit)))
            ),
            Chart.Colors[0],
            LineStyle.Dash,
            thickness: 1
        );

        var vapor = ((StatedPressure)response.Conditions.Liquid.VaporPressure.GetValueOrDefault()).ToGauge(
            response.Conditions.BarometricPressure
        );
        Add("Vapor pressure", points, point => point.Elevation + response.HeadOf(vapor), Chart.Colors[3], thickness: 1);
        return chart.ToSvg();
    }

    public static string HistoryOf(SurgeResponse response, SurgeRecord record)
    {
        var chart = new Chart("History", subtitle: null, "Time", QuantityKind.Time, response.AnswerUnits);
        chart.SpanTo(record.Duration, step: null);
        var (pressures, flows) = (
            chart.AddPanel("Pressure", QuantityKind.GaugePressure, 0.6),
            chart.AddPanel("Flow", QuantityKind.Flow, 0.4)
        );

        // An extreme at a pump, a valve or a device is drawn once.
        var named = record.History.SkipLast(2).Take(MostInHistory - 2).ToList();
        var extremes = record
            .History.TakeLast(2)
            .Where(extreme => !named.Exists(point => point.Pressures.SequenceEqual(extreme.Pressures)));
        foreach (var (index, point) in named.Concat(extremes).Index())
        {
            var legend = index < named.Count ? Chart.Fit(point.Name) : $"Where {point.Name}";
            pressures.Line<Time, GaugePressure>(
                legend,
                record.Times.Zip(point.Pressures.Cast<GaugePressure?>()),
                Chart.ColorOf(index),
                thickness: 1.4
            );
            flows.Line<Time, VolumeFlow>(
                legend: null,
                record.Times.Zip(point.Flows.Cast<VolumeFlow?>()),
                Chart.ColorOf(index),
                thickness: 1.4
            );
        }

        return chart.ToSvg();
    }

    // A limit that stands more than the whole picture's height above the highest head would squash all else.
    private static bool IsFarAbove(
        IGrouping<PipeSurge, SectionPoint> rated,
        double top,
        double bottom,
        SurgeResponse response
    )
    {
        var limit =
            rated.Min(point => point.Figures.Elevation.Meters) + response.HeadOf(Given(rated.Key.UpperLimit)).Meters;
        return limit - top > top - bottom;
    }

    private static string SubtitleOf(
        SurgeResponse response,
        SurgeRecord record,
        IReadOnlyList<SectionLeg> legs,
        IEnumerable<PipeSurge> farAbove
    )
    {
        string NameOf(SectionLeg leg) => Chart.Fit(record.Pipes[leg.Pipe].Identity.Label, 18);
        var way = legs.Count == 1 ? $"Along {NameOf(legs[0])}" : $"From {NameOf(legs[0])} to {NameOf(legs[^1])}";
        var least = farAbove.MinBy(pipe => pipe.UpperLimit?.Pascals)?.UpperLimit;
        return least is { } limit
            ? $"{way}. Upper limits from {response.AnswerUnits.Describe(limit)} lie above the chart."
            : way;
    }

    private static List<SectionPoint> Along(IReadOnlyList<SectionLeg> legs, IReadOnlyList<PipeSurge> pipes)
    {
        List<SectionPoint> points = [];
        Length passed = default;
        foreach (var (index, isForward) in legs)
        {
            var (envelope, length) = (pipes[index].Envelope, pipes[index].Envelope[^1].Distance);
            foreach (var point in isForward ? envelope : envelope.Reverse())
                points.Add(
                    new SectionPoint(
                        passed + (isForward ? point.Distance : length - point.Distance),
                        pipes[index],
                        point
                    )
                );
            passed += length;
        }

        return points;
    }

    private sealed record SectionPoint(Length Distance, PipeSurge Pipe, EnvelopePoint Figures);
}

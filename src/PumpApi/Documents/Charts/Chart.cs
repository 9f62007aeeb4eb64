using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace PumpApi.Documents.Charts;

/// <summary>Panels that share one horizontal axis, drawn as an SVG that stands alone.</summary>
internal sealed class Chart
{
    /// <summary>Across an A4 page, this prints at more than 7 pt.</summary>
    public const double TextSize = 13;

    private const int Width = 900;

    private const double PanelGap = 26;

    private static readonly LineStyle[] Styles = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];

    private readonly PlotModel model;
    private readonly ResultUnits units;
    private readonly LinearAxis across;
    private readonly List<Panel> panels = [];
    private readonly PointLabels labels;

    public Chart(string title, string? subtitle, string acrossTitle, QuantityKind acrossKind, ResultUnits units)
    {
        this.units = units;
        model = new PlotModel
        {
            Title = Fit(title, 60),
            Subtitle = subtitle,
            TitleFontSize = 16,
            SubtitleFontSize = TextSize,
            DefaultFontSize = TextSize,
            DefaultFont = "Arial",
            Background = OxyColors.White,
            PlotAreaBorderThickness = new OxyThickness(0),
            Padding = new OxyThickness(16),
            Culture = System.Globalization.CultureInfo.InvariantCulture,
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.RightTop,
                    LegendSymbolLength = 28,
                    LegendLineSpacing = 4,
                    LegendFontSize = TextSize,
                },
            },
        };
        across = Axis(AxisPosition.Bottom, acrossTitle, acrossKind);
        across.MinimumPadding = 0.01;
        across.MaximumPadding = 0.04;
        labels = new PointLabels(across);
    }

    /// <summary>Okabe and Ito's colors, which color-blind readers can tell apart. Line styles differ too.</summary>
    public static OxyColor[] Colors { get; } =
    [.. new[] { "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9" }.Select(OxyColor.Parse)];

    /// <summary>Of the line at this index among many.</summary>
    public static OxyColor ColorOf(int index) => Colors[index % Colors.Length];

    public static LineStyle StyleOf(int index) => Styles[index / Colors.Length % Styles.Length];

    /// <summary>A caller's text, short enough for a title, a legend or a label.</summary>
    public static string Fit(string? text, int length = 24) => Spelling.Shorten(Labels.Harmless(text), length);

    public string Show(IQuantity quantity) => $"{Figures.Round(ValueOf(quantity), 4)} {units[quantity.Kind].Symbol}";

    /// <summary>Adds a panel under the others, with this share of the height.</summary>
    public Panel AddPanel(string title, QuantityKind? kind, double share = 1)
    {
        var panel = new Panel(this, Axis(AxisPosition.Left, title, kind), share);
        panels.Add(panel);
        return panel;
    }

    /// <summary>For points that have an order and no distance.</summary>
    public void ShowOrderAlone(string title)
    {
        across.Title = title;
        across.LabelFormatter = _ => "";
        across.TickStyle = TickStyle.None;
        across.MajorGridlineStyle = LineStyle.None;
    }

    /// <summary>Makes the horizontal axis run from 0 to this, with a line at each multiple of a step.</summary>
    public void SpanTo(IQuantity end, IQuantity? step)
    {
        across.Minimum = 0;
        across.Maximum = Math.Max(ValueOf(end), across.MinimumRange);
        across.MajorStep = step is null ? double.NaN : ValueOf(step);
    }

    /// <param name="mostHeight">For a page that has other things to hold too.</param>
    public string ToSvg(int mostHeight = int.MaxValue)
    {
        var total = panels.Sum(panel => panel.Share);
        var height = Math.Min(mostHeight, 180 + (int)(330 * total));
        var gap = PanelGap / height;
        var top = 1.0;
        foreach (var panel in panels)
        {
            var bottom = top - (panel.Share / total);
            panel.Axis.StartPosition = panel == panels[^1] ? 0 : bottom + gap;
            panel.Axis.EndPosition = top;
            top = bottom;
        }

        model.Annotations.Add(new PanelFrames(panels.ConvertAll(Axis (panel) => panel.Axis)));
        model.Annotations.Add(labels);
        var svg = XElement.Parse(
            new SvgExporter
            {
                Width = Width,
                Height = height,
                IsDocument = false,
                TextMeasurer = new TextMeasurer(),
                UseVerticalTextAlignmentWorkaround = true,
            }.ExportToString(model)
        );
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", model.Title));
        // The workaround has placed all text by its baseline, and "baseline" is no valid value of this attribute.
        svg.Descendants().Attributes("dominant-baseline").Remove();
        KeepClipsApart(svg);
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    /// <summary>OxyPlot numbers clip paths from 1 in every chart, and a sheet holds several charts.</summary>
    private void KeepClipsApart(XElement svg)
    {
        var prefix = string.Concat($"{across.Title}{panels.Count}{model.Title}".Where(char.IsAsciiLetterOrDigit));
        foreach (
            var attribute in svg.Descendants()
                .Attributes()
                .Where(attribute => attribute.Name == "id" || attribute.Name == "clip-path")
        )
            attribute.Value = attribute.Value.Replace("clipPath", prefix);
    }

    private double ValueOf(IQuantity quantity) => units[quantity.Kind].FromSi(quantity.Si);

    private LinearAxis Axis(AxisPosition position, string title, QuantityKind? kind)
    {
        var axis = new LinearAxis
        {
            Key = $"{model.Axes.Count}",
            Position = position,
            Title = kind is null ? title : $"{title} ({units[kind].Symbol})",
            AxisTitleDistance = 10,
            MajorGridlineStyle = LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(228, 228, 228),
            MinorTickSize = 0,
            IntervalLength = position == AxisPosition.Left ? 40 : 70,
            MinimumPadding = 0.1,
            MaximumPadding = 0.12,
            MinimumRange = 1e-6,
            LabelFormatter = value => Figures.Round(Math.Abs(value) < 1e-12 ? 0 : value, 8),
        };
        model.Axes.Add(axis);
        return axis;
    }

    internal sealed class Panel(Chart chart, LinearAxis axis, double share)
    {
        public LinearAxis Axis => axis;

        public double Share => share;

        /// <summary>Shows zero, unless something that is drawn lies under it.</summary>
        public void StartAtZero()
        {
            var lines = chart.model.Series.OfType<LineSeries>().Where(series => series.YAxisKey == axis.Key);
            if (lines.All(line => line.Points.TrueForAll(point => point.Y >= 0)))
                axis.Minimum = 0;
        }

        /// <summary>Ends a little above the greatest of these. A line that goes on is cut off.</summary>
        public void ScaleTo<T>(IEnumerable<T> values)
            where T : struct, IQuantity
        {
            var greatest = values.Select(value => chart.ValueOf(value)).DefaultIfEmpty().Max();
            if (greatest > 0)
                axis.Maximum = 1.18 * greatest;
        }

        /// <summary>Draws through the points that have a value.</summary>
        public void Line<TX, TY>(
            string? legend,
            IEnumerable<(TX X, TY? Y)> points,
            OxyColor color,
            LineStyle style = LineStyle.Solid,
            double thickness = 2
        )
            where TX : struct, IQuantity
            where TY : struct, IQuantity =>
            Line(
                legend,
                points
                    .Where(point => point.Y is not null)
                    .Select(point => new DataPoint(chart.ValueOf(point.X), chart.ValueOf(point.Y.GetValueOrDefault()))),
                color,
                style,
                thickness
            );

        /// <summary>Draws a figure through time. Without a kind, its numbers are shown as they are.</summary>
        public void Course(
            string? legend,
            IEnumerable<TracePoint> trace,
            QuantityKind? kind,
            OxyColor color,
            double thickness
        ) =>
            Line(
                legend,
                trace.Select(point => new DataPoint(
                    chart.ValueOf(point.Time),
                    kind is null ? point.Value : chart.units[kind].FromSi(point.Value)
                )),
                color,
                LineStyle.Solid,
                thickness,
                shortestSegment: 0.2
            );

        private void Line(
            string? legend,
            IEnumerable<DataPoint> points,
            OxyColor color,
            LineStyle style,
            double thickness,
            double shortestSegment = 2
        )
        {
            var series = new LineSeries
            {
                MinimumSegmentLength = shortestSegment,
                Title = legend,
                Color = color,
                LineStyle = style,
                StrokeThickness = thickness,
                YAxisKey = axis.Key,
                MarkerFill = color,
            };
            series.Points.AddRange(points);
            series.MarkerType = series.Points.Count == 1 ? MarkerType.Circle : MarkerType.None;
            if (series.Points.Count > 0)
                chart.model.Series.Add(series);
        }

        public void Marks(
            string? legend,
            IEnumerable<(IQuantity X, IQuantity Y)> points,
            MarkerType shape,
            OxyColor color,
            double size = 5
        )
        {
            var series = new ScatterSeries
            {
                Title = legend,
                MarkerType = shape,
                MarkerFill = color,
                MarkerSize = size,
                YAxisKey = axis.Key,
            };
            series.Points.AddRange(
                points.Select(point => new ScatterPoint(chart.ValueOf(point.X), chart.ValueOf(point.Y)))
            );
            series.Points.ForEach(point => chart.labels.KeepClear(axis, new DataPoint(point.X, point.Y)));
            if (series.Points.Count > 0)
                chart.model.Series.Add(series);
        }

        /// <summary>A point of flow and head, where there is one.</summary>
        public void Mark(string legend, HeadPoint? point, MarkerType shape, OxyColor color)
        {
            if (point is var (flow, head))
                Marks(legend, [(flow, head)], shape, color);
        }

        /// <summary>Its flow and its head.</summary>
        public void Label(HeadPoint? point)
        {
            if (point is var (flow, head))
                Label(flow, head, $"{chart.Show(flow)}, {chart.Show(head)}");
        }

        /// <summary>Earlier labels win where there is no room for all.</summary>
        public void Label(IQuantity x, IQuantity y, string text, bool toTheRight = false)
        {
            chart.labels.Add(axis, new DataPoint(chart.ValueOf(x), chart.ValueOf(y)), text, toTheRight);
            if (toTheRight)
                chart.across.MaximumPadding = 0.14;
        }

        public void Shade(string? legend, IQuantity from, IQuantity to)
        {
            var fill = OxyColor.FromAColor(36, Colors[2]);
            chart.model.Annotations.Add(
                new RectangleAnnotation
                {
                    MinimumX = chart.ValueOf(from),
                    MaximumX = chart.ValueOf(to),
                    Fill = fill,
                    YAxisKey = axis.Key,
                    Layer = AnnotationLayer.BelowSeries,
                }
            );
            chart.model.Series.Add(
                new LineSeries
                {
                    Title = legend,
                    Color = fill,
                    StrokeThickness = 10,
                    YAxisKey = axis.Key,
                }
            );
        }
    }
}

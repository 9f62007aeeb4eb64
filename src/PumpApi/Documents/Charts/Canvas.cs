using System.Globalization;
using System.Text;
using System.Xml.Linq;

namespace PumpApi.Documents.Charts;

/// <summary>A place on a canvas, with y downwards.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => double.Hypot(X, Y);

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);
}

internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public static Box Around(Point center, double width, double height) =>
        new(center.X - (width / 2), center.Y - (height / 2), width, height);

    public static Box Holding(IEnumerable<Point> points) =>
        points.Select(point => Around(point, 0, 0)).Aggregate((all, next) => all.Union(next));

    public Box Union(Box other)
    {
        var left = Math.Min(Left, other.Left);
        var top = Math.Min(Top, other.Top);
        return new Box(left, top, Math.Max(Right, other.Right) - left, Math.Max(Bottom, other.Bottom) - top);
    }

    /// <summary>The area that the two share.</summary>
    public double Overlap(Box other)
    {
        var across = Math.Min(Right, other.Right) - Math.Max(Left, other.Left);
        var down = Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top);
        return Math.Max(0, across) * Math.Max(0, down);
    }
}

/// <summary>A free drawing as an SVG that stands alone. The XML writer escapes all text.</summary>
internal sealed class Canvas
{
    public const string Ink = "#111111";
    public const string Faint = "#8A8A8A";
    public const string Blue = "#0072B2";
    public const string Vermilion = "#D55E00";
    public const string Green = "#009E73";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";
    private static readonly TextMeasurer Measurer = new();

    private readonly List<XElement> elements = [];

    /// <summary>Of the shapes that are drawn from now on.</summary>
    public double ShapeScale { get; set; } = 1;

    public static double WidthOf(string text, double size) => Measurer.MeasureText(text, fontSize: size).Width;

    public static string Number(double value) => value.ToString("0.#", CultureInfo.InvariantCulture);

    /// <summary>The path of lines through each list of points.</summary>
    public static string Lines(params IEnumerable<IEnumerable<Point>> lines)
    {
        var path = new StringBuilder();
        foreach (var line in lines)
        {
            foreach (var (index, point) in line.Index())
                path.Append(index == 0 ? 'M' : 'L').Append(Number(point.X)).Append(' ').Append(Number(point.Y));
        }

        return path.ToString();
    }

    public void Stroke(string path, string color, double width, bool isDashed = false) =>
        elements.Add(
            new XElement(
                Svg + "path",
                new XAttribute("d", path),
                new XAttribute("fill", "none"),
                new XAttribute("stroke", color),
                new XAttribute("stroke-width", Number(width)),
                new XAttribute("stroke-linecap", "round"),
                new XAttribute("stroke-linejoin", "round"),
                isDashed ? new XAttribute("stroke-dasharray", "4 5") : null
            )
        );

    /// <summary>Draws a path that is given around the origin, moved to a place and turned clockwise.</summary>
    public void Shape(string path, Point at, string fill, string stroke, double degrees = 0) =>
        elements.Add(
            new XElement(
                Svg + "path",
                new XAttribute("d", path),
                new XAttribute("fill", fill),
                new XAttribute("stroke", stroke),
                new XAttribute("stroke-width", "1.5"),
                new XAttribute("stroke-linejoin", "round"),
                new XAttribute(
                    "transform",
                    $"translate({Number(at.X)} {Number(at.Y)}) rotate({Number(degrees)}) scale({Number(ShapeScale)})"
                )
            )
        );

    public void Fill(Box box, string color) => elements.Add(Rectangle(box, color));

    /// <summary>From the left end of its baseline, with a white edge that keeps it readable over lines.</summary>
    public void Text(
        string text,
        Point at,
        double size,
        string color = Ink,
        bool isBold = false,
        string anchor = "start"
    ) =>
        elements.Add(
            new XElement(
                Svg + "text",
                new XAttribute("x", Number(at.X)),
                new XAttribute("y", Number(at.Y)),
                new XAttribute("font-size", Number(size)),
                new XAttribute("fill", color),
                new XAttribute("text-anchor", anchor),
                new XAttribute("stroke", "white"),
                new XAttribute("stroke-width", "3"),
                new XAttribute("paint-order", "stroke"),
                isBold ? new XAttribute("font-weight", "bold") : null,
                Labels.Harmless(text)
            )
        );

    public string ToSvg(string title, Box view) =>
        new XElement(
            Svg + "svg",
            new XAttribute(
                "viewBox",
                $"{Number(view.Left)} {Number(view.Top)} {Number(view.Width)} {Number(view.Height)}"
            ),
            new XAttribute("width", Number(view.Width)),
            new XAttribute("height", Number(view.Height)),
            new XAttribute("role", "img"),
            new XAttribute("font-family", "Arial, Helvetica, sans-serif"),
            new XElement(Svg + "title", Labels.Harmless(title)),
            Rectangle(view, "white"),
            elements
        ).ToString(SaveOptions.DisableFormatting);

    private static XElement Rectangle(Box box, string color) =>
        new(
            Svg + "rect",
            new XAttribute("x", Number(box.Left)),
            new XAttribute("y", Number(box.Top)),
            new XAttribute("width", Number(box.Width)),
            new XAttribute("height", Number(box.Height)),
            new XAttribute("fill", color)
        );
}

using System.Globalization;
using System.Text.RegularExpressions;
using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Sheets;

/// <summary>A picture, or a part of one, at the size that it is printed in, in millimeters. No text in it is under 7 pt.</summary>
internal sealed partial record Plate(
    string Svg,
    double Width,
    double Height,
    bool IsTurned = false,
    string? Note = null
)
{
    /// <summary>What both A4 and Letter have room for.</summary>
    private const double PageWidth = 184;
    private const double PageHeight = 246;

    private const double SevenPoints = 7.02 * 25.4 / 72;

    /// <summary>The share of a part that its neighbor shows too.</summary>
    private const double Overlap = 0.08;
    private const int MostParts = 16;

    /// <summary>How many pages' length or breadth a drawing with text of this size takes, upright or turned.</summary>
    public static double PagesFor(Box extent, double textSize)
    {
        var (width, height) = (extent.Width * SevenPoints / textSize, extent.Height * SevenPoints / textSize);
        return Math.Min(
            Math.Max(width / PageWidth, height / PageHeight),
            Math.Max(width / PageHeight, height / PageWidth)
        );
    }

    /// <summary>It takes a page where it must, turned if that helps, and else several.</summary>
    public static IEnumerable<Plate> Of(Picture picture)
    {
        var corners = Array.ConvertAll(ViewBox().Match(picture.Svg).Groups[1].Value.Split(' '), Parse);
        var view = new Box(corners[0], corners[1], corners[2], corners[3]);
        var least =
            SevenPoints
            / FontSize()
                .Matches(picture.Svg)
                .Select(match => Parse(match.Groups[1].Value))
                .DefaultIfEmpty(Chart.TextSize)
                .Min();
        double ScaleWithin(double width, double height) => Math.Min(width / view.Width, height / view.Height);
        Plate At(double scale, bool isTurned) => new(picture.Svg, view.Width * scale, view.Height * scale, isTurned);

        if (ScaleWithin(PageWidth, PageHeight) >= least)
            return
            [
                At(
                    Math.Max(least, ScaleWithin(PageWidth, Math.Min(PageHeight, picture.HeightInMillimeters))),
                    isTurned: false
                ),
            ];
        if (ScaleWithin(PageHeight, PageWidth) >= least)
            return [At(ScaleWithin(PageHeight, PageWidth), isTurned: true)];

        return new[]
        {
            PartsOf(picture.Svg, view, least, isTurned: false),
            PartsOf(picture.Svg, view, least, isTurned: true),
        }.MinBy(parts => parts.Count)
            ?? [];
    }

    private static List<Plate> PartsOf(string svg, Box view, double scale, bool isTurned)
    {
        const double RoomOfNote = 6;
        var width = Math.Min(view.Width, (isTurned ? PageHeight - RoomOfNote : PageWidth) / scale);
        var height = Math.Min(view.Height, (isTurned ? PageWidth : PageHeight - RoomOfNote) / scale);
        var lefts = Starts(view.Left, view.Width, width);
        var tops = Starts(view.Top, view.Height, height);
        var count = lefts.Count * tops.Count;
        var rest = count > MostParts ? $" Only the first {MostParts} are shown: the drawing on its own has all." : "";
        return
        [
            .. tops.SelectMany(top => lefts.Select(left => new Box(left, top, width, height)))
                .Take(MostParts)
                .Select(
                    (part, index) =>
                        new Plate(
                            ViewBox()
                                .Replace(
                                    svg,
                                    $"viewBox=\"{Canvas.Number(part.Left)} {Canvas.Number(part.Top)} {Canvas.Number(width)} {Canvas.Number(height)}\"",
                                    count: 1
                                ),
                            width * scale,
                            height * scale,
                            isTurned,
                            $"Part {index + 1} of {count} of the drawing, in rows of {lefts.Count}.{rest}"
                        )
                ),
        ];
    }

    private static List<double> Starts(double start, double whole, double part)
    {
        var steps = (int)Math.Ceiling((whole - part) / (part * (1 - Overlap)));
        return
        [
            .. Enumerable
                .Range(0, steps + 1)
                .Select(step => step == 0 ? start : start + ((whole - part) * step / steps)),
        ];
    }

    private static double Parse(string number) => double.Parse(number, CultureInfo.InvariantCulture);

    [GeneratedRegex("viewBox=\"([^\"]+)\"")]
    private static partial Regex ViewBox();

    /// <summary>Inside a tag, where a caller's text never is.</summary>
    [GeneratedRegex("<text [^<>]*?font-size=\"([0-9.]+)\"")]
    private static partial Regex FontSize();
}

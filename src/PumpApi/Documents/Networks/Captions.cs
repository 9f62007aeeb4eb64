using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>A name in bold, and some lines under it.</summary>
internal sealed record Caption(IReadOnlyList<string> Lines, string Color)
{
    public const double TextSize = 11;
    public const double LineHeight = 13;

    public Box Size =>
        new(
            0,
            0,
            Lines.Select((line, index) => Canvas.WidthOf(line, index == 0 ? 1.08 * TextSize : TextSize)).Max(),
            Lines.Count * LineHeight
        );
}

/// <summary>Puts each caption on the side of its symbol where it covers least.</summary>
internal sealed class Captions(Canvas canvas)
{
    private const double LineWeight = 2;
    private const double TextWeight = 10;

    private readonly List<(Box Box, double Weight)> taken = [];

    /// <summary>Of all that is drawn.</summary>
    public Box Extent => taken.Select(item => item.Box).Aggregate((all, next) => all.Union(next));

    public void KeepClear(Box symbol) => taken.Add((symbol, TextWeight));

    public void KeepClear(IReadOnlyList<Point> line)
    {
        const double Dot = 6;
        foreach (var (start, end) in line.Zip(line.Skip(1)))
        {
            var dots = Math.Ceiling((end - start).Length / Dot);
            for (var dot = 0; dot <= dots && dots > 0; dot++)
                taken.Add((Box.Around(start + ((end - start) * (dot / dots)), Dot, Dot), LineWeight));
        }
    }

    /// <param name="caption">The text.</param>
    /// <param name="at">The middle of its symbol.</param>
    /// <param name="radius">Of its symbol.</param>
    /// <param name="onlyIfClear">Leaves it out where it would cover another.</param>
    public void Add(Caption caption, Point at, double radius, bool onlyIfClear = false)
    {
        var size = caption.Size;
        var aside = radius + 4 + (size.Width / 2);
        var above = radius + 3 + (size.Height / 2);
        Point[] offsets =
        [
            new(0, -above),
            new(aside, 0),
            new(0, above),
            new(-aside, 0),
            new(aside, -above),
            new(aside, above),
            new(-aside, -above),
            new(-aside, above),
        ];
        var near = Box.Around(at, 4 * (aside + 40), 4 * (above + 40));
        var obstacles = taken.FindAll(item => item.Box.Overlap(near) > 0);

        // Further out is tried only where every nearer place covers something.
        var places = offsets
            .Concat(offsets.Select(offset => offset * 1.6))
            .Select(offset => Box.Around(at + offset, size.Width, size.Height));
        var (box, cover) = places
            .Select(place => (place, Cover: obstacles.Sum(item => item.Weight * item.Box.Overlap(place))))
            .MinBy(place => place.Cover);
        if (onlyIfClear && cover > 0)
            return;

        taken.Add((box, TextWeight));
        foreach (var (index, line) in caption.Lines.Index())
        {
            var baseline = new Point(box.Left + (box.Width / 2), box.Top + 10 + (index * Caption.LineHeight));
            canvas.Text(line, baseline, Caption.TextSize, caption.Color, isBold: index == 0, anchor: "middle");
        }
    }
}

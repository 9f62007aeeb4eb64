using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Networks;

/// <summary>A link's line from its start to its end, and where along it the symbol stands.</summary>
internal sealed record Course(IReadOnlyList<Point> Line, Point Middle, Point Direction)
{
    public double Degrees => double.RadiansToDegrees(Math.Atan2(Direction.Y, Direction.X));

    /// <summary>With its symbol halfway along.</summary>
    public static Course Along(IReadOnlyList<Point> line)
    {
        var left = line.Zip(line.Skip(1), (start, end) => (end - start).Length).Sum() / 2;
        foreach (var (start, end) in line.Zip(line.Skip(1)))
        {
            var length = (end - start).Length;
            if (length > 0 && left <= length)
                return new Course(line, start + ((end - start) * (left / length)), (end - start) * (1 / length));
            left -= length;
        }

        return new Course(line, line[0], new Point(1, 0));
    }
}

/// <summary>Where each node and each link is drawn.</summary>
internal sealed record Plan(Point[] Nodes, Course[] Links)
{
    /// <summary>The share of a page's length or breadth that it takes, with room for its captions, title and legend.</summary>
    public double Pages
    {
        get
        {
            var lines = Box.Holding(Links.SelectMany(link => link.Line));
            return Documents.Sheets.Plate.PagesFor(
                lines with
                {
                    Width = lines.Width + 160,
                    Height = lines.Height + 220,
                },
                Caption.TextSize
            );
        }
    }
}

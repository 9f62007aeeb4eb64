using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>[PATTERNS] and [CURVES].</summary>
internal sealed class FileTables
{
    private readonly IdTable<FilePattern> patterns = new("pattern");
    private readonly IdTable<List<(double X, double Y, int Offset)>> points = new("curve");
    private readonly Dictionary<(object Points, double XUnit, double YUnit), Polyline?> curves = [];

    private readonly HashSet<object> unread = [];

    public FileTables(LineReader lines, ModelOptions options)
    {
        foreach (var line in lines.In(Section.Patterns))
        {
            var factors = EntryOf(patterns, line).Factors;
            for (var token = 1; token < line.Count; token++)
                factors.Add(line.Number(token, "factor"));
        }

        foreach (var line in lines.In(Section.Curves))
        {
            var curve = EntryOf(points, line);
            curve.Add((line.Number(1, "x value"), line.Number(2, "y value"), line.Offset));
            if (line.IsAtFault)
                unread.Add(curve);
        }

        DefaultPattern = patterns.TryGet(options.DefaultPattern, out var usual) ? usual : FilePattern.Constant;
    }

    /// <summary>Of a demand that names no pattern.</summary>
    public FilePattern DefaultPattern { get; }

    /// <summary>The pattern that this token names. Null where it is missing or "".</summary>
    public FilePattern? PatternAt(LineReader line, int token) =>
        !line[token].IsEmpty && patterns.TryFind(line, token, out var pattern) ? pattern : null;

    /// <summary>The curve that this token names, in SI. Null after a fault.</summary>
    public Polyline? CurveAt(LineReader line, int token, double xUnit, double yUnit)
    {
        if (!points.TryFind(line, token, out var named) || unread.Contains(named))
            return null;
        if (!curves.TryGetValue((named, xUnit, yUnit), out var curve))
            curves[(named, xUnit, yUnit)] = curve = CurveOf(named, line.Quoted(token), line.Report)
                ?.Scaled(xUnit, yUnit);
        return curve;
    }

    private static Polyline? CurveOf(List<(double X, double Y, int Offset)> named, string name, FileReport report)
    {
        for (var index = 1; index < named.Count; index++)
        {
            if (named[index].X > named[index - 1].X)
                continue;
            report.Fail(
                named[index].Offset,
                FormattableString.Invariant(
                    $"""
                    [CURVES]: The x value of {name} is {named[index].X}, and must be above the {named[index - 1].X}
                    before it.
                    """
                )
            );
            return null;
        }

        return new Polyline([.. named.Select(point => point.X)], [.. named.Select(point => point.Y)]);
    }

    private static T EntryOf<T>(IdTable<T> table, LineReader line)
        where T : new()
    {
        if (!table.TryGet(line[0], out var entry))
            table.All[line[0].ToString()] = entry = new T();
        return entry;
    }
}

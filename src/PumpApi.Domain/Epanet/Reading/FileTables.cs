namespace PumpApi.Domain.Networks.Epanet;

/// <summary>[PATTERNS] and [CURVES].</summary>
internal sealed class FileTables
{
    private readonly IdTable<List<double>> patterns = new("pattern");
    private readonly IdTable<List<(double X, double Y, int Offset)>> points = new("curve");
    private readonly Dictionary<(object Points, double XUnit, double YUnit), Polyline?> curves = [];
    private readonly long period;

    public FileTables(LineReader lines, FileOptions options)
    {
        period = options.Period;
        foreach (var line in lines.In(Section.Patterns))
        {
            var factors = ListOf(patterns, line);
            for (var token = 1; token < line.Count; token++)
                factors.Add(line.Number(token, "factor"));
        }

        foreach (var line in lines.In(Section.Curves))
            ListOf(points, line).Add((line.Number(1, "x value"), line.Number(2, "y value"), line.Offset));
        DefaultFactor = patterns.TryGet(options.DefaultPattern, out var usual) ? FactorOf(usual) : 1;
    }

    /// <summary>Of a demand that names no pattern.</summary>
    public double DefaultFactor { get; }

    /// <summary>The factor at time 0 of the pattern that this token names.</summary>
    public double FactorAt(LineReader line, int token) =>
        patterns.TryFind(line, token, out var factors) ? FactorOf(factors) : 1;

    /// <summary>The curve that this token names, in SI. Null after a fault.</summary>
    public Polyline? CurveAt(LineReader line, int token, double xUnit, double yUnit)
    {
        if (!points.TryFind(line, token, out var named))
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

    private static List<T> ListOf<T>(IdTable<List<T>> table, LineReader line)
    {
        if (!table.TryGet(line[0], out var list))
            table.All[line[0].ToString()] = list = [];
        return list;
    }

    private double FactorOf(List<double> factors) => factors.Count == 0 ? 1 : factors[(int)(period % factors.Count)];
}

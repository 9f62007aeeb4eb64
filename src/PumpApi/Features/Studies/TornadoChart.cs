using PumpApi.Documents.Charts;

namespace PumpApi.Features.Studies;

/// <summary>
/// For each figure that moves, a bar an input: from the nominal to the figure at each end of its range.
/// </summary>
internal sealed class TornadoChart(ResultUnits units)
{
    private const double Width = 900;
    private const double PlotLeft = 380;
    private const double PlotWidth = 430;
    private const double RowHeight = 24;

    private readonly Canvas canvas = new();
    private double top = 78;

    public static string Draw(SensitivityResponse response)
    {
        var chart = new TornadoChart(response.AnswerUnits);
        chart.DrawHeading();
        var drawn = new[]
        {
            chart.TryDraw("Flow", response.Flow),
            chart.TryDraw("Total head", response.TotalHead),
            chart.TryDraw("NPSH available", response.Npsha),
            chart.TryDraw("Absorbed power", response.AbsorbedPower),
        };
        if (!drawn.Contains(true))
            chart.canvas.Text(
                response.Flow is null ? "The request as posted has no duty." : "No figure moves with these inputs.",
                new Point(20, chart.top),
                13
            );
        return chart.canvas.ToSvg("Sensitivity", new Box(0, 0, Width, chart.top + 10));
    }

    private static string ShortPath(string path) =>
        path.Length <= 48
            ? path
            : $"{Spelling.Shorten(path, 12)}{path[(char.IsLowSurrogate(path[^34]) ? ^33 : ^34)..]}";

    private void DrawHeading()
    {
        canvas.Text("Sensitivity: one input moved at a time", new Point(20, 30), 16, isBold: true);
        canvas.Fill(new Box(PlotLeft + 100, 18, 22, 12), Canvas.Blue);
        canvas.Text("Input at its low", new Point(PlotLeft + 128, 29), 11);
        canvas.Fill(new Box(PlotLeft + 230, 18, 22, 12), Canvas.Vermilion);
        canvas.Text("Input at its high", new Point(PlotLeft + 258, 29), 11);
    }

    private bool TryDraw<T>(string name, SpreadResult<T>? spread)
        where T : struct, IQuantity
    {
        if (spread is null)
            return false;
        var nominal = units.ValueOf(spread.Nominal);
        bool Moves(double? value) =>
            !(Math.Abs(value.GetValueOrDefault(double.NaN) - nominal) <= 1e-9 * Math.Abs(nominal));
        var rows = spread
            .Inputs.Select(input => (input.Path, Low: ValueOf(input.AtLow), High: ValueOf(input.AtHigh)))
            .Where(row => Moves(row.Low) || Moves(row.High))
            .ToList();
        if (rows.Count == 0)
            return false;

        var values = rows.SelectMany(row => new[] { row.Low, row.High }).OfType<double>().Append(nominal).ToList();
        var least = values.Min();
        var span = Math.Max(values.Max() - least, 1e-9);
        double Place(double value) => PlotLeft + (PlotWidth * (value - least) / span);

        canvas.Text($"{name} ({units[spread.Nominal.Kind].Symbol})", new Point(20, top), 13, isBold: true);
        canvas.Text(BoundsOf(spread), new Point(20, top + 17), 11);
        canvas.Text(Figures.Round(nominal, 4), new Point(Place(nominal), top + 17), 11, isBold: true, anchor: "middle");
        var first = top += 26;
        foreach (var (path, low, high) in rows)
        {
            DrawRow(path, low, high, nominal, Place);
            top += RowHeight;
        }

        canvas.Stroke(
            Canvas.Lines([new Point(Place(nominal), first - 4), new Point(Place(nominal), top)]),
            Canvas.Ink,
            1
        );
        top += 34;
        return true;
    }

    private void DrawRow(string path, double? low, double? high, double nominal, Func<double, double> placeOf)
    {
        canvas.Text(ShortPath(path), new Point(PlotLeft - 70, top + 14), 11, anchor: "end");

        // Where both ends move the figure the same way, their bars lie one above the other.
        var areOnOneSide = (low - nominal) * (high - nominal) > 0;
        var height = areOnOneSide ? 10 : 20;
        var isLowOnTheLeft =
            (low ?? nominal) < (high ?? nominal)
            || (low is null && high >= nominal)
            || (high is null && low <= nominal);
        DrawBar(low, top, Canvas.Blue, areOnOneSide ? low < nominal : isLowOnTheLeft);
        DrawBar(high, areOnOneSide ? top + 11 : top, Canvas.Vermilion, areOnOneSide ? high < nominal : !isLowOnTheLeft);

        void DrawBar(double? value, double barTop, string color, bool isOnTheLeft)
        {
            var start = placeOf(nominal);
            var end = placeOf(value ?? nominal);
            canvas.Fill(new Box(Math.Min(start, end), barTop, Math.Abs(end - start), height), color);
            var label = new Point(isOnTheLeft ? end - 5 : end + 5, barTop + (height / 2) + 4);
            canvas.Text(
                value is { } known ? Figures.Round(known, 4) : "no duty",
                label,
                10,
                color,
                anchor: isOnTheLeft ? "end" : "start"
            );
        }
    }

    private string BoundsOf<T>(SpreadResult<T> spread)
        where T : struct, IQuantity
    {
        string Shown(T? bound) => ValueOf(bound) is { } value ? Figures.Round(value, 4) : "unknown";
        return spread.LikelyLeast is null
            ? "No bounds: a run has no such figure"
            : $"Likely {Shown(spread.LikelyLeast)} to {Shown(spread.LikelyGreatest)}; at worst "
                + $"{Shown(spread.Least)} to {Shown(spread.Greatest)}";
    }

    private double? ValueOf<T>(T? quantity)
        where T : struct, IQuantity => quantity is { } known ? units.ValueOf(known) : null;
}

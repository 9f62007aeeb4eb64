using PumpApi.Documents.Charts;
using PumpApi.Domain.Studies;
using PumpApi.Results.Costs;

namespace PumpApi.Documents.Costs;

/// <summary>
/// A stacked bar for each alternative. A residual value that outweighs the other costs reaches to the left.
/// </summary>
internal static class CostChart
{
    private const double Width = 900;
    private const double PlotLeft = 270;
    private const double PlotWidth = 420;
    private const double RowHeight = 32;
    private const double BarHeight = 22;
    private const double FirstRow = 72;

    private static readonly (string Name, string Color, Func<DesignCost, double?> Cost)[] Parts =
    [
        ("First cost", Canvas.Blue, design => design.FirstCost),
        ("Energy", Canvas.Vermilion, design => design.PresentEnergyCost),
        ("Other costs", Canvas.Green, design => design.PresentOtherCost),
    ];

    public static string Draw(CostResponse response)
    {
        var study = response.Study;
        var canvas = new Canvas();
        var title = $"Present cost over {CostDocuments.LifeOf(study.Economics)}";
        canvas.Text(title, new Point(20, 28), 16, isBold: true);
        foreach (var (index, part) in Parts.Index())
        {
            canvas.Fill(new Box(PlotLeft + (130 * index), 42, 22, 12), part.Color);
            canvas.Text(part.Name, new Point(PlotLeft + 28 + (130 * index), 53), Chart.TextSize);
        }

        var costed = study.Designs.Where(design => design.PresentCost is not null).ToList();
        var least = costed.Select(design => Math.Min(0, design.PresentOtherCost ?? 0)).DefaultIfEmpty().Min();
        var most = costed
            .Select(design => Parts.Sum(part => Math.Max(0, part.Cost(design) ?? 0)))
            .DefaultIfEmpty()
            .Max();
        var scale = most > least ? PlotWidth / (most - least) : 0;
        var zero = PlotLeft - (least * scale);
        var names = Labels.Distinct(study.Designs.Select(design => design.Design.Name), 30);
        foreach (var (index, design) in study.Designs.Index())
        {
            var top = FirstRow + (index * RowHeight);
            var isCheapest = design == study.Cheapest;
            var end = design.PresentCost is null ? zero : DrawBar(canvas, design, zero, scale, top);
            canvas.Text(
                Chart.Fit(names[index], 32),
                new Point(PlotLeft - 10, top + 16),
                Chart.TextSize,
                isBold: isCheapest,
                anchor: "end"
            );
            canvas.Text(
                CaptionOf(design, isCheapest),
                new Point(end + 8, top + 16),
                Chart.TextSize,
                isBold: isCheapest
            );
        }

        var bottom = FirstRow + (study.Designs.Count * RowHeight);
        canvas.Stroke(Canvas.Lines([new Point(zero, FirstRow - 6), new Point(zero, bottom - 4)]), Canvas.Ink, 1);
        return canvas.ToSvg(title, new Box(0, 0, Width, bottom + 8));
    }

    /// <summary>Gives the place of its right end.</summary>
    private static double DrawBar(Canvas canvas, DesignCost design, double zero, double scale, double top)
    {
        var end = zero;
        foreach (var part in Parts)
        {
            var width = scale * part.Cost(design).GetValueOrDefault();
            canvas.Fill(new Box(width < 0 ? zero + width : end, top, Math.Abs(width), BarHeight), part.Color);
            end += Math.Max(0, width);
        }

        return end;
    }

    private static string CaptionOf(DesignCost design, bool isCheapest)
    {
        var cost = design.PresentCost is { } known ? Figures.Brief(known) : "no cost is known";
        if (design.Judgment.Verdict == Verdict.Fails)
            return $"{cost}, and it fails";

        return isCheapest ? $"{cost}, the cheapest" : cost;
    }
}

using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Reports;

/// <summary>
/// Makes a study's own sheet a chapter of a report. What the system's chapter has said is left out, and the
/// checks and the methods go to the end.
/// </summary>
internal sealed class Binder
{
    private static readonly string[] HeadingsOfMethods = ["Methods", "Assumptions"];

    private readonly UnitsResponse report;
    private readonly HashSet<string> saidOfTheSystem;
    private readonly HashSet<string> saidOfTheMethods = [];
    private int pictures;

    public Binder(UnitsResponse report, Chapter system)
    {
        this.report = report;
        Methods = new Chapter("Methods and their sources", tag: null, report);
        var own = Bind(system.Title, system, isLeftOut: _ => false).Blocks;
        system.Blocks.Clear();
        system.Add(own);
        saidOfTheSystem = [.. own.SelectMany(PartsOf).Select(WordsOf).OfType<string>()];
    }

    public Chapter Methods { get; }

    public Chapter Bind(string title, Chapter sheet) =>
        Bind(title, sheet, block =>
            block is Grid { Title: VerdictBlocks.TitleOfChecks }
            || (WordsOf(block) is { } words && saidOfTheSystem.Contains(words))
        );

    private static IEnumerable<Block> PartsOf(Block block) =>
        block is SideBySide beside ? beside.Columns.SelectMany(column => column).OfType<Block>() : [block];

    /// <summary>Null for a block that is never left out.</summary>
    private static string? WordsOf(Block block) =>
        block switch
        {
            Paragraph paragraph => paragraph.Text,
            FigureList list => string.Join('\n', list.Figures.Select(figure => $"{figure}").Prepend(list.Title)),
            Grid grid => string.Join('\n', grid.Rows.Select(row => string.Join('\t', row)).Prepend(grid.Title)),
            _ => null,
        };

    private Chapter Bind(string title, Chapter sheet, Func<Block, bool> isLeftOut)
    {
        List<Block> kept = [];
        var isOfTheMethods = false;
        foreach (var block in sheet.Blocks)
        {
            isOfTheMethods = block is Heading heading
                ? HeadingsOfMethods.Contains(heading.Text)
                : isOfTheMethods && block is Paragraph;
            if (isOfTheMethods && block is Paragraph method && saidOfTheMethods.Add(method.Text))
                Methods.Add(method);
            else if (!isOfTheMethods && !isLeftOut(block))
                kept.Add(AsBound(block, isLeftOut));
        }

        var chapter = new Chapter(title, tag: null, report);
        bool HeadsNothing(Block block, int index) =>
            block is Heading && kept.ElementAtOrDefault(index + 1) is null or Heading;
        chapter.Add(kept.Where((block, index) => !HeadsNothing(block, index)));
        return chapter;
    }

    private Block AsBound(Block block, Func<Block, bool> isLeftOut) =>
        block switch
        {
            Heading heading => heading with { StartsAPage = false },
            SideBySide beside => new SideBySide([
                .. beside.Columns.Select(column =>
                    column.Where(part => part is not null && !isLeftOut(part)).ToArray()
                ),
            ]),
            Picture picture => WithItsOwnIds(picture),
            _ => block,
        };

    /// <summary>
    /// Two charts of one title name their clipping paths alike, and one page has room for each id once.
    /// </summary>
    private Picture WithItsOwnIds(Picture picture)
    {
        var prefix = $"p{++pictures}-";
        var svg = picture
            .Svg.Replace("<clipPath id=\"", $"<clipPath id=\"{prefix}", StringComparison.Ordinal)
            .Replace("clip-path=\"url(#", $"clip-path=\"url(#{prefix}", StringComparison.Ordinal);
        return picture with { Svg = svg };
    }
}

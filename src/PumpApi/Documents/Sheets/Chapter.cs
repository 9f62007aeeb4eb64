using System.Globalization;

namespace PumpApi.Documents.Sheets;

/// <summary>One study as a sheet shows it: blocks whose numbers are rounded, and in the caller's units.</summary>
internal sealed class Chapter(string title, string? tag, UnitsResponse response)
{
    public const int MostRows = 2000;

    public string Title => title;

    public string Tag { get; } = Labels.Harmless(tag);

    /// <summary>The notes of the request's title block.</summary>
    public string? DocumentNotes => (response.Request as PresentedInput)?.Document?.Notes;

    public ResultUnits Units => response.AnswerUnits;

    public List<Block> Blocks { get; } = [];

    public void Add(params IEnumerable<Block?> blocks) => Blocks.AddRange(blocks.OfType<Block>());

    /// <summary>
    /// A value as an engineer would write it, with its unit. Null stays null, and its row or column is left out.
    /// </summary>
    public string? Show(object? value) =>
        value is IQuantity quantity ? $"{Bare(quantity)} {Units[quantity.Kind].Symbol}" : Bare(value);

    public string? Bare(object? value) =>
        value switch
        {
            null => null,
            IQuantity quantity => Bare(IsRounding(quantity) ? 0 : Units.ValueOf(quantity)),
            double number => Domain.Units.Figures.Brief(number),
            bool flag => flag ? "yes" : "no",
            Enum keyword => Wording.Plain(JsonName.Of(keyword)),
            _ => Labels.Harmless(string.Create(CultureInfo.InvariantCulture, $"{value}")),
        };

    /// <summary>Null where no figure has a value.</summary>
    public FigureList? Figures(
        string caption,
        params IEnumerable<(string Label, object? Value, string? Working)> figures
    )
    {
        var known = figures
            .Where(figure => figure.Value is not null)
            .Select(figure => new Figure(Labels.Harmless(figure.Label), Show(figure.Value), Bare(figure.Working)))
            .ToList();
        return known.Count == 0 ? null : new FigureList(Labels.Harmless(caption), known);
    }

    public FigureList? Figures(string caption, params IEnumerable<(string Label, object? Value)> figures) =>
        Figures(caption, figures.Select(figure => (figure.Label, figure.Value, (string?)null)));

    /// <summary>
    /// A column's unit stands in its header, and one without any value is left out. Null where there are no items.
    /// </summary>
    public Grid? Table<T>(string caption, IEnumerable<T> items, params IEnumerable<Column<T>> columns)
    {
        var shown = items.Take(MostRows + 1).ToList();
        if (shown.Count == 0)
            return null;

        var note = shown.Count > MostRows ? $"Only the first {MostRows} are shown. The CSV has them all." : null;
        var filled = columns
            .Select(column => (column.Title, Values: shown.Take(MostRows).Select(column.Value).ToList()))
            .Where(column => column.Values.Exists(value => value is not null))
            .ToList();
        var headers = filled.ConvertAll(column =>
            HeaderOf(column.Title, column.Values.First(value => value is not null))
        );
        var rows = Enumerable
            .Range(0, Math.Min(shown.Count, MostRows))
            .Select(row => filled.Select(column => Bare(column.Values[row])).ToArray());
        return new Grid(Labels.Harmless(caption), headers, [.. rows], note);
    }

    /// <summary>A column an item and a row a figure, with its unit. A row without any value is left out.</summary>
    public Grid Transposed<T>(
        string caption,
        IReadOnlyList<T> items,
        Func<T, string> nameOf,
        IEnumerable<Column<T>> figures
    )
    {
        var rows =
            from figure in figures
            let values = items.Select(figure.Value).ToList()
            where values.Exists(value => value is not null)
            let header = HeaderOf(Labels.Harmless(figure.Title), values.First(value => value is not null))
            select (string?[])[header.Title, header.Unit, .. values.Select(Bare)];
        var names = items.Select(item => new GridColumn(Labels.Harmless(nameOf(item)), null, IsNumber: true));
        return new Grid(caption, [new("", null, IsNumber: false), new("", null, IsNumber: false), .. names], [.. rows]);
    }

    /// <summary>Opens with the verdict and the table of checks, as every chapter does.</summary>
    public static Chapter Open(string title, string? tag, JudgedResponse response)
    {
        var chapter = new Chapter(title, tag, response);
        chapter.Add(VerdictBlocks.Line(response.Judgment), VerdictBlocks.Checks(chapter, response));
        return chapter;
    }

    /// <summary>Those of its answer that are wanted: by default all. Null where there are none.</summary>
    public WarningList? Warnings(Func<Warning, bool>? isWanted = null) =>
        response is JudgedResponse judged
            ? WarningBlocks.Of(judged.Judgment.Warnings.Where(isWanted ?? (_ => true)), judged)
            : null;

    /// <summary>What is left of 0 after a subtraction.</summary>
    private static bool IsRounding(IQuantity quantity)
    {
        var isPressure = quantity is GaugePressure or PressureDifference;
        return Math.Abs(quantity.Si) < (isPressure ? 1e-3 : 1e-12) || quantity is Length { Meters: > -1e-7 and < 1e-7 };
    }

    private GridColumn HeaderOf(string name, object? sample) =>
        new(
            name,
            sample is IQuantity quantity ? Units[quantity.Kind].Symbol : null,
            IsNumber: sample is IQuantity or double or int
        );
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves;

/// <summary>A cell: text, or a number that a workbook holds as one.</summary>
internal readonly partial record struct Cell(string Text, double? Number = null)
{
    public static Cell Empty { get; } = new("");

    public bool IsEmpty => Text.Length == 0;

    public bool HasNoValue =>
        Text.Length <= 4
        && Text.ToUpperInvariant()
            is ""
                or "-"
                or "--"
                or "–"
                or "—"
                or "N/A"
                or "N.A."
                or "NA"
                or "NAN"
                or "#N/A"
                or "NULL";

    public bool StartsLikeANumber => Number is not null || NumberStart().IsMatch(Text);

    public static Cell Of(double number) => new(number.ToString(CultureInfo.InvariantCulture), number);

    public static Cell Of(string? text) => new((text ?? "").Trim().Trim('\u200B', '\uFEFF', '\u001A').Trim());

    [GeneratedRegex(@"^[-+−–]?\s?[.,]?[0-9]")]
    private static partial Regex NumberStart();
}

/// <summary>A row that is not empty, with its number as a spreadsheet shows it.</summary>
internal sealed record Row(int Number, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : Cell.Empty;

    public string Path => $"row {Number}";

    public string Quoted =>
        Spelling.Quote(string.Join(' ', Cells.Where(cell => !cell.IsEmpty).Select(cell => cell.Text)));

    public static Row? Of(int number, IEnumerable<Cell> all)
    {
        Cell[] cells = [.. all];
        var last = Array.FindLastIndex(cells, cell => !cell.IsEmpty);
        return last < 0 ? null : new Row(number, cells[..(last + 1)]);
    }
}

/// <summary>A worksheet, or the whole of a text file.</summary>
/// <param name="Name">Of a worksheet.</param>
/// <param name="Rows">Those that are not empty.</param>
/// <param name="Delimiter">Of a text file.</param>
internal sealed record Table(string? Name, List<Row> Rows, char? Delimiter = null)
{
    /// <summary>Room for the most pumps with the most points each, and no more than fits in memory.</summary>
    public const int MostCells = 2_000_000;

    public static Refusal TooManyCells() =>
        Refusal.At(Faults.Root, $"The file has more than {MostCells} cells. Send the curves alone.");
}

using System.Globalization;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using PumpApi.Features.PumpCurves.Layouts;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>CSV, a paste from a spreadsheet, or columns that bars or spaces keep apart.</summary>
internal static partial class TextTable
{
    private const int MostColumns = 16_384;

    /// <summary>Of two that serve equally, the earlier is taken: a comma may be a decimal mark.</summary>
    private const string Delimiters = "\t;|, ";

    /// <summary>Enough rows to tell the delimiter by, under any notes.</summary>
    private const int RowsTried = 500;

    public static Table Read(ReadOnlySpan<byte> file, string? charset, CancellationToken aborted)
    {
        using var decoded = new FileText(file, charset ?? CodePages.Likeliest(file));
        var text = decoded.Chars.ToString();
        var delimiter = Delimiters
            .Where(text.Contains)
            .DefaultIfEmpty(',')
            .MaxBy(candidate => FitOf(text, candidate, aborted));

        var separators = delimiter == ' ' ? Gap().Count(text) : text.AsSpan().Count(delimiter);
        if (separators + text.AsSpan().Count('\n') + text.AsSpan().Count('\r') > Table.MostCells)
            throw Table.TooManyCells();
        return new Table(null, [.. RowsOf(text, delimiter, isATrial: false).Until(aborted)], delimiter);
    }

    /// <summary>A name may hold single spaces where wider gaps part the columns, and its unit follows it in brackets.</summary>
    public static IEnumerable<Cell> SpacedCellsOf(string line)
    {
        var isAligned = line.Contains("  ", StringComparison.Ordinal) && !Cell.Of(line).StartsLikeANumber;
        return (isAligned ? WideGap() : Gap()).Split(line, MostColumns).Select(Cell.Of);
    }

    /// <summary>A header counts most, and then the rows that hold two numbers or more.</summary>
    private static (bool HasHeaderAndNumbers, int RowsOfNumbers) FitOf(
        string text,
        char delimiter,
        CancellationToken aborted
    )
    {
        var rows = RowsOf(text, delimiter, isATrial: true).Take(RowsTried).Until(aborted).ToList();
        var rowsOfNumbers = rows.Count(row => row.Cells.Count(cell => cell.StartsLikeANumber) > 1);

        // Spaces cut any title into words, so they must win by their numbers alone.
        var hasHeader = delimiter != ' ' && rows.Exists(HeaderRows.NamesFlowAndHead);
        return (hasHeader && rowsOfNumbers > 0, rowsOfNumbers);
    }

    private static IEnumerable<Row> RowsOf(string text, char delimiter, bool isATrial) =>
        delimiter == ' ' ? SpacedRowsOf(text) : DelimitedRowsOf(text, delimiter, isATrial);

    private static IEnumerable<Row> DelimitedRowsOf(string text, char delimiter, bool isATrial)
    {
        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{delimiter}",
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        while (parser.Read())
        {
            var swallowsTheRest =
                parser.RawRecord.AsSpan().Count('"') % 2 == 1
                && parser.RawRecord.AsSpan().TrimEnd().ContainsAny('\n', '\r');
            if (swallowsTheRest && !isATrial)
                throw Refusal.At(
                    $"row {parser.Row}",
                    "A quotation mark opens here and is never closed. Close it, or remove it."
                );

            var cells = Enumerable
                .Range(0, Math.Min(parser.Count, MostColumns))
                .Select(column => Cell.Of(parser[column]));
            if (Row.Of(parser.Row, cells) is { } row)
                yield return row;
        }
    }

    private static IEnumerable<Row> SpacedRowsOf(string text)
    {
        using var lines = new StringReader(text);
        for (var number = 1; lines.ReadLine()?.Trim() is { } line; number++)
        {
            var isAComment = line.StartsWith('#');
            if (Row.Of(number, isAComment ? [Cell.Of(line)] : SpacedCellsOf(line)) is { } row)
                yield return row;
        }
    }

    [GeneratedRegex(@"(?<! )(?> +)(?![(\[])")]
    private static partial Regex Gap();

    [GeneratedRegex(" {2,}")]
    private static partial Regex WideGap();
}

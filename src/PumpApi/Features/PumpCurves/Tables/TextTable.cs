using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace PumpApi.Features.PumpCurves;

/// <summary>CSV, or a paste from a spreadsheet. Its delimiter is the one that gives it a header.</summary>
internal static class TextTable
{
    private const int MostColumns = 16_384;

    public static Table Read(ReadOnlySpan<byte> file, string? charset, CancellationToken aborted)
    {
        using var decoded = new FileText(file, charset);
        var text = decoded.Chars.ToString();
        foreach (var delimiter in "\t;,".Where(text.Contains))
        {
            var rows = RowsOf(text, delimiter, aborted);
            if (rows.Until(aborted).Any(Header.IsOne))
                return new Table(null, rows, delimiter);
        }

        return new Table(null, []);
    }

    private static List<Row> RowsOf(string text, char delimiter, CancellationToken aborted)
    {
        if (text.AsSpan().Count(delimiter) + text.AsSpan().Count('\n') + text.AsSpan().Count('\r') > Table.MostCells)
            throw Table.TooManyCells();

        var settings = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = $"{delimiter}",
            IgnoreBlankLines = false,
            BadDataFound = null,
            TrimOptions = TrimOptions.Trim,
            WhiteSpaceChars = [' '],
        };
        using var parser = new CsvParser(new StringReader(text), settings);
        List<Row> rows = [];
        while (parser.Read())
        {
            aborted.ThrowIfCancellationRequested();
            if (Row.Of(parser.Row, (parser.Record ?? []).Take(MostColumns).Select(Cell.Of)) is { } row)
                rows.Add(row);

            var swallowsTheRest =
                parser.RawRecord.AsSpan().Count('"') % 2 == 1
                && parser.RawRecord.AsSpan().TrimEnd().ContainsAny('\n', '\r');
            if (swallowsTheRest)
                throw Refusal.At(
                    $"row {parser.Row}",
                    "A quotation mark opens here and is never closed. Close it, or remove it."
                );
        }

        return rows;
    }
}

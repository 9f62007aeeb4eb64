using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>An .xlsx or .xls file.</summary>
internal static class Workbook
{
    public const int MostUnpackedBytes = 64 << 20;

    /// <summary>The empty cells between those with content are walked too.</summary>
    private const long MostPlaces = 50L * Table.MostCells;

    /// <summary>The library clears each row out to its last formatted cell, at about this many for one that is read.</summary>
    private const int ClearedForOnePlace = 50;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static bool IsOne(ReadOnlySpan<byte> file) => IsPacked(file) || file is [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>From the archive's directory alone. Unpacking stops at the lengths that it states.</summary>
    public static double UnpackedBytes(byte[] file) =>
        IsPacked(file)
            ? Guarded(() =>
            {
                using var archive = new ZipArchive(new MemoryStream(file));
                return archive.Entries.Sum(entry => (double)(ulong)entry.Length);
            })
            : file.Length;

    public static List<Table> Read(byte[] file, CancellationToken aborted) => Guarded(() => ReadSheets(file, aborted));

    private static bool IsPacked(ReadOnlySpan<byte> file) => file is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>A damaged file can make its reader throw nearly anything.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (Refusal or OperationCanceledException))
        {
            throw Refusal.At(
                Faults.Root,
                "The file is no workbook that can be read: it is damaged, has a password, or is of another "
                    + "kind. Save it as .xlsx or CSV."
            );
        }
    }

    private static List<Table> ReadSheets(byte[] file, CancellationToken aborted)
    {
        var surveys = IsPacked(file) ? SheetSurvey.OfAll(file, aborted) : [];
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));
        List<Table> sheets = [];
        long places = 0;
        long cells = 0;
        do
        {
            var survey = surveys.GetValueOrDefault(reader.Name);
            var rowCount = survey?.Rows ?? reader.RowCount;
            var columnCount = survey?.Columns ?? reader.FieldCount;
            places += (long)rowCount * (1 + columnCount + (reader.FieldCount / ClearedForOnePlace));
            if (places > MostPlaces)
                throw Table.TooManyCells();

            List<Row> rows = [];
            foreach (var row in RowsOf(reader, rowCount, columnCount, survey, aborted))
            {
                rows.Add(row);
                cells += row.Cells.Length;
                if (cells > Table.MostCells)
                    throw Table.TooManyCells();
            }

            sheets.Add(
                new Table(reader.Name, rows)
                {
                    IsHidden = reader.VisibleState?.Contains("hidden", StringComparison.OrdinalIgnoreCase) is true,
                    Merges = reader.MergeCells?.ToLookup(
                        range => range.FromRow + 1,
                        range => (range.FromColumn, range.ToColumn)
                    ),
                }
            );
        } while (reader.NextResult());

        return sheets;
    }

    private static IEnumerable<Row> RowsOf(
        IExcelDataReader reader,
        int rowCount,
        int columnCount,
        SheetSurvey? survey,
        CancellationToken aborted
    )
    {
        Dictionary<string, NumberFormat> formats = [];
        for (var number = 1; number <= rowCount && reader.Read(); number++)
        {
            aborted.ThrowIfCancellationRequested();
            var cells = Enumerable
                .Range(0, columnCount)
                .Select(column =>
                    survey?.Uncalculated.Contains((number, column)) is true
                        ? Cell.Uncalculated
                        : CellAt(reader, column, formats)
                );
            if (Row.Of(number, cells) is { } row)
                yield return row;
        }
    }

    private static Cell CellAt(IExcelDataReader reader, int column, Dictionary<string, NumberFormat> formats)
    {
        var value = column < reader.FieldCount ? reader.GetValue(column) : null;
        if (value is not (double or int))
            return Cell.Of(Convert.ToString(value, CultureInfo.InvariantCulture));

        var code = reader.GetNumberFormatString(column) ?? "";
        if (!formats.TryGetValue(code, out var format))
            formats[code] = format = NumberFormat.Of(code);
        return format.Show(Convert.ToDouble(value, CultureInfo.InvariantCulture));
    }
}

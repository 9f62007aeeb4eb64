using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;

namespace PumpApi.Features.PumpCurves;

/// <summary>An .xlsx or .xls file.</summary>
internal static class Workbook
{
    public const int MostUnpackedBytes = 64 << 20;

    /// <summary>A sheet is walked to its last formatted cell, so the empty ones count too.</summary>
    private const long MostPlaces = 10L * Table.MostCells;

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
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(file));
        List<Table> sheets = [];
        long places = 0;
        long cells = 0;
        do
        {
            places += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            if (places > MostPlaces)
                throw Table.TooManyCells();

            List<Row> rows = [];
            for (var number = 1; reader.Read(); number++)
            {
                aborted.ThrowIfCancellationRequested();
                if (
                    Row.Of(number, Enumerable.Range(0, reader.FieldCount).Select(column => CellAt(reader, column)))
                    is not { } row
                )
                    continue;
                rows.Add(row);
                cells += row.Cells.Length;
                if (cells > Table.MostCells)
                    throw Table.TooManyCells();
            }

            sheets.Add(new Table(reader.Name, rows));
        } while (reader.NextResult());

        return sheets;
    }

    private static Cell CellAt(IExcelDataReader reader, int column) =>
        reader.GetValue(column) switch
        {
            double share when reader.GetNumberFormatString(column)?.EndsWith('%') is true => Cell.Of(
                string.Create(CultureInfo.InvariantCulture, $"{100 * share:0.##########}%")
            ),
            double number => Cell.Of(number),
            int number => Cell.Of(number),
            var other => Cell.Of(Convert.ToString(other, CultureInfo.InvariantCulture)),
        };
}

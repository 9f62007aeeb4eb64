using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Text;
using CsvHelper;

namespace PumpApi.Documents;

/// <summary>Its header names the unit of its kind.</summary>
internal sealed record CsvColumn(string Name, QuantityKind? Kind, Func<object, object?> ValueIn)
{
    /// <summary>For a table of series, whose rows are indexes.</summary>
    public static CsvColumn Of<T>(string name, QuantityKind kind, IReadOnlyList<T> values) =>
        new(name, kind, row => values[(int)row]);

    public static CsvColumn Of(PropertyInfo property) =>
        new(JsonName.Of(property.Name), Quantities.KindOf(property.PropertyType), property.GetValue);
}

/// <summary>Rows as RFC 4180 in UTF-8 with a byte-order mark.</summary>
internal sealed class CsvTable(IReadOnlyList<CsvColumn> columns, IAsyncEnumerable<object> rows)
{
    public static CsvTable Of<T>(IEnumerable<T> rows)
        where T : notnull => Of(rows.ToAsyncEnumerable());

    public static CsvTable Of<T>(IAsyncEnumerable<T> rows)
        where T : notnull =>
        new(Array.ConvertAll(typeof(T).GetProperties(), CsvColumn.Of), rows.Select(row => (object)row));

    public static CsvTable OfSeries(int length, IReadOnlyList<CsvColumn> series) =>
        new(series, Enumerable.Range(0, length).Cast<object>().ToAsyncEnumerable());

    public async Task WriteAsync(Stream output, ResultUnits units, CancellationToken aborted)
    {
        // CsvHelper writes to memory, because the response takes no blocking writes.
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        await output.WriteAsync(Encoding.UTF8.GetPreamble(), aborted);
        WriteRow(columns.Select(column => Header(column, units)));
        await foreach (var row in rows.WithCancellation(aborted))
        {
            WriteRow(columns.Select(column => Cell(column.ValueIn(row), units)));
            if (text.GetStringBuilder().Length > 16_000)
                await SendAsync();
        }

        await SendAsync();

        void WriteRow(IEnumerable<string> cells)
        {
            foreach (var cell in cells)
                csv.WriteField(cell);
            csv.NextRecord();
        }

        async Task SendAsync()
        {
            await csv.FlushAsync();
            await output.WriteAsync(Encoding.UTF8.GetBytes(text.ToString()), aborted);
            text.GetStringBuilder().Clear();
        }
    }

    private static string Header(CsvColumn column, ResultUnits units) =>
        Cell(column.Kind is { } kind ? $"{column.Name} ({units[kind].Symbol})" : column.Name, units);

    private static string Cell(object? value, ResultUnits units) =>
        value switch
        {
            null => "",
            string text => Inert(Labels.Harmless(text)),
            IQuantity quantity => Cell(units[quantity.Kind].FromSi(quantity.Si), units),
            Enum or bool => JsonName.Of(value),
            IEnumerable items => string.Join("; ", items.Cast<object>().Select(item => Cell(item, units))),
            _ => string.Create(CultureInfo.InvariantCulture, $"{value}"),
        };

    /// <summary>An apostrophe keeps a spreadsheet from running text as a formula.</summary>
    private static string Inert(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
}

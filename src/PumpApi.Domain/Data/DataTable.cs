using System.Globalization;

namespace PumpApi.Domain.Data;

/// <summary>
/// The tables embedded in the library. Their cells hold no commas or quotes. LICENSE has their sources.
/// </summary>
internal static class DataTable
{
    public static IEnumerable<Row> Read(string name)
    {
        using var stream = typeof(DataTable).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not embedded.");
        var lines = new StreamReader(stream).ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var columns = lines[0].Split(',');
        return lines.Skip(1).Select(line => new Row(columns, line.Split(',')));
    }

    internal sealed class Row(string[] columns, string[] cells)
    {
        public string Text(string column) => cells[Array.IndexOf(columns, column)];

        public double Number(string column) => double.Parse(Text(column), CultureInfo.InvariantCulture);

        /// <summary>Null for an empty cell, and in a table without that column.</summary>
        public double? OptionalNumber(string column) =>
            columns.Contains(column) && Text(column).Length > 0 ? Number(column) : null;
    }
}

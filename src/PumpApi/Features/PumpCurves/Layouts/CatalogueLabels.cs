using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>The first columns of a catalogue, which name each row's model and its figure.</summary>
internal sealed class CatalogueLabels(List<Row> headerRows, int width)
{
    /// <summary>The caller's, else the one that is headed as the model, else the first that holds other texts than figures' names.</summary>
    public int? NameColumn(Row first, CurvesQuery query, Findings findings)
    {
        List<Column> leading = [.. Enumerable.Range(0, width).Select(ColumnAt)];
        if (ColumnChoice.IsNone(query.Pump))
            return null;
        if (query.Pump is { } choice)
        {
            var chosen = ColumnChoice.Find(choice, leading);
            if (chosen is null)
                findings.Fail("pump", $"There is no column {Spelling.Quote(choice)}. {ColumnChoice.Describe(leading)}");
            return chosen?[0].Index;
        }

        var filled = leading.FindAll(column => !first[column.Index].HasNoValue);
        return (
            filled.Find(column => column.Kind == ColumnKind.Tag)
            ?? filled.Find(column =>
                !first[column.Index].IsABareNumber && !NamesAFigure(HeaderParser.Parse(first[column.Index].Text))
            )
        )?.Index;
    }

    private static bool NamesAFigure(Header header) =>
        header.IsOnlyAUnit
        || (header.Subject is not null && !(header.HasUnknownWords && header.Units.Count == 0))
        || header.Kind == ColumnKind.Flow;

    /// <summary>The cells before its numbers that say what they are. Null where none does.</summary>
    public (string Text, Header? Header) NameOfFigure(Row row, int? nameColumn)
    {
        var texts = row
            .Cells.Take(width)
            .Index()
            .Where(cell => cell.Index != nameColumn && !cell.Item.HasNoValue && !cell.Item.StartsLikeANumber)
            .Select(cell => cell.Item.Text)
            .Where(text => nameColumn is null || NamesAFigure(HeaderParser.Parse(text)))
            .ToList();
        return (
            string.Join(' ', texts),
            texts.Count == 0 ? null : texts.Select(HeaderParser.Parse).Aggregate((all, part) => all.With(part))
        );
    }

    private Column ColumnAt(int place)
    {
        var text = headerRows.Select(row => row[place].Text).LastOrDefault(text => text.Length > 0, "");
        return new Column(place, text, HeaderParser.Parse(text));
    }
}

using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Tells the rows of a header from titles, notes and numbers.</summary>
internal static class HeaderRows
{
    public static bool NamesFlowAndHead(Row row) => NamesFlowAndHead(row, new CurvesQuery());

    /// <summary>A letter of the caller's counts for one of the two, but a word must stand for the other.</summary>
    public static bool NamesFlowAndHead(Row row, CurvesQuery query)
    {
        if (row.Cells.Length < 2 || !HoldsOnlyNames(row))
            return false;
        if (IsADigitizers(row))
            return true;

        var kinds = row.Filled.Select(cell => HeaderParser.Parse(cell.Text).Kind).ToList();
        var namesFlow = kinds.Contains(ColumnKind.Flow) || ColumnChoice.IsNamedIn(row, query.Flow);
        var namesHead = kinds.Contains(ColumnKind.Head) || ColumnChoice.IsNamedIn(row, query.Head);
        var hasFlow = namesFlow || ColumnChoice.IsLetteredIn(row, query.Flow);
        var hasHead = namesHead || ColumnChoice.IsLetteredIn(row, query.Head);
        return (namesFlow && hasHead) || (namesHead && hasFlow);
    }

    /// <summary>Whether it heads a table of some other figure against the flow, such as a system curve.</summary>
    public static bool NamesFlowAndAnotherFigure(Row row)
    {
        if (row.Cells.Length < 2 || !HoldsOnlyNames(row))
            return false;
        var headers = row.Filled.Select(cell => HeaderParser.Parse(cell.Text)).ToList();
        return headers.Exists(header => header.Kind.IsAFlow)
            && headers.Exists(header => header.Subject is not null && !header.Kind.IsAFlow);
    }

    /// <summary>X, Y, X, Y.</summary>
    public static bool IsADigitizers(Row row) =>
        row.Filled.Chunk(2).All(pair => pair is [{ Text: "X" or "x" }, { Text: "Y" or "y" }]);

    /// <summary>Whether it says more of the columns above it: their units, or the parts of a merged name.</summary>
    public static bool Continues(Row header, Row row)
    {
        var holdsData = row
            .Cells.Index()
            .Any(cell => IsANumber(cell.Item) && HeaderParser.Parse(header[cell.Index].Text).Kind.IsAFlow);
        if (holdsData)
            return false;

        var filled = row.Cells.Index().Where(cell => !cell.Item.IsEmpty).ToList();
        var standsUnderASpan = filled.Exists(cell => header[cell.Index].IsEmpty && !row[cell.Index - 1].IsEmpty);
        if (filled.Exists(cell => IsANumber(cell.Item)))
        {
            var flowsAreNamed = header.Filled.Any(cell => HeaderParser.Parse(cell.Text).Kind.IsAFlow);
            return standsUnderASpan && flowsAreNamed && !row[0].IsABareNumber;
        }

        var headers = filled
            .Where(cell => !cell.Item.HasNoValue)
            .Select(cell => HeaderParser.Parse(cell.Item.Text))
            .ToList();
        var holdsAUnit = filled.Exists(cell => UnitNames.IsOne(cell.Item.Text));
        var holdsKnownNames =
            headers.Count > 1 && headers.TrueForAll(part => !part.HasUnknownWords && !part.Has(Meaning.Pump));
        return holdsAUnit || standsUnderASpan || holdsKnownNames;
    }

    /// <summary>"200 mm" and "1450 rpm" may stand over a column, and "1/min" is a unit.</summary>
    public static bool IsANumber(Cell cell) =>
        cell.IsABareNumber
        || (
            cell.StartsLikeANumber
            && !UnitNames.IsOne(cell.Text)
            && Cell.Of(Nameplate.TakeFrom(cell.Text).Remainder).StartsLikeANumber
        );

    private static bool HoldsOnlyNames(Row row) => !Array.Exists(row.Cells, IsANumber);
}

using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>Reads names with values, such as <c>Speed, 1450, rpm</c> or <c>Model: 65-200</c>.</summary>
internal static class NameplateRows
{
    public static Nameplate Read(IEnumerable<Row> rows, CellReader numbers, Findings findings)
    {
        var plate = Nameplate.Blank;
        foreach (var row in rows.Until(findings.Aborted))
        {
            List<Cell> cells = [.. row.Filled.SelectMany(SplitAtColon)];
            for (var index = 0; index + 1 < cells.Count; index++)
            {
                var name = HeaderParser.Parse(cells[index].Text);
                if (cells[index].StartsLikeANumber || !NamesAValue(name) || IsAnotherName(cells[index + 1]))
                    continue;

                var value = cells[++index];
                var hasUnitCell = index + 1 < cells.Count && UnitNames.IsOne(cells[index + 1].Text);
                var spelling =
                    hasUnitCell ? cells[++index].Text
                    : name.Units is [var own] ? own
                    : null;
                var read = plate.With(name.Kind, value, numbers, spelling);
                if (read is null)
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        row.Path,
                        $"""
                        {Spelling.Quote(value.Text)} is not used as the {JsonName.Of(name.Kind)}: it must be one number,
                        with its unit of {CellUnit.KindOf(name.Kind).Description}.
                        """
                    );
                plate = read ?? plate;
            }
        }

        return plate;
    }

    private static bool NamesAValue(Header name) =>
        name.Kind is ColumnKind.CurveSpeed or ColumnKind.CurveImpeller
        || (name.Kind == ColumnKind.Tag && name.Has(Meaning.Pump) && name.Units.Count == 0);

    /// <summary>In the header of some other table, "Pump" is followed by "Flow" or "Date".</summary>
    private static bool IsAnotherName(Cell cell) =>
        !cell.Text.Any(char.IsDigit)
        && HeaderParser.Parse(cell.Text) is { HasUnknownWords: false } header
        && header.Has(Meaning.Flow | Meaning.Head | Meaning.Speed | Meaning.Impeller | Meaning.NoFigure);

    private static IEnumerable<Cell> SplitAtColon(Cell cell) =>
        cell.Number is null ? cell.Text.Split([':', '='], 2).Select(Cell.Of).Where(part => !part.IsEmpty) : [cell];
}

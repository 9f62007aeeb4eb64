namespace PumpApi.Features.PumpCurves;

/// <summary>What tells one pump of a file from another.</summary>
internal sealed record Nameplate(string? Name = null, RotationalSpeed? Speed = null, Diameter? Impeller = null)
{
    /// <summary>
    /// From the name and value rows above a table, such as <c>Speed, 1450, rpm</c> or <c>Model: 65-200</c>.
    /// </summary>
    public static Nameplate Above(IEnumerable<Row> rows, CellReader numbers, Findings findings)
    {
        var plate = new Nameplate();
        foreach (var row in rows.Until(findings.Aborted))
        {
            List<Cell> cells = [.. row.Cells.Where(cell => !cell.IsEmpty).SelectMany(SplitAtColon)];
            for (var index = 0; index + 1 < cells.Count; index++)
            {
                var name = new Header(cells[index].Text);
                if (
                    name.Kind is not (ColumnKind.Tag or ColumnKind.CurveSpeed or ColumnKind.CurveImpeller)
                    || cells[index].StartsLikeANumber
                )
                    continue;

                var value = cells[++index];
                var hasUnitCell = index + 1 < cells.Count && Header.IsAUnit(cells[index + 1].Text);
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

    /// <summary>Null where the cell cannot be read as this.</summary>
    public Nameplate? With(ColumnKind kind, Cell cell, CellReader numbers, string? spelling)
    {
        if (kind == ColumnKind.Tag)
            return this with { Name = Name is null || Name == cell.Text ? cell.Text : $"{Name} {cell.Text}" };

        var unit = CellUnit.Of(spelling, kind);
        var si = spelling is not null && unit is null ? null : numbers.Read(cell, kind, unit, out _);
        return (kind, si) switch
        {
            (ColumnKind.CurveSpeed, >= 1 and <= 3000 and { } speed) => this with
            {
                Speed = RotationalSpeed.FromRevolutionsPerSecond(speed),
            },
            (ColumnKind.CurveImpeller, >= 0.01 and <= 10 and { } diameter) => this with
            {
                Impeller = Diameter.FromMeters(diameter),
            },
            _ => null,
        };
    }

    private static IEnumerable<Cell> SplitAtColon(Cell cell) =>
        cell.Number is null ? cell.Text.Split([':', '='], 2).Select(Cell.Of).Where(part => !part.IsEmpty) : [cell];
}

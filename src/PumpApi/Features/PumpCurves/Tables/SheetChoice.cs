namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>Which sheets of a file are read: the one that the caller names, or else all that are not hidden.</summary>
internal sealed class SheetChoice(CurvesQuery query, Findings findings)
{
    private readonly List<Table> filled = query.Sheets.FindAll(sheet => sheet.Rows.Count > 0);

    /// <summary>Makes what is found from now on name this sheet, where there are several.</summary>
    public void Enter(Table sheet) => findings.Sheet = filled.Count > 1 ? sheet.Name : null;

    public List<Table> ToRead()
    {
        if (query.Sheet is { } name)
        {
            var named = filled.FindAll(sheet =>
                name.Trim().Equals(sheet.Name?.Trim(), StringComparison.OrdinalIgnoreCase)
            );
            var known = filled is [{ Name: null }]
                ? "The file is text, and has none."
                : $"The worksheets are {string.Join(", ", filled.Take(50).Select(sheet => Spelling.Quote(sheet.Name ?? "")))}.";
            return named.Count > 0
                ? named
                : throw Refusal.At("sheet", $"There is no worksheet {Spelling.Quote(name)}. {known}");
        }

        foreach (var sheet in filled.Where(sheet => sheet.IsHidden))
        {
            findings.Sheet = sheet.Name;
            findings.Warn(
                WarningCode.InputNotUsed,
                sheet.Rows[0].Path,
                $"It is hidden, and is not used. To read it, name it with ?sheet=."
            );
        }

        return filled.FindAll(sheet => !sheet.IsHidden);
    }
}

namespace PumpApi.Features.PumpCurves;

/// <summary>The pumps of a maker's table, and how it was understood.</summary>
internal sealed class CurvesResponse(
    CurvesQuery query,
    List<FilePumpResult> pumps,
    List<Column> columns,
    List<Warning> warnings
) : UnitsResponse(query)
{
    /// <summary>Ready to stand in pumps or candidates, in a request with these units.</summary>
    public List<FilePumpResult> Pumps => pumps;

    /// <summary>Check these before you use the pumps.</summary>
    public IEnumerable<ColumnResult> Columns =>
        columns.Select(column => new ColumnResult(column.Text, column.Kind, column.Unit?.Unit.Symbol)).Distinct();

    /// <summary>Reasons to doubt this result, by row or column. Often empty.</summary>
    public List<WarningResult> Warnings => Request.InItsUnits(warnings);

    public static CurvesResponse Of(CurvesQuery query, CancellationToken aborted)
    {
        var findings = new Findings(aborted);
        List<RawPump> raw = [];
        List<Column> columns = [];
        var sheets = query.Sheets.FindAll(sheet => sheet.Rows.Count > 0);
        foreach (var sheet in sheets)
        {
            findings.Sheet = sheets.Count > 1 ? sheet.Name : null;
            if (!CurveTable.TryRead(sheet, query, findings, raw, columns))
                findings.Warn(
                    WarningCode.InputNotUsed,
                    sheet.Rows[0].Path,
                    $"It has no header with a flow and a head, and is not used."
                );
        }

        findings.ThrowIfAny();
        if (raw.Count == 0)
            throw Refusal.At(
                "row 1",
                "No row names both a flow and a head. Put a header such as Flow [m3/h], Head [m] over the "
                    + "numbers, with , or ; or tabs between the cells."
            );
        if (raw.Count > PumpAssembly.MostPumps)
            throw Refusal.At(
                raw[PumpAssembly.MostPumps].FirstRow.Path,
                $"The file has {raw.Count} pumps, and the limit is {PumpAssembly.MostPumps}. Split it here."
            );

        var pumps = new PumpAssembly(query, findings).Assemble(raw);
        findings.ThrowIfAny();
        return new CurvesResponse(query, pumps, columns, findings.Warnings.ToList());
    }
}

/// <summary>A pump, as a request takes it.</summary>
/// <param name="Tag">Its own among these pumps.</param>
/// <param name="CurveSpeed">Where the file states it.</param>
/// <param name="CurveImpeller">Where the file states it.</param>
/// <param name="Curve">By flow.</param>
internal sealed record FilePumpResult(
    string Tag,
    RotationalSpeed? CurveSpeed,
    Diameter? CurveImpeller,
    List<FilePoint> Curve
);

/// <summary>A point of a maker's curve.</summary>
/// <param name="Flow">Through one unit.</param>
/// <param name="Head">As stated; at a flow that only another figure has, from the head's curve.</param>
/// <param name="Efficiency">Of the pump alone.</param>
/// <param name="Power">At the shaft.</param>
/// <param name="Npshr">The NPSH that it requires.</param>
internal sealed record FilePoint(
    VolumeFlow Flow,
    Length Head,
    Percentage? Efficiency = null,
    Power? Power = null,
    Length? Npshr = null
)
{
    public static FilePoint Of(CurvePoint point) =>
        new(point.Flow, point.Head, point.StatedEfficiency, point.Power, point.Npshr);
}

/// <summary>How a column was understood.</summary>
/// <param name="Header">As it stands in the file.</param>
/// <param name="ReadAs">What it holds.</param>
/// <param name="Unit">Of its bare numbers.</param>
internal sealed record ColumnResult(string Header, ColumnKind ReadAs, string? Unit);

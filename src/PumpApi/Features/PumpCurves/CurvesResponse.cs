using PumpApi.Features.PumpCurves.Layouts;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Words;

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
        columns
            .Where(column => column.Text.Length > 0 || column.Kind != ColumnKind.Ignored)
            .Select(column => new ColumnResult(
                column.Text.Length > 0 ? column.Text : column.Path,
                column.Kind,
                column.Unit?.Unit.Symbol
            ))
            .Distinct();

    /// <summary>Reasons to doubt this result, by row or column. Often empty.</summary>
    public List<WarningResult> Warnings => Request.InItsUnits(warnings);

    public static CurvesResponse Of(CurvesQuery query, CancellationToken aborted)
    {
        var findings = new Findings(aborted);
        var file = new CurveFile(query, findings);
        var raw = file.ReadPumps();
        if (raw.Count > PumpAssembly.MostPumps)
            throw PumpAssembly.TooMany(raw[PumpAssembly.MostPumps].FirstRow);

        var pumps = new PumpAssembly(query, findings).Assemble(raw);
        findings.ThrowIfAny();
        return new CurvesResponse(query, pumps, file.Columns, findings.Warnings.ToList());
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
)
{
    /// <summary>As the query gave it.</summary>
    public PumpTypeInput? Type { get; init; }
}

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
/// <param name="Header">As it stands in the file; where it has none, its place.</param>
/// <param name="ReadAs">What it holds.</param>
/// <param name="Unit">Of its bare numbers.</param>
internal sealed record ColumnResult(string Header, ColumnKind ReadAs, string? Unit);

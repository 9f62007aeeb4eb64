using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves;

/// <summary>A figure at a flow, in SI, and the row that it came from.</summary>
internal readonly record struct Sample(double Flow, double Value, Row Row);

/// <summary>The samples of one pump, by their figure.</summary>
internal sealed record RawPump(
    Nameplate Plate,
    string? Sheet,
    Row FirstRow,
    Dictionary<ColumnKind, List<Sample>> Series
);

/// <summary>Reads the rows under one header.</summary>
internal sealed partial class CurveTable
{
    private readonly Table sheet;
    private readonly Row header;
    private readonly Layout layout;
    private readonly Findings findings;
    private readonly List<Row> data;
    private readonly CellReader numbers;
    private readonly HashSet<Column> lackingUnits = [];

    private CurveTable(Table sheet, List<Row> rows, CurvesQuery query, Findings findings)
    {
        this.sheet = sheet;
        this.findings = findings;
        header = rows[0];
        var units = rows is [_, var next, ..] && Layout.IsRowOfUnits(next) ? next : null;
        layout = new Layout(header, units, query, findings);
        var body = rows[(units is null ? 1 : 2)..];
        var last = body.FindLastIndex(row =>
            layout.Columns.Exists(column => column.IsAFlow && row[column.Index].StartsLikeANumber)
        );
        data = body[..(last + 1)];
        Below = body[(last + 1)..];
        numbers = new CellReader(
            data.Until(findings.Aborted).SelectMany(row => layout.Numeric.Select(column => row[column.Index])),
            sheet.Delimiter
        );
    }

    /// <summary>The rows after its last flow: notes, or what stands above the next table.</summary>
    private List<Row> Below { get; }

    /// <summary>Each table of a sheet. False where it has none.</summary>
    public static bool TryRead(
        Table sheet,
        CurvesQuery query,
        Findings findings,
        List<RawPump> pumps,
        List<Column> columns
    )
    {
        var starts = sheet
            .Rows.Until(findings.Aborted)
            .Index()
            .Where(row => Header.IsOne(row.Item))
            .Select(row => row.Index)
            .ToList();

        // A row of units such as "m3/h, m head" can look like a header too.
        starts =
        [
            .. starts.Where(
                (start, place) =>
                    place == 0 || starts[place - 1] != start - 1 || !Layout.IsRowOfUnits(sheet.Rows[start])
            ),
        ];
        var above = sheet.Rows[..starts.FirstOrDefault()];
        foreach (var (start, end) in starts.Until(findings.Aborted).Zip(starts.Skip(1).Append(sheet.Rows.Count)))
        {
            var table = new CurveTable(sheet, sheet.Rows[start..end], query, findings);
            columns.AddRange(table.layout.Columns);
            if (table.layout.IsSound)
                pumps.AddRange(table.ReadPumps(above, isLast: end == sheet.Rows.Count));
            above = table.Below;
        }

        return starts.Count > 0;
    }

    [GeneratedRegex(@"\p{L}{3}")]
    private static partial Regex Word();

    private List<RawPump> ReadPumps(List<Row> above, bool isLast)
    {
        var common = Nameplate.Above(above, numbers, findings);
        var groups = layout.Columns.FindAll(column =>
            column.Kind is ColumnKind.Tag or ColumnKind.CurveSpeed or ColumnKind.CurveImpeller
        );
        var standing = new Cell?[groups.Count];
        OrderedDictionary<Nameplate, RawPump> pumps = [];
        var plate = common;
        foreach (var row in data.Until(findings.Aborted).Where(IsData))
        {
            // An empty cell goes on from the one above, as under merged cells.
            var hasChanged = false;
            foreach (
                var (index, column) in groups
                    .Index()
                    .Where(group => !row[group.Item.Index].HasNoValue && standing[group.Index] != row[group.Item.Index])
            )
            {
                standing[index] = row[column.Index];
                hasChanged = true;
            }

            if (hasChanged)
                plate = PlateOf(common, groups, standing, row);
            pumps.TryAdd(plate, new RawPump(plate, findings.Sheet, row, []));
            ReadRow(row, pumps[plate]);
        }

        CheckRowsBelow(isLast);
        if (pumps.Count == 0)
            findings.Fail(header.Path, $"No row of numbers stands under the header {header.Quoted}.");
        ScaleFractions([.. pumps.Values]);
        return [.. pumps.Values];
    }

    private Nameplate PlateOf(Nameplate common, List<Column> groups, Cell?[] cells, Row row)
    {
        var plate = groups.Exists(column => column.Kind == ColumnKind.Tag) ? common with { Name = null } : common;
        foreach (var (column, cell) in groups.Zip(cells))
        {
            if (cell is not { } stated)
                continue;
            var read = plate.With(column.Kind, stated, numbers, column.Unit?.Unit.Symbol);
            if (read is null && column.Unit is null && !CellReader.HasOwnUnit(stated) && stated.StartsLikeANumber)
                FailForUnit(column);
            else if (read is null)
                findings.Fail(
                    row.Path,
                    $"{Spelling.Quote(stated.Text)} in {column.Name} is no {JsonName.Of(column.Kind)} that a pump has."
                );
            plate = read ?? plate;
        }

        return plate;
    }

    /// <summary>False for a note between the rows: one text, or no value at all.</summary>
    private bool IsData(Row row)
    {
        var filled = layout.Numeric.Select(column => row[column.Index]).Where(cell => !cell.HasNoValue).ToList();
        var isANote = filled is [{ StartsLikeANumber: false }];
        if (isANote || filled.Count == 0)
            WarnOfRow(row, isWorthSaying: Array.Exists(row.Cells, cell => !cell.HasNoValue));
        return filled.Count > 0 && !isANote;
    }

    /// <summary>A head with no flow, or with a slip in its flow, is no note.</summary>
    private void CheckRowsBelow(bool isLast)
    {
        foreach (
            var row in Below
                .Until(findings.Aborted)
                .Where(row => layout.Numeric.Any(column => row[column.Index].StartsLikeANumber))
        )
        {
            if (layout.Numeric.Any(column => Word().IsMatch(row[column.Index].Text)) || Word().IsMatch(row[0].Text))
                WarnOfRow(row, isWorthSaying: isLast);
            else
                ReadRow(row, new RawPump(new Nameplate(), null, row, []));
        }
    }

    private void WarnOfRow(Row row, bool isWorthSaying)
    {
        if (isWorthSaying)
            findings.Warn(WarningCode.InputNotUsed, row.Path, $"{row.Quoted} is taken for a note, and is not used.");
    }

    private void ReadRow(Row row, RawPump pump)
    {
        if (sheet.Delimiter == ',' && row.Cells.Skip(header.Cells.Length).Any(cell => cell.StartsLikeANumber))
            findings.Fail(
                row.Path,
                $"{row.Quoted} has more numbers than the header has names. If its commas are decimal, separate "
                    + "the cells with ; or tabs."
            );

        var values = layout.Numeric.ToDictionary(column => column, column => ValueAt(row, column));
        foreach (var figure in layout.Numeric.Where(column => column.IsAFigure))
        {
            var flows = layout.FlowOf(figure);
            if (values[figure] is not { } value || (figure.Kind == ColumnKind.Power && value == 0))
                continue;
            if (values[flows] is { } flow)
                SeriesOf(pump, figure.Kind).Add(new Sample(flow, value, row));
            else if (row[flows.Index].HasNoValue)
                findings.Fail(
                    row.Path,
                    $"{Spelling.Quote(row[figure.Index].Text)} in {figure.Name} has no flow in {flows.Path}."
                );
        }
    }

    private static List<Sample> SeriesOf(RawPump pump, ColumnKind kind)
    {
        pump.Series.TryAdd(kind, []);
        return pump.Series[kind];
    }

    private double? ValueAt(Row row, Column column)
    {
        var cell = row[column.Index];
        if (cell.HasNoValue)
            return null;
        var value = numbers.Read(cell, column.Kind, column.Unit, out var fault);
        if (fault is not null)
            findings.Fail(row.Path, $"{Spelling.Quote(cell.Text)} in {column.Name} {fault}.");
        else if (value is null)
            FailForUnit(column);
        return value;
    }

    private void FailForUnit(Column column)
    {
        if (!lackingUnits.Add(column))
            return;
        var symbol = CellUnit.KindOf(column.Kind).UnitIn(UnitSystem.Metric).Symbol;
        var query = new CurvesQuery().UnitFor(column.Kind).Parameter is { } name ? $", or give ?{name}=" : "";
        findings.Fail(
            column.Path,
            $"{Spelling.Quote(column.Text)} has no unit, and none is guessed. Write it in the header, as in "
                + $"[{symbol}]{query}."
        );
    }

    private void ScaleFractions(List<RawPump> pumps)
    {
        if (layout.Find(ColumnKind.Efficiency) is not { } column)
            return;
        foreach (
            var samples in pumps
                .Select(pump => pump.Series.GetValueOrDefault(ColumnKind.Efficiency))
                .OfType<List<Sample>>()
        )
        {
            var areFractions =
                samples.Max(sample => sample.Value) is > 0 and <= 0.01
                && !samples.Exists(sample => CellReader.HasOwnUnit(sample.Row[column.Index]));
            if (!areFractions)
                continue;
            for (var index = 0; index < samples.Count; index++)
                samples[index] = samples[index] with { Value = 100 * samples[index].Value };
            findings.Warn(
                WarningCode.EfficiencyAsFraction,
                column.Path,
                $"""
                The efficiencies from {samples[0].Row.Path} on are all 1 or less, so they are read as fractions: 0.7 as
                70%.
                """
            );
        }
    }
}

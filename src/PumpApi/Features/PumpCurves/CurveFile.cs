using PumpApi.Features.PumpCurves.Layouts;
using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves;

/// <summary>Reads the sheets of a file, and passes over what is no pump's curve.</summary>
internal sealed class CurveFile(CurvesQuery query, Findings findings)
{
    private readonly List<TableReading> readings = [];

    /// <summary>The sheets without a header that names a flow and a head.</summary>
    private readonly List<Table> others = [];

    private readonly SheetChoice sheets = new(query, findings);

    public List<Column> Columns { get; } = [];

    public List<RawPump> ReadPumps()
    {
        foreach (var sheet in sheets.ToRead())
            Read(sheet);
        if (readings.Count == 0 && !findings.HasFaults)
            RefuseWithoutHeader();
        findings.ThrowIfAny();

        var pumps = new CurveSieve(sheets, query, findings).CurvesOf(readings, Columns);
        findings.ThrowIfAny();
        foreach (var sheet in others)
        {
            sheets.Enter(sheet);
            findings.Warn(
                WarningCode.InputNotUsed,
                sheet.Rows[0].Path,
                $"It has no header with a flow and a head, and is not read as a curve."
            );
        }

        WarnOfUnusedUnits();
        return pumps is [var only] ? [only with { Plate = only.Plate.Over(PlateOfOtherSheets()) }] : pumps;
    }

    private void Read(Table sheet)
    {
        sheets.Enter(sheet);
        var finder = new BlockFinder(sheet, query, findings.Aborted);
        var callerNamesColumns = query.Flow is not null || query.Head is not null;
        var blocks = finder.Headed();
        var mayBeACatalogue =
            !callerNamesColumns
            && !blocks.Exists(block =>
                block.Body.Exists(row => row[FlowPlaceOf(block)].StartsLikeANumber) && block.Header.Count == 1
            );
        if (mayBeACatalogue && Catalogue.In(sheet, findings.Aborted) is [_, ..] catalogues)
        {
            foreach (var catalogue in catalogues)
                readings.Add(new TableReading(sheet, sheet.Rows[0], catalogue.ReadPumps(query, findings, Columns)));
            return;
        }

        var callerGaveLetters = ColumnChoice.IsLetters(query.Flow) && ColumnChoice.IsLetters(query.Head);
        if (blocks.Count == 0 && finder.Unheaded() is { } unheaded && (unheaded.IsACurve || callerGaveLetters))
            blocks = [unheaded with { IsACurve = true }];
        if (blocks.Count == 0)
            others.Add(sheet);
        else
            Read(blocks);
    }

    /// <summary>The first of a row of titles over the header, as in "Alpha, 2 HP, Acme".</summary>
    private static string? NameOver(Block block) =>
        block.Upper?.Filled.ToList() is [var first, _, _, ..]
        && HeaderParser.Parse(first.Text) is { Meanings: Meaning.None, HasUnknownWords: true }
        && !first.Text.Contains(':')
            ? first.Text
            : null;

    private static int FlowPlaceOf(Block block) =>
        Array.FindIndex(block.First.Cells, cell => HeaderParser.Parse(cell.Text).Kind == ColumnKind.Flow);

    private void Read(List<Block> blocks)
    {
        var above = blocks[0].Sheet.Rows.FindAll(row => row.Number < blocks[0].First.Number && !row.IsAComment);
        foreach (var whole in blocks.Until(findings.Aborted))
        {
            var block = PumpsInRows.Unfolded(whole with { Body = whole.Body.FindAll(query.Takes) }, query);
            if (query.Rows is not null && block.Body.Count == 0)
                continue;
            if (!block.IsACurve)
            {
                findings.Warn(
                    WarningCode.InputNotUsed,
                    block.First.Path,
                    $"The table under {block.First.Quoted} has no pump's head, and is not used."
                );
                above = [.. block.Body.AsEnumerable().Reverse().TakeWhile(row => !row[0].IsABareNumber).Reverse()];
                continue;
            }

            if (Layout.Of(block, query, findings) is not { } layout)
                continue;

            var table = new CurveTable(block, layout, findings);
            var common = NameplateRows.Read(above.Concat(block.Comments), layout.Numbers, findings);
            var pumps = table.ReadPumps(common, isLast: ReferenceEquals(whole, blocks[^1]));
            if (pumps is [{ Plate.Name: null } unnamed] && NameOver(block) is { } name)
                pumps = [unnamed with { Plate = unnamed.Plate.Named(name) }];

            readings.Add(
                new TableReading(block.Sheet, block.First, pumps)
                {
                    IsALog = layout.Columns.Exists(column => column.Header.Has(Meaning.Time)),
                }
            );
            Columns.AddRange(layout.Columns);
            above = table.Below;
            if (readings.Count > PumpAssembly.MostTables)
                throw PumpAssembly.TooMany(block.First);
        }
    }

    /// <summary>With the columns of the first sheet that has numbers, and the query that would read them.</summary>
    private void RefuseWithoutHeader()
    {
        foreach (var sheet in others)
        {
            if (new BlockFinder(sheet, query, findings.Aborted).Unheaded() is not { } block)
                continue;

            // Its names may stand in two rows, neither of which has both.
            sheets.Enter(sheet);
            others.Remove(sheet);
            Read([block with { IsACurve = true }]);
            return;
        }

        throw Refusal.At(
            "row 1",
            "No row names both a flow and a head, and none holds two numbers. Put a header such as Flow [m3/h], Head [m] "
                + "over the numbers, with , or ; or tabs between the cells."
                + others.Select(sheet => sheet.FormulaHint).Max()
        );
    }

    private Nameplate PlateOfOtherSheets()
    {
        var plate = Nameplate.Blank;
        foreach (var sheet in others)
        {
            // A sheet that lists several pumps says nothing of this one.
            sheets.Enter(sheet);
            var numbers = CellReader.Of([], null, query.DecimalMark);
            var stated = sheet
                .Rows.Select(row => NameplateRows.Read([row], numbers, findings))
                .Where(read => read != Nameplate.Blank)
                .Distinct()
                .ToList();
            var isOfOnePump =
                stated.Count(read => read.Speed is not null) <= 1
                && stated.Count(read => read.Impeller is not null) <= 1;
            if (isOfOnePump)
                plate = stated.Aggregate(plate, (all, read) => all.Over(read));
        }

        return plate;
    }

    private void WarnOfUnusedUnits()
    {
        findings.Sheet = null;
        foreach (var kind in new[] { ColumnKind.Flow, ColumnKind.Head, ColumnKind.Power })
        {
            var (parameter, spelling) = query.UnitFor(kind);
            var served = Columns.FindAll(column =>
                column.Unit is not null && query.UnitFor(column.Kind).Parameter == parameter
            );
            if (
                CellUnit.OfQuery(spelling, kind) is { } asked
                && served.Count > 0
                && !served.Exists(column => column.Unit == asked)
            )
                findings.Warn(
                    WarningCode.InputNotUsed,
                    Given(parameter),
                    $"{Spelling.Quote(Given(spelling))} is not used: {served[0].Name} states its own unit."
                );
        }
    }
}

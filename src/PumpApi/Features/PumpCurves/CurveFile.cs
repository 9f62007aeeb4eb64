namespace PumpApi.Features.PumpCurves;

/// <summary>Reads the sheets of a file, and passes over what is no pump's curve.</summary>
internal sealed class CurveFile(CurvesQuery query, Findings findings)
{
    private readonly List<TableReading> readings = [];

    /// <summary>The sheets without a header that names a flow and a head.</summary>
    private readonly List<Table> others = [];

    private bool hasSeveralSheets;

    public List<Column> Columns { get; } = [];

    public List<RawPump> ReadPumps()
    {
        var sheets = SheetsToRead();
        foreach (var sheet in sheets)
            Read(sheet);
        if (readings.Count == 0 && !findings.HasFaults)
            RefuseWithoutHeader();
        findings.ThrowIfAny();

        var pumps = Curves();
        findings.ThrowIfAny();
        foreach (var sheet in others)
        {
            Enter(sheet);
            findings.Warn(
                WarningCode.InputNotUsed,
                sheet.Rows[0].Path,
                $"It has no header with a flow and a head, and is not read as a curve."
            );
        }

        WarnOfUnusedUnits();
        return pumps is [var only] ? [only with { Plate = only.Plate.Over(PlateOfOtherSheets()) }] : pumps;
    }

    private void Enter(Table sheet) => findings.Sheet = hasSeveralSheets ? sheet.Name : null;

    private List<Table> SheetsToRead()
    {
        var filled = query.Sheets.FindAll(sheet => sheet.Rows.Count > 0);
        hasSeveralSheets = filled.Count > 1;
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

    private void Read(Table sheet)
    {
        Enter(sheet);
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

    private static int FlowPlaceOf(Block block) =>
        Array.FindIndex(block.First.Cells, cell => HeaderParser.Parse(cell.Text).Kind == ColumnKind.Flow);

    private void Read(List<Block> blocks)
    {
        var above = blocks[0].Sheet.Rows.FindAll(row => row.Number < blocks[0].First.Number && !row.IsAComment);
        foreach (var whole in blocks.Until(findings.Aborted))
        {
            var block = whole with { Body = whole.Body.FindAll(query.Takes) };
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
            Enter(sheet);
            others.Remove(sheet);
            Read([block with { IsACurve = true }]);
            return;
        }

        throw Refusal.At(
            "row 1",
            "No row names both a flow and a head, and none holds two numbers. Put a header such as Flow [m3/h], Head [m] "
                + "over the numbers, with , or ; or tabs between the cells."
                + others.Select(FormulaHint).Max()
        );
    }

    /// <summary>What is no curve is passed over where the file has curves too, and is else refused.</summary>
    private List<RawPump> Curves()
    {
        bool IsACurve(RawPump pump) => pump.Heads.Count > 1 && SeriesChecks.WhyNoCurve(pump, query) is null;
        var hasACurve = readings.Exists(reading => !reading.IsALog && reading.Pumps.Exists(IsACurve));
        List<RawPump> curves = [];
        foreach (var reading in readings)
        {
            Enter(reading.Sheet);
            if (hasACurve && (reading.IsALog || !reading.Pumps.Exists(IsACurve)))
            {
                var cause = reading.IsALog ? "a log, by its column of times" : "no pump's curve, by its numbers";
                findings.Warn(
                    WarningCode.InputNotUsed,
                    reading.First.Path,
                    $"The table under {reading.First.Quoted} is {cause}, and is not used."
                );
                continue;
            }

            if (reading.Pumps.Count == 0)
                findings.Fail(
                    reading.First.Path,
                    $"No row with a flow and a head stands under {reading.First.Quoted}.{FormulaHint(reading.Sheet)}"
                );
            foreach (var pump in reading.Pumps.Until(findings.Aborted))
            {
                SeriesChecks.RefuseTwoCurves(pump, findings);
                SeriesChecks.DropConstantPower(pump, query, findings);
                if (SeriesChecks.WhyNoCurve(pump, query) is not { } why)
                    curves.Add(pump);
                else if (hasACurve)
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        pump.FirstRow.Path,
                        $"The curve that starts here is not used: {why}."
                    );
                else
                    findings.Fail(pump.FirstRow.Path, $"From here on {why}. {ColumnChoice.Describe(Columns)}");
            }
        }

        return curves;
    }

    private static string FormulaHint(Table sheet) =>
        sheet.Rows.Exists(row => row.Cells.Contains(Cell.Uncalculated))
            ? " The workbook's formulas have no results: open it in a spreadsheet, and save it again."
            : "";

    private Nameplate PlateOfOtherSheets()
    {
        var plate = Nameplate.Blank;
        foreach (var sheet in others)
        {
            // A sheet that lists several pumps says nothing of this one.
            Enter(sheet);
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

    /// <summary>The pumps of one table, with the row that it starts in.</summary>
    private sealed record TableReading(Table Sheet, Row First, List<RawPump> Pumps)
    {
        public bool IsALog { get; init; }
    }
}

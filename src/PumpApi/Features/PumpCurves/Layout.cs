namespace PumpApi.Features.PumpCurves;

/// <summary>A table's columns: what each holds, in which unit, and which flows go with which figure.</summary>
internal sealed class Layout
{
    private readonly Findings findings;

    /// <param name="header">The row of names.</param>
    /// <param name="units">The row under it, where that holds units.</param>
    /// <param name="query">It has the units of columns that state none.</param>
    /// <param name="findings">Takes the faults.</param>
    public Layout(Row header, Row? units, CurvesQuery query, Findings findings)
    {
        this.findings = findings;
        Columns =
        [
            .. header
                .Cells.Index()
                .Where(cell => !cell.Item.IsEmpty)
                .Select(cell => ColumnOf(cell.Index, cell.Item.Text, units?[cell.Index])),
        ];
        NameRepeatedFlows();
        foreach (var column in Columns.Where(column => column.Kind is not (ColumnKind.Ignored or ColumnKind.Tag)))
        {
            if (Find(column.Kind) is { } first && first != column)
                Fail(
                    column,
                    $"Both {first.Name} and {column.Name} would be the {JsonName.Of(column.Kind)}. Keep one, "
                        + "or give each pump rows or a worksheet of its own."
                );
            else
                column.Unit = UnitOf(column, query);
        }

        if (Find(ColumnKind.Head) is null)
            Fail(Columns[0], "No column holds a head or a pressure rise.");
    }

    public List<Column> Columns { get; }

    public bool IsSound { get; private set; } = true;

    public IEnumerable<Column> Numeric => Columns.Where(column => column.IsAFigure || column.IsAFlow);

    /// <summary>Whether it holds no number, and a unit somewhere.</summary>
    public static bool IsRowOfUnits(Row row) =>
        !Array.Exists(row.Cells, cell => cell.StartsLikeANumber && !Header.IsAUnit(cell.Text))
        && Array.Exists(row.Cells, cell => Header.IsAUnit(cell.Text));

    public Column? Find(ColumnKind kind) => Columns.Find(column => column.Kind == kind);

    public Column FlowOf(Column figure) => Given(Find(OwnFlowOf(figure.Kind)) ?? Find(ColumnKind.Flow));

    private static Column ColumnOf(int index, string text, Cell? unit) =>
        new(
            index,
            text,
            new Header(
                unit is { HasNoValue: false } known
                    ? $"{Spelling.Shorten(text, 150)} [{known.Text.Trim('(', ')', '[', ']')}]"
                    : text
            )
        );

    private static ColumnKind OwnFlowOf(ColumnKind figure) =>
        figure switch
        {
            ColumnKind.Efficiency => ColumnKind.EfficiencyFlow,
            ColumnKind.Power => ColumnKind.PowerFlow,
            ColumnKind.Npshr => ColumnKind.NpshrFlow,
            _ => ColumnKind.Flow,
        };

    /// <summary>In Flow, Head, Flow, Efficiency, each flow belongs to the one figure after it.</summary>
    private void NameRepeatedFlows()
    {
        var pairs = Numeric.Chunk(2).ToList();
        if (pairs.TrueForAll(pair => pair is [{ Kind: ColumnKind.Flow }, { IsAFigure: true }]))
            pairs.ForEach(pair => pair[0].Kind = OwnFlowOf(pair[1].Kind));
    }

    private CellUnit? UnitOf(Column column, CurvesQuery query)
    {
        var header = column.Header;
        var stated = header.Units.Select(spelling => CellUnit.Of(spelling, column.Kind)).Distinct().ToList();
        if (column.Kind == ColumnKind.Efficiency && stated.Count == 0)
            return CellUnit.Of("%", column.Kind);

        if (header.Doubt is { } doubt && column.Kind != ColumnKind.CurveSpeed)
            Fail(column, $"The unit in {Spelling.Quote(doubt)} is not known, or has a factor. {Cure(column)}");
        else if (stated.Count > 1)
            Fail(column, $"{Spelling.Quote(header.Text)} states two units. Keep the one that its numbers are in.");
        else if (stated is [null])
            Fail(
                column,
                $"{Spelling.Quote(header.Units[0])} in {Spelling.Quote(header.Text)} is no unit of "
                    + $"{CellUnit.KindOf(column.Kind).Description}. {Cure(column)}"
            );
        else
            return stated.FirstOrDefault() ?? CellUnit.Of(query.UnitFor(column.Kind).Spelling, column.Kind);
        return null;
    }

    private static string Cure(Column column) =>
        $"Use one of: {string.Join(", ", CellUnit.KindOf(column.Kind).Symbols)}.";

    private void Fail(Column column, string message)
    {
        IsSound = false;
        findings.Fail(column.Path, message);
    }
}

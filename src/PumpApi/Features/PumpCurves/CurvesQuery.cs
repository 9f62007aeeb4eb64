using PumpApi.Features.PumpCurves.Layouts;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves;

internal enum DecimalMark
{
    Point,
    Comma,
}

internal sealed class CurvesQuery : UnitsRequest
{
    /// <summary>Of a flow column that states none, such as L/s or 100 gpm.</summary>
    public string? FlowUnit { get; set; }

    /// <summary>Of a head or NPSHr column that states none, such as m or psi.</summary>
    public string? HeadUnit { get; set; }

    /// <summary>Of a power column that states none, such as kW.</summary>
    public string? PowerUnit { get; set; }

    /// <summary>The column of the flow, by its header or its letter. Default: the one that its header names.</summary>
    public string? Flow { get; set; }

    /// <summary>The column of the head. Several, parted by commas, are a pump each.</summary>
    public string? Head { get; set; }

    /// <summary>The column of the pump's efficiency, or none.</summary>
    public string? Efficiency { get; set; }

    /// <summary>The column of the shaft power, or none.</summary>
    public string? Power { get; set; }

    /// <summary>The column of the NPSH required, or none.</summary>
    public string? Npshr { get; set; }

    /// <summary>The column that tells pumps apart, or none.</summary>
    public string? Pump { get; set; }

    /// <summary>The name of the one worksheet to read. Default: all that are not hidden.</summary>
    public string? Sheet { get; set; }

    /// <summary>The rows of numbers to read, such as 2-8,10. Default: all.</summary>
    public string? Rows { get; set; }

    /// <summary>What the mark in 1,500 or 1.500 is. Default: what the table's other numbers show.</summary>
    public DecimalMark? DecimalMark { get; set; }

    /// <summary>
    /// With rotary, the table is a displacement pump's: its heads are pressures, and its flows may repeat.
    /// </summary>
    public PumpTypeInput? Type { get; set; }

    internal bool IsOfDisplacementPumps => Type is not (null or PumpTypeInput.Centrifugal);

    /// <summary>The columns that it names, by their kind.</summary>
    internal IEnumerable<(ColumnKind Kind, string Text)> Choices =>
        new (ColumnKind Kind, string? Text)[]
        {
            (ColumnKind.Flow, Flow),
            (ColumnKind.Head, Head),
            (ColumnKind.Efficiency, Efficiency),
            (ColumnKind.Power, Power),
            (ColumnKind.Npshr, Npshr),
            (ColumnKind.Tag, Pump),
        }
            .Where(choice => choice.Text is not null)
            .Select(choice => (choice.Kind, Given(choice.Text)));

    /// <summary>Null where one cannot be read.</summary>
    internal List<(int First, int Last)>? RowRanges => field ??= RowRange.AllIn(Rows ?? "1-");

    internal List<Table> Sheets { get; set; } = [];

    internal override long Effort => 10L * Sheets.Sum(sheet => sheet.Rows.Count);

    internal bool Takes(Row row) =>
        Given(RowRanges).Exists(range => row.Number >= range.First && row.Number <= range.Last);

    /// <summary>The parameter that serves a kind of column, and what it says.</summary>
    internal (string? Parameter, string? Spelling) UnitFor(ColumnKind column) =>
        column switch
        {
            ColumnKind.Head or ColumnKind.Npshr => ("headUnit", HeadUnit),
            ColumnKind.Power => ("powerUnit", PowerUnit),
            _ => column.IsAFlow ? ("flowUnit", FlowUnit) : default,
        };
}

internal sealed class CurvesQueryValidator : AbstractValidator<CurvesQuery>
{
    public CurvesQueryValidator()
    {
        IsAUnitOf(RuleFor(query => query.FlowUnit), ColumnKind.Flow);
        IsAUnitOf(RuleFor(query => query.HeadUnit), ColumnKind.Head);
        IsAUnitOf(RuleFor(query => query.PowerUnit), ColumnKind.Power);
        RuleFor(query => query.Flow)
            .RefusedIf(query => ColumnChoice.IsNone(query.Flow))
            .WithMessage("Cannot be none: a curve needs its flows.");
        RuleFor(query => query.Head)
            .RefusedIf(query => ColumnChoice.IsNone(query.Head))
            .WithMessage("Cannot be none: a curve needs its heads.");
        RuleFor(query => query.Type)
            .NotEqual(PumpTypeInput.Reciprocating)
            .WithMessage(
                "A table does not tell a pump's cylinders. Read it as rotary, and then give the pump the object reciprocating in place of that type."
            );
        RuleFor(query => query.Rows)
            .RefusedIf(query => query.RowRanges is null)
            .WithMessage("Must be numbers of rows, or ranges of them, as in 2-8,10 or 5-.");
    }

    private static void IsAUnitOf(IRuleBuilder<CurvesQuery, string?> rule, ColumnKind column) =>
        rule.Must(spelling => spelling is null || CellUnit.OfQuery(spelling, column) is not null)
            .WithFault(query =>
                $"""
                    Must be one of {string.Join(", ", CellUnit.KindOf(column).Symbols)}, not
                    {Spelling.Quote(Given(query.UnitFor(column).Spelling))}.
                    """
            );
}

namespace PumpApi.Features.PumpCurves;

internal sealed class CurvesQuery : UnitsRequest
{
    /// <summary>Of a flow column that states none, such as L/s.</summary>
    public string? FlowUnit { get; set; }

    /// <summary>Of a head or NPSHr column that states none, such as m or psi.</summary>
    public string? HeadUnit { get; set; }

    /// <summary>Of a power column that states none, such as kW.</summary>
    public string? PowerUnit { get; set; }

    internal List<Table> Sheets { get; set; } = [];

    internal override long Effort => 10L * Sheets.Sum(sheet => sheet.Rows.Count);

    /// <summary>The parameter that serves a kind of column, and what it says.</summary>
    internal (string? Parameter, string? Spelling) UnitFor(ColumnKind column) =>
        column switch
        {
            ColumnKind.Head or ColumnKind.Npshr => ("headUnit", HeadUnit),
            ColumnKind.Power => ("powerUnit", PowerUnit),
            _ => CellUnit.KindOf(column) == QuantityKind.Flow ? ("flowUnit", FlowUnit) : default,
        };
}

internal sealed class CurvesQueryValidator : AbstractValidator<CurvesQuery>
{
    public CurvesQueryValidator()
    {
        IsAUnitOf(RuleFor(query => query.FlowUnit), ColumnKind.Flow);
        IsAUnitOf(RuleFor(query => query.HeadUnit), ColumnKind.Head);
        IsAUnitOf(RuleFor(query => query.PowerUnit), ColumnKind.Power);
    }

    private static void IsAUnitOf(IRuleBuilder<CurvesQuery, string?> rule, ColumnKind column) =>
        rule.Must(spelling => spelling is null || CellUnit.Of(spelling, column) is not null)
            .WithFault(query =>
                $"""
                    Must be one of {string.Join(", ", CellUnit.KindOf(column).Symbols)}, not
                    {Spelling.Quote(Given(query.UnitFor(column).Spelling))}.
                    """
            );
}

internal sealed class CurvesIntake : IIntake<CurvesQuery>
{
    private const int MostBytes = 8 << 20;
    private const int HugeBytes = 1 << 20;

    private readonly RequestReader<CurvesQuery> queries = new(new CurvesQueryValidator());

    public IntakeShape Shape { get; } = new(HttpMethods.Post, null, typeof(CurvesQuery), TakesAFile: true);

    public async ValueTask<CurvesQuery> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var aborted = context.RequestAborted;
        using var body = await RequestBody.ReadFileAsync(context, MostBytes, ticket);
        var query = queries.Require(context.Request.Query);
        var workbook = Workbook.IsOne(body.Bytes.Span) ? body.Bytes.ToArray() : null;
        var size = workbook is null ? body.Bytes.Length : Workbook.UnpackedBytes(workbook);
        if (size > Workbook.MostUnpackedBytes)
            throw Refusal.TooLarge(Workbook.MostUnpackedBytes);

        // A cell takes some twenty times its bytes in memory.
        if (size > HugeBytes)
            await ticket.BecomeHugeAsync(aborted);
        else if (workbook is not null)
            await ticket.BecomeHeavyAsync(aborted);
        query.Sheets = await ticket.RunAsync(
            () =>
                workbook is null
                    ? [TextTable.Read(body.Bytes.Span, body.Charset, aborted)]
                    : Workbook.Read(workbook, aborted),
            aborted
        );
        return query;
    }
}

using PumpApi.Features.PumpCurves.Tables;

namespace PumpApi.Features.PumpCurves;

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

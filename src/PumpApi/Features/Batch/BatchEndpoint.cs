using PumpApi.Documents;
using PumpApi.Http.OpenApi;

namespace PumpApi.Features.Batch;

/// <summary>Sizes many systems. The answer is sent as it is made, so that its size does not bound a batch's.</summary>
internal static class BatchEndpoint
{
    private static readonly Format[] Formats = [Format.Json, Format.Csv];

    public static void MapBatch(this WebApplication app)
    {
        var admission = app.Services.GetRequiredService<Admission>();
        var limit = app.Services.Settings().MaxBatchBodyBytes;
        var queries = new RequestReader<BatchQuery>(null);
        var batches = new RequestReader<BatchRequest>(new BatchValidator());
        var items = new BatchItems(new RequestReader<SizeRequest>(new SizeValidator()));

        var intake = new IntakeShape(HttpMethods.Post, typeof(BatchRequest), typeof(BatchQuery));
        app.MapPost("/size/batch", HandleAsync)
            .WithMetadata(new RouteShape(intake, typeof(BatchResponse), Formats))
            .WithName("sizeBatch")
            .WithTags("Sizing")
            .WithSummary("Up to 10,000 /size requests at once; one bad system costs the others nothing");

        async Task HandleAsync(HttpContext context, CancellationToken aborted)
        {
            var format = Format.Negotiate(context.Request, Formats);
            var csvUnits = ResultUnits.Of(queries.Require(context.Request.Query).Units ?? UnitSystem.Metric);
            using var ticket = await admission.EnterAsync(aborted);
            using var body = await RequestBody.ReadJsonAsync(context, limit, ticket);
            var batch = batches.Require(body.Bytes);

            context.Response.ContentType = format.ContentType;
            if (format == Format.Csv)
                await Tabulate(batch, items, aborted).WriteAsync(new WatchedOutput(context), csvUnits, aborted);
            else
                await WriteJsonAsync(batch, items, new WatchedOutput(context), aborted);
        }
    }

    private static CsvTable Tabulate(BatchRequest batch, BatchItems items, CancellationToken aborted)
    {
        var systems = Given(batch.Systems);
        var parts = BatchRunner.RunAsync(
            systems,
            part => part.Select(index => items.RowOf(index, systems[index])).ToList(),
            aborted
        );
        return CsvTable.Of(parts.SelectMany(rows => rows));
    }

    private static async Task WriteJsonAsync(
        BatchRequest batch,
        BatchItems items,
        Stream output,
        CancellationToken aborted
    )
    {
        var systems = Given(batch.Systems);
        var parts = BatchRunner.RunAsync(
            systems,
            part => items.JsonOf(part.Select(index => systems[index]), batch.Detail),
            aborted
        );

        await output.WriteAsync("""{"results":["""u8.ToArray(), aborted);
        var isFirst = true;
        await foreach (var part in parts)
        {
            // The first item has no comma before it.
            await output.WriteAsync(isFirst ? part[1..] : part, aborted);
            isFirst = false;
        }

        await output.WriteAsync("]}"u8.ToArray(), aborted);
    }
}

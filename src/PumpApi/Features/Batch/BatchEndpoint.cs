using System.Buffers;
using System.Text.Json;
using PumpApi.Documents;
using PumpApi.Features.Size;
using PumpApi.Hosting;
using PumpApi.Http.OpenApi;
using PumpApi.Http.Writing;

namespace PumpApi.Features.Batch;

/// <summary>Sizes many systems. The answer is sent as it is made, so that its size does not bound a batch's.</summary>
internal static class BatchEndpoint
{
    public static void MapBatch(this WebApplication app)
    {
        var (admission, settings) = (app.Services.GetRequiredService<Admission>(), app.Services.Settings());
        var queries = new RequestReader<BatchQuery>(null);
        var batches = new RequestReader<BatchRequest>(app.Services.GetRequiredService<IValidator<BatchRequest>>());
        var systems = new RequestReader<SizeRequest>(app.Services.GetRequiredService<IValidator<SizeRequest>>());
        Format[] formats = [Format.Json, Format.Csv];
        app.MapPost("/size/batch", HandleAsync)
            .Described<BatchRequest, BatchResponse>(HttpMethods.Post, formats, typeof(BatchQuery))
            .WithName("sizeBatch")
            .WithTags("Sizing")
            .WithSummary("Up to 10,000 /size requests at once; one bad system costs the others nothing");

        async Task HandleAsync(HttpContext context, CancellationToken aborted)
        {
            var format = Format.Negotiate(context.Request, formats);
            var csvUnits = queries.Require(QueryJson.From(context.Request.Query)).UnitSystem;
            using var ticket = await admission.EnterAsync(aborted);
            using var body = await RequestBody.ReadAsync(context, settings.MaxBatchBodyBytes, ticket);
            var batch = batches.Require(body.Json);
            var raw = batch.Systems ?? [];

            context.Response.ContentType = format.ContentType;
            if (format == Format.Csv)
            {
                var rows = BatchRunner.RunAsync(
                    raw,
                    part => part.Select(index => RowOf(index, raw[index], systems)).ToList(),
                    aborted
                );
                await CsvTable.Of(rows.SelectMany(part => part)).WriteAsync(context.Response.Body, csvUnits, aborted);
                return;
            }

            var (output, separator) = (context.Response.BodyWriter, 1);
            output.Write("""{"results":["""u8);
            await foreach (
                var part in BatchRunner.RunAsync(
                    raw,
                    part => JsonOf(part.Select(index => raw[index]), systems, batch.Detail),
                    aborted
                )
            )
            {
                await output.WriteAsync(part[separator..], aborted);
                separator = 0;
            }

            await output.WriteAsync("]}"u8.ToArray(), aborted);
        }
    }

    /// <summary>The items of some systems, each after a comma.</summary>
    private static ReadOnlyMemory<byte> JsonOf(
        IEnumerable<RawJson> part,
        RequestReader<SizeRequest> reader,
        BatchDetail? detail
    )
    {
        var bytes = new ArrayBufferWriter<byte>(32 << 10);
        using var json = ResponseJson.WriterTo(bytes);
        foreach (var system in part)
        {
            bytes.Write(","u8);
            json.Reset();
            if (!reader.TryRead(system.Bytes, out var request, out var faults))
                JsonSerializer.Serialize(json, new BatchItem(null, faults.ByPath), ResponseJson.For(UnitSystem.Metric));
            else if (SizeEndpoint.Size(request) is var size && detail == BatchDetail.Summary)
                JsonSerializer.Serialize(json, new SummaryItem(SizeSummary.Of(size)), ResponseJson.For(size.Units));
            else
                JsonSerializer.Serialize(json, new BatchItem(size, null), ResponseJson.For(size.Units));
        }

        return bytes.WrittenMemory;
    }

    private static BatchRow RowOf(int index, RawJson system, RequestReader<SizeRequest> reader)
    {
        if (!reader.TryRead(system.Bytes, out var request, out var faults))
            return new(
                index,
                request?.Pump?.Tag,
                null,
                null,
                null,
                null,
                null,
                null,
                string.Join("; ", faults.ByPath.Select(fault => $"{fault.Key}: {string.Join(' ', fault.Value)}"))
            );
        var size = SizeEndpoint.Size(request);
        var warnings = string.Join("; ", size.Warnings.Select(warning => JsonName.Of(warning.Code)).Distinct());
        return new(
            index,
            request.Pump?.Tag,
            size.Flow,
            size.TotalHead,
            size.DifferentialPressure,
            size.AbsorbedPower,
            size.Npsha,
            warnings,
            null
        );
    }
}

using System.Buffers;
using System.Text.Json;
using PumpApi.Http.Writing;

namespace PumpApi.Features.Batch;

/// <summary>Reads and sizes the systems of a batch, each apart from the others.</summary>
internal sealed class BatchItems(RequestReader<SizeRequest> reader)
{
    /// <summary>The items of some systems, each after a comma.</summary>
    public ReadOnlyMemory<byte> JsonOf(IEnumerable<RawJson> systems, BatchDetail? detail)
    {
        var bytes = new ArrayBufferWriter<byte>(32 << 10);
        using var json = ResponseJson.WriterTo(bytes);
        foreach (var system in systems)
        {
            bytes.Write(","u8);
            json.Reset();
            Write(json, system, detail);
        }

        return bytes.WrittenMemory;
    }

    public BatchRow RowOf(int index, RawJson system)
    {
        if (!reader.TryRead(system.Bytes, out var request, out var faults))
        {
            var errors = faults.ByPath.Select(fault => $"{fault.Key}: {string.Join(' ', fault.Value)}");
            return new BatchRow(index, request?.System.Pump?.Tag, Errors: string.Join("; ", errors));
        }

        var size = new SizeResponse(request.System, request.System.ToSizing());
        var codes = size.Warnings.Select(warning => JsonName.Of(warning.Code)).Distinct();
        return new BatchRow(
            index,
            request.System.Pump?.Tag,
            size.Flow,
            size.TotalHead,
            size.DifferentialPressure,
            size.AbsorbedPower,
            size.Npsha,
            string.Join("; ", codes)
        );
    }

    private void Write(Utf8JsonWriter json, RawJson system, BatchDetail? detail)
    {
        if (!reader.TryRead(system.Bytes, out var request, out var faults))
        {
            JsonSerializer.Serialize(json, new BatchItem(null, faults.ByPath), ResponseJson.For(UnitSystem.Metric));
            return;
        }

        var size = new SizeResponse(request.System, request.System.ToSizing());
        var options = ResponseJson.For(size.AnswerUnits);
        if (detail == BatchDetail.Summary)
            JsonSerializer.Serialize(json, new SummaryItem(SizeSummary.Of(size)), options);
        else
            JsonSerializer.Serialize(json, new BatchItem(size, null), options);
    }
}

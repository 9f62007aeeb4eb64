using System.Buffers;
using System.IO.Pipelines;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>Writes results as JSON, in the caller's units.</summary>
internal static class ResponseJson
{
    private static readonly JsonSerializerOptions Metric = Create(UnitSystem.Metric);
    private static readonly JsonSerializerOptions Us = Create(UnitSystem.Us);

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? scratch;

    public static JsonSerializerOptions For(UnitSystem units) => units == UnitSystem.Us ? Us : Metric;

    /// <summary>A writer whose output the serializer has already shaped, so that it need not be checked.</summary>
    public static Utf8JsonWriter WriterTo(IBufferWriter<byte> bytes) =>
        new(bytes, new JsonWriterOptions { Encoder = Metric.Encoder, SkipValidation = true });

    /// <summary>With its length known, a small answer leaves in one write to the socket; in chunks it takes two.</summary>
    public static ValueTask<FlushResult> SendWholeAsync<T>(HttpResponse response, T result)
        where T : UnitsResponse
    {
        const int UsualSize = 16 << 10;
        if (scratch is not { Capacity: <= 4 * UsualSize })
            scratch = new ArrayBufferWriter<byte>(UsualSize);
        scratch.ResetWrittenCount();
        using (var json = WriterTo(scratch))
            JsonSerializer.Serialize(json, result, For(result.Units));
        response.ContentLength = scratch.WrittenCount;
        // The bytes are copied before anything is awaited, so the scratch is free for this thread's next request.
        response.BodyWriter.Write(scratch.WrittenSpan);
        return response.BodyWriter.FlushAsync();
    }

    private static JsonSerializerOptions Create(UnitSystem units) =>
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Converters =
            {
                new JsonStringEnumConverter(JsonNamingPolicy.CamelCase),
                new NumberConverter(),
                new QuantityConverters(units),
                new UnitSymbolsConverter(units),
            },
        };

    private sealed class NumberConverter : WriteOnlyConverter<double>
    {
        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) =>
            JsonNumber.Write(writer, value);
    }
}

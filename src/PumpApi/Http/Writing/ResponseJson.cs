using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>Writes results as JSON, in the caller's units.</summary>
internal static class ResponseJson
{
    private static readonly JsonSerializerOptions Metric = Create(ResultUnits.Of(UnitSystem.Metric));
    private static readonly JsonSerializerOptions Us = Create(ResultUnits.Of(UnitSystem.Us));
    private static readonly JsonSerializerOptions Chosen = Create(null);

    [ThreadStatic]
    private static ArrayBufferWriter<byte>? scratch;

    public static JsonSerializerOptions For(UnitSystem units) => units == UnitSystem.Us ? Us : Metric;

    /// <summary>For the next answer that this flow of work writes.</summary>
    public static JsonSerializerOptions For(ResultUnits units)
    {
        if (units.IsPlain)
            return For(units.System);

        WrittenUnit.Chosen.Value = units;
        return Chosen;
    }

    /// <summary>A writer whose output the serializer has already shaped, so that it need not be checked.</summary>
    public static Utf8JsonWriter WriterTo(IBufferWriter<byte> bytes) =>
        new(bytes, new JsonWriterOptions { Encoder = Metric.Encoder, SkipValidation = true });

    /// <summary>For an answer that may be too large to stand whole in memory.</summary>
    public static async Task StreamAsync<T>(HttpContext context, T result)
        where T : UnitsResponse
    {
        await using var output = new HeldOutput(context);
        await JsonSerializer.SerializeAsync(output, result, For(result.AnswerUnits), context.RequestAborted);
        await output.CompleteAsync();
    }

    /// <summary>
    /// With its length known, a small answer leaves in one write to the socket; in chunks it takes two.
    /// </summary>
    public static ValueTask SendWholeAsync<T>(HttpContext context, T result)
        where T : UnitsResponse
    {
        var response = context.Response;
        const int UsualSize = 16 << 10;
        if (scratch is not { Capacity: <= 4 * UsualSize })
            scratch = new ArrayBufferWriter<byte>(UsualSize);
        scratch.ResetWrittenCount();
        using (var json = WriterTo(scratch))
            JsonSerializer.Serialize(json, result, For(result.AnswerUnits));
        response.ContentLength = scratch.WrittenCount;
        var bytes = scratch.WrittenMemory;
        // One piece is copied before anything is awaited. A longer answer must keep its buffer from this thread's next
        // request.
        if (bytes.Length > StallWatch.Piece)
            scratch = null;
        return StallWatch.WriteAsync(context, bytes);
    }

    private static JsonSerializerOptions Create(ResultUnits? units)
    {
        var fieldByField = FieldByField(units);
        return new(fieldByField) { Converters = { new RowConverter(fieldByField, units) } };
    }

    private static JsonSerializerOptions FieldByField(ResultUnits? units) =>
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

using System.Buffers;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Restates a query as a JSON object, so that it is read and refused just as a body is.</summary>
internal static class QueryJson
{
    public static ReadOnlyMemory<byte> From(IQueryCollection query, Type request, string? passingOver = null)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            foreach (var (key, values) in query)
            {
                var isReadElsewhere =
                    key.Equals("format", StringComparison.OrdinalIgnoreCase)
                    || key.Equals(passingOver, StringComparison.OrdinalIgnoreCase);
                if (isReadElsewhere)
                    continue;

                var field = Fields.Named(key, request);
                if (field?.IsDefined(typeof(BodyOnlyAttribute), inherit: true) is true)
                    throw Refusal.At(JsonName.Of(field.Name), "Has no place in the query. Send it in a JSON body.");

                Write(json, key, values, isAList: field?.PropertyType == typeof(List<string>));
            }

            json.WriteEndObject();
        }

        return bytes.WrittenMemory;
    }

    private static void Write(Utf8JsonWriter json, string key, IEnumerable<string?> values, bool isAList)
    {
        if (isAList)
        {
            json.WriteStartArray(key);
            foreach (var value in values)
                json.WriteStringValue(value);
            json.WriteEndArray();
            return;
        }

        foreach (var value in values)
            json.WriteString(key, string.IsNullOrEmpty(value) ? null : value);
    }
}

using System.Buffers;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Restates a query as a JSON object, so that it is read and refused just as a body is.</summary>
internal static class QueryJson
{
    public static ReadOnlyMemory<byte> From(IQueryCollection query, string? passingOver)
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

                foreach (var value in values)
                    json.WriteString(key, string.IsNullOrEmpty(value) ? null : value);
            }

            json.WriteEndObject();
        }

        return bytes.WrittenMemory;
    }
}

using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>A value that is left unread, for a batch to read apart from the others.</summary>
internal readonly record struct RawJson(ReadOnlyMemory<byte> Bytes);

internal sealed class RawReader(Type request) : ValueReader<RawJson>
{
    public override ValueShape Shape => new ValueShape.Fields(request);

    public override RawJson Read(ref Utf8JsonReader json, ReadContext context)
    {
        var start = (int)json.TokenStartIndex;
        json.Skip();
        return new RawJson(context.Source[start..(int)json.BytesConsumed]);
    }
}

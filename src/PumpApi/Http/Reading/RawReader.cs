using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>A value that is left unread, to be read later or in another place.</summary>
internal readonly record struct RawJson(ReadOnlyMemory<byte> Bytes);

internal class RawReader(ValueShape shape) : ValueReader<RawJson>
{
    public override ValueShape Shape => shape;

    public override RawJson Read(ref Utf8JsonReader json, ReadContext context)
    {
        var start = (int)json.TokenStartIndex;
        json.Skip();
        return new RawJson(context.Source[start..(int)json.BytesConsumed]);
    }
}

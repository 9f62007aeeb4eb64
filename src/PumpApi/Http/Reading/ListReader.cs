using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Reads a list, and keeps no more of it than its limit.</summary>
internal sealed class ListReader<T>(ValueReader<T> item, int limit) : ValueReader<List<T>>
{
    public override ValueShape Shape => new ValueShape.List(item.Shape, limit);

    public override List<T> Read(ref Utf8JsonReader json, ReadContext context)
    {
        List<T> items = [];
        if (json.TokenType != JsonTokenType.StartArray)
        {
            context.Expected(ref json, "a list");
            return items;
        }

        var count = 0;
        for (; json.Read() && json.TokenType != JsonTokenType.EndArray; count++)
        {
            context.Enter(null, count);
            if (count < limit && context.HasRoomForItem())
                items.Add(item.Read(ref json, context));
            else
                json.Skip();
            context.Leave();
        }

        if (count > limit)
            context.Fail($"Has {count} items, and the limit is {limit}.");
        return items;
    }
}

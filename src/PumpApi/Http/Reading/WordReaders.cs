using System.Text.Json;

namespace PumpApi.Http.Reading;

internal sealed class LabelReader : ValueReader<string>
{
    public const int Longest = 200;

    public override ValueShape Shape => new ValueShape.Text(Longest);

    public override string Read(ref Utf8JsonReader json, ReadContext context)
    {
        var text = context.Text(ref json, "text in quotes") ?? "";
        if (text.Length > Longest && text.EnumerateRunes().Count() is > Longest and var length)
            context.Fail($"Has {length} characters, and the limit is {Longest}.");
        return text;
    }
}

internal sealed class FlagReader : ValueReader<bool>
{
    public override ValueShape Shape => new ValueShape.Flag();

    public override bool Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (json.TokenType is JsonTokenType.True or JsonTokenType.False)
            return json.GetBoolean();
        var flag = false;
        if (context.Text(ref json, "true or false") is { } text && !bool.TryParse(text, out flag))
            context.Fail($"Must be true or false, not {Spelling.Quote(text)}.");
        return flag;
    }
}

internal sealed class EnumReader<T>() : KeywordReader<T>(Enum.GetValues<T>(), value => JsonName.Of(value))
    where T : struct, Enum;

internal abstract class KeywordReader<T>(IEnumerable<T> known, Func<T, string> keyOf) : ValueReader<T>
{
    private readonly Dictionary<string, T> values = known.ToDictionary(keyOf, StringComparer.OrdinalIgnoreCase);
    private readonly string choice = $"one of {string.Join(", ", known.Select(keyOf))}";

    public override ValueShape Shape => new ValueShape.Keyword(typeof(T).Name, values.Keys);

    public override T Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (context.Text(ref json, choice) is { } text)
        {
            if (values.TryGetValue(text.Trim(), out var value))
                return value;
            context.Fail(
                $"Must be {choice}, not {Spelling.Quote(text)}. The nearest is {Spelling.Nearest(text, values.Keys)}."
            );
        }

        return values.Values.First();
    }
}

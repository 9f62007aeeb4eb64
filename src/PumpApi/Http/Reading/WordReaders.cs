using System.Diagnostics.CodeAnalysis;
using System.Text.Json;

namespace PumpApi.Http.Reading;

internal class LabelReader(int longest = LabelReader.Longest) : ValueReader<string>
{
    public const int Longest = 200;

    public override ValueShape Shape => new ValueShape.Text(longest);

    public override string Read(ref Utf8JsonReader json, ReadContext context)
    {
        var text = context.Text(ref json, "text in quotes") ?? "";
        if (text.Length > longest && text.EnumerateRunes().Count() is var length && length > longest)
            context.Fail($"Has {length} characters, and the limit is {longest}.");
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

internal class EnumReader<T>() : KeywordReader<T>(Enum.GetValues<T>(), value => JsonName.Of(value))
    where T : struct, Enum;

internal abstract class KeywordReader<T>(IEnumerable<T> known, Func<T, string> keyOf) : ValueReader<T>
{
    private readonly Dictionary<string, T> values = known.ToDictionary(keyOf, StringComparer.OrdinalIgnoreCase);
    private readonly string choice = $"one of {string.Join(", ", known.Select(keyOf))}";

    public override ValueShape Shape => new ValueShape.Keyword(typeof(T).Name, values.Keys);

    protected virtual T StandIn => values.Values.First();

    public override T Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (context.Text(ref json, choice) is { } text)
        {
            if (values.TryGetValue(text.Trim(), out var value) || TryOtherNames(text, out value))
                return value;
            context.Fail(WhyNot(text));
        }

        return StandIn;
    }

    protected virtual string WhyNot(string text)
    {
        var hint = Spelling.Meant(text, values.Keys) is { } meant ? $" The nearest is {meant}." : "";
        return $"Must be {choice}, not {Spelling.Quote(text)}.{hint}";
    }

    protected virtual bool TryOtherNames(string text, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return false;
    }
}

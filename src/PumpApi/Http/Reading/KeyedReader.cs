using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>
/// Reads an object whose keys are known, in any letter case. It refuses a key that is unknown or given twice.
/// </summary>
internal abstract class KeyedReader<T>(string[] keys, string noun, string? plural = null) : ValueReader<T>
{
    private readonly byte[][] utf8Keys = Array.ConvertAll(keys, Encoding.UTF8.GetBytes);
    private readonly int[] fingerprints = Array.ConvertAll(keys, key => FingerprintOf(Encoding.UTF8.GetBytes(key)));

    public sealed override T Read(ref Utf8JsonReader json, ReadContext context)
    {
        var target = Create();
        if (json.TokenType != JsonTokenType.StartObject)
        {
            context.Expected(ref json, "an object");
            return target;
        }

        Span<bool> seen = stackalloc bool[keys.Length];
        Span<bool> given = stackalloc bool[keys.Length];
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var index = IndexOf(ref json, context);
            json.Read();
            if (index < 0)
            {
                json.Skip();
                continue;
            }

            context.Enter(keys[index]);
            if (seen[index])
            {
                context.Fail($"The key {keys[index]} is given twice. Keep one.");
                json.Skip();
            }
            else if (json.TokenType != JsonTokenType.Null)
            {
                ReadValue(index, target, ref json, context);
                given[index] = true;
            }

            seen[index] = true;
            context.Leave();
        }

        CheckTogether(given, context);
        return target;
    }

    /// <param name="given">Whether each key has a value.</param>
    /// <param name="context">Takes the faults.</param>
    protected virtual void CheckTogether(ReadOnlySpan<bool> given, ReadContext context) { }

    /// <summary>For a key that is no misspelling: the keys that hold it or are held in it, or else all.</summary>
    protected virtual string HintForAnother(string typed) =>
        Spelling.Akin(typed, keys) is [_, ..] akin
            ? $"There is {string.Join(", ", akin)}."
            : $"The {plural ?? $"{noun}s"} are {string.Join(", ", keys)}.";

    protected abstract T Create();

    protected abstract void ReadValue(int index, T target, ref Utf8JsonReader json, ReadContext context);

    private static int FingerprintOf(ReadOnlySpan<byte> key) =>
        key.IsEmpty ? 0 : (key.Length << 24) | (key[0] << 16) | (key[key.Length / 2] << 8) | key[^1];

    /// <summary>A key that is spelt exactly is found by its fingerprint, with no string made.</summary>
    private int IndexOf(ref Utf8JsonReader json, ReadContext context)
    {
        var index = fingerprints.AsSpan().IndexOf(FingerprintOf(json.ValueSpan));
        if (index >= 0 && json.ValueSpan.SequenceEqual(utf8Keys[index]))
            return index;
        return context.Text(ref json, "a key") is { } typed ? IndexOfTyped(typed, context) : -1;
    }

    /// <summary>For a word that is near a key in its spelling, and far from it in its meaning.</summary>
    protected virtual string? OwnHintFor(string typed) => null;

    private string HintFor(string typed) => OwnHintFor(typed) ?? HintBySpelling(typed);

    private string HintBySpelling(string typed) =>
        Spelling.Meant(typed, keys) is { } meant ? $"The nearest is {meant}." : HintForAnother(typed);

    private int IndexOfTyped(string typed, ReadContext context)
    {
        var found = Array.FindIndex(keys, known => known.Equals(typed, StringComparison.OrdinalIgnoreCase));
        if (found < 0 && context.Faults is not { IsFull: true })
        {
            context.Enter(Spelling.Shorten(typed, LabelReader.Longest));
            context.Fail($"There is no {noun} {Spelling.Quote(typed)} here. {HintFor(typed)}");
            context.Leave();
        }

        return found;
    }
}

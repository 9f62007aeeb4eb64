using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>What a reader takes, for the OpenAPI document to describe.</summary>
internal abstract record ValueShape
{
    /// <param name="Name">Of its schema.</param>
    /// <param name="Words">Each keyword.</param>
    /// <param name="Description">The other spellings that are read, if there are any.</param>
    public sealed record Keyword(string Name, IEnumerable<string> Words, string? Description = null) : ValueShape;

    public sealed record Text(int? Longest = null) : ValueShape;

    public sealed record Flag : ValueShape;

    public sealed record Number(bool IsWhole = false) : ValueShape;

    public sealed record NumberOrText : ValueShape;

    /// <summary>An object with any keys and any values.</summary>
    public sealed record Map : ValueShape;

    public sealed record List(ValueShape Item, int Limit) : ValueShape;

    /// <summary>An object with the fields of a request class.</summary>
    public sealed record Fields(Type Request) : ValueShape;

    /// <summary>
    /// An object whose keys come from a catalogue, each with its description, and whose values are alike.
    /// </summary>
    public sealed record Table(
        string Name,
        string Description,
        IEnumerable<KeyValuePair<string, string>> Keys,
        ValueShape Value
    ) : ValueShape;
}

internal abstract class ValueReader
{
    public abstract ValueShape Shape { get; }
}

/// <summary>
/// Reads one value. After a fault it gives a stand-in, such as NaN, so that the field still counts as given.
/// </summary>
internal abstract class ValueReader<T> : ValueReader
{
    public abstract T Read(ref Utf8JsonReader json, ReadContext context);
}

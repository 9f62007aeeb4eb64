using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Where in a body the reading is, and what it has found wrong.</summary>
internal sealed class ReadContext(ReadOnlyMemory<byte> source, ResultUnits units)
{
    private readonly List<(string? Name, int Index)> path = new(8);

    private int items;

    public ReadOnlyMemory<byte> Source => source;

    /// <summary>Of messages.</summary>
    public ResultUnits Units => units;

    /// <summary>Of bare numbers.</summary>
    public UnitSystem System => units.System;

    public Faults? Faults { get; private set; }

    /// <summary>Whether the request is of a kind that states a liquid.</summary>
    public bool MayKnowLiquid { get; init; }

    /// <summary>The liquid's. It is known only on a second reading, since the liquid may stand after the fields that need it.</summary>
    public Density? Density { get; init; }

    public bool NeedsDensity { get; private set; }

    public Density? AskForDensity()
    {
        NeedsDensity = true;
        return Density;
    }

    /// <summary>
    /// Counts an item of any list. An empty one takes three bytes of a body and a hundred times that in memory, so
    /// their sum has a limit.
    /// </summary>
    public bool HasRoomForItem()
    {
        const int MostItems = 600_000;
        if (++items <= MostItems)
            return true;

        if (items == MostItems + 1)
        {
            Faults ??= new Faults();
            Faults.Add(Faults.Root, $"Its lists have more than {MostItems} items in all. Split the request.");
        }

        return false;
    }

    public void Enter(string? name, int index = 0) => path.Add((name, index));

    public void Leave() => path.RemoveAt(path.Count - 1);

    public void Fail(string message)
    {
        var text = new StringBuilder();
        foreach (var (name, index) in path)
        {
            if (name is null)
                text.Append('[').Append(index).Append(']');
            else
                text.Append(text.Length > 0 ? "." : "").Append(name);
        }

        Faults ??= new Faults();
        Faults.Add(path.Count == 0 ? Faults.Root : text.ToString(), message);
    }

    /// <summary>Reports a value of the wrong type, and passes over it.</summary>
    public void Expected(ref Utf8JsonReader json, string what)
    {
        var found = json.TokenType switch
        {
            JsonTokenType.StartObject => "an object",
            JsonTokenType.StartArray => "a list",
            JsonTokenType.String => "text",
            JsonTokenType.Number => "a number",
            var other => JsonName.Of(other),
        };
        Fail($"Must be {what}, not {found}.");
        json.Skip();
    }

    /// <summary>The text here, or null with a fault where it is not text.</summary>
    public string? Text(ref Utf8JsonReader json, string expected)
    {
        if (json.TokenType is not (JsonTokenType.String or JsonTokenType.PropertyName))
        {
            Expected(ref json, expected);
            return null;
        }

        try
        {
            return json.GetString();
        }
        catch (InvalidOperationException)
        {
            Fail("Holds a \\u escape that is half of a character. Give both halves, or remove it.");
            return null;
        }
    }

    public T? Take<T>(Parsed<T> parsed)
        where T : struct
    {
        if (parsed.Succeeded)
            return parsed.Value;
        Fail(parsed.Error);
        return null;
    }
}

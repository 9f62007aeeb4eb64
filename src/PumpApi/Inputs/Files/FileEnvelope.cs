using System.Text.Json;

namespace PumpApi.Inputs.Files;

/// <summary>A JSON body, taken apart into the text of its file and its other fields, which are read with the query's.</summary>
internal sealed class FileEnvelope
{
    private const string Key = "inp";

    private readonly List<byte> fields = [];
    private string? text;

    public FileEnvelope(ReadOnlyMemory<byte> body)
    {
        try
        {
            TakeApart(body);
        }
        catch (JsonException error)
        {
            throw Refusal.At(Faults.Root, JsonSyntax.Explain(error, body.Span));
        }
    }

    public string Text => text ?? throw Refusal.At(Key, "Is needed: the text of the EPANET file.");

    public bool StatesUnits { get; private set; }

    /// <summary>Whether it begins with a brace, after any byte-order mark and blanks, in UTF-8 or UTF-16.</summary>
    public static bool IsOne(ReadOnlySpan<byte> body) =>
        body.TrimStart<byte>([0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0, .. " \t\r\n"u8]) is [(byte)'{', ..];

    /// <summary>One object of its own fields and those of another.</summary>
    public ReadOnlyMemory<byte> FieldsWith(ReadOnlyMemory<byte> other) =>
        (byte[])[(byte)'{', .. fields, .. other.Span[1..]];

    private void TakeApart(ReadOnlyMemory<byte> body)
    {
        var context = new ReadContext(body, ResultUnits.Of(UnitSystem.Metric));
        var json = new Utf8JsonReader(body.Span, JsonSyntax.OptionsFor(body.Span));
        json.Read();
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var start = (int)json.TokenStartIndex;
            var key = context.Text(ref json, "a key");
            json.Read();
            if (json.TokenType == JsonTokenType.Null)
                continue;

            if (Key.Equals(key, StringComparison.OrdinalIgnoreCase))
            {
                TakeText(ref json, context);
                continue;
            }

            json.Skip();
            StatesUnits |= "units".Equals(key, StringComparison.OrdinalIgnoreCase);
            fields.AddRange(body.Span[start..(int)json.BytesConsumed]);
            fields.Add((byte)',');
        }

        // Throws where anything follows the object.
        json.Read();
        if (context.Faults is { } faults)
            throw Refusal.Of(faults);
    }

    private void TakeText(ref Utf8JsonReader json, ReadContext context)
    {
        context.Enter(Key);
        if (text is not null)
            context.Fail($"The key {Key} is given twice. Keep one.");
        text = context.Text(ref json, "the file's text in quotes")?.TrimStart('\uFEFF');
        context.Leave();
    }
}

/// <summary>It only gives the field its schema: the envelope takes the text out before the rest is read.</summary>
internal sealed class FileTextReader() : LabelReader(longest: int.MaxValue)
{
    public override ValueShape Shape => new ValueShape.Text();
}

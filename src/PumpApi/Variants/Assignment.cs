using System.Text.Json;

namespace PumpApi.Variants;

/// <summary>A field's path, and the value that it is given.</summary>
internal sealed record Assignment(string Path, RawJson Value);

/// <summary>Reads a case's set: an object whose keys are paths.</summary>
internal sealed class SetReader : ValueReader<List<Assignment>>
{
    private const int MostFields = 1000;

    private readonly RawReader values = new(new ValueShape.Map());

    public override ValueShape Shape => values.Shape;

    public override List<Assignment> Read(ref Utf8JsonReader json, ReadContext context)
    {
        List<Assignment> set = [];
        if (json.TokenType != JsonTokenType.StartObject)
        {
            context.Expected(ref json, """an object of paths and values, such as { "flow": 30 }""");
            return set;
        }

        HashSet<string> paths = [];
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var path = context.Text(ref json, "a path") ?? "";
            json.Read();
            var value = values.Read(ref json, context);
            if (set.Count == MostFields)
                context.Fail($"Sets more than {MostFields} fields.");
            else if (!paths.Add(path))
                context.Fail($"The path {Spelling.Quote(path)} is given twice. Keep one.");
            else
                set.Add(new Assignment(path, value));
        }

        return set;
    }
}

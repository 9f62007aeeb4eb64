using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>What passes for JSON, and what is said of a body that does not.</summary>
internal static class JsonSyntax
{
    /// <summary>Looking out for comments slows every token, and few bodies have any.</summary>
    public static JsonReaderOptions OptionsFor(ReadOnlySpan<byte> json)
    {
        var mayHaveComments = json.IndexOf("//"u8) >= 0 || json.IndexOf("/*"u8) >= 0;
        return new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = mayHaveComments ? JsonCommentHandling.Skip : JsonCommentHandling.Disallow,
        };
    }

    public static string Explain(JsonException error, ReadOnlySpan<byte> json)
    {
        if (json[Ascii.Trim(json)].IsEmpty)
            return "The body is empty. Send a JSON object.";

        var line = json;
        for (var passed = 0; passed < error.LineNumber; passed++)
            line = line[(line.IndexOf((byte)'\n') + 1)..];

        var bytesBefore = (int)Math.Min(line.Length, error.BytePositionInLine ?? 0);
        var column = Encoding.UTF8.GetCharCount(line[..bytesBefore]) + 1;
        var cause = Spelling.Shorten(error.Message.Split(" LineNumber:")[0], 200);
        return $"The body is not valid JSON at line {error.LineNumber + 1}, column {column}: {cause}";
    }
}

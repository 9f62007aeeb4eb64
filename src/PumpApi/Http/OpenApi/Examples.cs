using System.Text.Json.Nodes;
using Microsoft.OpenApi;

namespace PumpApi.Http.OpenApi;

/// <summary>The files of examples/ROUTE/, which are embedded, each with its title and its use from examples/titles.json.</summary>
internal static class Examples
{
    private const string Folder = "examples/";

    private static readonly Dictionary<string, string> Resources = typeof(Examples)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));
    private static readonly JsonNode? Titles = Load($"{Folder}titles");

    public static Dictionary<string, IOpenApiExample> Of(string route)
    {
        var prefix = $"{Folder}{route.Replace('/', '-')}/";
        var names = Resources.Keys.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
        return names.Order(StringComparer.Ordinal).ToDictionary(name => name[prefix.Length..], ExampleNamed);
    }

    /// <summary>As Markdown, for a route that can list no JSON body.</summary>
    public static string InWords(string route) =>
        string.Concat(
            Of(route)
                .Values.Select(example =>
                    $"\n\n{example.Summary}. {example.Description}\n\n```json\n{example.Value}\n```"
                )
        );

    private static IOpenApiExample ExampleNamed(string name)
    {
        var about = Titles?[name[Folder.Length..]];
        return new OpenApiExample
        {
            Summary = (string?)about?["title"],
            Description = (string?)about?["use"],
            Value = Load(name),
        };
    }

    private static JsonNode? Load(string name)
    {
        using var file = typeof(Examples).Assembly.GetManifestResourceStream(Resources[name]);
        return JsonNode.Parse(file ?? Stream.Null);
    }
}

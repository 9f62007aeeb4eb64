using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.IntegrationTests;

/// <summary>Finds and sets the parts of a JSON body, by paths such as <c>discharge.segments[0].length</c>.</summary>
internal static partial class JsonPaths
{
    public static JsonNode At(this JsonNode node, string path) => StepsOf(path).Aggregate(node, Follow);

    /// <summary>An index just past the end of a list adds an item.</summary>
    public static JsonNode Set(this JsonNode root, string path, JsonNode value)
    {
        var steps = StepsOf(path);
        var parent = steps[..^1].Aggregate(root, Follow);
        if (parent is not JsonArray list)
            parent[steps[^1]] = value;
        else if (IndexOf(steps[^1]) == list.Count)
            list.Add(value);
        else
            list[IndexOf(steps[^1])] = value;
        return root;
    }

    /// <summary>Every value under a node, at any depth.</summary>
    public static IEnumerable<JsonNode> Descendants(this JsonNode node)
    {
        var children = node switch
        {
            JsonObject fields => fields.Select(field => field.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.SelectMany(child => Descendants(child).Prepend(child));
    }

    private static string[] StepsOf(string path) => [.. Step().Matches(path).Select(step => step.Groups["step"].Value)];

    private static int IndexOf(string step) => int.Parse(step, CultureInfo.InvariantCulture);

    private static JsonNode Follow(JsonNode node, string step) =>
        node is JsonArray list ? list.ElementAtOrDefault(IndexOf(step)) : node?[step];

    [GeneratedRegex(@"\['(?<step>.*?)'\]|(?<step>[^.\[\]]+)")]
    private static partial Regex Step();
}

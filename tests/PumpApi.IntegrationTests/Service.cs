using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc.Testing;

namespace PumpApi.IntegrationTests;

internal sealed record Answer(int Status, string Type, string Text)
{
    public JsonNode Json => field ??= JsonNode.Parse(Text);

    public double this[string path] => Json.At(path).GetValue<double>();

    public IEnumerable<string> Warnings => Json["warnings"].AsArray().Select(warning => (string)warning["code"]);

    public IEnumerable<string> Faults => Json["errors"].AsObject().Select(fault => fault.Key);
}

/// <summary>The service, through its real pipeline, and its examples to start from.</summary>
internal static class Service
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "examples");

    public static HttpClient Client { get; } = Start().CreateClient();

    /// <summary>Names such as size/crane.</summary>
    public static TheoryData<string> Examples =>
        [
            .. Directory
                .GetDirectories(Folder)
                .SelectMany(route => Directory.GetFiles(route, "*.json"))
                .Select(file => Path.GetRelativePath(Folder, file).Replace('\\', '/')[..^5]),
        ];

    public static WebApplicationFactory<Program> Start(params (string Key, string Value)[] settings) =>
        new WebApplicationFactory<Program>().WithWebHostBuilder(host =>
        {
            host.UseSetting("Serilog:MinimumLevel:Default", "Error").UseSetting("PumpApi:DrainSeconds", "0");
            foreach (var (key, value) in settings)
                host.UseSetting($"PumpApi:{key}", value);
        });

    public static string RouteOf(string example) =>
        $"/{example.Split('/')[0].Replace("size-batch", "size/batch").Replace("network-cases", "network/cases")}";

    public static string TextOf(string example) => File.ReadAllText(Path.Combine(Folder, $"{example}.json"));

    /// <summary>An example, with changes such as <c>pump.tag='A'; flow=null</c>.</summary>
    public static JsonNode Example(string name, string changes = "")
    {
        var body = JsonNode.Parse(TextOf(name));
        foreach (
            var change in changes
                .Split("; ", StringSplitOptions.RemoveEmptyEntries)
                .Select(change => change.Split('=', 2))
        )
            body.Set(change[0].Replace("@", "discharge.segments[0]"), JsonNode.Parse(change[1].Replace('\'', '"')));
        return body;
    }

    public static JsonNode At(this JsonNode node, string path) => StepsOf(path).Aggregate(node, Step);

    public static JsonNode Set(this JsonNode root, string path, JsonNode value)
    {
        var steps = StepsOf(path);
        var parent = steps[..^1].Aggregate(root, Step);
        if (parent is JsonArray list)
            list[int.Parse(steps[^1], CultureInfo.InvariantCulture)] = value;
        else
            parent[steps[^1]] = value;
        return root;
    }

    public static IEnumerable<string> PathsOf(JsonNode root) => NodesOf(root).Select(node => node.GetPath()[2..]);

    public static IEnumerable<JsonNode> NodesOf(JsonNode node)
    {
        var children = node switch
        {
            JsonObject fields => fields.Select(field => field.Value),
            JsonArray items => items,
            _ => [],
        };
        return children.SelectMany(child => NodesOf(child).Prepend(child));
    }

    public static Task<Answer> Ask(string example, string changes = "", string query = "") =>
        Post(RouteOf(example) + query, Example(example, changes));

    public static Task<Answer> Post(string route, JsonNode body) => Post(route, BytesOf(body));

    public static byte[] BytesOf(JsonNode body) => Encoding.UTF8.GetBytes(body.ToJsonString());

    public static async Task<Answer> Post(
        string route,
        byte[] body,
        string contentType = "application/json",
        HttpClient client = null
    )
    {
        using var content = new ByteArrayContent(body);
        content.Headers.TryAddWithoutValidation("Content-Type", contentType);
        return await Read(await (client ?? Client).PostAsync(route, content));
    }

    public static async Task<Answer> Get(string route) => await Read(await Client.GetAsync(route));

    public static async Task<Answer> Read(HttpResponseMessage response) =>
        new(
            (int)response.StatusCode,
            response.Content.Headers.ContentType?.MediaType,
            Encoding.UTF8.GetString(await response.Content.ReadAsByteArrayAsync())
        );

    private static string[] StepsOf(string path) =>
        [.. Regex.Matches(path, @"\['(?<step>.*?)'\]|(?<step>[^.\[\]]+)").Select(match => match.Groups["step"].Value)];

    private static JsonNode Step(JsonNode node, string step) =>
        node is JsonArray list ? list[int.Parse(step, CultureInfo.InvariantCulture)] : node?[step];
}

using System.Text;
using Microsoft.AspNetCore.Mvc.Testing;

namespace PumpApi.IntegrationTests;

/// <summary>The service, through its real pipeline, and its examples to start from.</summary>
internal static class Service
{
    public static string ExamplesFolder { get; } = Path.Combine(AppContext.BaseDirectory, "examples");

    public static HttpClient Client { get; } = Start().CreateClient();

    /// <summary>Names such as size/crane.</summary>
    public static IEnumerable<string> ExampleNames =>
        Directory
            .GetDirectories(ExamplesFolder)
            .SelectMany(route => Directory.GetFiles(route, "*.json"))
            .Select(file => Path.GetRelativePath(ExamplesFolder, file).Replace('\\', '/')[..^".json".Length]);

    public static TheoryData<string> Examples => [.. ExampleNames];

    public static WebApplicationFactory<Program> Start(params (string Key, string Value)[] settings) =>
        new WebApplicationFactory<Program>().WithWebHostBuilder(host =>
        {
            host.UseSetting("Serilog:MinimumLevel:Default", "Error").UseSetting("PumpApi:DrainSeconds", "0");
            foreach (var (key, value) in settings)
                host.UseSetting($"PumpApi:{key}", value);
        });

    /// <summary>An example's folder is its route, with hyphens in place of further slashes.</summary>
    public static string RouteOf(string example)
    {
        var folder = example.Split('/')[0];
        var hasSeveralParts = folder.Split('-') is ["size" or "network", _, ..];
        return hasSeveralParts
            ? $"/{string.Join('/', folder.Split('-', folder.StartsWith("network-life", StringComparison.Ordinal) ? 2 : 3))}"
            : $"/{folder}";
    }

    public static string TextOf(string example) => File.ReadAllText(Path.Combine(ExamplesFolder, $"{example}.json"));

    /// <summary>The request in the file examples/NAME.json.</summary>
    public static Request Example(string name) => new(RouteOf(name), JsonNode.Parse(TextOf(name)), name);

    public static Task<Answer> Post(string route, JsonNode body) => new Request(route, body).Send();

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
}

using PumpApi.Http;

namespace PumpApi.IntegrationTests.Releases;

/// <summary>
/// What worked against a release still does. Each folder here holds a release's example requests, the answers that it
/// gave, and its OpenAPI document. Its corrections.json names each value that has moved on purpose, with the reason.
/// </summary>
public class ReleaseTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Releases");

    /// <summary>Wording may improve, and so may the way by which the solver comes to its answer, and the times that a history keeps.</summary>
    private static readonly string[] NotPromised = ["message", "balance", "history"];

    public static TheoryData<string> Releases => [.. Directory.GetDirectories(Folder).Select(Path.GetFileName)];

    public static TheoryData<string, string> StoredRequests
    {
        get
        {
            var stored = new TheoryData<string, string>();
            foreach (var release in Directory.GetDirectories(Folder))
            {
                var requests = Path.Combine(release, "requests");
                foreach (var file in Directory.GetFiles(requests, "*", SearchOption.AllDirectories))
                    stored.Add(Path.GetFileName(release), Path.GetRelativePath(requests, file).Replace('\\', '/'));
            }
            return stored;
        }
    }

    [Theory]
    [MemberData(nameof(StoredRequests))]
    public async Task A_stored_request_gets_the_answer_that_it_got(string release, string name)
    {
        var request = await File.ReadAllBytesAsync(Path.Combine(Folder, release, "requests", name));
        var answer = await Post(RouteOf(name), request);

        Assert.Equal(200, answer.Status);
        Assert.Equal(
            CorrectionsOf(release, name),
            Departures(
                    Load(release, "answers", name.EndsWith(".json", StringComparison.Ordinal) ? name : $"{name}.json"),
                    answer.Json
                )
                .Order()
        );
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task No_route_field_or_keyword_has_gone_and_no_field_has_become_needed(string release)
    {
        var today = (await Get("/swagger/v1/swagger.json")).Json;
        Assert.Equal(
            CorrectionsOf(release, "openapi.json"),
            ContractDepartures(Load(release, "openapi.json"), today).Order()
        );
    }

    [Theory]
    [InlineData("MaxBodyBytes")]
    [InlineData("MaxBatchBodyBytes")]
    [InlineData("MaxRequests")]
    [InlineData("MaxQueuedRequests")]
    [InlineData("MaxHeavyRequests")]
    [InlineData("MaxQueuedHeavyRequests")]
    [InlineData("DrainSeconds")]
    [InlineData("PathBase")]
    [InlineData("AllowedOrigins")]
    [InlineData("SwaggerUi")]
    [InlineData("MaxNetworkBodyBytes")]
    [InlineData("StallSeconds")]
    [InlineData("QueueSeconds")]
    [InlineData("TrustedProxies")]
    public void A_released_setting_is_still_there(string name) =>
        Assert.NotNull(typeof(ServiceSettings).GetProperty(name));

    [Theory]
    [InlineData("""{"a":1,"b":[2],"new":3}""", "")]
    [InlineData("""{"b":[2]}""", "$.a")]
    [InlineData("""{"a":1.000001,"b":[2]}""", "$.a")]
    [InlineData("""{"a":1,"b":[2,3]}""", "$.b")]
    public void Only_an_added_field_is_no_departure(string today, string expected) =>
        Assert.Equal(expected, string.Concat(Departures(JsonNode.Parse("""{"a":1,"b":[2]}"""), JsonNode.Parse(today))));

    private static IEnumerable<string> CorrectionsOf(string release, string name) =>
        Load(release, "corrections.json")[name]?.AsObject().Select(entry => entry.Key).Order().ToList() ?? [];

    private static JsonNode Load(params string[] path) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine([Folder, .. path])));

    private static IEnumerable<string> Departures(JsonNode then, JsonNode now) =>
        (then, now) switch
        {
            (JsonObject fields, JsonObject others) => fields
                .Where(field => !NotPromised.Contains(field.Key))
                .SelectMany(field => Departures(field.Value, others[field.Key])),
            (JsonArray items, JsonArray others) when items.Count == others.Count => items
                .Zip(others, Departures)
                .SelectMany(paths => paths),
            (JsonValue value, JsonValue other) when Agree(value, other) => [],
            _ => [then.GetPath()],
        };

    private static bool Agree(JsonValue then, JsonValue now) =>
        then.TryGetValue(out double expected) && now.TryGetValue(out double actual)
            ? Math.Abs(actual - expected) <= 1e-9 * (1 + Math.Abs(expected))
            : JsonNode.DeepEquals(then, now);

    /// <summary>
    /// Keywords, parameters and groups of routes may be added to their lists. Any other list, such as what is required, stays as it was.
    /// </summary>
    private static IEnumerable<string> ContractDepartures(JsonNode then, JsonNode now) =>
        (then, now) switch
        {
            (JsonValue, _) when then.Parent is JsonObject && then.GetPropertyName() is "description" or "summary" => [],
            (JsonObject, _) when then.Parent is JsonObject && then.GetPropertyName() == "examples" => [],
            (JsonValue most, JsonValue raised)
                when then.Parent is JsonObject && then.GetPropertyName() == "maxItems" && (int)raised >= (int)most =>
            [],
            // A keyword is now nullable where it is used.
            (JsonObject fields, JsonObject others) when fields.ContainsKey("enum") => ContractDepartures(
                fields["enum"],
                others["enum"]
            ),
            // An optional reference is now the first of two branches, of which the other is null.
            (JsonObject fields, JsonObject others)
                when fields["allOf"] is JsonArray and [var reference] && others["oneOf"] is JsonArray branches =>
                ContractDepartures(reference, branches[0]),
            (JsonObject fields, JsonObject others) => fields.SelectMany(field =>
                ContractDepartures(field.Value, others[field.Key])
            ),
            (JsonArray names, JsonArray others)
                when names.GetPropertyName() == "required" && (MayGrow(names) || names.Count == others.Count) => names
                .Where(name => !others.Any(other => JsonNode.DeepEquals(name, other)))
                .Select(name => name.GetPath()),
            (JsonArray named, JsonArray others)
                when named.GetPropertyName() == "parameters" || named.GetPath() == "$.tags" => named.SelectMany(item =>
                ContractDepartures(
                    item,
                    others.FirstOrDefault(other => JsonNode.DeepEquals(other["name"], item["name"]))
                )
            ),
            (JsonArray items, JsonArray others) when items.Count == others.Count || MayGrow(items) => items.SelectMany(
                (item, index) => ContractDepartures(item, others.ElementAtOrDefault(index))
            ),
            _ => JsonNode.DeepEquals(then, now) ? [] : [then.GetPath()],
        };

    private static bool MayGrow(JsonArray list)
    {
        var isOfAResult = list.Parent["additionalProperties"] is null;
        return list.GetPropertyName() == "enum" || (list.GetPropertyName() == "required" && isOfAResult);
    }
}

using NSwag;

namespace PumpApi.IntegrationTests.Http;

public class ContractTests
{
    private static readonly string Committed = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "openapi.json"));
    private static readonly Task<OpenApiDocument> Document = OpenApiDocument.FromJsonAsync(Committed);

    [Fact]
    public async Task The_served_document_is_the_committed_one() =>
        Assert.True(
            JsonNode.DeepEquals(JsonNode.Parse(Committed), (await Get("/swagger/v1/swagger.json")).Json),
            "The contract changed. If it only adds, save the served document as docs/openapi.json."
        );

    [Fact]
    public void Every_field_has_its_meaning() =>
        Assert.All(
            JsonNode
                .Parse(Committed)
                .At("components.schemas")
                .AsObject()
                .SelectMany(schema => schema.Value["properties"]?.AsObject() ?? []),
            field => Assert.Matches(@"^\S", (string)field.Value["description"])
        );

    [Fact]
    public void Every_route_stands_in_a_described_section_and_every_example_says_what_it_is_for()
    {
        var document = JsonNode.Parse(Committed);
        var sections = document["tags"].AsArray().Select(tag => (string)tag["name"]).ToList();
        var operations = document["paths"]
            .AsObject()
            .SelectMany(path => path.Value.AsObject())
            .Select(operation => operation.Value)
            .ToList();
        var examples = operations
            .SelectMany(operation =>
                operation["requestBody"]?["content"]?["application/json"]?["examples"]?.AsObject() ?? []
            )
            .ToList();

        Assert.Equal(sections.Order(), operations.Select(operation => (string)operation["tags"][0]).Distinct().Order());
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.NotEmpty((string)example.Value["summary"]));
        Assert.All(examples, example => Assert.EndsWith(".", (string)example.Value["description"]));
    }

    [Theory]
    [MemberData(nameof(Examples), MemberType = typeof(Service))]
    public async Task An_example_runs_and_its_answers_match_their_schemas(string example)
    {
        var responses = (await Document).Paths[RouteOf(example)]["post"].Responses;
        var (result, refusal) = (await Example(example).Send(), await Example(example).With("unknown", 1).Send());
        Assert.Equal((200, 400), (result.Status, refusal.Status));
        Assert.Empty(responses["200"].Content["application/json"].Schema.Validate(result.Text));
        Assert.Empty(responses["400"].Content["application/problem+json"].Schema.Validate(refusal.Text));
    }
}

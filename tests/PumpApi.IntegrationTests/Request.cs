using System.Text;
using System.Text.Json;

namespace PumpApi.IntegrationTests;

/// <summary>A JSON body and the route that it is posted to. Each change gives a new request.</summary>
public sealed class Request
{
    private readonly JsonNode body;
    private readonly string description;

    public Request(string route, object body, string name = null)
    {
        Route = route;
        this.body = JsonOf(body);
        description = name ?? route;
    }

    public string Route { get; }

    public JsonNode Body => body.DeepClone();

    public byte[] Bytes => Encoding.UTF8.GetBytes(body.ToJsonString());

    /// <param name="path">Spelt as the service spells it in an error.</param>
    /// <param name="value">Anything that serializes to JSON, such as an anonymous object.</param>
    public Request With(string path, object value) =>
        new(Route, Body.Set(path, JsonOf(value)), $"{description}, {path} changed");

    /// <summary>The field is null, which the service reads as absent.</summary>
    public Request Without(string path) => new(Route, Body.Set(path, null), $"{description}, no {path}");

    /// <summary>Without the field's name too, for a route that does not know it.</summary>
    public Request Dropping(params string[] fields)
    {
        var rest = Body.AsObject();
        Array.ForEach(fields, field => rest.Remove(field));
        return new(Route, rest, description);
    }

    public Request To(string route) => new(route, body, description);

    internal Task<Answer> Send(string query = "") => Post(Route + query, Bytes);

    /// <summary>Sends it, and fails unless it is answered with 200.</summary>
    internal async Task<Answer> Answered(string query = "")
    {
        var answer = await Send(query);
        Assert.True(answer.Status == 200, answer.Text);
        return answer;
    }

    public override string ToString() => description;

    private static JsonNode JsonOf(object value) => JsonNode.Parse(JsonSerializer.Serialize(value));
}

namespace PumpApi.IntegrationTests;

internal sealed record Answer(int Status, string Type, string Text)
{
    public JsonNode Json => field ??= JsonNode.Parse(Text);

    /// <summary>The number at a path, such as <c>pumps[0].flow</c>.</summary>
    public double this[string path] =>
        Json.At(path)?.GetValue<double>() ?? throw new KeyNotFoundException($"There is no {path} in {Text}");

    /// <summary>The code of each warning.</summary>
    public IEnumerable<string> Warnings => Json["warnings"].AsArray().Select(warning => (string)warning["code"]);

    /// <summary>The path of each fault.</summary>
    public IEnumerable<string> Faults => Json["errors"].AsObject().Select(fault => fault.Key);

    public double[] Series(string path) => [.. Json.At(path).AsArray().Select(value => (double)value)];

    public string TextAt(string path) => (string)Json.At(path);

    /// <summary>The one warning of this code.</summary>
    public JsonNode Warning(string code) =>
        Assert.Single(Json["warnings"].AsArray(), warning => (string)warning["code"] == code);
}

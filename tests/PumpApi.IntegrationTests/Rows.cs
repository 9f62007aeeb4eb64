namespace PumpApi.IntegrationTests;

/// <summary>What tests ask of a row of checks.</summary>
internal static class Rows
{
    public static JsonNode Check(this Answer answer, string kind) =>
        Assert.Single(answer.Json["checks"].AsArray(), row => (string)row["check"] == kind);

    public static void Is(
        this JsonNode row,
        string result,
        double value,
        double limit,
        string unit,
        double within = 1e-4
    )
    {
        Assert.Equal((result, unit), ((string)row["result"], (string)row["unit"]));
        Assert.Equal(value, (double)row["value"], within);
        Assert.Equal(limit, (double)row["limit"], within);
    }

    public static void Lacks(this JsonNode row, string needs, int made, int notMade) =>
        Assert.Equal((needs, made, notMade), ((string)row["needs"], (int)row["made"], (int)row["notMade"]));
}

namespace PumpApi.IntegrationTests;

/// <summary>What tests commonly ask of the answer to a request.</summary>
internal static class Expect
{
    public static async Task Figure(Request request, string path, double expected, double within) =>
        Assert.Equal(expected, (await request.Answered())[path], within);

    public static async Task Warning(Request request, string code) =>
        Assert.Contains(code, (await request.Answered()).Warnings);

    public static async Task NoWarning(Request request, string code) =>
        Assert.DoesNotContain(code, (await request.Answered()).Warnings);

    /// <summary>One fault gets one error, which names its field and its cause.</summary>
    public static async Task Refusal(Request request, string path, string words)
    {
        var answer = await request.Send();

        Assert.Equal((400, "application/problem+json"), (answer.Status, answer.Type));
        Assert.Equal([path], answer.Faults);
        Assert.Contains(words, answer.Text);
    }
}

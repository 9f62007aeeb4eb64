namespace PumpApi.IntegrationTests;

/// <summary>
/// What the features' tests ask of an example with some changes. In a path, @ stands for discharge.segments[0].
/// </summary>
internal static class Expect
{
    public static async Task Figure(string example, string changes, string path, double expected, double within)
    {
        var answer = await Answered(example, changes);
        Assert.Equal(expected, answer[InFull(path)], within);
    }

    public static async Task Warning(string example, string changes, string code) =>
        Assert.Contains(code, (await Answered(example, changes)).Warnings);

    public static async Task NoWarning(string example, string changes, string code) =>
        Assert.DoesNotContain(code, (await Answered(example, changes)).Warnings);

    /// <summary>One fault gets one error, which names its field and its cause.</summary>
    public static async Task Refusal(string example, string changes, string path, string words)
    {
        var answer = await Ask(example, changes);
        Assert.Equal((400, "application/problem+json"), (answer.Status, answer.Type));
        Assert.Equal([InFull(path)], answer.Faults);
        Assert.Contains(words, answer.Text);
    }

    private static string InFull(string path) => path.Replace("@", "discharge.segments[0]");

    private static async Task<Answer> Answered(string example, string changes)
    {
        var answer = await Ask(example, changes);
        Assert.True(answer.Status == 200, answer.Text);
        return answer;
    }
}

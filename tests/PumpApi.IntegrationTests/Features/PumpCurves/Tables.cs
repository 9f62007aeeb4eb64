using System.Text;

namespace PumpApi.IntegrationTests.Features.PumpCurves;

internal static class Tables
{
    public static Task<Answer> Send(string table, string query = "") =>
        Post($"/pump-curves{query}", Encoding.UTF8.GetBytes(table), "text/csv");

    /// <summary>Sends it, and fails unless it is read.</summary>
    public static async Task<Answer> Taken(string table, string query = "")
    {
        var answer = await Send(table, query);
        Assert.True(answer.Status == 200, answer.Text);
        return answer;
    }

    public static IEnumerable<string> TagsOf(Answer answer) =>
        answer.Json["pumps"].AsArray().Select(pump => (string)pump["tag"]);

    public static string FaultOf(Answer answer, string path)
    {
        Assert.True(answer.Status == 400, answer.Text);
        Assert.Equal([path], answer.Faults);
        return (string)answer.Json["errors"][path][0];
    }
}

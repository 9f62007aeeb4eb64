using System.Text.RegularExpressions;

namespace PumpApi.Documents.Sheets;

/// <summary>A sheet is for an engineer who has never seen the API, so its keys and paths become words.</summary>
internal static partial class Wording
{
    /// <summary>With each key, such as reducerAngle, as words. A caller's text in quotes stays as it is.</summary>
    public static string Plain(string text) =>
        KeyOrQuote()
            .Replace(text, match =>
                match.Groups["key"].Success ? Capital().Replace(match.Value, " $0").ToLowerInvariant() : match.Value
            );

    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)|(?<key>\b[a-z]{3,}(?:[A-Z][a-z]+)+\b)")]
    private static partial Regex KeyOrQuote();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();
}

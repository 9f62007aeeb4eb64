using System.Text.RegularExpressions;

namespace PumpApi.Domain.Units;

/// <summary>Reads a specific gravity: a plain number, or degrees API such as <c>35 API</c>.</summary>
public static partial class GravityParser
{
    public static Parsed<double> Parse(string text)
    {
        var api = DegreesApi().Match(text);
        if (!api.Success)
            return NumberParser.Parse(Label().Replace(text, ""));

        var degrees = NumberParser.Parse(api.Groups["degrees"].Value);
        return degrees.Succeeded ? 141.5 / (131.5 + degrees.Value) : degrees;
    }

    [GeneratedRegex(
        @"^(?:\s*[°º]?\s?API\s?(?<degrees>[^°º]{1,40})[°º]?|(?<degrees>.{1,40}?)\s?(?:[°º]|deg\.?|degrees)?\s?API\s*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DegreesApi();

    [GeneratedRegex(@"^S\.?G\.?|S\.?G\.?$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();
}

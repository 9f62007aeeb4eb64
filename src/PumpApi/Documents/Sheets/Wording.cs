using System.Globalization;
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

    /// <summary>Where a warning stands, as far as its message does not say. Empty where there is nothing to add.</summary>
    public static string PlaceOf(string path, UnitsRequest request)
    {
        var place = Place().Match(path);
        int? IndexOf(string group) =>
            place.Groups[group] is { Success: true } found
                ? int.Parse(found.ValueSpan, CultureInfo.InvariantCulture)
                : null;

        var system = request as LineSystemInput;
        var line = place.Groups["owner"].Value switch
        {
            "suction" => system?.Suction,
            "discharge" => system?.Discharge,
            _ => null,
        };
        var segment = IndexOf("segment") is { } index ? line?.Segments?.ElementAtOrDefault(index) : null;
        var item = IndexOf("item") is { } number ? segment?.Equipment?.ElementAtOrDefault(number) : null;
        string?[] parts =
        [
            place.Groups["owner"].Value switch
            {
                "suction" or "discharge" when IndexOf("segment") is not null => $"{place.Groups["owner"].Value} line",
                "pumps" when IndexOf("index") is { } pump =>
                    $"pump {(request as PumpedLineInput)?.Pumps?.ElementAtOrDefault(pump)?.Tag ?? $"{pump + 1}"}",
                "line" => path,
                _ => null,
            },
            IndexOf("segment") is { } position ? segment?.Name ?? $"segment {position + 1}" : null,
            IndexOf("item") is { } order ? item?.Name ?? $"equipment {order + 1}" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    [GeneratedRegex(@"(?<!\w)'.*?'(?!\w)|(?<key>\b[a-z]{3,}(?:[A-Z][a-z]+)+\b)")]
    private static partial Regex KeyOrQuote();

    [GeneratedRegex("[A-Z]")]
    private static partial Regex Capital();

    [GeneratedRegex(
        @"^(?<owner>[a-z]+)(\[(?<index>[0-9]+)\])?(\.segments\[(?<segment>[0-9]+)\])?(\.equipment\[(?<item>[0-9]+)\])?"
    )]
    private static partial Regex Place();
}

using System.Text.RegularExpressions;

namespace PumpApi.Domain.Fluids;

/// <summary>A solution's strength as people give it: by mass, or by volume.</summary>
public readonly partial record struct StatedConcentration(Percentage Share, bool IsByVolume = false)
{
    /// <summary>No solution here is stronger, so a bare number up to this is most likely a fraction.</summary>
    private const double LargestFraction = 0.6;

    /// <summary>Reads a bare percentage by mass.</summary>
    public static Parsed<StatedConcentration> Parse(double percent) =>
        percent is > 0 and <= LargestFraction
            ? Parsed.Failure<StatedConcentration>(
                $"Is {Figures.Round(percent)}, like a fraction. It is a percentage: for "
                    + $"{Figures.Round(100 * percent)}% write {Figures.Round(100 * percent)}, and for "
                    + $"{Figures.Round(percent)}% write it with its % sign."
            )
            : Of(percent, isByVolume: false);

    /// <summary>Reads <c>30</c>, <c>30 wt%</c>, <c>30 vol%</c>, <c>30% by volume</c> or <c>30% v/v</c>.</summary>
    public static Parsed<StatedConcentration> Parse(string text)
    {
        if (NumberParser.Parse(text) is { Succeeded: true } bare)
            return Parse(bare.Value);
        return Find(text, out var rest) is { } found && rest.Trim().Length == 0
            ? found
            : Parsed.Failure<StatedConcentration>(
                $"{Spelling.Quote(text)} is no concentration. Write a percentage by mass, such as 30, or for a "
                    + "glycol 30 vol%."
            );
    }

    /// <summary>Finds one with a % sign anywhere in a text, and gives the rest of that.</summary>
    internal static Parsed<StatedConcentration>? Find(string text, out string rest)
    {
        var match = Marked().Match(text);
        rest = text.Remove(match.Index, match.Length);
        if (!match.Success || NumberParser.Parse(match.Groups["number"].Value) is not { Succeeded: true } number)
            return null;
        return Of(number.Value, match.Groups["volume"].Success);
    }

    private static Parsed<StatedConcentration> Of(double percent, bool isByVolume) =>
        percent is >= 0 and <= 100
            ? new StatedConcentration(Percentage.FromPercent(percent), isByVolume)
            : Parsed.Failure<StatedConcentration>("Must be a percentage, from 0 to 100.");

    [GeneratedRegex(
        """
(?<![0-9.,])(?<number>[0-9]{1,3}(?:[.,][0-9]{1,9})?)\s?
(?:(?:(?<volume>vol(?:ume)?)|wt|weight|mass)\.?[-\s]?)? (?:%|percent)
(?:\s?\(?(?:by\s)?(?:(?<volume>vol(?:ume)?|v/v)|wt|weight|mass|w/w|m/m)\b\.?\)?)?
""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Marked();
}

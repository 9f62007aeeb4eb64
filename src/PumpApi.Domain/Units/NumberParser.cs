using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Domain.Units;

/// <summary>Reads numbers as people type them, the same way in every locale.</summary>
public static partial class NumberParser
{
    /// <summary>Reads text that holds a number and nothing else.</summary>
    public static Parsed<double> Parse(string text)
    {
        var number = ParseStart(text, out var rest);
        return number.Succeeded && rest.Length > 0
            ? Parsed.Failure<double>($"{Spelling.Quote(text)} must be a plain number, with no unit.")
            : number;
    }

    internal static Parsed<double> ParseStart(string text, out string rest)
    {
        var match = LeadingNumber().Match(text);
        rest = text[match.Length..].Trim();
        if (!match.Success)
            return Parsed.Failure<double>(
                $"{Spelling.Quote(text)} does not start with a number. Write one such as 12.5."
            );

        var digits = match.Groups["digits"].Value;
        if (ThousandsOrDecimals().IsMatch(digits))
        {
            return Parsed.Failure<double>(
                $"{Spelling.Quote(text)} is ambiguous: the comma may mark thousands or decimals. Write "
                    + $"{digits.Replace(",", "")} or {digits.Replace(',', '.')}."
            );
        }

        if (WithoutGrouping(digits) is not { } plain)
            return Parsed.Failure<double>(
                $"The digits of {Spelling.Quote(text)} are not grouped in threes. Write the number without "
                    + "grouping, such as 1500.5."
            );

        var sign = match.Groups["minus"].Success ? "-" : "";
        var value = double.Parse(
            sign + plain + match.Groups["exponent"].Value.Replace('−', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture
        );
        return double.IsFinite(value)
            ? value
            : Parsed.Failure<double>($"{Spelling.Quote(text)} is too large a number.");
    }

    private static string? WithoutGrouping(string digits)
    {
        if (Ungrouped().IsMatch(digits))
            return digits.Replace(',', '.');
        var grouped = Grouped().Match(digits);
        return grouped.Success
            ? $"{grouped.Groups["whole"].Value.Replace(grouped.Groups["separator"].Value, "")}.{grouped.Groups["decimals"].Value}"
            : null;
    }

    // A space belongs to the number only before a group of three digits, so that "1450 1/min" keeps its unit.
    [GeneratedRegex(
        @"^\s*(?:(?<minus>[-−–])\s*|\+)?(?<digits>[.,]?[0-9](?>[0-9.,]|\p{Zs}(?=[0-9]{3}(?![0-9])))*)(?<exponent>[eE][-−+]?[0-9]+)?"
    )]
    private static partial Regex LeadingNumber();

    [GeneratedRegex(@"^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex ThousandsOrDecimals();

    [GeneratedRegex(@"^[0-9]*(?:\.[0-9]*|,[0-9]+)?$")]
    private static partial Regex Ungrouped();

    [GeneratedRegex(
        @"^(?<whole>[1-9][0-9]{0,2}(?<separator>[.,\p{Zs}])[0-9]{3}(?:\k<separator>[0-9]{3})*)(?:(?!\k<separator>)[.,](?<decimals>[0-9]+))?$"
    )]
    private static partial Regex Grouped();
}

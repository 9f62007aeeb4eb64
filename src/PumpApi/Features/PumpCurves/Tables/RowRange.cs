using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>Reads a choice of rows, such as 2-8,10 or 5-.</summary>
internal static partial class RowRange
{
    /// <summary>Null where a part is no range.</summary>
    public static List<(int First, int Last)>? AllIn(string text)
    {
        List<(int First, int Last)> ranges = [];
        foreach (var part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            if (OneRange().Match(part) is not { Success: true } range)
                return null;

            var first = int.Parse(range.Groups["first"].ValueSpan, provider: null);
            var isOpen = part.EndsWith('-');
            var last =
                int.TryParse(range.Groups["last"].ValueSpan, out var stated) ? stated
                : isOpen ? int.MaxValue
                : first;
            if (last < first)
                return null;
            ranges.Add((first, last));
        }

        return ranges;
    }

    [GeneratedRegex("^(?<first>[0-9]{1,7})(-(?<last>[0-9]{1,7})?)?$")]
    private static partial Regex OneRange();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Domain.Units;

/// <summary>Lengths as drawings in US units give them: <c>5' 6"</c>, <c>12 ft 3 1/2 in</c>, <c>3/4"</c>.</summary>
internal static partial class FeetAndInches
{
    public static Length? Parse(string text)
    {
        var match = Dimension().Match(text);
        var hasParts = match.Groups["feet"].Success || match.Groups["over"].Success;
        var hasInches = match.Groups["inches"].Success || match.Groups["over"].Success;
        if (!hasParts || !hasInches)
            return null;

        var fraction = match.Groups["over"].Success ? Number("over") / Number("under") : 0;
        var length = Length.FromFeet(Number("feet") + ((Number("inches") + fraction) / 12));
        return match.Groups["minus"].Success ? -length : length;

        double Number(string name) =>
            match.Groups[name].Success ? double.Parse(match.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
    }

    [GeneratedRegex(
        """
^\s?(?<minus>[-−])?
(?: (?<feet>[0-9]{1,6}) \s? (?:ft\.?|feet|foot|['′’]) [-\s]{0,3} )?
(?: (?:(?<inches>[0-9]{1,2})[-\s])? (?<over>[1-9][0-9]?)/(?<under>2|4|8|16|32|64) | (?<inches>[0-9]{1,2}(?:\.[0-9]{1,4})?) )
\s? (?:inches|inch|in\.?|["″”]|'') \s?$
""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Dimension();
}

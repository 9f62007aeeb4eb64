using System.Text.RegularExpressions;

namespace PumpApi.Variants;

/// <summary>A path that cannot be followed.</summary>
internal sealed class PathException(string message) : Exception(message);

/// <summary>One step of a path: a field, or in brackets some items of a list.</summary>
internal readonly partial record struct PathStep(string Text, bool IsInBrackets, bool IsQuoted)
{
    private const int MostSteps = 16;

    public bool IsAll => IsInBrackets && !IsQuoted && Text == "*";

    public bool IsIndex => IsInBrackets && !IsQuoted && Text.All(char.IsAsciiDigit);

    public static List<PathStep> Parse(string path)
    {
        List<PathStep> steps = [];
        var text = $".{path}";
        for (var at = 0; at < text.Length; )
        {
            var match = Step().Match(text, at);
            if (!match.Success || steps.Count == MostSteps)
                throw new PathException(
                    "It is no path. Write one such as suction.level or discharge.segments[0].length."
                );
            steps.Add(new PathStep(match.Groups["text"].Value, match.Value[0] == '[', match.Groups["quote"].Success));
            at += match.Length;
        }

        return steps;
    }

    [GeneratedRegex("""\G(\.(?<text>[^.\[\]]+)|\[(?<quote>['"])(?<text>.*?)\k<quote>\]|\[(?<text>[^\]]+)\])""")]
    private static partial Regex Step();
}

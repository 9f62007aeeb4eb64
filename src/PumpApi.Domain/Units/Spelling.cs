using Quickenshtein;

namespace PumpApi.Domain.Units;

/// <summary>Helps a message speak of what the caller typed.</summary>
public static class Spelling
{
    private const int LongestEcho = 60;

    public static string Quote(string text) => $"'{Shorten(text, LongestEcho)}'";

    /// <summary>The text, cut to this length with an ellipsis, and never inside a surrogate pair.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length)
            return text;
        var wouldSplitPair = char.IsHighSurrogate(text[length - 2]);
        var kept = wouldSplitPair ? length - 2 : length - 1;
        return text[..kept] + "…";
    }

    /// <summary>
    /// The name that takes the fewest edits to reach, in any letter case. One that holds the text, or is held in it,
    /// comes first.
    /// </summary>
    public static string Nearest(string text, IEnumerable<string> names)
    {
        var typed = Shorten(text, LongestEcho).ToUpperInvariant();
        var nearest = names.MinBy(name => Distance(typed, name.ToUpperInvariant()));
        return nearest ?? throw new ArgumentException("There must be a name to choose.", nameof(names));
    }

    private static double Distance(string typed, string known)
    {
        var edits = Levenshtein.GetDistance(typed, known);
        var oneHoldsTheOther = edits == Math.Abs(typed.Length - known.Length);
        var bothAreWords = Math.Min(typed.Length, known.Length) > 2;
        return oneHoldsTheOther && bothAreWords ? edits / 4.0 : edits;
    }
}

using Quickenshtein;

namespace PumpApi.Domain.Units;

/// <summary>Helps a message speak of what the caller typed.</summary>
public static class Spelling
{
    private const int LongestEcho = 60;

    public static string Quote(string text) => $"'{Shorten(text, LongestEcho)}'";

    /// <summary>The text, cut to this length with an ellipsis, and never inside a surrogate pair.</summary>
    public static string Shorten(string text, int length) =>
        text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 2]) ? length - 2 : length - 1)] + "…";

    /// <summary>The name that takes the fewest edits to reach, in any letter case. One that holds the text, or is held in it, comes first.</summary>
    public static string Nearest(string text, IEnumerable<string> names)
    {
        var typed = Shorten(text, LongestEcho).ToUpperInvariant();
        return names.MinBy(name =>
        {
            var known = name.ToUpperInvariant();
            var edits = Levenshtein.GetDistance(typed, known);
            var overlaps = Math.Min(typed.Length, known.Length) > 2 && edits == Math.Abs(typed.Length - known.Length);
            return overlaps ? edits / 4.0 : edits;
        }) ?? throw new ArgumentException("There must be a name to choose.", nameof(names));
    }
}

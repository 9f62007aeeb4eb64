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

    /// <summary>A sentence, after a space, that offers the nearest name. It is empty where there are none.</summary>
    public static string OfferNearest(string text, IEnumerable<string> names) =>
        names.Any() ? $" The nearest is {Quote(Nearest(text, names))}." : "";

    /// <summary>The name that the text is a slip of the keys for. Null where it is another word.</summary>
    public static string? Meant(string text, IEnumerable<string> names)
    {
        var typed = Fold(Shorten(text, LongestEcho));
        var near = names.Where(name => Fold(name) == typed || IsMisspelt(typed, Fold(name))).ToList();
        return near.Count > 0 ? Nearest(text, near) : null;
    }

    /// <summary>The names that hold the text, or are held in it.</summary>
    public static IReadOnlyList<string> Akin(string text, IEnumerable<string> names)
    {
        var typed = Fold(Shorten(text, LongestEcho));
        return [.. names.Where(name => Holds(Fold(name), typed) || Holds(typed, Fold(name)))];

        static bool Holds(string whole, string part) =>
            part.Length > 2 && whole.Contains(part, StringComparison.Ordinal);
    }

    /// <summary>
    /// Drops what does not tell one name from another: case, spaces and punctuation, but not a decimal mark.
    /// </summary>
    public static string Fold(string name)
    {
        var plain = name.Replace(',', '.').Replace('₂', '2').Replace('₃', '3').Replace('₄', '4').Trim('.', ' ');
        return string.Concat(plain.Where(letter => char.IsLetterOrDigit(letter) || letter == '.')).ToLowerInvariant();
    }

    /// <summary>Whether a folded text is a slip of the keys for a folded name, and not another name like it.</summary>
    internal static bool IsMisspelt(string typed, string known)
    {
        var startsAlike = typed.Length is > 3 and <= LongestEcho && typed[0] == known[0];
        if (!startsAlike || !typed.Where(char.IsDigit).SequenceEqual(known.Where(char.IsDigit)))
            return false;
        var mayHaveTwoSlips = known.Length >= 10 || typed.Order().SequenceEqual(known.Order());
        return Levenshtein.GetDistance(typed, known) <= (mayHaveTwoSlips ? 2 : 1);
    }

    private static double Distance(string typed, string known)
    {
        var edits = Levenshtein.GetDistance(typed, known);
        var oneHoldsTheOther = edits == Math.Abs(typed.Length - known.Length);
        var bothAreWords = Math.Min(typed.Length, known.Length) > 2;
        return oneHoldsTheOther && bothAreWords ? edits / 4.0 : edits;
    }
}

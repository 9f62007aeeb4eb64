namespace PumpApi.Documents;

internal static class Labels
{
    /// <summary>
    /// A caller's text with a space for each control character, each that XML forbids, and each that turns the
    /// direction of writing.
    /// </summary>
    public static string Harmless(string? text) =>
        string.Concat(
            (text ?? "").Select(letter =>
                char.IsControl(letter)
                || letter is >= '\uFFFE' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069')
                    ? ' '
                    : letter
            )
        );

    /// <summary>Each name within a length, unless that would make two alike: those keep their end too, or stay whole.</summary>
    public static string[] Distinct(IEnumerable<string> names, int length)
    {
        string[] whole = [.. names.Select(Harmless)];
        var twins = whole.Distinct().ToLookup(name => Spelling.Shorten(name, length));
        var twinsByEnds = whole.Distinct().ToLookup(name => BothEndsOf(name, length));
        return Array.ConvertAll(whole, name =>
        {
            if (twins[Spelling.Shorten(name, length)].Count() == 1)
                return Spelling.Shorten(name, length);

            return twinsByEnds[BothEndsOf(name, length)].Count() == 1 ? BothEndsOf(name, length) : name;
        });
    }

    private static string BothEndsOf(string name, int length)
    {
        if (name.Length <= length)
            return name;

        var end = name[^(length / 2)..];
        return Spelling.Shorten(name, length / 2) + (char.IsLowSurrogate(end[0]) ? end[1..] : end);
    }
}

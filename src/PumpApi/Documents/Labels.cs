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
}

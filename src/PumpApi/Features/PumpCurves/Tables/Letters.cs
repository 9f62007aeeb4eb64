namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>A spreadsheet's names for its columns: A to Z, then AA.</summary>
internal static class Letters
{
    public static string Of(int index) => (index < 26 ? "" : Of((index / 26) - 1)) + (char)('A' + (index % 26));

    public static int? IndexOf(string letters) =>
        letters.Length is >= 1 and <= 3 && letters.All(char.IsAsciiLetter)
            ? letters.ToUpperInvariant().Aggregate(0, (count, letter) => (26 * count) + (letter - 'A' + 1)) - 1
            : null;
}

using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>Spreadsheets save CSV in the code page of their country, and do not say which.</summary>
internal static partial class CodePages
{
    private const int BytesTried = 4096;

    /// <summary>Western Windows, Cyrillic Windows, DOS and the old Macintosh.</summary>
    private static readonly string[] Usual = ["windows-1252", "windows-1251", "ibm850", "macintosh"];

    /// <summary>The one in which most words beyond ASCII are known names or units. Null for UTF-8.</summary>
    public static string? Likeliest(ReadOnlySpan<byte> file)
    {
        if (Utf8.IsValid(file))
            return null;

        var start = file[..Math.Min(BytesTried, file.Length)].ToArray();
        return Usual.MaxBy(name =>
            KnownWordsIn(Given(CodePagesEncodingProvider.Instance.GetEncoding(name)).GetString(start))
        );
    }

    private static int KnownWordsIn(string text) =>
        Words()
            .Matches(text)
            .Select(match => match.Value)
            .Where(word => !Ascii.IsValid(word))
            .Count(word => Vocabulary.MeaningOf(word) != Meaning.None || UnitNames.IsOne(word));

    [GeneratedRegex(@"[^\s,;()\[\]""_]{2,40}")]
    private static partial Regex Words();
}

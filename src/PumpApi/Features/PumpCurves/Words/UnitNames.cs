using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves.Words;

/// <summary>Units as tables spell them: as in a request, but also м³/ч, l_s and "in metros".</summary>
internal static partial class UnitNames
{
    private const int Longest = 40;

    private static readonly QuantityKind[] Kinds =
    [
        QuantityKind.Flow,
        QuantityKind.Head,
        QuantityKind.PressureDifference,
        QuantityKind.Power,
        QuantityKind.Percent,
        QuantityKind.Speed,
        QuantityKind.Frequency,
    ];

    private static readonly Dictionary<string, string> Translations = (
        from line in Vocabulary.LinesOf("unit-words.csv")
        from word in line[1].Split(' ')
        select (Vocabulary.Fold(word), line[0])
    ).ToDictionary();

    public static bool IsOne(string spelling)
    {
        var readings = ReadingsOf(spelling).ToList();
        return Array.Exists(Kinds, kind => Find(readings, kind) is not null);
    }

    public static Unit? Find(string spelling, QuantityKind kind) => Find(ReadingsOf(spelling), kind);

    private static Unit? Find(IEnumerable<string> readings, QuantityKind kind) =>
        readings
            .Select(reading => QuantityParser.UnitOf(reading, kind, UnitSystem.Metric))
            .FirstOrDefault(unit => unit is not null);

    private static IEnumerable<string> ReadingsOf(string spelling)
    {
        if (spelling.Length is 0 or > Longest)
            yield break;

        yield return spelling;
        var bare = Preposition().Replace(spelling, "");
        var translated = Word()
            .Replace(bare, word => Translations.GetValueOrDefault(Vocabulary.Fold(word.Value), word.Value));
        if (translated != spelling)
            yield return translated;
        if (translated.Contains('_'))
            yield return translated.Replace('_', '/');
    }

    [GeneratedRegex(@"^(in|en|em|в)\s+", RegexOptions.IgnoreCase)]
    private static partial Regex Preposition();

    [GeneratedRegex(@"\p{L}+(3\p{L}+)?")]
    private static partial Regex Word();
}

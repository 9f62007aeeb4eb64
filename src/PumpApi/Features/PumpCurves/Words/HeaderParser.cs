using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Pumps;

namespace PumpApi.Features.PumpCurves.Words;

/// <summary>Takes a header apart: first a speed or an impeller, then its unit, and then its words.</summary>
internal static partial class HeaderParser
{
    private const int Longest = 200;

    private const Meaning Symbols = Meaning.HeadSymbol | Meaning.PressureSymbol | Meaning.PowerSymbol;
    private const Meaning Figures =
        Meaning.Flow
        | Meaning.Head
        | Meaning.Pressure
        | Meaning.Efficiency
        | Meaning.Power
        | Meaning.Npsh
        | Meaning.Shaft
        | Meaning.Required
        | Symbols;

    public static Header Parse(string text)
    {
        var tidy = Spelling
            .Shorten(text, Longest)
            .Replace('（', '(')
            .Replace('）', ')')
            .Replace('∆', 'Δ')
            .Replace('₁', '1')
            .Replace('₂', '2');
        var (plate, rest) = Nameplate.TakeFrom(tidy);
        List<string> asides = [.. Brackets().Matches(rest).Select(match => match.Groups["inside"].Value.Trim())];
        List<string> units = [.. asides.Where(UnitNames.IsOne)];
        asides.RemoveAll(aside => aside.Length == 0 || units.Contains(aside));

        var name = Brackets().Replace(rest, " ").Trim(' ', '_', ',', ':', '*', '\n', '\r');
        if (EndingUnitOf(name, units) is { } ending)
        {
            units.Add(ending);

            // "BHP" and "rpm" name their figure as well as its unit.
            var namesItsFigure = (Vocabulary.MeaningOf(ending) & (Meaning.Shaft | Meaning.Speed)) != Meaning.None;
            if (!namesItsFigure)
                name = LastPreposition().Replace(name[..^ending.Length], "");
        }

        var wording = $"{name} {string.Join(' ', asides)}";
        var words = Words()
            .Matches(wording)
            .Select(match => (Text: match.Value, Meaning: Vocabulary.MeaningOf(match.Value)))
            .ToList();
        var meanings = MeaningsOf(words.Select(word => word.Meaning));
        var unknownAside = asides.Find(aside => Vocabulary.MeaningOf(aside) == Meaning.None);
        return new Header
        {
            Meanings = meanings,
            Units = units,
            UnknownUnit = units.Count > 0 ? null : unknownAside ?? (name.Contains('/') ? name : null),
            HasFactor = Multiplier().IsMatch(wording) || meanings.HasFlag(Meaning.Factor),
            HasUnknownWords = words.Exists(word => word.Meaning == Meaning.None),
            Plate = plate,
            Rest = string.Join(
                ' ',
                words.Where(word => (word.Meaning & Figures) == Meaning.None).Select(word => word.Text)
            ),
        };
    }

    /// <summary>A symbol such as H counts only where no word of another subject stands before it.</summary>
    private static Meaning MeaningsOf(IEnumerable<Meaning> words)
    {
        const Meaning MayLead = Meaning.Plain | Meaning.Pump | Meaning.Rise | Meaning.Shaft;
        var all = Meaning.None;
        var mayBeASymbol = true;
        foreach (var word in words)
        {
            all |= mayBeASymbol ? word : word & ~Symbols;
            mayBeASymbol &= (word & MayLead) != Meaning.None;
        }

        return all;
    }

    /// <summary>The longest ending that is a unit, as in "Q_m3h", "Flow, imp gpm" or "qlps".</summary>
    private static string? EndingUnitOf(string name, List<string> bracketed)
    {
        var afterBreaks = Breaks()
            .Matches(name)
            .Where(match => match.Index > 0)
            .Select(match => name[(match.Index + match.Length)..]);
        var ending = afterBreaks.FirstOrDefault(IsAUnitAfter);
        if (bracketed.Count > 0)
            return ending is { Length: > 1 } && IsAnotherOfItsKind(ending, bracketed[0]) ? ending : null;

        if (UnitNames.IsOne(name))
            return name;
        return ending ?? RunTogetherUnitOf(name);

        // "in" and "at" are units too, but nearly always words here.
        bool IsAUnitAfter(string tail) =>
            UnitNames.IsOne(tail)
            && tail.ToUpperInvariant() switch
            {
                "AT" => false,
                "IN" => Words()
                    .Matches(name)
                    .Any(word =>
                        (Vocabulary.MeaningOf(word.Value) & (Meaning.Impeller | Meaning.Variant)) != Meaning.None
                    ),
                _ => true,
            };
    }

    private static bool IsAnotherOfItsKind(string ending, string bracketed) =>
        !ending.Equals("bhp", StringComparison.OrdinalIgnoreCase)
        && new[] { ColumnKind.Flow, ColumnKind.Head, ColumnKind.Power }.Any(kind =>
            CellUnit.Of(ending, kind) is not null && CellUnit.Of(bracketed, kind) is not null
        );

    /// <summary>A unit of one letter needs a whole word before it: Hm is the manometric head, in any unit.</summary>
    private static string? RunTogetherUnitOf(string name)
    {
        var last = name[(name.LastIndexOfAny([' ', '_', ',']) + 1)..];
        if (last.Length > 30 || Vocabulary.MeaningOf(last) is not (Meaning.None or Meaning.Npsh))
            return null;

        return Enumerable
            .Range(1, Math.Max(0, last.Length - 1))
            .Where(cut =>
                (cut > 3 || cut < last.Length - 1) && (Vocabulary.MeaningOf(last[..cut]) & Figures) != Meaning.None
            )
            .Select(cut => last[cut..])
            .FirstOrDefault(tail => tail.ToUpperInvariant() is not ("AT" or "IN") && UnitNames.IsOne(tail));
    }

    [GeneratedRegex(@"[\[({](?<inside>[^\[\](){}]*)[\])}]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"[\s_,:;/=-]+|(?=%)")]
    private static partial Regex Breaks();

    [GeneratedRegex(@"\sin\s$", RegexOptions.IgnoreCase)]
    private static partial Regex LastPreposition();

    /// <summary>A capital after a small letter starts a word, as in FlowRate, but not in dP.</summary>
    [GeneratedRegex(@"[\p{L}0-9]+?(?=(?<=\p{Ll})\p{Lu}\p{Ll}|[^\p{L}0-9]|$)")]
    private static partial Regex Words();

    [GeneratedRegex(@"(?<![\p{L}0-9])([x×*]\s?[0-9]|10+(?![0-9]|\s?%))|10[³²⁶^]", RegexOptions.IgnoreCase)]
    private static partial Regex Multiplier();
}

namespace PumpApi.Features.PumpCurves.Words;

/// <summary>The words of headers, in seven languages. In their table, a word that ends in * may have any ending.</summary>
internal static class Vocabulary
{
    private const int LongestWord = 40;
    private const string Accented = "áàâãäçéèêëíìîïñóòôõöúùûüё∆Δ";
    private const string Unaccented = "aaaaaceeeeiiiinooooouuuuеδδ";

    private static readonly (string Word, Meaning Meaning)[] Entries =
    [
        .. from line in LinesOf("header-words.csv")
        let meaning = Enum.Parse<Meaning>(line[0].Replace(' ', ','))
        from word in line[2].Split(' ')
        from spelling in new[] { word, word.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue") }
        select (Fold(spelling), meaning),
    ];

    private static readonly Dictionary<string, Meaning> Whole = Entries
        .AggregateBy(entry => entry.Word.TrimEnd('*'), Meaning.None, (all, entry) => all | entry.Meaning)
        .ToDictionary();

    private static readonly (string Word, Meaning Meaning)[] Stems =
    [
        .. Entries
            .Where(entry => entry.Word.EndsWith('*'))
            .Select(entry => (entry.Word.TrimEnd('*'), entry.Meaning))
            .Distinct(),
    ];

    /// <summary>Of a word, or of words that run together, as in Htotal or Wellenleistung. None where it is not known.</summary>
    public static Meaning MeaningOf(string word)
    {
        var folded = Fold(Spelling.Shorten(word, LongestWord));
        if (Whole.TryGetValue(folded, out var meaning))
            return meaning;

        var unnumbered = folded.TrimEnd("0123456789".ToCharArray());

        // A d before a number is a diameter, and not the subscript of an available NPSH.
        var asNumbered = Whole.GetValueOrDefault(unnumbered);
        if (asNumbered.HasFlag(Meaning.Variant))
            asNumbered &= ~Meaning.Available;

        return asNumbered is not Meaning.None
            ? asNumbered
            : OfCompound(unnumbered, isFirst: true)
                ?? Array.Find(Stems, stem => folded.StartsWith(stem.Word, StringComparison.Ordinal)).Meaning;
    }

    /// <summary>In lower case, and without accents, which people often leave out.</summary>
    public static string Fold(string word) =>
        string.Concat(
            word.ToLowerInvariant()
                .Select(letter => Accented.IndexOf(letter) is >= 0 and var place ? Unaccented[place] : letter)
        );

    /// <summary>The cells of each line of an embedded table, without its header.</summary>
    public static IEnumerable<string[]> LinesOf(string table)
    {
        using var reader = new StreamReader(Given(typeof(Vocabulary).Assembly.GetManifestResourceStream(table)));
        return reader
            .ReadToEnd()
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Skip(1)
            .Select(line => line.Split(','));
    }

    /// <summary>The longest known word comes first. A single letter counts only as the symbol at the start, or after delta.</summary>
    private static Meaning? OfCompound(string rest, bool isFirst)
    {
        if (rest.Length == 0)
            return Meaning.None;

        const Meaning Symbols =
            Meaning.Flow | Meaning.HeadSymbol | Meaning.PressureSymbol | Meaning.EfficiencySymbol | Meaning.Rise;
        for (var length = rest.Length; length > 0; length--)
        {
            var meaning = Whole.GetValueOrDefault(rest[..length]);

            // An x joins a figure to the flow that it is drawn against, as in effxflow.
            if (length == 1 && rest[0] == 'x' && !isFirst && OfCompound(rest[1..], isFirst: false) is Meaning.Flow)
                return Meaning.Flow;
            if (length == 1)
                meaning &= isFirst ? Symbols : Meaning.None;
            if (
                meaning != Meaning.None
                && OfCompound(rest[length..], isFirst: meaning == Meaning.Rise && isFirst) is { } others
            )
                return meaning | others;
        }

        return null;
    }
}

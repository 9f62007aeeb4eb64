using System.Text;

namespace PumpApi.Domain.Units;

/// <summary>Units of one kind, found by any of the ways that people spell them.</summary>
internal sealed class UnitTable
{
    private readonly List<Unit> units = [];
    private readonly Dictionary<string, Unit> bySpelling = [];

    private readonly Dictionary<string, Unit> byExactSpelling = [];

    public IEnumerable<string> Symbols => units.Select(unit => unit.Symbol);

    public Unit this[string symbol] => bySpelling[Fold(symbol)];

    public Unit? Find(string spelling) =>
        bySpelling.GetValueOrDefault(Fold(spelling)) ?? byExactSpelling.GetValueOrDefault(spelling);

    public UnitTable With(string symbol, double factor, params IEnumerable<string> spellings) =>
        With(new Unit(symbol, factor), spellings);

    public UnitTable With(Unit unit, params IEnumerable<string> spellings)
    {
        units.Add(unit);
        foreach (var spelling in spellings.Append(unit.Symbol))
            bySpelling[Fold(spelling)] = unit;
        return this;
    }

    /// <summary>Spellings whose letter case is all that tells them from another unit: ML/d is not mL/d.</summary>
    public UnitTable WithExactly(string symbol, params string[] spellings)
    {
        foreach (var spelling in spellings)
            byExactSpelling[spelling] = this[symbol];
        return this;
    }

    /// <summary>These units, alone or followed by one of the words.</summary>
    public UnitTable AlsoFollowedBy(params string[] words)
    {
        var table = new UnitTable();
        foreach (var spellings in bySpelling.GroupBy(entry => entry.Value, entry => entry.Key))
            table.With(
                spellings.Key,
                spellings.SelectMany(spelling => words.Select(word => spelling + word).Append(spelling))
            );
        return table;
    }

    /// <summary>These units, each followed by one of the marks. The first mark makes the symbol.</summary>
    public UnitTable Marked(params string[] marks)
    {
        var marked = new UnitTable();
        foreach (var spellings in bySpelling.GroupBy(entry => entry.Value, entry => entry.Key))
        {
            var unit = spellings.Key with { Symbol = spellings.Key.Symbol + marks[0] };
            marked.With(unit, spellings.SelectMany(spelling => marks.Select(mark => spelling + mark)));
        }

        return marked;
    }

    /// <summary>Drops what does not tell one unit from another: case, spaces, brackets and typography.</summary>
    private static string Fold(string spelling)
    {
        var folded = new StringBuilder(spelling.Length);
        foreach (var letter in spelling)
        {
            if (char.IsWhiteSpace(letter) || "^.·⋅•*-−⁻_()[]".Contains(letter))
                continue;
            folded.Append(
                letter switch
                {
                    '¹' => '1',
                    '³' => '3',
                    '²' or '₂' => '2',
                    'µ' or 'μ' => 'u',
                    'º' or '˚' => '°',
                    '″' or '”' or '“' => '"',
                    '′' or '’' or '‘' => '\'',
                    '∕' or '⁄' => '/',
                    'ℓ' => 'l',
                    _ => char.ToLowerInvariant(letter),
                }
            );
        }

        return folded.ToString();
    }
}

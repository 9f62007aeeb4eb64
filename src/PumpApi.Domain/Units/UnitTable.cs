using System.Text;

namespace PumpApi.Domain.Units;

/// <summary>Units of one kind, found by any of the ways that people spell them.</summary>
internal sealed class UnitTable
{
    private readonly List<Unit> units = [];
    private readonly Dictionary<string, Unit> bySpelling = [];

    public IEnumerable<string> Symbols => units.Select(unit => unit.Symbol);

    public Unit this[string symbol] => bySpelling[Fold(symbol)];

    public Unit? Find(string spelling) => bySpelling.GetValueOrDefault(Fold(spelling));

    public UnitTable With(string symbol, double factor, params IEnumerable<string> spellings) =>
        With(new Unit(symbol, factor), spellings);

    public UnitTable With(Unit unit, params IEnumerable<string> spellings)
    {
        units.Add(unit);
        foreach (var spelling in spellings.Append(unit.Symbol))
            bySpelling[Fold(spelling)] = unit;
        return this;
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
            if (char.IsWhiteSpace(letter) || "^.·⋅•*-_()[]".Contains(letter))
                continue;
            folded.Append(
                letter switch
                {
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

using PumpApi.Features.PumpCurves.Pumps;

namespace PumpApi.Features.PumpCurves.Words;

/// <summary>What the text over a column, or before a value, says.</summary>
internal sealed record Header
{
    public static Header Blank { get; } = new();

    /// <summary>Of all its words.</summary>
    public Meaning Meanings { get; init; }

    /// <summary>As they are spelt. More than one is a doubt.</summary>
    public IReadOnlyList<string> Units { get; init; } = [];

    /// <summary>What stands where a unit would, and is none that is known: "l/wk".</summary>
    public string? UnknownUnit { get; init; }

    /// <summary>Whether something changes its unit: "x 100", "imperial".</summary>
    public bool HasFactor { get; init; }

    public bool HasUnknownWords { get; init; }

    /// <summary>The speed, impeller or frequency that it states, as "Head at 1450 rpm" does.</summary>
    public Nameplate Plate { get; init; } = Nameplate.Blank;

    /// <summary>Its words without those that name a figure: "Pump A" of "Pump A efficiency".</summary>
    public string Rest { get; init; } = "";

    public bool IsOnlyAUnit => Units.Count > 0 && (Meanings & ~Meaning.Plain) == Meaning.None && !HasUnknownWords;

    public bool Has(Meaning any) => (Meanings & any) != Meaning.None;

    public bool IsIn(QuantityKind kind) => Units.Any(unit => UnitNames.Find(unit, kind) is not null);

    /// <summary>With another row of the same column's header.</summary>
    public Header With(Header other) =>
        new()
        {
            Meanings = Meanings | other.Meanings,
            Units = [.. Units.Union(other.Units)],
            UnknownUnit = UnknownUnit ?? other.UnknownUnit,
            HasFactor = HasFactor || other.HasFactor,
            HasUnknownWords = HasUnknownWords || other.HasUnknownWords,
            Plate = Plate.Over(other.Plate),
            Rest = $"{Rest} {other.Rest}".Trim(),
        };
}

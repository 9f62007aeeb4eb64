using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>What tells one pump of a file from another.</summary>
internal sealed partial record Nameplate(string? Name = null, RotationalSpeed? Speed = null, Diameter? Impeller = null)
{
    private static readonly CellReader PlainNumbers = CellReader.Of([], null, null);

    public static Nameplate Blank { get; } = new();

    /// <summary>Takes the speeds, impellers and frequencies out of a text such as "Head at 1450 rpm" or "Ø200".</summary>
    public static (Nameplate Plate, string Remainder) TakeFrom(string text)
    {
        var plate = Blank;
        var rest = Setting()
            .Replace(text, match =>
            {
                var cell = Cell.Of(match.Groups["value"].Value.Replace('_', ' '));
                plate = plate.With(ColumnKind.CurveSpeed, cell, PlainNumbers, null)
                    ?? plate.With(ColumnKind.CurveImpeller, cell, PlainNumbers, null)
                    ?? plate.Named(match.Value.Replace('_', ' '));
                return " ";
            });
        return (plate, rest);
    }

    /// <summary>Of a text that names one curve among several: what it states, or else the text as a name.</summary>
    public static Nameplate OfTitle(string text)
    {
        var header = HeaderParser.Parse(text);
        var onlyStatesSettings = header.Plate != Blank && !header.HasUnknownWords;
        return onlyStatesSettings ? header.Plate : header.Plate with { Name = text };
    }

    /// <summary>This, with what it lacks taken from another.</summary>
    public Nameplate Over(Nameplate other) => new(Name ?? other.Name, Speed ?? other.Speed, Impeller ?? other.Impeller);

    /// <summary>The same, but of two names both are kept.</summary>
    public Nameplate Within(Nameplate family) => Over(family) with { Name = family.Named(Name).Name };

    public Nameplate Named(string? name) =>
        this with
        {
            Name = Name is null || Name == name ? name : $"{Name} {name}".TrimEnd(),
        };

    /// <summary>Null where the cell cannot be read as this.</summary>
    public Nameplate? With(ColumnKind kind, Cell cell, CellReader numbers, string? spelling)
    {
        if (kind == ColumnKind.Tag)
            return Named(cell.Text);

        var unit = CellUnit.Of(spelling, kind);
        var number = cell.Number is null ? Cell.Of(cell.Text.TrimStart('Ø', 'ø', '⌀')) : cell;
        var si = spelling is not null && unit is null ? null : numbers.Read(number, kind, unit, out _);
        return (kind, si) switch
        {
            (ColumnKind.CurveSpeed, >= 1 and <= 3000 and { } speed) => this with
            {
                Speed = RotationalSpeed.FromRevolutionsPerSecond(speed),
            },
            (ColumnKind.CurveImpeller, >= 0.01 and <= 10 and { } diameter) => this with
            {
                Impeller = Diameter.FromMeters(diameter),
            },
            _ => null,
        };
    }

    /// <summary>The "2 in" of "P2 in kW" is no impeller.</summary>
    [GeneratedRegex(
        """
            (?<![0-9.^])([Ø⌀]\s?|\b[dn]\s?=\s?)?
            (?<value>[0-9]{1,6}([.,][0-9]{1,3})?[\s_]?(rpm|1/min|min-1|u/min|tr/min|r/min|об/мин|mm|мм|inch(es)?|"|hz)(?![\p{L}0-9/])
              |(?<!\p{L})[0-9]{1,2}([.,][0-9]{1,3})?[\s_]?in(?![\p{L}0-9]|\s\p{L}))
            |[Ø⌀]\s?[0-9]{1,4}([.,][0-9]{1,3})?
            """,
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Setting();
}

namespace PumpApi.Features.PumpCurves;

/// <summary>A column under its header, with the unit of its bare numbers.</summary>
internal sealed class Column(int index, string text, Header header)
{
    public int Index => index;

    /// <summary>As it stands in the file.</summary>
    public string Text => Spelling.Shorten(text, LabelReader.Longest);

    public Header Header => header;

    public ColumnKind Kind { get; set; } = header.Kind;

    public CellUnit? Unit { get; set; }

    public bool IsAFigure => Kind is ColumnKind.Head or ColumnKind.Efficiency or ColumnKind.Power or ColumnKind.Npshr;

    public bool IsAFlow =>
        Kind is ColumnKind.Flow or ColumnKind.EfficiencyFlow or ColumnKind.PowerFlow or ColumnKind.NpshrFlow;

    public string Path => $"column {LettersOf(index)}";

    public string Name => $"{Path} ({Spelling.Quote(text)})";

    private static string LettersOf(int place) =>
        (place < 26 ? "" : LettersOf((place / 26) - 1)) + (char)('A' + (place % 26));
}

/// <summary>A unit that a kind of column can have.</summary>
/// <param name="Unit">As it was named.</param>
/// <param name="IsPressure">A pressure that stands for a head is taken at specific gravity 1.</param>
internal sealed record CellUnit(Unit Unit, bool IsPressure = false)
{
    public static CellUnit? Of(string? spelling, ColumnKind column)
    {
        if (spelling is null)
            return null;
        if (Header.UnitOf(spelling, KindOf(column)) is { } unit)
            return new CellUnit(unit);
        var isAHead = column is ColumnKind.Head or ColumnKind.Npshr;
        return isAHead && Header.UnitOf(spelling, QuantityKind.PressureDifference) is { } pressure
            ? new CellUnit(pressure, IsPressure: true)
            : null;
    }

    public static QuantityKind KindOf(ColumnKind column) =>
        column switch
        {
            ColumnKind.Head or ColumnKind.Npshr => QuantityKind.Head,
            ColumnKind.Efficiency => QuantityKind.Percent,
            ColumnKind.Power => QuantityKind.Power,
            ColumnKind.CurveSpeed => QuantityKind.Speed,
            ColumnKind.CurveImpeller => QuantityKind.Diameter,
            _ => QuantityKind.Flow,
        };

    public double ToSi(double value) =>
        IsPressure ? PressureDifference.FromPascals(Unit.ToSi(value)).HeadAtGravityOne.Meters : Unit.ToSi(value);
}

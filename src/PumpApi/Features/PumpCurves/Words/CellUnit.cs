using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves.Words;

/// <summary>A unit that a kind of column can have.</summary>
/// <param name="Unit">As it was named.</param>
/// <param name="IsPressure">A pressure that stands for a head is taken at specific gravity 1.</param>
internal sealed partial record CellUnit(Unit Unit, bool IsPressure = false)
{
    public static CellUnit? Of(string? spelling, ColumnKind column)
    {
        if (spelling is null)
            return null;
        if (UnitNames.Find(spelling, KindOf(column)) is { } unit)
            return new CellUnit(unit);
        var isAHead = column is ColumnKind.Head or ColumnKind.Npshr;
        return isAHead && UnitNames.Find(spelling, QuantityKind.PressureDifference) is { } pressure
            ? new CellUnit(pressure, IsPressure: true)
            : null;
    }

    /// <summary>The caller's own may have a factor, as in "100 gpm".</summary>
    public static CellUnit? OfQuery(string? spelling, ColumnKind column)
    {
        if (Factored().Match(spelling ?? "") is not { Success: true } parts)
            return Of(spelling, column);

        var factor = double.Parse(parts.Groups["factor"].ValueSpan, CultureInfo.InvariantCulture);
        return Of(parts.Groups["unit"].Value, column) is { } plain && factor > 0
            ? plain with
            {
                Unit = new Unit($"{parts.Groups["factor"]} {plain.Unit.Symbol}", factor * plain.Unit.Factor),
            }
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

    [GeneratedRegex(@"^(?<factor>[0-9]{1,7}(\.[0-9]{1,7})?) +(?<unit>.+)$")]
    private static partial Regex Factored();
}

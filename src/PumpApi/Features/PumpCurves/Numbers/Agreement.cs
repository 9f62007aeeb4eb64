using PumpApi.Features.PumpCurves.Layouts;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Numbers;

/// <summary>Whether two columns hold one figure, as a flow in m³/h and in L/s do.</summary>
internal static class Agreement
{
    /// <summary>People convert with rounded factors, such as 3.28 ft in a meter.</summary>
    private const double OfFactors = 0.005;

    /// <summary>They also take 10 m for a bar.</summary>
    private const double OfPressureAndHead = 0.025;

    /// <summary>Of the largest value. So whole numbers under 10 do not agree by their rounding alone.</summary>
    private const double MostRounding = 0.05;

    public static bool Holds(Column one, Column other, List<Row> rows)
    {
        var pairs = rows.Where(row => row[one.Index].StartsLikeANumber && row[other.Index].StartsLikeANumber).ToList();
        if (pairs.Count < 2)
            return false;

        var first = ValuesOf(one, pairs);
        var second = ValuesOf(other, pairs);
        var largest = first.Max(value => value.Si);
        var isConverted = one.Unit != other.Unit || AreFractions(one, pairs) != AreFractions(other, pairs);
        var share = one.Unit?.IsPressure == other.Unit?.IsPressure ? OfFactors : OfPressureAndHead;
        return first
            .Zip(second)
            .All(pair =>
            {
                var rounding = Math.Min((pair.First.Step + pair.Second.Step) / 2, MostRounding * largest);
                var allowed = isConverted ? rounding + (share * pair.First.Si) : 0;
                return Math.Abs(pair.First.Si - pair.Second.Si) <= allowed;
            });
    }

    /// <summary>Efficiencies that are all 1 or less, without a percent sign.</summary>
    public static bool AreFractions(Column column, List<Row> rows) =>
        AreFractions(column, rows.Select(row => row[column.Index]));

    public static bool AreFractions(Column column, IEnumerable<Cell> all)
    {
        var cells = all.Where(cell => cell.StartsLikeANumber).ToList();
        return column.Kind == ColumnKind.Efficiency
            && cells.Max(column.Numbers.NumberIn) is > 0 and <= 1
            && cells.TrueForAll(cell => CellReader.OwnUnitOf(cell).Length == 0);
    }

    /// <summary>NaN for a cell that cannot be read. Where no unit is known the numbers stand as they are.</summary>
    private static List<(double Si, double Step)> ValuesOf(Column column, List<Row> rows)
    {
        var scale = AreFractions(column, rows) ? 100 : 1;
        var unit = column.Unit ?? new CellUnit(new Unit("", 1));
        return rows.ConvertAll(row =>
        {
            var cell = row[column.Index];
            var si = column.Numbers.Read(cell, column.Kind, unit, out _) ?? double.NaN;
            return (scale * si, double.IsNaN(si) ? 0 : scale * unit.ToSi(column.Numbers.StepOf(cell)));
        });
    }
}

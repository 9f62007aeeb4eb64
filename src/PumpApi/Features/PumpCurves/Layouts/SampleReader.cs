using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Reads cells as the figures of pumps, and tells the findings what it cannot read.</summary>
internal sealed class SampleReader(List<Column> columns, UnitSources units, Findings findings)
{
    /// <summary>In SI. Null where it has no value, or a fault.</summary>
    public double? ValueOf(Cell cell, Column column, Row row)
    {
        if (cell.HasNoValue)
            return null;

        var value = column.Numbers.Read(cell, column.Kind, column.Unit, out var fault);
        if (fault is not null)
            findings.Fail(row.Path, $"{Spelling.Quote(cell.Text)} in {column.Name} {fault}.");
        else if (value is null)
            units.Refuse(column, columns);
        return value;
    }

    public void WarnIfUncalculated(Row row, int index)
    {
        if (row[index] == Cell.Uncalculated)
            findings.Warn(
                WarningCode.InputNotUsed,
                row.Path,
                $"The formula in column {Letters.Of(index)} was saved without its result, so it is no value. Open the workbook in a spreadsheet, and save it again."
            );
    }

    /// <summary>Efficiencies that are all 1 or less, and have no percent sign, are fractions.</summary>
    public void ScaleFractions(RawPump pump, Column column, IEnumerable<Cell> cells)
    {
        var samples = pump.Series.GetValueOrDefault(ColumnKind.Efficiency, []);
        if (!Agreement.AreFractions(column, cells) || samples.Count == 0)
            return;

        pump.Series[ColumnKind.Efficiency] = samples.ConvertAll(sample => sample with { Value = 100 * sample.Value });
        findings.Warn(
            WarningCode.EfficiencyAsFraction,
            column.Path,
            $"The efficiencies from {samples[0].Row.Path} on are all 1 or less, so they are read as fractions: 0.7 as 70%."
        );
    }
}

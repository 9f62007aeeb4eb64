using PumpApi.Features.PumpCurves.Layouts;
using PumpApi.Features.PumpCurves.Tables;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>The pumps of one table, with the row that it starts in.</summary>
internal sealed record TableReading(Table Sheet, Row First, List<RawPump> Pumps)
{
    public bool IsALog { get; init; }
}

/// <summary>What is no curve is passed over where the file has curves too, and is else refused.</summary>
internal sealed class CurveSieve(SheetChoice sheets, CurvesQuery query, Findings findings)
{
    public List<RawPump> CurvesOf(List<TableReading> readings, List<Column> columns)
    {
        bool IsACurve(RawPump pump) => pump.Heads.Count > 1 && SeriesChecks.WhyNoCurve(pump, query) is null;
        var hasACurve = readings.Exists(reading => !reading.IsALog && reading.Pumps.Exists(IsACurve));
        List<RawPump> curves = [];
        foreach (var reading in readings)
        {
            sheets.Enter(reading.Sheet);
            if (hasACurve && (reading.IsALog || !reading.Pumps.Exists(IsACurve)))
            {
                var cause = reading.IsALog ? "a log, by its column of times" : "no pump's curve, by its numbers";
                findings.Warn(
                    WarningCode.InputNotUsed,
                    reading.First.Path,
                    $"The table under {reading.First.Quoted} is {cause}, and is not used."
                );
                continue;
            }

            if (reading.Pumps.Count == 0)
                findings.Fail(
                    reading.First.Path,
                    $"No row with a flow and a head stands under {reading.First.Quoted}.{reading.Sheet.FormulaHint}"
                );
            foreach (var pump in reading.Pumps.Until(findings.Aborted))
            {
                if (!query.IsOfDisplacementPumps)
                    SeriesChecks.RefuseTwoCurves(pump, findings);
                SeriesChecks.DropConstantPower(pump, query, findings);
                if (SeriesChecks.WhyNoCurve(pump, query) is not { } why)
                    curves.Add(pump);
                else if (hasACurve)
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        pump.FirstRow.Path,
                        $"The curve that starts here is not used: {why}."
                    );
                else
                    findings.Fail(pump.FirstRow.Path, $"From here on {why}. {ColumnChoice.Describe(columns)}");
            }
        }

        return curves;
    }
}

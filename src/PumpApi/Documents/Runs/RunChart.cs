using OxyPlot;
using PumpApi.Documents.Charts;

namespace PumpApi.Documents.Runs;

/// <summary>Levels, flows, power and price over one time axis, drawn from every event.</summary>
internal static class RunChart
{
    /// <summary>More share one panel, where the busiest have a color and a name.</summary>
    private const int MostTanksApart = 3;
    private const int MostPumpsApart = 3;
    private const int MostMarks = 8;

    private static readonly OxyColor Faint = OxyColor.FromRgb(176, 176, 176);
    private static readonly double[] HoursOfAGridLine = [1, 2, 3, 6, 12, 24, 48, 168, 336, 720, 1440];

    public static string Draw(RunResponse response)
    {
        var record = response.Record;
        var units = response.AnswerUnits;
        var chart = new Chart("Run through time", WhyItEnded(response), "Time", QuantityKind.Period, units);
        var isInHours = units.ValueOf(Period.FromHours(1)) == 1 && record.EndsAt.Hours >= 4;
        chart.SpanTo(
            record.EndsAt,
            isInHours ? Period.FromHours(HoursOfAGridLine.First(hours => record.EndsAt.Hours <= 12 * hours)) : null
        );

        AddTanks(chart, record);
        AddPumps(chart, record);
        if (record.Pumps.Count > 0 && record.PowerTrace.Count > 0)
            AddFromZero(
                chart.AddPanel("Power", QuantityKind.Power, 0.4),
                record.Energy.Input is null ? "Absorbed power" : "Input power",
                record.PowerTrace,
                QuantityKind.Power,
                OxyColors.Black
            );
        if (record.PriceTrace.Any(price => price.Value > 0))
            AddFromZero(
                chart.AddPanel("Price", kind: null, 0.3),
                "Price of a kWh",
                record.PriceTrace,
                kind: null,
                Chart.Colors[3]
            );
        if (record is { Tanks.Count: 0, Pumps.Count: 0 })
            chart.AddPanel("No tank and no pump", kind: null);
        return chart.ToSvg();
    }

    /// <summary>Null where it ran to its end.</summary>
    public static string? WhyItEnded(RunResponse response)
    {
        var cause = response.Status switch
        {
            RunStatus.Ok => null,
            RunStatus.TankEmpty => "a tank is empty",
            RunStatus.TooLong => "it takes too much work",
            RunStatus.BeyondCurve => "a pump is beyond its curve",
            RunStatus.TooViscous => "the liquid is too viscous for a pump",
            _ => "there is no solution",
        };
        var unit = response.AnswerUnits[QuantityKind.Period];
        return cause is null
            ? null
            : $"Ended early, at {Figures.Round(unit.FromSi(response.EndsAt.Seconds), 4)} {unit.Symbol}: {cause}";
    }

    private static void AddTanks(Chart chart, RunRecord record)
    {
        var names = Labels.Distinct(record.Tanks.Select(tank => tank.Id), 18);
        if (record.Tanks.Count > MostTanksApart)
        {
            var fills = record.Tanks.Select(
                (tank, index) => new Course(names[index], FillOf(tank), RangeOf(FillOf(tank)))
            );
            AddTogether(chart.AddPanel("Tank filled (%)", kind: null, 0.8), "Tank", [.. fills], kind: null);
            return;
        }

        foreach (var (index, tank) in record.Tanks.Index())
        {
            if (tank.Pressures is { } pressures)
            {
                AddPressureTank(chart, $"Tank {names[index]}", pressures, record.EndsAt, Chart.ColorOf(index));
                continue;
            }

            var panel = chart.AddPanel("Level", QuantityKind.Length, record.Tanks.Count == 1 ? 0.7 : 0.5);
            var isFirstWithMarks =
                record.Tanks.First(other => other.Marks.Count > 0 || other == tank) == tank && tank.Marks.Count > 0;
            void AddLevel(string? legend, Length level, OxyColor color, LineStyle style) =>
                panel.Line<Period, Length>(
                    legend,
                    [(default, level), (record.EndsAt, level)],
                    color,
                    style,
                    thickness: 1
                );

            panel.Course(
                $"Tank {names[index]}",
                tank.Trace,
                QuantityKind.Length,
                Chart.ColorOf(index),
                ThicknessOf(tank.Trace)
            );
            AddLevel(index == 0 ? "Full and empty" : null, tank.MaxLevel, OxyColors.Black, LineStyle.Dot);
            AddLevel(null, tank.MinLevel, OxyColors.Black, LineStyle.Dot);
            foreach (var (order, mark) in tank.Marks.Take(MostMarks).Index())
                AddLevel(
                    isFirstWithMarks && order == 0 ? "Switch marks" : null,
                    mark,
                    OxyColors.DimGray,
                    LineStyle.Dash
                );
        }
    }

    private static void AddPressureTank(Chart chart, string legend, TankPressures tank, Period end, OxyColor color)
    {
        var panel = chart.AddPanel("Pressure", QuantityKind.GaugePressure, 0.6);
        panel.Course(legend, tank.Trace, QuantityKind.GaugePressure, color, ThicknessOf(tank.Trace));
        panel.Line<Period, GaugePressure>(
            "Precharge",
            [(default, tank.Bladder.Precharge), (end, tank.Bladder.Precharge)],
            OxyColors.Black,
            LineStyle.Dot,
            thickness: 1
        );
        foreach (var (order, mark) in tank.Marks.Take(MostMarks).Index())
            panel.Line<Period, GaugePressure>(
                order == 0 ? "Its switch" : null,
                [(default, mark), (end, mark)],
                OxyColors.DimGray,
                LineStyle.Dash,
                thickness: 1
            );
    }

    private static double RangeOf(List<TracePoint> trace) =>
        trace.Count == 0 ? 0 : trace.Max(point => point.Value) - trace.Min(point => point.Value);

    private static void AddPumps(Chart chart, RunRecord record)
    {
        var names = Labels.Distinct(record.Pumps.Select(pump => pump.Id), 18);
        if (record.Pumps.Count > MostPumpsApart)
        {
            var flows = record.Pumps.Select(
                (pump, index) => new Course(names[index], pump.Trace, pump.Volume.CubicMeters)
            );
            AddTogether(chart.AddPanel("Pump flow", QuantityKind.Flow, 0.8), "Pump", [.. flows], QuantityKind.Flow);
            return;
        }

        foreach (var (index, pump) in record.Pumps.Index())
            AddFromZero(
                chart.AddPanel("Flow", QuantityKind.Flow, 0.4),
                $"Pump {names[index]}",
                pump.Trace,
                QuantityKind.Flow,
                Chart.ColorOf(Math.Min(record.Tanks.Count, MostTanksApart) + index)
            );
    }

    private static void AddFromZero(
        Chart.Panel panel,
        string legend,
        IReadOnlyList<TracePoint> trace,
        QuantityKind? kind,
        OxyColor color
    )
    {
        panel.Course(legend, trace, kind, color, ThicknessOf(trace));
        panel.StartAtZero();
        panel.Axis.IntervalLength = 26;
        panel.Axis.MinimumRange = trace.Any(point => point.Value > 0) ? panel.Axis.MinimumRange : 1;
    }

    private static void AddTogether(Chart.Panel panel, string noun, List<Course> courses, QuantityKind? kind)
    {
        var drawn = courses.Where(course => course.Trace.Count > 0).OrderByDescending(course => course.Weight).ToList();
        var others = drawn.Skip(Chart.Colors.Length).ToList();
        var legendOfOthers =
            drawn.Count < courses.Count
                ? $"{others.Count} of {courses.Count - Chart.Colors.Length} others"
                : $"{others.Count} more";
        foreach (var (index, course) in others.Index())
            panel.Course(index == 0 ? $"{noun}s: {legendOfOthers}" : null, course.Trace, kind, Faint, thickness: 0.8);
        foreach (var (index, course) in drawn.Take(Chart.Colors.Length).Index())
            panel.Course($"{noun} {course.Name}", course.Trace, kind, Chart.ColorOf(index), ThicknessOf(course.Trace));
        panel.StartAtZero();
    }

    private static List<TracePoint> FillOf(TankRecord tank) =>
        tank.Pressures is { } pressures
            ?
            [
                .. pressures.Trace.Select(point =>
                    point with
                    {
                        Value = 100 * pressures.Bladder.FillAt(GaugePressure.FromPascals(point.Value)),
                    }
                ),
            ]
            :
            [
                .. tank.Trace.Select(point =>
                    point with
                    {
                        Value = Math.Max(
                            0,
                            100 * (point.Value - tank.MinLevel.Meters) / (tank.MaxLevel - tank.MinLevel).Meters
                        ),
                    }
                ),
            ];

    /// <summary>Thin where many cycles would run together.</summary>
    private static double ThicknessOf(IReadOnlyList<TracePoint> trace)
    {
        const int ManyCycles = 60;
        var middle = trace.Count == 0 ? 0 : (trace.Min(point => point.Value) + trace.Max(point => point.Value)) / 2;
        var rises = trace.Zip(trace.Skip(1)).Count(step => step.First.Value < middle && step.Second.Value >= middle);
        return rises > ManyCycles ? 0.7 : 1.6;
    }

    /// <summary>Those of the greatest weight are named.</summary>
    private sealed record Course(string Name, IReadOnlyList<TracePoint> Trace, double Weight);
}

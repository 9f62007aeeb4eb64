using OxyPlot;

namespace PumpApi.Documents.Charts;

/// <summary>One unit of a displacement pump, as it is drawn.</summary>
internal sealed record DrawnDisplacement(string Name, IReadOnlyList<DisplacementPoint> Points)
{
    public PumpDuty? Duty { get; init; }

    /// <summary>Across it, at that duty.</summary>
    public PressureDifference? Pressure { get; init; }

    /// <summary>At its speed and on its liquid. Null for a centrifugal pump.</summary>
    public static DrawnDisplacement? Of(string name, RunningPump? running, PumpDuty? duty, Liquid liquid) =>
        running?.Displacement is { } unit
            ? new(name, [.. unit.Points])
            {
                Duty = duty,
                Pressure = duty?.Head is { } head ? liquid.PressureOf(head) : null,
            }
            : null;
}

/// <summary>
/// Displacement pumps as their makers draw them: flow and power against the pressure across one unit.
/// </summary>
internal static class DisplacementChart
{
    private const int SystemPoints = 81;

    /// <summary>Null for centrifugal pumps.</summary>
    public static string? Draw(OperatingPoint point, ResultUnits units)
    {
        var liquid = point.System.Conditions.Liquid;
        var pumps = point
            .Station.Pumps.Select(
                (running, index) =>
                    DrawnDisplacement.Of(
                        running.Pump.Tag ?? $"Pump {index + 1}",
                        running,
                        point.Duty is { } duty ? PumpDuty.Of(duty.Units[index]) : null,
                        liquid
                    )
            )
            .OfType<DrawnDisplacement>()
            .ToList();
        if (pumps.Count == 0)
            return null;

        var system = point.Station.Pumps is [{ Pump.Count: var count }]
            ? ShareOfSystem(point.System, count, pumps)
            : [];
        return Draw("Operating point", StatusWords.WhyNoDuty(point.Status), pumps, units, system);
    }

    /// <summary>What the system takes of each of so many units, as far as the pumps' curves reach.</summary>
    public static List<(PressureDifference Pressure, VolumeFlow? Flow)> ShareOfSystem(
        PipingSystem system,
        int units,
        IReadOnlyList<DrawnDisplacement> pumps
    )
    {
        var points = pumps.SelectMany(pump => pump.Points).ToList();
        var lastFlow = Sampling.Farthest([.. points.Select(point => (VolumeFlow?)(point.Flow * 1.15))]);
        var lastPressure = 1.1 * points.Max(point => point.Pressure.Pascals);
        return
        [
            .. from flow in SystemCurve.EvenFlows(default, lastFlow, SystemPoints)
            let pressure = system.Conditions.Liquid.PressureOf(system.TotalHeadAt(flow * units))
            where pressure.Pascals >= 0 && pressure.Pascals <= lastPressure
            select (pressure, (VolumeFlow?)flow),
        ];
    }

    public static string Draw(
        string title,
        string? subtitle,
        IReadOnlyList<DrawnDisplacement> pumps,
        ResultUnits units,
        IEnumerable<(PressureDifference Pressure, VolumeFlow? Flow)>? system = null
    )
    {
        var chart = new Chart(
            title,
            subtitle ?? "One unit",
            "Pressure across the pump",
            QuantityKind.PressureDifference,
            units
        );
        var flow = chart.AddPanel("Flow", QuantityKind.Flow, 0.9);
        DrawEach(flow, pumps, hasLegends: true, VolumeFlow? (point) => point.Flow, duty => duty.Flow);
        flow.Line("System", system ?? [], OxyColors.Black);
        if (pumps is [{ Duty: { } duty, Pressure: { } pressure }])
            flow.Label(pressure, duty.Flow, $"{chart.Show(duty.Flow)}, {chart.Show(pressure)}");

        if (pumps.Any(pump => pump.Points.Any(point => point.Power is not null)))
            DrawEach(
                chart.AddPanel("Power", QuantityKind.Power, 0.5),
                pumps,
                hasLegends: false,
                point => point.Power,
                duty => duty.AbsorbedPower
            );

        return chart.ToSvg();
    }

    private static void DrawEach<T>(
        Chart.Panel panel,
        IReadOnlyList<DrawnDisplacement> pumps,
        bool hasLegends,
        Func<DisplacementPoint, T?> onTheCurve,
        Func<PumpDuty, T?> atTheDuty
    )
        where T : struct, IQuantity
    {
        var names = Labels.Distinct(pumps.Select(pump => pump.Name), 24);
        foreach (var (index, pump) in pumps.Index())
        {
            panel.Line(
                hasLegends ? names[index] : null,
                pump.Points.Select(point => (point.Pressure, onTheCurve(point))),
                Chart.ColorOf(index),
                Chart.StyleOf(index),
                thickness: 2.5
            );
            if (pump is { Duty: { } duty, Pressure: { } pressure } && atTheDuty(duty) is { } value)
                panel.Marks(
                    hasLegends && index == pumps.Count - 1 ? "Duty" : null,
                    [(pressure, value)],
                    MarkerType.Circle,
                    OxyColors.Black
                );
        }

        panel.StartAtZero();
    }
}

using OxyPlot;

namespace PumpApi.Documents.Charts;

/// <summary>
/// A fire pump as its designers draw it: in pressure, with its supply, its three points and the demand.
/// </summary>
internal static class FireChart
{
    public static string Draw(string? name, FireDuty fire, Liquid liquid, ResultUnits units)
    {
        var chart = new Chart(
            name is null ? "Fire pump" : $"Fire pump: {name}",
            "One unit, running alone",
            "Flow",
            QuantityKind.Flow,
            units
        );
        var panel = chart.AddPanel("Pressure", QuantityKind.GaugePressure, 1.1);
        (string Name, FirePoint Point)[] points =
        [
            ("Churn", fire.Churn),
            ("Rated", fire.Rated),
            ("Overload", fire.Overload),
        ];
        GaugePressure? NetAt(VolumeFlow flow) =>
            fire.Running.Curve.HeadAt(flow) is { } head
                ? GaugePressure.FromPascals(liquid.PressureOf(head).Pascals)
                : null;

        panel.Line(
            "Supply and pump",
            fire.Points.Select(point => (point.Flow, point.DischargePressure)),
            Chart.Colors[0],
            thickness: 2.5
        );
        panel.Line(
            "Pump alone",
            Sampling.Over(default, fire.Running.Curve.Points[^1].Flow, NetAt),
            Chart.Colors[2],
            LineStyle.Dash
        );
        panel.Line("Supply", fire.Points.Select(point => (point.Flow, point.SuctionPressure)), OxyColors.Black);
        panel.Line<VolumeFlow, GaugePressure>(
            "Least suction pressure",
            [(default, fire.Rating.MinSuctionPressure), (fire.Overload.Flow, fire.Rating.MinSuctionPressure)],
            OxyColors.DimGray,
            LineStyle.Dot,
            thickness: 1.5
        );
        foreach (var (index, (title, point)) in points.Index())
        {
            if (point.DischargePressure is not { } pressure)
                continue;

            panel.Marks(
                index == 0 ? "0, 100 and 150%" : null,
                [(point.Flow, pressure)],
                MarkerType.Circle,
                Chart.Colors[0]
            );
            panel.Label(point.Flow, pressure, $"{title} {chart.Show(pressure)}");
        }

        if (fire.Demand is { } demand)
        {
            var share = demand.Flow * (1.0 / fire.Running.Pump.Count);
            panel.Marks("Demand", [(share, demand.RequiredPressure)], MarkerType.Diamond, Chart.Colors[1], size: 6);
            panel.Label(share, demand.RequiredPressure, $"{chart.Show(share)}, {chart.Show(demand.RequiredPressure)}");
        }

        panel.StartAtZero();
        return chart.ToSvg();
    }
}

using OxyPlot;

namespace PumpApi.Documents.Charts;

internal static class OperatingPointChart
{
    /// <summary>More pumps than this would crowd the lower panels.</summary>
    private const int MostPumps = 5;

    public static string Draw(OperatingPointResponse result)
    {
        var point = result.Point;
        var station = result.Point.Station;
        var tags = string.Join(", ", station.Pumps.Select(pump => pump.Pump.Tag).OfType<string>());
        var chart = new Chart(
            tags.Length == 0 ? "Operating point" : $"Operating point: {tags}",
            WhyNoDuty(point.Status),
            "Flow",
            QuantityKind.Flow,
            result.AnswerUnits
        );
        var head = chart.AddPanel("Total head", QuantityKind.Length);
        head.Line(
            station.Pumps is [{ Pump.Count: 1 }] ? "Pump" : "Pumps together",
            Sampling.Over(station.MinFlow, station.MaxFlow, station.HeadAt),
            Chart.Colors[0],
            thickness: 2.5
        );
        head.Line(
            "System",
            Sampling.Over<Length>(default, result.PlotEnd, flow => point.System.TotalHeadAt(flow)),
            OxyColors.Black
        );
        head.Marks(
            "Other crossing",
            point
                .Crossings.Where(crossing =>
                    crossing != point.Crossings[^1] || result.ValveHead is not null || point.Duty is null
                )
                .Select(crossing => ((IQuantity)crossing.Flow, (IQuantity)crossing.TotalHead)),
            MarkerType.Diamond,
            Chart.Colors[4]
        );
        if (point.Duty is { } duty)
        {
            head.Marks("Duty", [(duty.Flow, duty.TotalHead)], MarkerType.Circle, Chart.Colors[1]);
            head.Label(duty.Flow, duty.TotalHead, $"{chart.Show(duty.Flow)}, {chart.Show(duty.TotalHead)}");
        }

        var shares = SystemCurve
            .EvenFlows(station.MinFlow, station.MaxFlow, 201)
            .Select(flow => (Flow: flow, Units: station.Shares(flow)))
            .ToList();
        var preferred = shares.FindAll(share =>
            station
                .Pumps.Index()
                .All(pump => pump.Item.BepRatioAt(share.Units[pump.Index]) is { } ratio && PreferredRegion.Holds(ratio))
        );
        if (preferred.Count > 0)
            head.Shade("Preferred region", preferred[0].Flow, preferred[^1].Flow);

        if (station.Pumps.Any(pump => pump.Curve.BestEfficiencyFlow is not null))
            DrawEach(
                chart.AddPanel("Efficiency", QuantityKind.Percent, 0.45),
                "Efficiency",
                LineStyle.Solid,
                (pump, flow) => pump.Curve.EfficiencyAt(flow)
            );
        if (
            point.System.Conditions.Liquid.VaporPressure is not null
            || station.Pumps.Any(pump => pump.Pump.Curve.Points.Any(known => known.Npshr is not null))
        )
        {
            var npsh = chart.AddPanel("NPSH", QuantityKind.Length, 0.45);
            npsh.Line(
                "NPSHa",
                Sampling.Over(default, result.PlotEnd, flow => point.NpshAt(flow)?.Available),
                OxyColors.Black,
                LineStyle.DashDot
            );
            DrawEach(npsh, "NPSHr", LineStyle.Dash, (pump, flow) => pump.NpshrAt(flow));
        }

        return chart.ToSvg();

        void DrawEach<T>(Chart.Panel panel, string name, LineStyle style, Func<RunningPump, VolumeFlow, T?> figure)
            where T : struct, IQuantity
        {
            foreach (var (index, pump) in station.Pumps.Take(MostPumps).Index())
            {
                var legend =
                    station.Pumps.Count == 1 ? name : $"{name}, {Chart.Fit(pump.Pump.Tag ?? $"pump {index + 1}", 16)}";
                panel.Line(
                    legend,
                    shares.Select(share => (share.Flow, figure(pump, share.Units[index]))),
                    Chart.Colors[((index + 1) % MostPumps) + 1],
                    style
                );
                if (point.Duty is { } at && figure(pump, at.Units[index].Flow) is { } value)
                    panel.Marks(null, [(at.Flow, value)], MarkerType.Circle, Chart.Colors[1]);
            }
        }
    }

    public static string? WhyNoDuty(DutyStatus status) =>
        status switch
        {
            DutyStatus.BelowSystem => "No duty: the pumps cannot make the system's head",
            DutyStatus.BeyondCurve => "No duty: it would lie off the maker's curve",
            DutyStatus.TooViscous => "No duty: the liquid is too viscous for these pumps",
            _ => null,
        };
}

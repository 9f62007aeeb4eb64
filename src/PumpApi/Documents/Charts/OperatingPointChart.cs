using OxyPlot;

namespace PumpApi.Documents.Charts;

/// <summary>
/// A pump chart as makers draw it: head, and under it efficiency, power and NPSH, all against the flow of all units.
/// </summary>
internal sealed class OperatingPointChart
{
    /// <summary>More pumps than this would crowd it.</summary>
    private const int MostPumps = 4;

    private const double LowerShare = 0.42;

    private readonly OperatingPoint point;
    private readonly PumpStation station;
    private readonly Chart chart;
    private readonly VolumeFlow lastFlow;
    private readonly List<(VolumeFlow Flow, IReadOnlyList<UnitDuty> Units)> samples;

    /// <summary>The heads that the scale must reach. A steep system curve is not among them.</summary>
    private readonly List<Length> mustShow = [];

    private OperatingPointChart(OperatingPointResponse result)
    {
        point = result.Point;
        station = point.Station;
        lastFlow = Sampling.Farthest(result.Point.FarthestFlow, point.RatedPoint?.Flow);
        samples =
        [
            .. SystemCurve.EvenFlows(station.MinFlow, station.MaxFlow, 201).Select(flow => (flow, point.UnitsAt(flow))),
        ];
        var tags = string.Join(", ", station.Pumps.Select(pump => pump.Pump.Tag).OfType<string>());
        chart = new Chart(
            tags.Length == 0 ? "Operating point" : $"Operating point: {tags}",
            StatusWords.WhyNoDuty(point.Status),
            "Flow",
            QuantityKind.Flow,
            result.AnswerUnits
        );
    }

    private bool IsOneUnit => station.Pumps is [{ Pump.Count: 1 }];

    private int PumpsShown => Math.Min(MostPumps, station.Pumps.Count);

    public static string Draw(OperatingPointResponse result) => Draw(result, int.MaxValue);

    public static string Draw(OperatingPointResponse result, int mostHeight) =>
        result.Point.Fire.OfType<FireDuty>().FirstOrDefault() is { } fire
            ? FireChart.Draw(fire.Running.Pump.Tag, fire, result.Point.System.Conditions.Liquid, result.AnswerUnits)
            : DisplacementChart.Draw(result.Point, result.AnswerUnits)
                ?? new OperatingPointChart(result).Draw(mostHeight);

    private static OxyColor ColorOfPump(int index) => Chart.Colors[index + 2];

    private string Draw(int mostHeight)
    {
        var head = chart.AddPanel("Total head", QuantityKind.Length, 1.1);
        DrawPumps(head);
        DrawSystem(head);
        DrawPoints(head);
        ShadePreferredRegion(head);
        head.ScaleTo(mustShow);
        head.StartAtZero();

        if (station.Pumps.Any(pump => pump.Curve.BestEfficiencyFlow is not null))
            DrawEach(
                chart.AddPanel("Efficiency", QuantityKind.Percent, LowerShare),
                "Efficiency",
                LineStyle.Solid,
                PumpsShown,
                unit => unit.Efficiency
            );
        if (samples.Exists(sample => sample.Units.Any(unit => unit.AbsorbedPower is not null)))
            DrawPower(chart.AddPanel(IsOneUnit ? "Power" : "Power a unit", QuantityKind.Power, LowerShare));
        if (point.NpshAt(default) is not null || samples.Exists(sample => sample.Units[0].Npshr is not null))
            DrawNpsh(chart.AddPanel("NPSH", QuantityKind.Length, LowerShare));
        return chart.ToSvg(mostHeight);
    }

    private void DrawPumps(Chart.Panel head)
    {
        var pumps = station.Pumps.Select(running => running.Pump).ToList();
        var isChanged = station.Pumps.Any(running => running.Curve != running.Pump.Curve);
        var asGiven = PumpStation.Of(
            pumps.Select(pump => pump with { SpeedRatio = 1, ImpellerRatio = 1, CorrectForViscosity = false }),
            station.Arrangement,
            point.System.Conditions.Liquid
        );
        if (isChanged && asGiven.HasCurve)
            DrawCurve("Curve as given", Sampling.CurveOf(asGiven), OxyColors.DarkGray, 1);

        DrawCurve(IsOneUnit ? "Pump" : "Pumps together", Sampling.CurveOf(station), Chart.Colors[0], 2.5);
        for (var index = 0; index < PumpsShown && !IsOneUnit; index++)
        {
            var curve = station.Pumps[index].Curve;
            DrawCurve(
                LegendOf("One unit", index),
                Sampling.Over(curve.Points[0].Flow, curve.Points[^1].Flow, curve.HeadAt),
                ColorOfPump(index),
                1.2
            );
        }

        void DrawCurve(
            string legend,
            IEnumerable<(VolumeFlow Flow, Length? Head)> curve,
            OxyColor color,
            double thickness
        )
        {
            var points = curve.ToList();
            head.Line(legend, points, color, thickness: thickness);
            mustShow.AddRange(points.Select(known => known.Head.GetValueOrDefault()));
        }
    }

    private void DrawSystem(Chart.Panel head)
    {
        var isThrottled = point.Duty?.AsRun.Discharge.ValveHead.Meters > 0;
        head.Line(
            isThrottled ? "System, valve open" : "System",
            Sampling.Over<Length>(default, lastFlow, flow => point.System.TotalHeadAt(flow)),
            OxyColors.Black
        );
        mustShow.Add(point.System.TotalHeadAt(default));
        if (isThrottled)
            head.Line(
                "System, throttled",
                Sampling.Over<Length>(default, lastFlow, flow => point.ThrottledHeadAt(flow)),
                OxyColors.Black,
                LineStyle.Dash,
                1.5
            );

        var others = point.Duty is null || isThrottled ? point.Crossings : point.Crossings.SkipLast(1);
        head.Marks(
            isThrottled ? "With the valve open" : "Other crossing",
            others.Select(crossing => ((IQuantity)crossing.Flow, (IQuantity)crossing.TotalHead)),
            MarkerType.Triangle,
            Chart.Colors[4]
        );
    }

    private void DrawPoints(Chart.Panel head)
    {
        HeadPoint? duty = point.Duty is { } found ? new HeadPoint(found.Flow, found.TotalHead) : null;
        head.Label(duty);
        if (point.Duty is { AsRun.Discharge.ValveHead: { Meters: > 0 } valveHead } throttled)
        {
            var open = throttled.TotalHead - valveHead;
            head.Line(
                "Valve head",
                [(throttled.Flow, open), (throttled.Flow, (Length?)throttled.TotalHead)],
                Chart.Colors[1],
                thickness: 1.5
            );
            head.Label(throttled.Flow, open + (valveHead * 0.5), $"Valve {chart.Show(valveHead)}");
        }

        head.Mark("Design point", point.DesignPoint, MarkerType.Diamond, OxyColors.Black);
        head.Mark("Rated point", point.RatedPoint, MarkerType.Square, OxyColors.DimGray);
        head.Mark("Duty", duty, MarkerType.Circle, Chart.Colors[1]);
        mustShow.AddRange(new[] { point.DesignPoint?.Head, point.RatedPoint?.Head }.OfType<Length>());
    }

    private void ShadePreferredRegion(Chart.Panel head)
    {
        var preferred = samples.FindAll(sample =>
            sample.Units.All(unit => unit.BepRatio is { } ratio && PreferredRegion.Holds(ratio))
        );
        if (preferred.Count > 0)
            head.Shade("Preferred region", preferred[0].Flow, preferred[^1].Flow);
    }

    private void DrawPower(Chart.Panel power)
    {
        foreach (var (index, unit) in point.Duty?.Units.Take(PumpsShown).Index() ?? [])
        {
            if (unit.Motor?.Size is { } motor)
                power.Line(
                    LegendOf($"Motor {motor.Rating}", index),
                    [(default(VolumeFlow), motor.Power), (lastFlow, (Power?)motor.Power)],
                    ColorOfPump(index),
                    LineStyle.Dot,
                    1.5
                );
        }

        DrawEach(power, "Power", LineStyle.LongDash, PumpsShown, unit => unit.AbsorbedPower);
    }

    /// <summary>In series, only the first pump draws from the suction line.</summary>
    private void DrawNpsh(Chart.Panel npsh)
    {
        npsh.Line(
            "NPSHa",
            Sampling.Over(default, lastFlow, flow => point.NpshAt(flow)?.Available),
            OxyColors.Black,
            LineStyle.DashDot
        );
        DrawEach(npsh, "NPSHr", LineStyle.Dash, station.Arrangement == Arrangement.Series ? 1 : PumpsShown, unit =>
            unit.Npshr
        );
    }

    private void DrawEach<T>(Chart.Panel panel, string name, LineStyle style, int pumps, Func<UnitDuty, T?> figure)
        where T : struct, IQuantity
    {
        for (var index = 0; index < pumps; index++)
        {
            var atDuty = point.Duty is { } duty ? samples.Append((Flow: duty.Flow, Units: duty.Units)) : samples;
            var points = atDuty
                .OrderBy(sample => sample.Flow.CubicMetersPerSecond)
                .Select(sample => (sample.Flow, figure(sample.Units[index])));
            panel.Line(LegendOf(name, index), points, ColorOfPump(index), style);
            if (point.Duty is { } at && figure(at.Units[index]) is { } value)
                panel.Marks(null, [(at.Flow, value)], MarkerType.Circle, Chart.Colors[1]);
        }

        panel.StartAtZero();
    }

    private string LegendOf(string name, int index) =>
        station.Pumps.Count == 1
            ? name
            : $"{name}, {Labels.Distinct(station.Pumps.Select((running, place) => running.Pump.Tag ?? $"pump {place + 1}"), 14)[index]}";
}

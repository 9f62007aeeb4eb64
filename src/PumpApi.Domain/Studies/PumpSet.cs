namespace PumpApi.Domain.Studies;

/// <summary>Several units that run side by side in one case.</summary>
/// <param name="Duty">Their flow together, at their mean head.</param>
/// <param name="Station">Their joint curve, where each has a maker's curve of one kind.</param>
public sealed record PumpSet(HeadPoint Duty, PumpStation? Station)
{
    /// <summary>Null where a single unit runs, or one draws from another.</summary>
    public static PumpSet? Of(IEnumerable<PumpCase> pumps)
    {
        var running = (
            from pump in pumps
            let unit = pump.Unit
            where unit is { Head: not null, Flow.CubicMetersPerSecond: > 0 }
            select (Case: pump, Unit: unit)
        ).ToList();
        if (running.Sum(pump => pump.Unit.Count) < 2)
            return null;

        var liquid = running[0].Case.Conditions.Liquid;
        var head = Length.FromMeters(running.Average(pump => pump.Unit.Head.GetValueOrDefault().Meters));
        var spreadOfInlets =
            running.Max(pump => pump.Case.SuctionPressure?.Pascals)
            - running.Min(pump => pump.Case.SuctionPressure?.Pascals);
        var areInSeries = spreadOfInlets > liquid.PressureOf(head).Pascals / 2;
        if (areInSeries)
            return null;

        var flow = VolumeFlow.FromCubicMetersPerSecond(
            running.Sum(pump => pump.Unit.Count * pump.Unit.Flow.CubicMetersPerSecond)
        );
        var curves = running.Select(pump => pump.Unit.OnCurve?.Running.Pump).OfType<Pump>().ToList();
        var areOfOneKind =
            curves.Count == running.Count && curves.DistinctBy(pump => pump.Displacement is null).Count() == 1;
        return new PumpSet(
            new HeadPoint(flow, head),
            areOfOneKind && curves.Count > 1 ? PumpStation.Of(curves, Arrangement.Parallel, liquid) : null
        );
    }
}

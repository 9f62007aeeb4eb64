namespace PumpApi.Domain.Duties;

/// <summary>The head across one unit of a station while it is stopped and the other units run.</summary>
internal static class StoppedUnit
{
    public static Warning? CheckStart(OperatingPoint point, UnitDuty unit, int index, string path) =>
        StartCheck.DoubtfulShutOffOf(unit.Assessment.Performance) is { } shutOff
            ? StartCheck.Of(shutOff, HeadAcross(point, index), path)
            : null;

    /// <summary>Null where the others would then be off their curve.</summary>
    private static Length? HeadAcross(OperatingPoint point, int index)
    {
        var station = point.Station;
        var atNoFlow = point.System.TotalHeadAt(default);
        if (station.Arrangement == Arrangement.Series)
            return atNoFlow - station.HeadAt(default) + station.Pumps[index].Curve.HeadAt(default);

        List<Pump> others = [.. station.Pumps.Select(running => running.Pump)];
        if (others[index].Count > 1)
            others[index] = others[index] with { Count = others[index].Count - 1 };
        else
            others.RemoveAt(index);

        return others.Count == 0 ? atNoFlow : HeadOf(others, point, atNoFlow);
    }

    private static Length? HeadOf(List<Pump> pumps, OperatingPoint point, Length atNoFlow)
    {
        var station = PumpStation.Of(pumps, Arrangement.Parallel, point.System.Conditions.Liquid);
        var search = new CrossingSearch(station, point.System);
        if (search.Status == DutyStatus.BelowSystem)
            return atNoFlow;

        // A valve that adjusts the flow still lets no more than the duty's through.
        var freeFlow = search.Status == DutyStatus.Ok ? search.Duty?.Flow : null;
        var isThrottled = point.Duty?.AsRun.Discharge.ValveHead.Meters > 0;
        if (isThrottled && point.Duty is { } duty && !(freeFlow?.CubicMetersPerSecond < duty.Flow.CubicMetersPerSecond))
            return station.HeadAt(duty.Flow);

        return freeFlow is { } flow ? station.HeadAt(flow) : null;
    }
}

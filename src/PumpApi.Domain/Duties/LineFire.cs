namespace PumpApi.Domain.Duties;

/// <summary>The fire pumps of one path.</summary>
internal static class LineFire
{
    /// <summary>One for each of the pumps. Null for one that is no fire pump.</summary>
    public static List<FireDuty?> DutiesOf(OperatingPoint point)
    {
        var liquid = point.System.Conditions.Liquid;
        return
        [
            .. point.Station.Pumps.Select(pump =>
                pump.Pump.Fire is null
                    ? null
                    : new FireDuty(pump, liquid, point.Basis.Pump.Efficiency, point.Basis.Drive, flow =>
                        SupplyAt(point.System.Suction, flow)
                    )
                    {
                        Demand = DemandOf(point),
                    }
            ),
        ];
    }

    public static void AddFindings(Findings findings, OperatingPoint point, Func<int, string> pathOf)
    {
        var fires = point.Fire.OfType<FireDuty>().ToList();
        foreach (var (index, fire) in point.Fire.Index())
        {
            if (fire is not null)
                FireChecks.Add(
                    findings,
                    fire,
                    pathOf(index),
                    ShareOfDemand(point, fire, fires) ?? point.Duty?.Units[index].Flow,
                    runsPastItsCurve: point.Status == DutyStatus.BeyondCurve
                );
        }

        var suction = point.System.Suction;
        var overload = VolumeFlow.FromCubicMetersPerSecond(fires.Max(fire => fire.Overload.Flow.CubicMetersPerSecond));
        if (suction.Run.PipeNearest(end: true) is { } pipe)
            findings.Add(
                FireChecks.OfSuctionPipe(
                    suction.Path.Item("segments", pipe),
                    suction.Segments[pipe].FrictionAt(overload).Velocity
                )
            );

        AddForChurn(findings, point);
    }

    /// <summary>Units side by side share it by their rated flows.</summary>
    private static VolumeFlow? ShareOfDemand(OperatingPoint point, FireDuty fire, List<FireDuty> all)
    {
        var ratedInAll = all.Sum(one => one.Running.Pump.Count * one.Rating.RatedFlow.CubicMetersPerSecond);
        return point.Station.Arrangement == Arrangement.Series
            ? fire.Demand?.Flow
            : fire.Demand?.Flow * (fire.Rating.RatedFlow.CubicMetersPerSecond / ratedInAll);
    }

    private static void AddForChurn(Findings findings, OperatingPoint point)
    {
        var (suction, discharge) = (point.System.Suction, point.System.Discharge);
        var atInlet = SupplyAt(suction, default);
        var head = point.Station.HeadAt(default) ?? Length.FromMeters(point.Station.GreatestHead);
        RatingChecks.AddForShutOff(findings, suction, point.Duty?.AsRun.Suction, atInlet, isChurn: true);
        RatingChecks.AddForShutOff(
            findings,
            discharge,
            point.Duty?.AsRun.Discharge,
            suction.Conditions.Liquid.Raised(atInlet, head),
            isChurn: true
        );
    }

    /// <summary>At churn, constant losses count as 0.</summary>
    private static GaugePressure SupplyAt(HydraulicLine suction, VolumeFlow flow)
    {
        var losses = flow.CubicMetersPerSecond > 0 ? suction.HeadsAt(flow).Losses : default;
        return suction.Conditions.Liquid.Raised(default, suction.VesselEnergyAt(flow) - losses);
    }

    private static FireDemand? DemandOf(OperatingPoint point)
    {
        if (point.DesignFlow is not { CubicMetersPerSecond: > 0 } flow)
            return null;

        var (supply, liquid) = (SupplyAt(point.System.Suction, flow), point.System.Conditions.Liquid);
        var available = point.Station.HeadAt(flow) is { } head ? liquid.Raised(supply, head) : (GaugePressure?)null;
        return new FireDemand(flow, liquid.Raised(supply, point.System.TotalHeadAt(flow)), available);
    }
}

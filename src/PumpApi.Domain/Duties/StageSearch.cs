namespace PumpApi.Domain.Duties;

/// <summary>How a staged pump runs on one path.</summary>
/// <param name="Station">The units that run, at their speed.</param>
/// <param name="Status">Null where none of the numbers meets the flow, so that all run where the curves cross.</param>
/// <param name="IsAtRest">None runs.</param>
internal readonly record struct Stage(PumpStation Station, DutyStatus? Status, bool IsAtRest = false);

/// <summary>Tries each number of a staged pump's units for a wanted flow.</summary>
internal static class StageSearch
{
    public static Stage Run(PipingSystem system, PumpStation all, DesignBasis basis, VolumeFlow flow)
    {
        if (flow.CubicMetersPerSecond == 0 || system.TotalHeadAt(flow).Meters <= 0)
            return new Stage(all, DutyStatus.Ok, IsAtRest: true);

        var liquid = system.Conditions.Liquid;
        var pump = all.Pumps[0].Pump;
        var npsh = Npsh.At(system.Suction, flow, basis.Pump.ForNpshOf(all));
        List<(PumpStation Station, PumpAssessment Unit)> stages = [];
        for (var units = 1; units <= pump.Count; units++)
        {
            var some = PumpStation.Of([pump.WithUnitsRunning(units)], Arrangement.Parallel, liquid);
            if (
                new AdjustmentSearch(new Adjustment(AdjustBy.Speed, flow), some, system).Run() is
                (DutyStatus.Ok, var station)
            )
                stages.Add((station, Duty.UnitsOf(station, system.At(flow), basis, npsh)[0].Assessment));
        }

        if (stages.Count == 0)
            return new Stage(all, AreTooStrong(all, system, flow) ? DutyStatus.BeyondCurve : null);

        var best = Staging.BestOf(stages.ConvertAll(stage => stage.Unit));
        return new Stage(stages.Find(stage => stage.Unit.Performance.Count == best).Station, DutyStatus.Ok);
    }

    /// <summary>
    /// At their speed they give more than is wanted, so what fails is their curve at that flow, and not their
    /// strength.
    /// </summary>
    private static bool AreTooStrong(PumpStation all, PipingSystem system, VolumeFlow flow) =>
        new CrossingSearch(all, system).Duty?.Flow.CubicMetersPerSecond > flow.CubicMetersPerSecond;
}

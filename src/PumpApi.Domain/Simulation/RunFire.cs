namespace PumpApi.Domain.Simulation;

/// <summary>Judges the fire pumps of a run once, on the supply and the requirements of time 0.</summary>
internal static class RunFire
{
    public static RunRecord AddTo(RunRecord record, RunPlan plan, WorkBudget budget)
    {
        var pumps = NetworkFire.PumpsOf(record.Network).ToList();
        if (pumps.Count == 0 || record.Status == RunStatus.TooLong)
            return record;

        var network = plan.AtTheStart(record.Network);
        var fire = new NetworkFire(network, pumps, budget);
        var figures = record.Pumps.ToDictionary(pump => pump.Id);
        var warnings = new CappedWarnings();
        fire.AddFindings(warnings, record.Checks, new NetworkSolution(network, NetworkStatus.Ok, warnings: []), link =>
            (figures[network.Links[link].Id].GreatestFlow, false)
        );

        var duties = fire.Duties.ToDictionary(duty => network.Links[duty.Key].Id, duty => duty.Value);
        var said = record.Warnings.Select(warning => (warning.Code, warning.Path)).ToHashSet();
        return record with
        {
            Pumps = [.. record.Pumps.Select(pump => pump with { Fire = duties.GetValueOrDefault(pump.Id) })],
            Warnings =
            [
                .. record.Warnings,
                .. warnings.ToList().Where(warning => !said.Contains((warning.Code, warning.Path))),
            ],
        };
    }
}

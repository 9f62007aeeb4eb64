namespace PumpApi.Results.Surges;

/// <summary>The steady answer that a surge starts from. Unless its status is ok, it has no system.</summary>
internal sealed record SteadyStart(
    Enum Status,
    List<WarningResult> Warnings,
    Conditions Conditions,
    SurgeSystem? System
)
{
    public static SteadyStart Of(PumpedLineInput line)
    {
        if (line.Pumps is null)
        {
            var sizing = line.ToSizing();
            return new SteadyStart(
                DutyStatus.Ok,
                line.WarningsOf(sizing),
                sizing.Piping.Conditions,
                SurgeSystem.Of(sizing)
            );
        }

        var point = line.ToOperatingPoint();
        return new SteadyStart(point.Status, line.WarningsOf(point), point.System.Conditions, SurgeSystem.Of(point));
    }

    public static SteadyStart Of(NetworkInput network, WorkBudget budget)
    {
        var answer = new NetworkJob(network).Solve(budget);
        return new SteadyStart(
            answer.Status,
            answer.Warnings,
            answer.Solution.Network.Conditions,
            SurgeSystem.Of(answer.Solution)
        );
    }
}

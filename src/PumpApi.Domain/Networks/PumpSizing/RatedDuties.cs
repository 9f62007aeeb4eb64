namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>The rated point of each pump without a curve: the network at a load raised by the flow margin, and then that head raised.</summary>
internal sealed class RatedDuties
{
    private const string Path = "margins";

    private readonly Dictionary<int, RatedDuty> duties = [];

    public RatedDuties(Network network, Margins margins, WorkBudget budget)
    {
        if (!network.Links.Any(link => link is SizedPumpLink))
        {
            Warning = new(
                WarningCode.InputNotUsed,
                Path,
                $"Margins are not used here: a real pump runs where its curve meets the system's."
            );
            return;
        }

        var load = Percentage.FromFraction(1 + margins.Flow.Fraction);
        var analysis = new NetworkAnalysis(new NetworkModel(network.AtLoad(load), budget));
        if (analysis.Solve() != NetworkStatus.Ok)
        {
            Warning = new(
                WarningCode.CaseWithoutDuty,
                Path,
                $"At {load} of this load the network has no solution, so there is no rated point, and the motors have no margin on flow or head."
            );
            return;
        }

        var state = analysis.StateOf(analysis.Model.Network);
        foreach (var (link, _) in analysis.Model.RunningPumps.Where(pump => network.Links[pump.Link] is SizedPumpLink))
        {
            var pump = state.AssessmentOf(link);
            duties[link] = new RatedDuty(
                pump.Performance.Flow,
                pump.Performance.Head * (1 + margins.Head.Fraction),
                pump.Npsh
            );
        }
    }

    /// <summary>Why there are none.</summary>
    public Warning? Warning { get; }

    public RatedDuty? Of(int link) => duties.GetValueOrDefault(link);
}

using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>
/// Finds how many units of a network's staged pump run, by meeting the requirements with each number in turn.
/// </summary>
internal sealed class UnitSearch(NetworkAnalysis analysis, int link, StagedPumpModel pump)
{
    /// <summary>Of the pump's own flow.</summary>
    private const double NotableShareOfTanks = 0.01;

    private readonly List<PumpAssessment> stages = [];

    public bool IsInCharge => !pump.IsAsleep && !Model.Graph.Edges[link].IsShut;

    /// <summary>All its units run at their speed, and some requirement is still not met.</summary>
    public bool FallsShort { get; private set; }

    private NetworkModel Model => analysis.Model;

    /// <summary>Null where no pump is staged.</summary>
    public static UnitSearch? For(NetworkAnalysis analysis) =>
        analysis.Model.AllPumps.FindAll(pump => pump.Model is StagedPumpModel) switch
        {
            [] => null,
            [(var link, StagedPumpModel pump)] => new UnitSearch(analysis, link, pump),
            _ => throw new ArgumentException("A network takes one staged pump only."),
        };

    public void Forget()
    {
        FallsShort = false;
        pump.SetAsleep(pump.IsAsleep);
    }

    /// <summary>Leaves the model solved with the best number.</summary>
    public void Solve()
    {
        pump.LetPass();
        if (MeetsTheRequirements() && analysis.Search.AllAreFullyMet)
            return;

        stages.Clear();
        for (var units = 1; units <= pump.InstalledUnits; units++)
        {
            pump.RunUnits(units);
            if (!MeetsTheRequirements())
                continue;

            if (Model.FlowOf(link) < NetworkWarnings.NoticeableFlow)
            {
                pump.Hold();
                return;
            }

            stages.Add(analysis.StateOf(Model.Network).AssessmentOf(link));
        }

        var best = stages.Count > 0 ? Staging.BestOf(stages) : pump.InstalledUnits;
        if (best != pump.InstalledUnits)
        {
            pump.RunUnits(best);
            analysis.Search.Solve();
        }

        FallsShort = analysis.Search.Unreachable.Count > 0;
        if (Model.FlowFromPressureTanks() > NotableShareOfTanks * Model.FlowOf(link))
            pump.NoteTakingOver();
    }

    private bool MeetsTheRequirements()
    {
        analysis.Search.Solve();
        return analysis.Search.AllAreMet && !pump.IsTooViscous && !Model.IsOffCurve(link, pump);
    }
}

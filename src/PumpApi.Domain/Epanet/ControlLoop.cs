using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Epanet;

/// <summary>Solves, lets the controls on junctions fire, and solves again until none changes anything.</summary>
internal sealed class ControlLoop(Link[] first, List<JunctionControl> controls, Func<Link[], Network> networkOf)
{
    private const int MostRounds = 20;

    public NetworkSolution Solve(SystemCurveQuery? systemCurve, WorkBudget budget)
    {
        var links = first;
        for (var round = 1; ; round++)
        {
            var analysis = new NetworkAnalysis(networkOf(links), budget);
            var changes = ChangesAfter(analysis.Model, links);
            if (changes.Count == 0)
                return analysis.Report(systemCurve);
            if (round == MostRounds)
                return new NetworkSolution(
                    analysis.Model.Network,
                    NetworkStatus.Infeasible,
                    [Hunting(changes.Keys.First(), links)]
                );

            links = [.. links];
            foreach (var (index, link) in changes)
                links[index] = link;
        }
    }

    private static Warning Hunting(int link, Link[] links) =>
        new Warning(
            WarningCode.ControlsHunt,
            Network.LinkPath(link).ToString(),
            $"Its controls undo each other, so it has no steady state. Set their pressures further apart."
        ).About(links[link].Name);

    /// <summary>A zone that lacks flow falls without end, and so sets off the controls that would feed it.</summary>
    private static double HeadAt(NetworkModel model, int node) =>
        model.RunawayAt(node) is not 0 and var sign ? sign * double.PositiveInfinity : model.Heads[node];

    private Dictionary<int, Link> ChangesAfter(NetworkModel model, Link[] links)
    {
        Dictionary<int, Link> changes = [];
        if (model.Outcome is not (Outcome.Converged or Outcome.Unbalanced))
            return changes;

        // A pump of constant power has no head without a flow.
        foreach (var (index, _) in model.Pumps)
        {
            if (links[index] is FilePump { Head: ConstantPowerHead } pump && model.Graph.Edges[index].Flow == 0)
                changes[index] = pump.AtSpeed(0);
        }

        foreach (var control in controls.Where(control => control.FiresAt(HeadAt(model, control.Node))))
            changes[control.Command.Link] = control.Command.AppliedTo(links[control.Command.Link]);
        return changes.Where(change => change.Value != links[change.Key]).ToDictionary();
    }
}

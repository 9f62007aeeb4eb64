using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Stops one unit of each pump whose curve droops, to see whether it could start against the others.</summary>
internal sealed class StartTrial(NetworkState state, NetworkModel model)
{
    /// <summary>In m³/s. At no flow at all, check valves would leave the head beyond a stopped pump open.</summary>
    private const double CreepingFlow = 1e-9;

    /// <summary>Leaves the model solved as it was.</summary>
    public void AddWarnings(CappedWarnings warnings)
    {
        foreach (var (link, _) in model.RunningPumps.ToList())
        {
            var pump = state.AssessmentOf(link).Performance;
            if (StartCheck.DoubtfulShutOffOf(pump) is not { } shutOff)
                continue;

            var path = Network.LinkPath(link).Field("pump");
            if (StartCheck.Of(shutOff, HeadAcrossStoppedUnit(link, pump.Count), path) is { } warning)
                warnings.Add(warning.About(model.Network.Links[link].Name));
        }
    }

    private Length? HeadAcrossStoppedUnit(int link, int count)
    {
        if (count == 1)
            model.Force(link, CreepingFlow);
        else
            model.SetLaw(link, new FewerUnits(model.Links[link], share: (count - 1.0) / count));
        var head = model.Solve() ? model.HeadAcross(link) : null;

        model.SetLaw(link, model.Links[link]);
        model.Constrain(link);
        model.Solve();
        return head;
    }

    /// <summary>The law of a share of a pump's units in parallel.</summary>
    private sealed class FewerUnits(LossLaw all, double share) : LossLaw
    {
        public override double TypicalSlope => all.TypicalSlope / share;

        public override double StartFlow => all.StartFlow * share;

        public override double LossAt(double flow, out double slope)
        {
            var loss = all.LossAt(flow / share, out slope);
            slope /= share;
            return loss;
        }
    }
}

using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>
/// What each pump of a network meets at a start after a rest: the network with the static yield stress, while
/// that pump gives next to no flow.
/// </summary>
internal sealed class RestedStarts
{
    /// <summary>
    /// In m³/s: far more than creeps through links that stand still, and far less than adds a loss.
    /// </summary>
    private const double Trickle = 1e-8;

    private readonly Dictionary<int, RestedStart> starts = [];

    private RestedStarts(Network rested, WorkBudget budget)
    {
        var model = new NetworkModel(rested, budget);
        foreach (var (link, _) in model.AllPumps)
        {
            model.Force(link, Trickle);
            if (model.Solve() && StartOf(model, link) is { } start)
                starts[link] = start;

            model.Constrain(link);
        }
    }

    /// <summary>Null where the liquid has no yield stress.</summary>
    public static RestedStarts? Of(NetworkModel model)
    {
        var conditions = model.Network.Conditions;
        if (conditions.Liquid.Rheology is not { StaticYieldStress.Pascals: > 0 } rheology)
            return null;

        var rested = conditions with { Liquid = conditions.Liquid with { Rheology = rheology.Rested } };
        return new RestedStarts(
            new Network(rested, model.Network.Nodes, model.Network.Links, model.Network.Ends),
            model.Budget
        );
    }

    /// <summary>Null where the demands fix its flow, so that it cannot give so little.</summary>
    public RestedStart? At(int link) => starts.GetValueOrDefault(link);

    private static RestedStart? StartOf(NetworkModel model, int link)
    {
        var network = model.Network;
        var inlet = network.Ends[link].From;
        if (model.HeadAcross(link) is not { } head || model.HeadOf(inlet) is not { } atInlet)
            return null;

        return new RestedStart(
            head,
            network.Conditions.PressureOf((atInlet + head).Meters, network.Nodes[inlet].PressureElevation)
        );
    }
}

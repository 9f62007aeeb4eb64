using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>
/// Finds crests that flow passes only by a siphon which the pumps could never start: they stand higher than a vessel's
/// head plus the greatest heads of the pumps on the way there.
/// </summary>
internal sealed class FillCheck(NetworkState state, NetworkModel model)
{
    /// <summary>Among pumps in loops the ways are countless. Beyond one that is passed this often, nothing is judged.</summary>
    private const int MostPasses = 20;

    private readonly Network network = model.Network;
    private readonly Supply?[] supplies = new Supply?[model.Graph.NodeCount];
    private readonly Dictionary<int, int> passes = [];
    private readonly PriorityQueue<int, double> waiting = new();

    /// <summary>One for each pump, at the highest crest beyond it.</summary>
    public void AddWarnings(CappedWarnings warnings)
    {
        if (!model.RunningPumps.Exists(pump => pump.Model.GreatestHead is not null))
            return;

        FindSupplies();
        var unreached =
            from node in NodesThatFlowPasses()
            let supply = supplies[node]
            let height = network.Nodes[node].PressureElevation
            where supply is { Pump: not null } && height.Meters.Exceeds(supply.Head)
            orderby height.Meters descending
            select (node, height, supply);
        foreach (var (node, height, supply) in unreached.DistinctBy(crest => crest.supply.Pump))
        {
            warnings.Add(
                WarningCode.CannotFillLine,
                Network.NodePath(node).ToString(),
                $"""
                {network.Nodes[node].Name}: It stands at {height}, and {network.Links[
                    supply.Pump.GetValueOrDefault()
                ].Name} lifts to
                {Length.FromMeters(supply.Head)} at most. This flow counts on a siphon that the pumps cannot start.
                """
            );
        }
    }

    private IEnumerable<int> NodesThatFlowPasses() =>
        Enumerable
            .Range(0, network.Links.Count)
            .Where(link => model.FlowOf(link) != 0)
            .Select(link => model.FlowOf(link) > 0 ? network.Ends[link].To : network.Ends[link].From)
            .Where(node => network.Nodes[node] is Junction);

    private void FindSupplies()
    {
        for (var node = 0; node < network.Nodes.Count; node++)
        {
            if (network.Nodes[node] is Vessel { Sag: not null } source)
                Offer(node, new Supply(network.Conditions.HeadOf(source.Pressure, source.Level)));
            else if (state.NodeAt(node) is { Node: Vessel { IsOutlet: false }, Head: { } head })
                Offer(node, new Supply(head.Meters));
            else if (model.Graph.Demands[node] < 0)
                Offer(node, new Supply(double.PositiveInfinity));
        }

        while (waiting.TryDequeue(out var node, out var priority))
        {
            if (supplies[node] is { } supply && supply.Head == -priority)
                PassOn(node, supply);
        }
    }

    private void PassOn(int node, Supply supply)
    {
        foreach (var index in model.Reach.Incidence.At(node))
        {
            ref readonly var edge = ref model.Graph.Edges[index];
            var isOpen = edge.From == node ? edge.MostFlow > 0 : edge.LeastFlow < 0;
            var next = edge.From == node ? edge.To : edge.From;
            if (!isOpen || network.Nodes.ElementAtOrDefault(next) is Vessel)
                continue;

            if (model.Links.ElementAtOrDefault(index) is not PumpModel pump)
                Offer(next, supply);
            else if (!supply.HasPassed(index))
                Offer(next, new Supply(supply.Head + GreatestHeadOf(index, pump), index, supply));
        }
    }

    private double GreatestHeadOf(int link, PumpModel pump)
    {
        passes[link] = passes.GetValueOrDefault(link) + 1;
        return pump.GreatestHead is { } head && passes[link] <= MostPasses ? head : double.PositiveInfinity;
    }

    private void Offer(int node, Supply supply)
    {
        if (supplies[node]?.Head >= supply.Head)
            return;

        supplies[node] = supply;
        waiting.Enqueue(node, -supply.Head);
    }

    /// <summary>A head that can reach a node, with the last pump on its way, and the supply of that pump.</summary>
    private sealed class Supply(double head, int? pump = null, Supply? before = null)
    {
        public double Head => head;

        public int? Pump => pump;

        private Supply? Before => before;

        public bool HasPassed(int link)
        {
            var step = this;
            while (step is not null && step.Pump != link)
                step = step.Before;
            return step is not null;
        }
    }
}

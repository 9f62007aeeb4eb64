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
        var unreached = Crests()
            .Where(crest => crest.Supply is { Pump: not null } supply && crest.Height.Meters.Exceeds(supply.Head))
            .OrderByDescending(crest => crest.Height.Meters);
        foreach (var (path, subject, height, supply, point) in unreached.DistinctBy(crest => crest.Supply?.Pump))
        {
            var pump = network.Links[supply?.Pump ?? 0];
            warnings.Add(
                new Warning(
                    WarningCode.CannotFillLine,
                    path.ToString(),
                    $"{subject}: It stands at {height}, and {pump.Name} lifts to {Length.FromMeters(supply?.Head ?? 0)} at most. This flow counts on a siphon that the pumps cannot start."
                ).At(point?.Label)
            );
        }
    }

    /// <summary>The junctions that flow passes, and the highest point of each profile on its way.</summary>
    private IEnumerable<Crest> Crests()
    {
        for (var link = 0; link < network.Links.Count; link++)
        {
            var flow = model.FlowOf(link);
            if (flow == 0)
                continue;

            var (behind, ahead) = flow > 0 ? network.Ends[link] : (network.Ends[link].To, network.Ends[link].From);
            if (network.Nodes[ahead] is Junction junction && supplies[ahead] is { Pump: not null })
                yield return new Crest(Network.NodePath(ahead), junction.Name, junction.Elevation, supplies[ahead]);

            foreach (var (index, segment) in (model.Links[link].Run?.Segments ?? []).Index())
            {
                if (segment.Segment.Profile?.Highest is { } top)
                    yield return new Crest(
                        Network.LinkPath(link).Item("segments", index),
                        network.Links[link].Name,
                        top.Elevation,
                        supplies[behind],
                        top
                    );
            }
        }
    }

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

    private readonly record struct Crest(
        FieldPath Path,
        string Subject,
        Length Height,
        Supply? Supply,
        SurveyPoint? Point = null
    );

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

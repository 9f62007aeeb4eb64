using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.PumpSizing;

/// <summary>
/// Finds pumps whose stated flow is only what the flow valves and demands beside them add up to. That flow says nothing
/// of their head, so they are sized by the requirements, as if it were not given.
/// </summary>
internal sealed class FixedFlows
{
    private const double SameWithin = 0.001;

    private readonly NetworkModel model;
    private readonly Dictionary<int, PumpModel> pumps;
    private readonly DisjointSets zones;
    private readonly double[] surpluses;

    public FixedFlows(NetworkModel model)
    {
        this.model = model;

        // Of pumps that share one flow, the same one is chosen in any order of the links.
        pumps = model
            .AllPumps.Where(pump => pump.Model.FixedFlow is not null)
            .OrderByDescending(pump => pump.Model.FixedFlow)
            .ThenBy(pump => model.Network.Links[pump.Link].Id, StringComparer.Ordinal)
            .ToDictionary();

        var nodeCount = pumps.Count > 0 ? model.Graph.NodeCount : 0;
        zones = new DisjointSets(nodeCount);
        surpluses = new double[nodeCount];
    }

    public void RestoreAll()
    {
        foreach (var (link, pump) in pumps)
        {
            if (pump.FixedFlow is not null)
                continue;

            pump.KeepStatedFlow(true);
            model.Constrain(link);
        }
    }

    public void Release(int link)
    {
        pumps[link].KeepStatedFlow(false);
        model.Constrain(link);
    }

    /// <summary>The index of the next such pump's link.</summary>
    public int? FindRedundant() => pumps.Count == 0 ? null : Find(reliefIsShut: false) ?? Find(reliefIsShut: true);

    private int? Find(bool reliefIsShut)
    {
        JoinZones(reliefIsShut);
        SumSurpluses(reliefIsShut);
        foreach (var (link, pump) in pumps)
        {
            ref readonly var edge = ref model.Graph.Edges[link];
            if (edge.IsShut || pump.FixedFlow is not { } flow)
                continue;

            var behind = zones.GroupOf(edge.From);
            var ahead = zones.GroupOf(edge.To);
            var allowance = SameWithin * flow;
            var aZoneBalances = Math.Abs(surpluses[behind]) <= allowance || Math.Abs(surpluses[ahead]) <= allowance;
            if (behind != ahead && aZoneBalances)
                return link;
        }

        return null;
    }

    /// <summary>A zone is what links join whose flows are free.</summary>
    private void JoinZones(bool reliefIsShut)
    {
        zones.Separate();
        for (var index = 0; index < model.Graph.Edges.Length; index++)
        {
            if (IsOpen(index, reliefIsShut) && !SetsItsFlow(index))
                zones.Join(model.Graph.Edges[index].From, model.Graph.Edges[index].To);
        }
    }

    /// <summary>A fixed head takes any surplus, which NaN stands for.</summary>
    private void SumSurpluses(bool reliefIsShut)
    {
        var graph = model.Graph;
        Array.Clear(surpluses);
        for (var node = 0; node < graph.NodeCount; node++)
            surpluses[zones.GroupOf(node)] -= graph.IsJunction(node) ? graph.Demands[node] : double.NaN;

        for (var index = 0; index < graph.Edges.Length; index++)
        {
            if (!IsOpen(index, reliefIsShut) || !SetsItsFlow(index))
                continue;

            surpluses[zones.GroupOf(graph.Edges[index].From)] -= graph.Edges[index].MostFlow;
            surpluses[zones.GroupOf(graph.Edges[index].To)] += graph.Edges[index].MostFlow;
        }
    }

    private bool IsOpen(int edge, bool reliefIsShut)
    {
        var isRelief = edge < model.Links.Length && model.Graph.Edges[edge].Holds == HeldEnd.From;
        return !model.Graph.Edges[edge].IsShut && !(isRelief && reliefIsShut);
    }

    private bool SetsItsFlow(int edge) =>
        edge < model.Links.Length && model.Graph.Edges[edge].MostFlow is > 0 and < NewtonSolver.BoundlessFlow;
}

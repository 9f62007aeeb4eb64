using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>The checks and doubts of a solved network's nodes.</summary>
internal sealed class NodeWarnings(NetworkState state, NetworkModel model, CappedWarnings warnings, CheckTally checks)
{
    /// <summary>In pascals: a tenth of a millimeter of water, which is what a solution is checked to.</summary>
    public const double PressureTolerance = 1;

    private readonly Network network = model.Network;
    private readonly HashSet<int> pumpInlets = [];

    /// <summary>At or above this head, in meters, a node has no doubt of its own.</summary>
    private readonly double[] soundHeads = SoundHeadsOf(model.Network);

    /// <summary>The height at which each node's pressure follows its head. NaN for a surface, and for a saturated vessel.</summary>
    private readonly double[] elevations =
    [
        .. model.Network.Nodes.Select(node =>
            node is Vessel vessel && (vessel.Elevation is null || IsSaturated(vessel, model.Network.Conditions))
                ? double.NaN
                : node.PressureElevation.Meters
        ),
    ];

    /// <summary>The vessel with the least gas pressure. A saturated one is left out, since it is meant to be at the vapor pressure.</summary>
    private readonly int? lowestSurface = LowestSurfaceOf(model.Network);

    /// <summary>Whether some node stands under the atmosphere's pressure.</summary>
    public bool HasSiphon { get; private set; }

    public static FormattableString DescribeSiphon(GaugePressure pressure) =>
        $"The pressure is {pressure}, under the atmosphere's: the result counts on a siphon there.";

    public void AddAll()
    {
        HasSiphon = false;
        pumpInlets.Clear();
        foreach (var (link, _) in model.RunningPumps)
            pumpInlets.Add(network.Ends[link].From);

        var heads = state.Heads;
        int? lowest = null;
        var leastPressureHead = double.PositiveInfinity;
        for (var node = 0; node < heads.Length; node++)
        {
            if (!(heads[node] >= soundHeads[node]))
                AddForNode(node);

            var pressureHead = heads[node] - elevations[node];
            if (pressureHead < leastPressureHead)
                (lowest, leastPressureHead) = (node, pressureHead);
        }

        AddCheckOfBoiling(lowest);
        AddCheckOfBoiling(lowestSurface);
        AddForEmitters();
    }

    private static AbsolutePressure GasPressureIn(Vessel vessel, Conditions conditions) =>
        vessel.Pressure.ToAbsolute(conditions.BarometricPressure);

    private static bool IsSaturated(Vessel vessel, Conditions conditions) =>
        Boiling.IsSaturated(GasPressureIn(vessel, conditions), conditions.Liquid, PressureTolerance);

    private static int? LowestSurfaceOf(Network network) =>
        Enumerable
            .Range(0, network.Nodes.Count)
            .Where(node =>
                network.Nodes[node] is Vessel { Elevation: null } vessel && !IsSaturated(vessel, network.Conditions)
            )
            .OrderBy(node => GasPressureIn((Vessel)network.Nodes[node], network.Conditions).Pascals)
            .Cast<int?>()
            .FirstOrDefault();

    /// <summary>An air valve is always looked at.</summary>
    private static double[] SoundHeadsOf(Network network)
    {
        var boiling = network.Conditions.HeadOf(Boiling.PressureOf(network.Conditions.Liquid), elevation: default);
        return
        [
            .. network.Nodes.Select(node =>
                node is Junction { HasAirValve: true }
                    ? double.PositiveInfinity
                    : node.PressureElevation.Meters + Math.Max(0, boiling)
            ),
        ];
    }

    /// <summary>Each node that boils has its warning already.</summary>
    private void AddCheckOfBoiling(int? node)
    {
        if (node is { } index && state.NodeAt(index).AbsolutePressure is { } pressure)
            checks.Add(CheckOfBoiling(index, pressure));
    }

    private Check CheckOfBoiling(int node, AbsolutePressure pressure) =>
        Boiling.CheckOf(Network.NodePath(node), pressure, network.Conditions.Liquid, PressureTolerance);

    private void AddForNode(int index)
    {
        var node = state.NodeAt(index);
        if (node is not { Pressure: { } pressure, AbsolutePressure: { } absolute })
        {
            if (node.Node is Junction { HasAUser: true })
                Add(
                    WarningCode.NodeCutOff,
                    index,
                    $"Closed links cut it off from every vessel, so it has no head or pressure."
                );
            return;
        }

        if (
            node.Node is Junction { HasAirValve: true }
            && state.SpareHeadsAtAirValves.TryGetValue(index, out var spare)
        )
            warnings.Add(
                WarningCode.PartlyFull,
                Network.NodePath(index).Field("airValve"),
                $"{node.Node.Name}: Its air valve lets air in. The pipe beyond runs partly full, and takes up {spare} of head."
            );

        HasSiphon |= pressure.Pascals < -PressureTolerance;
        if (CheckOfBoiling(index, absolute) is { Warning: { } boils } check)
        {
            checks.Add(check);
            warnings.Add(boils.About(node.Node.Name));
        }

        if (pressure.Pascals < -PressureTolerance && node.Node is Junction && !pumpInlets.Contains(index))
            Add(WarningCode.NegativePressure, index, DescribeSiphon(pressure));
    }

    private void AddForEmitters()
    {
        for (var index = 0; index < model.Outflows.Count; index++)
        {
            var node = model.Outflows[index].Node;
            var drawnIn = -model.Graph.Edges[model.InnerEdgeCount + index].Flow;
            if (drawnIn >= NetworkWarnings.NoticeableFlow)
                Add(
                    WarningCode.EmitterDrawsIn,
                    node,
                    $"""
                    Its emitter takes {VolumeFlow.FromCubicMetersPerSecond(
                        drawnIn
                    )} of water in, as EPANET lets it, where a
                    real one would draw air. BACKFLOW ALLOWED NO in [OPTIONS] prevents that.
                    """
                );
        }
    }

    private void Add(WarningCode code, int node, FormattableString message)
    {
        if (!warnings.TryCount(code))
            warnings.Add(new Warning(code, Network.NodePath(node).ToString(), message).About(network.Nodes[node].Name));
    }
}

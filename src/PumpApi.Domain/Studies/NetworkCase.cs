using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Studies;

/// <summary>What a maker is told of where a pump stands.</summary>
/// <param name="Elevation">Of its center line, where that is known.</param>
/// <param name="SuctionLevel">Of the vessel that most of its flow comes from.</param>
/// <param name="SuctionVelocity">In the pipe that brings it most.</param>
/// <param name="DischargeVelocity">In the pipe that takes most from it.</param>
public sealed record PumpSurroundings(
    Length? Elevation,
    Length? SuctionLevel,
    Velocity? SuctionVelocity,
    Velocity? DischargeVelocity
)
{
    /// <summary>
    /// The id of the node that most of its flow comes from. That is a vessel, unless an inflow feeds it.
    /// </summary>
    public string? Source { get; init; }

    /// <summary>The same of where most of it goes. Null where it has no flow.</summary>
    public string? Destination { get; init; }
}

/// <summary>One way in which a network is run.</summary>
public sealed class NetworkCase
{
    private readonly Dictionary<string, int> pumpLinks = [];
    private readonly Dictionary<int, Length> closedInletHeads = [];

    /// <exception cref="NetworkTooLargeException">It takes more than the budget, or too much memory.</exception>
    public NetworkCase(string name, Network network, SystemCurveQuery? systemCurve = null, WorkBudget? budget = null)
    {
        Name = name;
        var analysis = network.Analyze(budget);
        Solution = analysis.Report(network, systemCurve, beforeTheCurve: () => CloseEachPump(analysis.Model));
    }

    public string Name { get; }

    public NetworkSolution Solution { get; }

    /// <summary>Whether its network's hours are this case's share of a year, and so count in the sum of all.</summary>
    public bool HasOwnHours { get; init; }

    /// <summary>0 where no pump runs.</summary>
    internal EnergyUse? Energy =>
        pumpLinks.Count > 0 ? Solution.State?.Energy : Solution.Network.Operation?.EnergyFor(default(Power));

    /// <summary>The links of the pumps that are not closed.</summary>
    internal IEnumerable<PumpLink> PumpsInService =>
        pumpLinks.Values.Select(link => (PumpLink)Solution.Network.Links[link]);

    /// <summary>Null where that pump is closed, or is not there.</summary>
    public int? LinkOfPump(string id) => pumpLinks.TryGetValue(id, out var link) ? link : null;

    /// <summary>Null where that pump does not run.</summary>
    public PumpSurroundings? SurroundingsOf(string id)
    {
        if (LinkOfPump(id) is not { } pump || Solution.State is not { } state)
            return null;

        var network = Solution.Network;
        var (inlet, outlet) = network.Ends[pump];

        IEnumerable<(int, int, double)> Inflows(int node) =>
            network.Nodes[node] is Junction ? Solution.InflowsAt(node) : [];
        IEnumerable<(int, int, double)> Outflows(int node) =>
            network.Nodes[node] is Junction ? Solution.OutflowsAt(node) : [];
        Velocity? VelocityInFirstOf(IEnumerable<(int Next, int Link)> way) =>
            way.Select(step => state.LinkAt(step.Link).Velocity).FirstOrDefault();

        var upstream = Walk.AlongTheGreatestFlow(inlet, Inflows).ToList();
        var downstream = Walk.AlongTheGreatestFlow(outlet, Outflows).ToList();
        var destination = downstream is [.., var end] ? end.Next : outlet;
        var source = upstream is [.., var last] ? last.Next : inlet;
        return new PumpSurroundings(
            state.LacksInletHeight(pump) ? null : network.Nodes[inlet].PressureElevation,
            state.NodeAt(source).PumpingLevel ?? (network.Nodes[source] as Vessel)?.Level,
            VelocityInFirstOf(upstream),
            VelocityInFirstOf(downstream)
        )
        {
            Source = network.Nodes[source].Id,
            Destination = state.LinkAt(pump).Flow.CubicMetersPerSecond > 0 ? network.Nodes[destination].Id : null,
        };
    }

    internal PumpCase CaseOf(string id)
    {
        var network = Solution.Network;
        var absent = new PumpCase(Name, network.Conditions);
        if (LinkOfPump(id) is not { } link)
            return absent;

        var inlet = network.Ends[link].From;
        var unit = Solution.State?.PumpAt(link);
        var asGiven = network.Links[link] is CurvePumpLink real
            ? new RunningPump(real.Pump, network.Conditions.Liquid)
            : null;
        return absent with
        {
            Path = Network.LinkPath(link).Field("pump"),
            Unit = unit,
            Paths = PumpPaths.AllAt(Network.LinkPath(link).Field("pump")),
            Assessment = unit is null ? null : Solution.State?.AssessmentOf(link),
            SuctionPressure = Solution.State?.NodeAt(inlet).Pressure,
            HasCurve = asGiven is not null,
            IsDisplacement = ((PumpLink)network.Links[link]).IsDisplacement,
            ReliefPressure = unit?.Relief?.ShutOffPressure,
            GreatestHead = asGiven?.GreatestHeadBeside(unit?.OnCurve?.Running ?? asGiven),
            ClosedInletPressure = closedInletHeads.TryGetValue(link, out var head)
                ? network.Conditions.PressureOf(head.Meters, network.Nodes[inlet].PressureElevation)
                : null,
        };
    }

    /// <summary>The other pumps keep their speeds and heads. It leaves the model solved as it was.</summary>
    private void CloseEachPump(NetworkModel model)
    {
        var hasChanged = false;
        foreach (var (link, _) in model.RunningPumps.ToList())
        {
            pumpLinks[model.Network.Links[link].Id] = link;
            var inlet = model.Network.Ends[link].From;
            if (!model.Graph.IsJunction(inlet))
            {
                closedInletHeads[link] = Length.FromMeters(model.Graph.FixedHeads[inlet]);
                continue;
            }

            model.SetClosed(link, true);
            model.Solve();
            if (model.HeadOf(inlet) is { } head)
                closedInletHeads[link] = head;
            model.SetClosed(link, false);
            hasChanged = true;
        }

        if (hasChanged)
            model.Solve();
    }
}

using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

public enum LinkStatus
{
    Open,
    Closed,

    /// <summary>Its valve holds its setting.</summary>
    Active,
}

/// <summary>A node in a solution. One that is cut off from every vessel has no head or pressure.</summary>
/// <param name="Node">As given.</param>
/// <param name="Head">Total, gauge, above the datum.</param>
/// <param name="Pressure">ρg (head − elevation): it includes the velocity head.</param>
/// <param name="AbsolutePressure">The same above full vacuum.</param>
/// <param name="NetFlow">What the links bring to it.</param>
public readonly record struct NodeState(
    Node Node,
    Length? Head,
    GaugePressure? Pressure,
    AbsolutePressure? AbsolutePressure,
    VolumeFlow NetFlow
);

/// <summary>A link in a solution.</summary>
/// <param name="Link">As given.</param>
/// <param name="Status">Whether it is open, closed, or holding its setting.</param>
/// <param name="Flow">Negative against its direction.</param>
/// <param name="HeadLoss">The head at its start less that at its end.</param>
/// <param name="Velocity">The greatest in it.</param>
public readonly record struct LinkState(
    Link Link,
    LinkStatus Status,
    VolumeFlow Flow,
    Length? HeadLoss,
    Velocity? Velocity
);

/// <summary>What a valve takes, and the coefficient that this amounts to: a balancing valve's setting.</summary>
public sealed record ValveState(Length HeadLoss, PressureDifference PressureDrop, FlowCoefficient? Coefficient);

/// <summary>Every flow and head of a solved network, by the indexes of its nodes and links.</summary>
public sealed class NetworkState
{
    /// <summary>Heads that are closer than this, in meters, are the same to a valve.</summary>
    private const double SameHead = 1e-5;

    private readonly Network network;
    private readonly LinkModel[] models;
    private readonly double[] heads;
    private readonly double[] netFlows;
    private readonly double[] flows;
    private readonly LinkStatus[] statuses;
    private readonly Dictionary<int, PumpDuty> pumps = [];

    internal NetworkState(NetworkModel model, SolutionCheck check)
    {
        network = model.Network;
        models = model.Links;
        heads = model.Heads;
        netFlows = model.Graph.NetInflows(models.Length);
        flows = new double[models.Length];
        statuses = new LinkStatus[models.Length];
        for (var link = 0; link < models.Length; link++)
        {
            flows[link] = model.Graph.Edges[link].Flow;
            statuses[link] = StatusOf(model.Graph.Edges[link], models[link]);
        }

        // Where only a demand leaves, that is exact, and the sum of the links carries their rounding.
        for (var node = 0; node < network.Nodes.Count; node++)
        {
            if (network.Nodes[node] is Junction { Emitter: null, Outflows: [] })
                netFlows[node] = model.Graph.Demands[node];
        }

        Power? total = model.Pumps.Count > 0 ? Power.FromWatts(0) : null;
        foreach (var (link, pump) in model.Pumps)
        {
            var duty = pump.DutyAt(flows[link], -HeadLossOf(link), network.Drive) with
            {
                Npsha = NpshAt(link)?.Available,
            };
            pumps[link] = duty;
            total =
                total is { } sum && duty.AbsorbedPower is { } unit
                    ? Power.FromWatts(sum.Watts + (duty.Count * unit.Watts))
                    : null;
        }

        AbsorbedPower = total;
        Balance = new NetworkBalance(
            model.Iterations,
            VolumeFlow.FromCubicMetersPerSecond(check.FlowError),
            Length.FromMeters(check.HeadError)
        );
    }

    public NetworkSizing? Sizing { get; internal init; }

    /// <summary>Of all running pumps, where each one's is known.</summary>
    public Power? AbsorbedPower { get; }

    public EnergyUse? Energy => network.Operation?.EnergyFor(network.Drive.InputPowerFor(AbsorbedPower));

    public NetworkBalance Balance { get; }

    public NodeState NodeAt(int index)
    {
        var node = network.Nodes[index];
        var netFlow = VolumeFlow.FromCubicMetersPerSecond(netFlows[index]);
        if (double.IsNaN(heads[index]))
            return new NodeState(node, null, null, null, netFlow);

        var pressure = network.Conditions.PressureOf(heads[index], node.PressureElevation);
        var absolute = ((StatedPressure)pressure).ToAbsolute(network.Conditions.BarometricPressure);
        return new NodeState(node, Length.FromMeters(heads[index]), pressure, absolute, netFlow);
    }

    public LinkState LinkAt(int index) =>
        new(
            network.Links[index],
            statuses[index],
            FlowOf(index),
            HeadLossOf(index),
            models[index].VelocityAt(flows[index])
        );

    /// <summary>One unit of a pump that is not closed; null for any other link.</summary>
    public PumpDuty? PumpAt(int link) => models[link] is PumpModel ? pumps.GetValueOrDefault(link) : null;

    /// <summary>The working of a link's segments, where it has any.</summary>
    public RunFlow? SegmentsAt(int link) =>
        models[link].Run is { Segments.Count: > 0 } run ? run.At(FlowOf(link)) : null;

    /// <summary>Null for a link without a valve, and where one of its ends has no head.</summary>
    public ValveState? ValveAt(int link)
    {
        if (network.Links[link].Kind is LinkKind.Pipe or LinkKind.Pump || HeadLossOf(link) is not { } endToEnd)
            return null;

        var liquid = network.Conditions.Liquid;
        var taken = endToEnd - (models[link].Run?.LossAt(FlowOf(link)).Total ?? default);
        var head = Math.Abs(taken.Meters) < SameHead ? default : taken;
        var drop = liquid.PressureOf(head);
        var coefficient = FlowCoefficient.Of(
            liquid,
            FlowOf(link).Size,
            PressureDifference.FromPascals(Math.Abs(drop.Pascals))
        );
        return new ValveState(head, drop, coefficient);
    }

    internal static bool Holds(FlowSetting setting, double flow) => flow >= setting.Flow * (1 - 1e-6);

    /// <summary>
    /// Null without a vapor pressure, or where the height of the pump's inlet or its head is not known.
    /// </summary>
    internal NpshCheck? NpshAt(int link)
    {
        var inlet = NodeAt(network.Ends[link].From);
        var liquid = network.SuctionLiquid ?? network.Conditions.Liquid;
        if (
            inlet.Node is Vessel { Elevation: null }
            || inlet.Head is not { } head
            || liquid.VaporPressure is not { } vapor
        )
            return null;

        var margin = ((PumpLink)network.Links[link]).NpshMargin;
        var gaugeHead = head - inlet.Node.PressureElevation;
        var overVapor = liquid.HeadOf(network.Conditions.BarometricPressure.Pascals - vapor.Pascals);
        return new NpshCheck(gaugeHead + overVapor, margin, FlowOf(link));
    }

    private VolumeFlow FlowOf(int link) => VolumeFlow.FromCubicMetersPerSecond(flows[link]);

    private Length? HeadLossOf(int link)
    {
        var (from, to) = network.Ends[link];
        var loss = heads[from] - heads[to];
        return double.IsNaN(loss) ? null : Length.FromMeters(loss);
    }

    /// <summary>From the solution alone, so that the way to it cannot matter.</summary>
    private LinkStatus StatusOf(in Edge edge, LinkModel link)
    {
        if (edge.IsShut)
            return LinkStatus.Closed;
        if (link is PumpModel)
            return edge.Flow > 0 ? LinkStatus.Open : LinkStatus.Closed;

        var isOneWay = edge.LeastFlow == 0 || edge.MostFlow == 0;
        var isInBalance = Math.Abs(edge.Drive(heads)) <= SameHead;
        var holdsFlow = link.HeldFlow is { } setting && Holds(setting, edge.Flow);
        if (isOneWay && edge.Flow == 0 && !isInBalance && !holdsFlow)
            return LinkStatus.Closed;

        var holdsPressure = Math.Abs(edge.Room(heads)) <= SameHead;
        return holdsFlow || holdsPressure || link.IsAlwaysActive ? LinkStatus.Active : LinkStatus.Open;
    }
}

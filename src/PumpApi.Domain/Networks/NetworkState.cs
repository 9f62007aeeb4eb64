using System.Diagnostics.CodeAnalysis;
using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.PumpSizing;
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
)
{
    /// <summary>Of a well. Null for any other node.</summary>
    public Length? PumpingLevel =>
        Node is Vessel { Sag: Drawdown well } vessel ? vessel.Level - well.LevelFallAt(Drawn) : null;

    /// <summary>Of a town's main, at its level. Null for any other node.</summary>
    public GaugePressure? SupplyPressure { get; init; }

    private VolumeFlow Drawn => NetFlow * -1;
}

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
public sealed record ValveState(Length HeadLoss, PressureDifference PressureDrop, FlowCoefficient? Coefficient)
{
    /// <summary>Where its Kv wide open is known.</summary>
    public Percentage? Opening { get; init; }

    public PressureDifference? ChokedPressureDrop { get; init; }

    /// <summary>
    /// Of a flow valve that is active, in a link with a bore: the hole of the plate that would do its work in the
    /// last bore.
    /// </summary>
    public Diameter? Orifice { get; init; }
}

/// <summary>Every flow and head of a solved network, by the indexes of its nodes and links.</summary>
public sealed class NetworkState
{
    /// <summary>Heads that are closer than this, in meters, are the same to a valve.</summary>
    private const double SameHead = 1e-5;

    private readonly Network network;
    private readonly LinkModel[] models;
    private readonly Gates gates;
    private readonly RatedDuties? rated;
    private readonly RestedStarts? starts;

    /// <summary>A valve stays where it was built, though its vessel's level may have moved since.</summary>
    private readonly IReadOnlyList<Node> nodesAsBuilt;
    private double[] heads;

    /// <summary>As solved: they differ where an air valve lets air in.</summary>
    private readonly double[] fullHeads;
    private readonly double[] netFlows;
    private readonly double[] flows;
    private readonly LinkStatus[] statuses;
    private readonly Dictionary<int, PumpAssessment> pumps = [];

    internal NetworkState(
        Network network,
        NetworkModel model,
        SolutionCheck check,
        RatedDuties? rated,
        RestedStarts? starts
    )
    {
        this.network = network;
        models = model.Links;
        nodesAsBuilt = model.Network.Nodes;
        gates = model.Gates;
        this.rated = rated;
        this.starts = starts;
        fullHeads = new double[model.Heads.Length];
        netFlows = new double[fullHeads.Length];
        flows = new double[models.Length];
        statuses = new LinkStatus[models.Length];
        TakeFrom(model, Enumerable.Range(0, models.Length).ToArray());
        FindNetFlows(model);
        Balance = new NetworkBalance(
            model.Iterations,
            VolumeFlow.FromCubicMetersPerSecond(check.FlowError),
            Length.FromMeters(check.HeadError)
        );
    }

    public NetworkSizing? Sizing { get; internal set; }

    /// <summary>Of all running pumps, where each one's is known.</summary>
    public Power? AbsorbedPower => pumps.Count > 0 ? PumpAssessment.TotalPowerOf(pumps.Values) : null;

    internal bool KnowsSomePower => pumps.Values.Any(pump => pump.AbsorbedPower is { Watts: > 0 });

    public EnergyUse? Energy => network.Operation?.EnergyFor(network.Drive.InputPowerFor(AbsorbedPower));

    public NetworkBalance Balance { get; }

    internal Dictionary<int, Length> SpareHeadsAtAirValves { get; private set; } = [];

    /// <summary>As gauges would show them, in meters. NaN at a node that has none.</summary>
    internal ReadOnlySpan<double> Heads => heads.AsSpan(0, network.Nodes.Count);

    /// <summary>The first junction with the least pressure.</summary>
    public NodeState? LowestJunction => JunctionsWithAPressure.MinBy(node => node?.Pressure?.Pascals);

    /// <summary>The first junction with the greatest pressure.</summary>
    public NodeState? HighestJunction => JunctionsWithAPressure.MaxBy(node => node?.Pressure?.Pascals);

    private IEnumerable<NodeState?> JunctionsWithAPressure =>
        Enumerable
            .Range(0, network.Nodes.Count)
            .Select(NodeAt)
            .Where(node => node is { Node: Junction, Pressure: not null })
            .Cast<NodeState?>();

    public NodeState NodeAt(int index)
    {
        var node = network.Nodes[index];
        var netFlow = VolumeFlow.FromCubicMetersPerSecond(netFlows[index]);
        if (double.IsNaN(heads[index]))
            return new NodeState(node, null, null, null, netFlow);

        var pressure = node.PressureAt(heads[index], network.Conditions);
        var absolute = ((StatedPressure)pressure).ToAbsolute(network.Conditions.BarometricPressure);
        return new NodeState(node, Length.FromMeters(heads[index]), pressure, absolute, netFlow)
        {
            SupplyPressure = node is Vessel { Sag: FlowTest } main
                ? network.Conditions.PressureOf(heads[index], main.Level)
                : null,
        };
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
    public PumpDuty? PumpAt(int link) => models[link] is PumpModel ? pumps.GetValueOrDefault(link)?.ToDuty() : null;

    /// <summary>The working of a link's segments, where it has any.</summary>
    public RunFlow? SegmentsAt(int link)
    {
        if (models[link].Run is not { Segments.Count: > 0 } run)
            return null;

        var working = run.At(FlowOf(link));
        if (models[link].HoldAtStart is not null)
            PressuresIn(link, working);
        return working;
    }

    /// <summary>
    /// The total pressure at each point of the profile of each of a link's segments. Null where it has no profile.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<ProfilePoint>?>? ProfilesAt(int link)
    {
        if (models[link].Run is not { HasProfile: true } run)
            return null;

        var pressures = PressuresIn(link, run.At(FlowOf(link)));
        return [.. Enumerable.Range(0, run.Segments.Count).Select(pressures.ProfileOf)];
    }

    /// <summary>Null for a link without a valve, and where one of its ends has no head.</summary>
    public ValveState? ValveAt(int link) =>
        HeadOfValve(link) is { } head && AssessValve(link) is { } valve
            ? new ValveState(head, network.Conditions.Liquid.PressureOf(head), valve.Coefficient)
            {
                Opening = valve.Opening,
                ChokedPressureDrop = valve.ChokedDrop,
                Orifice = PlateInPlaceOfValve(link, head)?.Bore,
            }
            : null;

    /// <summary>Takes the model's present solution. A run over time does so at each step, for the links that it judges.</summary>
    [MemberNotNull(nameof(heads))]
    internal void TakeFrom(NetworkModel model, ReadOnlySpan<int> links)
    {
        model.Heads.CopyTo(fullHeads, 0);
        var venting = gates.HasAirValves ? new Venting(model) : null;
        heads = venting?.Heads ?? fullHeads;
        SpareHeadsAtAirValves = venting?.SpareHeads ?? SpareHeadsAtAirValves;
        foreach (var link in links)
        {
            flows[link] = model.FlowOf(link);
            statuses[link] = IsLimitedByChoking(link)
                ? LinkStatus.Open
                : StatusOf(JudgedEdgeOf(model, link), models[link]);
        }

        pumps.Clear();
        foreach (var (link, pump) in model.RunningPumps)
            pumps[link] = Assess(link, pump, rated?.Of(link));
    }

    /// <summary>Also notes in the link's working what its air valves and its orifices take.</summary>
    internal LinkPressures PressuresIn(int link, RunFlow working) => new(this, network, link, working);

    internal PumpAssessment AssessmentOf(int link) => pumps[link];

    /// <param name="link">Its index.</param>
    /// <param name="isOnAssumedCurves">The pumps' curves stand in for pumps that are sized by the requirements.</param>
    internal ValveAssessment? AssessValve(int link, bool isOnAssumedCurves = false)
    {
        if (HeadOfValve(link) is not { } head)
            return null;

        var liquid = network.Conditions.Liquid;
        var drop = liquid.PressureOf(Length.FromMeters(Math.Abs(head.Meters)));
        var situation = new ValveSituation(FlowOf(link).Size, drop, InletPressureOfValve(link, head))
        {
            HasFixedKv = IsLimitedByChoking(link),
            IsWideOpen = statuses[link] != LinkStatus.Active,
            MaySizeThePump = Sizing is not null || isOnAssumedCurves,
        };
        return new ValveAssessment(models[link].Valve ?? new ControlValve(), situation, liquid);
    }

    /// <summary>Whether its valve is wide open, and takes more than its own loss because it chokes.</summary>
    internal bool IsLimitedByChoking(int link) =>
        models[link].Choking is not null
        && flows[link] > 0
        && fullHeads[gates.FullEndsOf(link).From] - fullHeads[gates.OwnEndsOf(link).From] > SameHead;

    /// <summary>At the ends of a link, as it would run full. NaN at an end that has none.</summary>
    internal (double From, double To) FullHeadsOf(int link)
    {
        var (from, to) = gates.FullEndsOf(link);
        return (fullHeads[from], fullHeads[to]);
    }

    /// <summary>Whether the pump draws straight from a vessel, and nothing says how deep it stands.</summary>
    internal bool LacksInletHeight(int link) => network.Nodes[network.Ends[link].From] is Vessel { Elevation: null };

    private void FindNetFlows(NetworkModel model)
    {
        model.Graph.FindNetInflows(model.LinkEdgeCount, netFlows);

        // Where only a demand leaves, that is exact, and the sum of the links carries their rounding.
        for (var node = 0; node < network.Nodes.Count; node++)
        {
            if (network.Nodes[node] is Junction { Emitter: null, Outflows: [] })
                netFlows[node] = model.Graph.Demands[node];
        }
    }

    private Length? HeadOfValve(int link)
    {
        if (network.Links[link].Kind is LinkKind.Pipe or LinkKind.Pump || FullHeadLossOf(link) is not { } endToEnd)
            return null;

        var taken = endToEnd - (models[link].Run?.LossAt(FlowOf(link)).Total ?? default);
        if (flows[link] == 0 && models[link].HeadToMove > 0)
            taken = Length.Max(default, taken);
        return Math.Abs(taken.Meters) < SameHead ? default(Length) : taken;
    }

    /// <summary>It stands at the link's end. Null for a file's valve, whose choking is not judged.</summary>
    private AbsolutePressure? InletPressureOfValve(int link, Length taken)
    {
        if (models[link].Valve is null)
            return null;

        var inletHead = FullHeadsOf(link).To + Math.Max(0, taken.Meters);
        StatedPressure pressure = network.Conditions.PressureOf(
            inletHead,
            nodesAsBuilt[network.Ends[link].To].PressureElevation
        );
        return pressure.ToAbsolute(network.Conditions.BarometricPressure);
    }

    private OrificePlate? PlateInPlaceOfValve(int link, Length taken)
    {
        var holdsAFlow = statuses[link] == LinkStatus.Active && network.Links[link].Kind == LinkKind.FlowControlValve;
        var pipe = holdsAFlow
            ? models[link].Run?.Segments.LastOrDefault(segment => segment.Segment.Bore is not null)
            : null;
        if (pipe?.Segment.Bore is not { } bore || InletPressureOfValve(link, taken) is not { } inlet)
            return null;

        var liquid = network.Conditions.Liquid;
        var choking = new ValveCapacity(new ControlValve(), pipe: null, liquid).ChokingPressure;
        var overChoking = liquid.HeadOf(inlet.Pascals - choking.Pascals) - pipe.FrictionAt(FlowOf(link)).Velocity.Head;
        return OrificePlate.For(bore, FlowOf(link), taken, overChoking);
    }

    private PumpAssessment Assess(int link, PumpModel pump, RatedDuty? rated)
    {
        var liquid = network.SuctionLiquid ?? network.Conditions.Liquid;
        var inletHead = InletHeadOf(link, liquid);
        var situation = new PumpSituation(network.Drive)
        {
            Npsh =
                inletHead is { } head && liquid.VaporPressure is { } vapor
                    ? new NpshSupply(head, liquid.HeadOf(vapor.Pascals), AccelerationHead: default, pump.NpshMargin)
                    : null,
            LacksInletHead = inletHead is null,
            IsIdle = pump.IsIdleAt(flows[link]),
            IsDeadHeaded = pump.IsDeadHeadedAt(flows[link]),
            IsTakingOver = pump.IsTakingOver,
            Rated = rated,
            Start = starts?.At(link),
            InletPressure = InletPressureOf(link),
            IsInANetwork = true,
        };
        return new PumpAssessment(
            pump.PerformanceIn(flows[link], -FullHeadLossOf(link), situation.InletPressure),
            situation
        );
    }

    /// <summary>Absolute, above the pump's center line.</summary>
    private Length? InletHeadOf(int link, Liquid liquid)
    {
        var inlet = network.Nodes[network.Ends[link].From];
        var head = Known(FullHeadsOf(link).From);
        var atmosphere = liquid.HeadOf(network.Conditions.BarometricPressure.Pascals);
        return LacksInletHeight(link) ? null : head - inlet.PressureElevation + atmosphere;
    }

    /// <summary>
    /// A pump that draws straight from a vessel without an elevation is taken to stand at its level.
    /// </summary>
    private GaugePressure? InletPressureOf(int link) =>
        Known(FullHeadsOf(link).From) is { } head
            ? network.Conditions.PressureOf(head.Meters, nodesAsBuilt[network.Ends[link].From].PressureElevation)
            : null;

    private VolumeFlow FlowOf(int link) => VolumeFlow.FromCubicMetersPerSecond(flows[link]);

    private Length? HeadLossOf(int link) => Known(heads[network.Ends[link].From] - heads[network.Ends[link].To]);

    private Length? FullHeadLossOf(int link)
    {
        var (from, to) = FullHeadsOf(link);
        return Known(from - to);
    }

    private static Length? Known(double head) => double.IsNaN(head) ? null : Length.FromMeters(head);

    /// <summary>While nothing flows, the head inside a valve's gate for choking is none that a gauge would show.</summary>
    private Edge JudgedEdgeOf(NetworkModel model, int link)
    {
        var edge = model.Graph.Edges[link];
        var isIdleBehindAGate = edge.Flow == 0 && models[link].Choking is not null;
        return isIdleBehindAGate ? edge.Between(gates.FullEndsOf(link).From, edge.To) : edge;
    }

    /// <summary>From the solution alone, so that the way to it cannot matter.</summary>
    private LinkStatus StatusOf(in Edge edge, LinkModel link)
    {
        if (edge.IsShut)
            return LinkStatus.Closed;
        if (link is PumpModel)
            return edge.Flow > 0 ? LinkStatus.Open : LinkStatus.Closed;

        var isHeldByItsYieldStress = edge.Flow == 0 && link.HeadToMove > 0;
        if (isHeldByItsYieldStress)
            return LinkStatus.Closed;

        var isOneWay = edge.LeastFlow == 0 || edge.MostFlow == 0;
        var isInBalance = Math.Abs(edge.Drive(fullHeads)) <= SameHead;
        var holdsFlow = link.HeldFlow is { } setting && setting.IsHeldAt(edge.Flow);
        if (isOneWay && edge.Flow == 0 && !isInBalance && !holdsFlow)
            return LinkStatus.Closed;

        var holdsPressure = Math.Abs(edge.Room(fullHeads)) <= SameHead;
        return holdsFlow || holdsPressure || link.IsAlwaysActive ? LinkStatus.Active : LinkStatus.Open;
    }
}

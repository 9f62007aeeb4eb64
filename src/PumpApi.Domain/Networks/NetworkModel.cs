using System.Diagnostics;
using System.Runtime.InteropServices;
using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Which ways a vessel lets liquid go.</summary>
[Flags]
internal enum VesselLimits : byte
{
    None = 0,

    /// <summary>A free outlet, or an empty tank.</summary>
    GivesNoFlow = 1,

    /// <summary>A full tank.</summary>
    TakesNoFlow = 2,

    /// <summary>A main that nothing feeds drains to its level.</summary>
    FreeOutlet = GivesNoFlow | 4,
}

/// <summary>
/// A network that is built once and solved many times. Its levels, demands, speeds and states may change between
/// solutions. Its graph, the ordering and the buffers do not, so a warm solution allocates nothing.
/// </summary>
/// <remarks>
/// The graph's first nodes and edges are the network's nodes and links. Those of its <see cref="Gates"/>, its sources and its tanks follow. After
/// them, each flow that leaves by pressure has an edge to a fixed head of its own.
/// </remarks>
internal sealed class NetworkModel
{
    private readonly NewtonSolver solver;
    private readonly bool[] isClosed;
    private readonly VesselLimits[] limits;
    private readonly HashSet<int> outlets = [];

    private readonly List<(int Link, PumpModel Model)> runningPumps = [];

    /// <summary>The edge and the law of each junction whose demand depends on its pressure.</summary>
    private readonly Dictionary<int, (int Edge, OrificeLaw Law)> drivenDemands = [];

    private readonly IReadOnlyList<int> tanks;
    private readonly Dictionary<int, string?> pumpPaths = [];
    private readonly Reach reach;
    private readonly double[] inflows;

    /// <summary>The most that creeps through all links together, where a yield stress holds them still.</summary>
    private readonly double creepingFlow;
    private bool connectionsHaveChanged = true;

    /// <param name="network">What it is a model of.</param>
    /// <param name="budget">Bounds the work of all its solutions.</param>
    /// <param name="tanks">Vessels whose levels are solved for, by <see cref="SetStorage"/>.</param>
    public NetworkModel(Network network, WorkBudget budget, IReadOnlyList<int>? tanks = null)
    {
        Network = network;
        Budget = budget;
        this.tanks = tanks ?? [];
        Links = new LinkModel[network.Links.Count];
        for (var index = 0; index < Links.Length; index++)
        {
            var (from, to) = network.Ends[index];
            Links[index] = network.Links[index].ToModel(network.Conditions, network.Nodes[from], network.Nodes[to]);
        }

        creepingFlow = network.Conditions.Liquid.Rheology is { YieldStress.Pascals: > 0 }
            ? Links.Sum(link => link.CreepingFlow)
            : 0;
        Gates = new Gates(network, Links);
        Outflows = OutflowsOf(network);
        Sources =
        [
            .. Enumerable.Range(0, network.Nodes.Count).Where(node => network.Nodes[node] is Vessel { Sag: not null }),
        ];
        isClosed = new bool[Links.Length];
        limits = new VesselLimits[network.Nodes.Count];

        var nodeCount = InnerNodeCount + Outflows.Count;
        Graph = new HydraulicGraph(
            new double[nodeCount],
            new double[nodeCount],
            new Edge[InnerEdgeCount + Outflows.Count]
        );
        Array.Fill(Graph.FixedHeads, double.NaN);
        Gates.Edges.CopyTo(Graph.Edges, Links.Length);
        for (var index = 0; index < network.Nodes.Count; index++)
            AddNode(index);
        for (var index = 0; index < Links.Length; index++)
            AddLink(index);
        for (var index = 0; index < Outflows.Count; index++)
            AddOutflow(index);

        for (var index = 0; index < Sources.Count; index++)
            AddSource(index);
        for (var index = 0; index < this.tanks.Count; index++)
            AddStorage(index);

        solver = new NewtonSolver(Graph, budget);
        reach = new Reach(Graph, InnerNodeCount, InnerEdgeCount);
        Zones = new IdleZones(Graph, outlets);
        Heads = new double[nodeCount];
        inflows = new double[nodeCount];
    }

    /// <summary>As it was built. What has been set since is known only here.</summary>
    public Network Network { get; }

    public WorkBudget Budget { get; }

    public LinkModel[] Links { get; }

    public List<int> LinksAtVessels { get; } = [];

    public Gates Gates { get; }

    /// <summary>
    /// The vessels that sag. Each is a junction of the graph, behind an edge from its head at rest.
    /// </summary>
    public List<int> Sources { get; }

    /// <summary>The edges of the links and their gates.</summary>
    public int LinkEdgeCount => Links.Length + Gates.Edges.Count;

    /// <summary>Those, and the edges of the sources and the tanks.</summary>
    public int InnerEdgeCount => LinkEdgeCount + Sources.Count + tanks.Count;

    /// <summary>The flows that leave by pressure. Their edges follow the inner ones, in this order.</summary>
    public List<(int Node, Outflow Outflow)> Outflows { get; }

    /// <summary>With the indexes of their links.</summary>
    public List<(int Link, PumpModel Model)> AllPumps { get; } = [];

    /// <summary>Those that nothing has shut.</summary>
    public List<(int Link, PumpModel Model)> RunningPumps
    {
        get
        {
            FollowConnections();
            return runningPumps;
        }
    }

    public HydraulicGraph Graph { get; }

    public Outcome Outcome { get; private set; }

    /// <summary>Of the last solution, and overwritten by the next. NaN at a node that has none.</summary>
    public double[] Heads { get; }

    public IdleZones Zones { get; }

    /// <summary>The zones that could not balance in the last solution.</summary>
    public Runaways Runaways => solver.Runaways;

    public int Iterations => solver.Iterations;

    /// <inheritdoc cref="NewtonSolver.TriesQuickSteps"/>
    public bool TriesQuickSteps
    {
        get => solver.TriesQuickSteps;
        set => solver.TriesQuickSteps = value;
    }

    public Reach Reach
    {
        get
        {
            FollowConnections();
            return reach;
        }
    }

    private int InnerNodeCount => Network.Nodes.Count + Gates.NodeCount + Sources.Count + tanks.Count;

    /// <summary>Kept, since a run over time asks for it at each step.</summary>
    public string PathOfPump(int link) =>
        CollectionsMarshal.GetValueRefOrAddDefault(pumpPaths, link, out _) ??= Network.LinkPath(link).Field("pump");

    public bool IsClosed(int link) => isClosed[link];

    public VesselLimits LimitsOf(int node) => limits[node];

    public void SetLevel(int vessel, double level) => Graph.FixedHeads[vessel] = level + GasHeadIn(vessel);

    /// <summary>Of a vessel, in the last solution.</summary>
    public Length LevelOf(int vessel) =>
        Network.Nodes[vessel] is Vessel own and ({ Sag: FlowTest } or { Bladder: not null })
            ? own.Level
            : Length.FromMeters(Heads[vessel] - GasHeadIn(vessel));

    /// <summary>The net flow that a source gives, by its place among the <see cref="Sources"/>.</summary>
    public VolumeFlow DrawnFrom(int source) => VolumeFlow.FromCubicMetersPerSecond(FlowOf(LinkEdgeCount + source));

    /// <param name="tank">Its place among the tanks.</param>
    /// <param name="level">The one that it starts from.</param>
    /// <param name="risePerFlow">See <see cref="StorageLaw"/>. With 0 it stays at that level.</param>
    public void SetStorage(int tank, double level, double risePerFlow)
    {
        var index = InnerEdgeCount - tanks.Count + tank;
        ref var edge = ref Graph.Edges[index];
        if (edge.Law is BladderLaw bladder)
        {
            (bladder.Fill, bladder.FillPerFlow) = (level, risePerFlow);
            Graph.FixedHeads[edge.To] = LevelOf(tanks[tank]).Meters + bladder.GasHead;
        }
        else
        {
            ((StorageLaw)edge.Law).RisePerFlow = risePerFlow;
            Graph.FixedHeads[edge.To] = level + GasHeadIn(tanks[tank]);
        }

        SetLaw(index, edge.Law);
    }

    /// <summary>What stays in a tank, in m³/s.</summary>
    public double StoredFlowOf(int tank) => FlowOf(InnerEdgeCount - tanks.Count + tank);

    /// <summary>What the pressure tanks of a run give together, in m³/s.</summary>
    public double FlowFromPressureTanks() =>
        -Enumerable
            .Range(0, tanks.Count)
            .Where(tank => Network.Nodes[tanks[tank]] is Vessel { Bladder: not null })
            .Sum(StoredFlowOf);

    public void SetDemand(int junction, double demand)
    {
        if (drivenDemands.Count > 0 && drivenDemands.TryGetValue(junction, out var driven))
        {
            Drive(driven.Edge, driven.Law, Math.Max(0, demand));
            demand = Math.Min(0, demand);
        }

        var wasASource = Graph.Demands[junction] < 0;
        var isASource = demand < 0;
        connectionsHaveChanged |= wasASource != isASource;
        Graph.Demands[junction] = demand;
    }

    public void SetLimits(int vessel, VesselLimits newLimits)
    {
        if (limits[vessel] == newLimits)
            return;

        limits[vessel] = newLimits;
        if (newLimits == VesselLimits.FreeOutlet)
            outlets.Add(vessel);
        else
            outlets.Remove(vessel);

        foreach (var link in LinksAtVessels)
        {
            if (Network.Ends[link].From == vessel || Network.Ends[link].To == vessel)
                Constrain(link);
        }
    }

    public void SetClosed(int link, bool closed)
    {
        isClosed[link] = closed;
        Constrain(link);
    }

    /// <summary>Whether it is open, and something can feed its start.</summary>
    public bool IsInService(int link) => !Graph.Edges[link].IsShut && Reach.IsFed(Network.Ends[link].From);

    public void SetLaw(int link, LossLaw law)
    {
        ref var edge = ref Graph.Edges[link];
        edge.Law = law;
        edge.Loss = law.LossAt(edge.Flow, out edge.Slope);
    }

    /// <summary>Makes a link carry this flow at any head, whatever it is and whether or not it is closed.</summary>
    public void Force(int link, double flow)
    {
        Graph.Edges[link].LeastFlow = flow;
        Graph.Edges[link].MostFlow = flow;
        connectionsHaveChanged = true;
    }

    /// <summary>Sets an edge's bounds from its link and the vessels at its ends. Call it when the link has changed.</summary>
    public void Constrain(int link)
    {
        ref var edge = ref Graph.Edges[link];
        edge.Release();
        Links[link].Constrain(ref edge);

        var (from, to) = Network.Ends[link];
        if (Has(from, VesselLimits.GivesNoFlow) || Has(to, VesselLimits.TakesNoFlow))
            edge.MostFlow = Math.Min(edge.MostFlow, 0);
        if (Has(to, VesselLimits.GivesNoFlow) || Has(from, VesselLimits.TakesNoFlow))
            edge.LeastFlow = Math.Max(edge.LeastFlow, 0);
        if (isClosed[link] || edge.LeastFlow > edge.MostFlow)
        {
            edge.LeastFlow = 0;
            edge.MostFlow = 0;
        }

        connectionsHaveChanged = true;
    }

    /// <summary>With the laws and bounds as they stand. False where that gave no solution.</summary>
    public bool Solve()
    {
        Gates.FillBranches(Graph);
        do
        {
            SolveOnce();
        } while (Outcome == Outcome.Converged && Gates.HasBranches && VentBranches());

        if (Outcome == Outcome.Converged && Zones.FindEnclosedCircuit() is { } node)
            LowerToItsInlet(node);
        return Outcome == Outcome.Converged;
    }

    /// <summary>Of the last solution.</summary>
    public SolutionCheck Check() => solver.QuickCheck ?? SolutionCheck.Of(Graph, Heads, inflows);

    public double FlowOf(int link) => Graph.Edges[link].Flow;

    /// <summary>Takes the creeping flows of a solution that has been checked for none.</summary>
    public void StopCreeping()
    {
        if (creepingFlow == 0)
            return;

        foreach (ref var edge in Graph.Edges.AsSpan())
        {
            if (edge.HasFixedFlow || Math.Abs(edge.Flow) > creepingFlow)
                continue;

            edge.Flow = 0;
            edge.Loss = edge.Law.LossAt(0, out edge.Slope);
        }
    }

    /// <summary>In the last solution, also where some other zone could not balance.</summary>
    public Length? HeadOf(int node)
    {
        var isKnown = Outcome is Outcome.Converged or Outcome.Unbalanced && Runaways.DirectionAt(node) == 0;
        return isKnown && double.IsFinite(Heads[node]) ? Length.FromMeters(Heads[node]) : null;
    }

    /// <summary>What a link adds in the last solution. Null unless vessels fix the heads at both its ends.</summary>
    public Length? HeadAcross(int link)
    {
        var (from, to) = Gates.FullEndsOf(link);
        var head = Heads[to] - Heads[from];
        return Zones.IsAnchored(from) && Zones.IsAnchored(to) && double.IsFinite(head) ? Length.FromMeters(head) : null;
    }

    /// <summary>In the last solution. A forced flow has no curve to be on.</summary>
    public bool IsOffCurve(int link, PumpModel pump)
    {
        if (Graph.Edges[link].HasFixedFlow)
            return false;

        var (from, to) = Gates.FullEndsOf(link);
        var rise = Heads[to] - Heads[from];
        var inlet = Network.Nodes[Network.Ends[link].From].PressureElevation;
        return double.IsFinite(rise)
            ? pump.IsOffCurveIn(
                FlowOf(link),
                Length.FromMeters(rise),
                Network.Conditions.PressureOf(Heads[from], inlet)
            )
            : FlowOf(link) > 0 && pump.IsOffCurve(FlowOf(link));
    }

    public bool HasPumpOffCurve()
    {
        foreach (var (link, pump) in RunningPumps)
        {
            if (IsOffCurve(link, pump))
                return true;
        }

        return false;
    }

    private static List<(int Node, Outflow Outflow)> OutflowsOf(Network network)
    {
        List<(int, Outflow)> outflows = [];
        for (var index = 0; index < network.Nodes.Count; index++)
        {
            if (network.Nodes[index] is not Junction junction)
                continue;

            if (junction.Emitter is { } emitter)
                outflows.Add((index, emitter.ToOutflow(network.Conditions.Liquid)));
            foreach (var outflow in junction.Outflows)
                outflows.Add((index, outflow));
        }

        return outflows;
    }

    /// <summary>
    /// The equations leave the level of an enclosed circuit open, yet its valves' states depend on that level. While a
    /// trickle is drawn from it, it must stand where its inlet puts it.
    /// </summary>
    private void LowerToItsInlet(int node)
    {
        const double Trickle = 1e-8;
        var demand = Graph.Demands[node];
        Graph.Demands[node] = demand + Trickle;
        SolveOnce();
        Graph.Demands[node] = demand;
        SolveOnce();
    }

    private void SolveOnce()
    {
        FollowConnections();
        foreach (var (_, pump) in AllPumps)
            pump.LevelRisingParts(true);

        do
        {
            Outcome = solver.Solve();
        } while (Outcome == Outcome.Converged && RestoreRisingParts());

        if (Outcome is not (Outcome.Converged or Outcome.Unbalanced))
            return;

        Zones.Settle(solver.Heads, Heads);
        Reach.DropHeadsWithoutAVessel(Heads);
    }

    /// <summary>True where the air of an air valve has reached a further one.</summary>
    private bool VentBranches()
    {
        var reached = new Venting(this).NewBranches;
        foreach (var branch in reached)
            Gates.Vent(branch, Graph);
        return reached.Count > 0;
    }

    private double GasHeadIn(int vessel) =>
        Network.Conditions.HeadOf(((Vessel)Network.Nodes[vessel]).Pressure, elevation: default);

    private bool Has(int node, VesselLimits limit) => (limits[node] & limit) != 0;

    private void FollowConnections()
    {
        if (!connectionsHaveChanged)
            return;

        connectionsHaveChanged = false;
        reach.Update();
        LetOnlyFedEmittersDrawIn();
        runningPumps.Clear();
        foreach (var pump in AllPumps)
        {
            if (!Graph.Edges[pump.Link].IsShut)
                runningPumps.Add(pump);
        }
    }

    /// <summary>Else a leak would feed a zone that is cut off.</summary>
    private void LetOnlyFedEmittersDrawIn()
    {
        for (var index = 0; index < Outflows.Count; index++)
        {
            if (Outflows[index] is (var node, { DrawsIn: true }))
                Graph.Edges[InnerEdgeCount + index].LeastFlow = reach.IsFed(node) ? double.NegativeInfinity : 0;
        }
    }

    /// <summary>
    /// A pump that came to rest on a leveled part gets its true curve, and moves down from there to its highest stable
    /// duty.
    /// </summary>
    private bool RestoreRisingParts()
    {
        var anyRestored = false;
        foreach (var (link, pump) in RunningPumps)
        {
            if (Graph.Edges[link].HasFixedFlow || !pump.IsLeveledAt(FlowOf(link)))
                continue;

            pump.LevelRisingParts(false);
            anyRestored = true;
        }

        return anyRestored;
    }

    private void AddNode(int index)
    {
        switch (Network.Nodes[index])
        {
            case Vessel vessel:
                SetLevel(index, vessel.Level.Meters);
                SetLimits(index, vessel.IsOutlet ? VesselLimits.FreeOutlet : VesselLimits.None);
                break;
            case Junction junction:
                SetDemand(index, junction.Demand.CubicMetersPerSecond);
                break;
        }
    }

    private void AddLink(int index)
    {
        var (from, to) = Network.Ends[index];
        var (ownFrom, ownTo) = Gates.OwnEndsOf(index);
        Graph.Edges[index] = new Edge(ownFrom, ownTo, Links[index]);
        SetClosed(index, Network.Links[index].IsClosed);
        if (Links[index] is PumpModel pump)
            AllPumps.Add((index, pump));
        if (!Graph.IsJunction(from) || !Graph.IsJunction(to))
            LinksAtVessels.Add(index);
    }

    private void AddSource(int source)
    {
        var node = Sources[source];
        var sag = ((Vessel)Network.Nodes[node]).Sag ?? throw new UnreachableException();
        if (tanks.Contains(node))
            throw new ArgumentException($"{Network.Nodes[node].Name} sags, so it cannot be a tank too.");

        var atRest = Network.Nodes.Count + Gates.NodeCount + source;
        Graph.FixedHeads[atRest] = Graph.FixedHeads[node];
        Graph.FixedHeads[node] = double.NaN;
        Graph.Edges[LinkEdgeCount + source] = new Edge(atRest, node, new SagLaw(sag, Network.Conditions.Liquid));
    }

    private void AddStorage(int tank)
    {
        var node = tanks[tank];
        var vessel = (Vessel)Network.Nodes[node];
        LossLaw law = vessel.Bladder is { } bladder
            ? new BladderLaw(bladder, Network.Conditions.Liquid)
            : new StorageLaw();
        Graph.FixedHeads[node] = double.NaN;
        Graph.Edges[InnerEdgeCount - tanks.Count + tank] = new Edge(node, InnerNodeCount - tanks.Count + tank, law);
        SetStorage(tank, vessel.StoredLevel.Meters, risePerFlow: 0);
    }

    private void AddOutflow(int index)
    {
        var (junction, outflow) = Outflows[index];
        var outside = InnerNodeCount + index;
        Graph.FixedHeads[outside] = Network.Nodes[junction].PressureElevation.Meters + outflow.Threshold;

        var edge = InnerEdgeCount + index;
        var law = new OrificeLaw(ratedFlow: 1, outflow.RatedHead, outflow.Exponent);
        Graph.Edges[edge] = new Edge(junction, outside, law) { LeastFlow = 0 };
        if (outflow.IsDemand)
        {
            drivenDemands[junction] = (edge, law);
            Drive(edge, law, outflow.RatedFlow);
        }
        else
        {
            law.RatedFlow = outflow.RatedFlow;
        }
    }

    /// <summary>Without a demand the edge is shut, and its law does not matter.</summary>
    private void Drive(int edge, OrificeLaw law, double demand)
    {
        Graph.Edges[edge].MostFlow = demand;
        if (demand > 0)
            law.RatedFlow = demand;
    }
}

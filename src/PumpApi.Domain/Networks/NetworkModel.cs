using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>
/// A network made ready to solve. The graph's first nodes and edges are the network's nodes and links. After them, each
/// flow that leaves by pressure has an edge to a fixed head of its own.
/// </summary>
internal sealed class NetworkModel
{
    private readonly NewtonSolver solver;
    private Reach? reach;

    public NetworkModel(Network network, WorkBudget budget)
    {
        Network = network;
        Links = new LinkModel[network.Links.Count];
        var outflows = OutflowsOf(network);
        var nodeCount = network.Nodes.Count + outflows.Count;
        Graph = new HydraulicGraph(
            new double[nodeCount],
            new double[nodeCount],
            new Edge[Links.Length + outflows.Count]
        );
        for (var index = 0; index < network.Nodes.Count; index++)
            AddNode(index);
        for (var index = 0; index < Links.Length; index++)
            AddLink(index);
        for (var index = 0; index < outflows.Count; index++)
            AddOutflow(index, outflows[index].Node, outflows[index].Outflow);
        solver = new NewtonSolver(Graph, budget);
    }

    public Network Network { get; }

    public LinkModel[] Links { get; }

    /// <summary>The pumps that are not closed, with the indexes of their links.</summary>
    public List<(int Link, PumpModel Model)> Pumps { get; } = [];

    public HydraulicGraph Graph { get; }

    public Outcome Outcome { get; private set; }

    /// <summary>Of the last solution. NaN at a node that has none.</summary>
    public double[] Heads { get; private set; } = [];

    public IdleZones? Zones { get; private set; }

    public bool HasRunaways => solver.Runaways is not null;

    public int Iterations => solver.Iterations;

    public Reach Reach => reach ??= new Reach(Graph, Network.Nodes.Count, Links.Length);

    /// <summary>
    /// 1 where a node's zone has too much flow, −1 where it has too little, else 0. A node that only follows such a
    /// zone
    /// through a valve's setting moves by next to nothing.
    /// </summary>
    public int RunawayAt(int node) => solver.Runaways?[node] is { } rise && Math.Abs(rise) > 1e-3 ? Math.Sign(rise) : 0;

    /// <summary>For when a closed link is opened.</summary>
    public void ForgetReach() => reach = null;

    /// <summary>With the laws and bounds as they stand. False where that gave no solution.</summary>
    public bool Solve()
    {
        foreach (var (_, pump) in Pumps)
            (pump as CurvePumpModel)?.LevelsRisingParts = true;
        do
        {
            Outcome = solver.Solve();
        } while (Outcome == Outcome.Converged && RestoreRisingParts());

        if (Outcome is not (Outcome.Converged or Outcome.Unbalanced))
            return false;

        Zones = new IdleZones(Graph);
        Heads = Zones.Settle(solver.Heads);
        Reach.DropHeadsWithoutAVessel(Heads);
        return Outcome == Outcome.Converged;
    }

    /// <summary>Sets an edge's bounds from its link, and from the vessels at its ends.</summary>
    public void Constrain(int index)
    {
        ref var edge = ref Graph.Edges[index];
        Links[index].Constrain(ref edge);

        var from = Network.Nodes[edge.From] as Vessel;
        var to = Network.Nodes[edge.To] as Vessel;
        if (from?.GivesNoFlow is true || to?.IsFull is true)
            edge.MostFlow = Math.Min(edge.MostFlow, 0);
        if (to?.GivesNoFlow is true || from?.IsFull is true)
            edge.LeastFlow = Math.Max(edge.LeastFlow, 0);
        if (Network.Links[index].IsClosed || edge.LeastFlow > edge.MostFlow)
        {
            edge.LeastFlow = 0;
            edge.MostFlow = 0;
        }
    }

    /// <summary>In the last solution.</summary>
    public IEnumerable<(int Link, PumpModel Model)> PumpsOffCurve() =>
        Pumps.Where(pump => Graph.Edges[pump.Link].Flow is > 0 and var flow && pump.Model.IsOffCurve(flow));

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
    /// A pump that came to rest on a leveled part gets its true curve, and moves down from there to its highest stable
    /// duty.
    /// </summary>
    private bool RestoreRisingParts()
    {
        var anyRestored = false;
        foreach (var (link, model) in Pumps)
        {
            var flow = Graph.Edges[link].Flow;
            if (model is CurvePumpModel { LevelsRisingParts: true } pump && pump.IsUnderATop(flow))
            {
                pump.LevelsRisingParts = false;
                anyRestored = true;
            }
        }

        return anyRestored;
    }

    private void AddNode(int index)
    {
        var node = Network.Nodes[index];
        Graph.FixedHeads[index] = node is Vessel vessel
            ? Network.Conditions.HeadOf(vessel.Pressure, vessel.Level)
            : double.NaN;
        Graph.Demands[index] = node is Junction junction ? junction.Demand.CubicMetersPerSecond : 0;
    }

    private void AddLink(int index)
    {
        var (from, to) = Network.Ends[index];
        Links[index] = Network.Links[index].ToModel(Network.Conditions, Network.Nodes[from], Network.Nodes[to]);
        Graph.Edges[index] = new Edge(from, to, Links[index]);
        Constrain(index);
        if (Links[index] is PumpModel pump && !Graph.Edges[index].IsShut)
            Pumps.Add((index, pump));
    }

    private void AddOutflow(int index, int junction, Outflow outflow)
    {
        var outside = Network.Nodes.Count + index;
        Graph.FixedHeads[outside] = Network.Nodes[junction].PressureElevation.Meters + outflow.Threshold;
        Graph.Edges[Links.Length + index] = new Edge(junction, outside, outflow.Law)
        {
            LeastFlow = outflow.LeastFlow,
            MostFlow = outflow.MostFlow,
        };
    }
}

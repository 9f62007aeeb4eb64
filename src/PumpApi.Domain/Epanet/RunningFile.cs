using PumpApi.Domain.Epanet.Laws;
using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Epanet;

/// <summary>A file's network as it stands at some time. Its model is built once, and follows the timetable.</summary>
internal sealed class RunningFile
{
    /// <summary>Controls on junctions that still change something after so many solutions undo each other.</summary>
    private const int MostRounds = 20;

    private readonly Network network;
    private readonly Timetable timetable;
    private readonly NetworkModel model;
    private readonly NetworkAnalysis analysis;
    private readonly double[] demands;
    private readonly List<LinkCommand> commands = [];
    private readonly Dictionary<int, LinkCommand> wanted = [];
    private readonly Dictionary<int, LinkCommand> obeyed = [];

    /// <summary>Pumps of constant power that are shut for now, because they have no head without a flow.</summary>
    private readonly List<int> stalled = [];

    private long now;
    private int? huntingLink;

    public RunningFile(Network network, Timetable timetable, WorkBudget budget)
    {
        this.network = network;
        this.timetable = timetable;
        model = new NetworkModel(network, budget);
        analysis = new NetworkAnalysis(model);
        demands = new double[network.Nodes.Count];
        Tanks = timetable.TanksAtTheStart();
    }

    public TankState[] Tanks { get; }

    public NetworkAnalysis Analysis => analysis;

    /// <summary>Is told of each link that a command opens or closes.</summary>
    public Action<int, bool>? OnOpenedOrClosed { get; set; }

    /// <summary>The sum of the demands that are above 0, as they are asked for, in m³/s.</summary>
    public double RequestedDemand => timetable.PositiveDemandAt(now);

    public bool IsAPump(int link) => model.Links[link] is PumpModel;

    public double FlowOf(int link) => model.FlowOf(link);

    /// <summary>What the links bring to a node in the last solution, in m³/s.</summary>
    public double InflowAt(int node)
    {
        var inflow = 0.0;
        foreach (var link in model.Reach.Incidence.At(node))
            inflow += network.Ends[link].To == node ? model.FlowOf(link) : -model.FlowOf(link);
        return inflow;
    }

    /// <summary>A pump's speed, which is 0 while it is shut, or a valve's setting. NaN where there is none.</summary>
    public double SettingOf(int link) =>
        IsAPump(link) && IsClosedByCommand(link) ? 0 : (model.Links[link] as ICommanded)?.Setting ?? double.NaN;

    /// <summary>As EPANET calls it in the last solution. A link is also closed by a tank's limit, a check valve or too great a lift.</summary>
    public LinkStatus StatusOf(int link)
    {
        ref readonly var edge = ref model.Graph.Edges[link];
        var isStopped =
            edge.Flow == 0
            && (
                edge.LeastFlow == 0
                    ? edge.Drive(model.Heads) < -FileUnits.HeadTolerance
                    : edge.MostFlow == 0 && edge.Drive(model.Heads) > FileUnits.HeadTolerance
            );
        if (edge.IsShut || isStopped)
            return LinkStatus.Closed;

        if (network.Links[link] is not FileValve valve || double.IsNaN(SettingOf(link)))
            return LinkStatus.Open;

        var regulates = valve.Type is ValveKind.Reducing or ValveKind.Sustaining or ValveKind.FlowControl;
        var holds =
            Math.Abs(edge.Room(model.Heads)) <= FileUnits.HeadTolerance
            || model.Links[link].HeldFlow?.IsHeldAt(edge.Flow) is true;
        return holds || !regulates ? LinkStatus.Active : LinkStatus.Open;
    }

    /// <summary>Whether a step ends for it: it would change the link, or EPANET's name for its state.</summary>
    public bool IsAwaited(LinkCommand command)
    {
        var status =
            command.Setting is not null && !IsAPump(command.Link) && network.Links[command.Link] is FileValve
                ? LinkStatus.Active
                : LinkStatus.Open;
        return WouldChange(command) || (!command.Closes && StatusOf(command.Link) != status);
    }

    /// <summary>Of several for one link, the last wins.</summary>
    public void Obey(List<LinkCommand> given) => ObeyCommands(given);

    /// <summary>Sets the demands, heads and links of a time, in seconds from the start, and the tanks' levels.</summary>
    public void MoveTo(long time)
    {
        if (time == 0 || timetable.PeriodAt(time) != timetable.PeriodAt(now))
            SetDemands(time);
        now = time;
        foreach (var head in timetable.ReservoirHeads)
            model.SetLevel(head.Index, head.In(timetable.PeriodAt(time)));
        foreach (var state in Tanks)
        {
            model.SetLevel(state.Tank.Node, state.Level);
            model.SetLimits(state.Tank.Node, state.Tank.LimitsAt(state.Level));
        }

        foreach (var pump in stalled)
            model.SetClosed(pump, false);
        stalled.Clear();

        timetable.FindCommands(time, Tanks, commands);
        ObeyCommands(commands);
    }

    /// <summary>Solves, lets the controls on junctions fire, and solves again until none changes anything.</summary>
    public NetworkStatus Solve()
    {
        for (var round = 1; round <= MostRounds; round++)
        {
            var status = analysis.Solve();
            huntingLink = RespondToTheSolution();
            if (huntingLink is not null)
                continue;

            foreach (var tank in Tanks)
                tank.Inflow = InflowAt(tank.Tank.Node);
            return status;
        }

        return NetworkStatus.Infeasible;
    }

    /// <summary>Of the last solution.</summary>
    public NetworkSolution Report(SystemCurveQuery? systemCurve)
    {
        if (huntingLink is not { } link)
            return analysis.Report(AsItStands(), systemCurve).WithFirst(StalledPumps() ?? []);

        var hunting = new Warning(
            WarningCode.ControlsHunt,
            Network.LinkPath(link).ToString(),
            $"Its controls undo each other, so it has no steady state. Set their pressures further apart."
        );
        return new NetworkSolution(AsItStands(), NetworkStatus.Infeasible, [hunting.About(network.Links[link].Name)]);
    }

    /// <summary>A warning for each pump of constant power that has no flow. Null where there is none.</summary>
    public List<Warning>? StalledPumps() => stalled.Count > 0 ? stalled.ConvertAll(DeadHeaded) : null;

    private Warning DeadHeaded(int link) =>
        PumpAssessment.DeadHeaded(Network.LinkPath(link).Field("pump")).About(network.Links[link].Name);

    /// <summary>Returns a link that changed, if any did.</summary>
    private int? RespondToTheSolution()
    {
        if (model.Outcome is not (Outcome.Converged or Outcome.Unbalanced))
            return null;

        commands.Clear();
        foreach (var control in timetable.JunctionControls)
        {
            if (control.FiresAt(HeadAt(control.Node)))
                commands.Add(control.Command);
        }

        var stalledNow = StallPumpsWithoutFlow();
        return ObeyCommands(commands) ?? stalledNow;
    }

    /// <summary>A zone that lacks flow falls without end, and so sets off the controls that would feed it.</summary>
    public double HeadAt(int node) =>
        model.Runaways.DirectionAt(node) is not 0 and var direction
            ? direction * double.PositiveInfinity
            : model.Heads[node];

    private int? StallPumpsWithoutFlow()
    {
        int? stalledNow = null;
        foreach (var (link, _) in model.AllPumps)
        {
            var runsWithoutFlow = !model.Graph.Edges[link].IsShut && model.FlowOf(link) == 0;
            if (!runsWithoutFlow || network.Links[link] is not FilePump { Head: ConstantPowerHead, Offer: null })
                continue;

            model.SetClosed(link, true);
            stalled.Add(link);
            stalledNow = link;
        }

        return stalledNow;
    }

    /// <summary>Of several for one link, the last wins. Returns a link that changed, if any did.</summary>
    private int? ObeyCommands(List<LinkCommand> given)
    {
        wanted.Clear();
        foreach (var command in given)
            wanted[command.Link] = command;

        int? changed = null;
        foreach (var (link, command) in wanted)
        {
            if (!WouldChange(command))
                continue;

            if (IsClosedByCommand(link) != command.Closes)
                OnOpenedOrClosed?.Invoke(link, !command.Closes);
            stalled.Remove(link);
            obeyed[link] = command;
            (model.Links[link] as ICommanded)?.Obey(command);
            model.SetClosed(link, command.Closes);
            changed ??= link;
        }

        return changed;
    }

    private void SetDemands(long time)
    {
        timetable.FindDemands(time, demands);
        foreach (var demand in timetable.Demands)
            model.SetDemand(demand.Index, demands[demand.Index]);
    }

    public bool IsClosedByCommand(int link) => model.IsClosed(link) && !stalled.Contains(link);

    private bool WouldChange(LinkCommand command)
    {
        return IsClosedByCommand(command.Link) != command.Closes
            || (model.Links[command.Link] is ICommanded link && link.WouldChange(command));
    }

    private Network AsItStands()
    {
        Link[] links = [.. network.Links];
        foreach (var (link, command) in obeyed)
            links[link] = command.AppliedTo(links[link]);
        foreach (var pump in stalled)
            links[pump] = links[pump] with { IsClosed = true };

        return network.With([.. network.Nodes.Select(AsItStands)], links);
    }

    private Node AsItStands(Node node, int index) =>
        node switch
        {
            Junction junction when junction.Demand.CubicMetersPerSecond != model.Graph.Demands[index] => junction with
            {
                Demand = VolumeFlow.FromCubicMetersPerSecond(model.Graph.Demands[index]),
            },
            Vessel vessel when vessel.Level.Meters != model.Graph.FixedHeads[index] => new Vessel(
                vessel.Id,
                Length.FromMeters(model.Graph.FixedHeads[index])
            )
            {
                Elevation = vessel.Elevation,
                Position = vessel.Position,
            },
            _ => node,
        };
}

using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Simulation;

/// <summary>A plan's patterns and switches as they stand: which links are open, and what is drawn, at some time and levels.</summary>
internal sealed class Programme
{
    private readonly Network network;
    private readonly List<(int Node, double Flow, Pattern? Pattern)> demands = [];
    private readonly List<Timed> links = [];
    private readonly List<Timed> alternating;
    private readonly Pattern[] patterns;

    /// <summary>In m³/s: what the junctions without a pattern draw.</summary>
    private readonly double steadyDemand;

    public Programme(RunPlan plan, Network network)
    {
        this.network = network;
        var nodes = network.Nodes.Index().ToDictionary(node => node.Item.Id, node => node.Index);
        TankNodes =
        [
            .. plan.Tanks.Select(tank =>
                nodes.TryGetValue(tank.Vessel, out var node) && network.Nodes[node] is Vessel
                    ? node
                    : throw Lacks("vessel", tank.Vessel)
            ),
        ];
        foreach (var (tank, node) in plan.Tanks.Zip(TankNodes))
            demands.Add((node, -tank.Inflow.CubicMetersPerSecond, plan.NodePatterns.GetValueOrDefault(tank.Vessel)));
        foreach (var (id, pattern) in plan.NodePatterns)
        {
            var node = nodes.TryGetValue(id, out var found) ? found : throw Lacks("node", id);
            if (network.Nodes[node] is Junction junction)
                demands.Add((node, junction.Demand.CubicMetersPerSecond, pattern));
        }

        steadyDemand = network
            .Nodes.OfType<Junction>()
            .Where(junction => !plan.NodePatterns.ContainsKey(junction.Id))
            .Sum(junction => Math.Max(0, junction.Demand.CubicMetersPerSecond));
        AddLinks(plan);
        alternating =
        [
            .. plan.Alternate.Select(id =>
                links.Find(link => network.Links[link.Index].Id == id && link.Switch is not null)
                ?? throw Lacks("pump with a switch", id)
            ),
        ];
        patterns =
        [
            .. plan
                .NodePatterns.Values.Concat(plan.LinkPatterns.Values)
                .Append(plan.PricePattern)
                .OfType<Pattern>()
                .Distinct(),
        ];
    }

    public int[] TankNodes { get; }

    public double[] LevelsAtTheStart() =>
        Array.ConvertAll(TankNodes, node => ((Vessel)network.Nodes[node]).StoredLevel.Meters);

    public double NextChangeAfter(double time)
    {
        var next = double.PositiveInfinity;
        foreach (var pattern in patterns)
            next = Math.Min(next, pattern.NextChangeAfter(time));
        return next;
    }

    /// <summary>Of the marks at which a switch on this tank would now act, the nearest under and above its level.</summary>
    public (double Under, double Above) MarksAround(int tank, double level)
    {
        var (under, above) = (double.NegativeInfinity, double.PositiveInfinity);
        foreach (var link in links)
        {
            if (link.Switch is not { } state || state.Tank != tank || link.IsAwake)
                continue;

            var mark = (state.IsOn ? state.Marks.Off : state.Marks.On).Meters;
            if (mark < level)
                under = Math.Max(under, mark);
            else
                above = Math.Min(above, mark);
        }

        return (under, above);
    }

    /// <summary>Sets the model to a time, at these levels of the tanks.</summary>
    public void Apply(NetworkModel model, double time, double[] levels, RunRecorder recorder)
    {
        foreach (var (node, flow, pattern) in demands)
            model.SetDemand(node, flow * (pattern?.FactorAt(time) ?? 1));

        MoveTo(time, levels);
        foreach (var link in links)
        {
            if (SpeedOf(link) is { } speed)
                ((PumpModel)model.Links[link.Index]).Follow(speed);
            if (link.SleepFlow is not null)
                ((StagedPumpModel)model.Links[link.Index]).SetAsleep(!link.IsAwake);
            if (link.IsOpen == !model.IsClosed(link.Index))
                continue;

            model.SetClosed(link.Index, !link.IsOpen);
            recorder.AddEvent(time, link.Index, link.IsOpen);
        }
    }

    public Network NetworkAtTheStart()
    {
        Node[] nodes = [.. network.Nodes];
        foreach (var (node, flow, pattern) in demands)
        {
            if (nodes[node] is Junction junction)
                nodes[node] = junction with
                {
                    Demand = VolumeFlow.FromCubicMetersPerSecond(flow * (pattern?.FactorAt(0) ?? 1)),
                };
        }

        MoveTo(0, LevelsAtTheStart());
        Link[] started = [.. network.Links];
        foreach (var link in links)
        {
            started[link.Index] = started[link.Index] with { IsClosed = !link.IsOpen };
            if (SpeedOf(link) is { } speed && started[link.Index] is CurvePumpLink pump)
                started[link.Index] = pump with { Pump = pump.Pump with { SpeedRatio = speed } };
            if (link.SleepFlow is not null)
                started[link.Index] = (CurvePumpLink)started[link.Index] with { IsAsleep = !link.IsAwake };
        }

        return network.With(nodes, started);
    }

    private static ArgumentException Lacks(string kind, string id) =>
        new($"The network has no {kind} {Spelling.Quote(id)}.");

    private void AddLinks(RunPlan plan)
    {
        var tanks = plan.Tanks.Index().ToDictionary(tank => tank.Item.Vessel, tank => tank.Index);
        var switches = plan.Switches.ToDictionary(one => one.Link);
        var unknown = switches.Keys.Concat(plan.LinkPatterns.Keys).ToHashSet();
        foreach (var (index, link) in network.Links.Index().Where(link => unknown.Remove(link.Item.Id)))
        {
            var state = switches.GetValueOrDefault(link.Id) is { } marks
                ? new SwitchState(
                    marks,
                    tanks.TryGetValue(marks.Tank, out var tank) ? tank : throw Lacks("tank", marks.Tank)
                )
                {
                    IsOn = !link.IsClosed,
                }
                : null;
            links.Add(
                new Timed(index, plan.LinkPatterns.GetValueOrDefault(link.Id), link.IsClosed)
                {
                    Switch = state,
                    SleepFlow = state is null ? null : SleepFlowOf(link, state),
                }
            );
        }

        if (unknown.Count > 0)
            throw Lacks("link", unknown.First());
    }

    private void MoveTo(double time, double[] levels)
    {
        var anyRan = time > 0 && alternating.Exists(static pump => pump.IsOpen);
        foreach (var link in links)
        {
            link.Factor = link.Pattern?.FactorAt(time) ?? 1;
            link.IsAwake = link.SleepFlow is { } least && !DemandAt(time).IsUnder(least);
            if (link.Switch is { } state)
                state.IsOn = !link.IsAwake && state.Marks.IsOnAt(levels[state.Tank], state.IsOn);
        }

        if (anyRan && !alternating.Exists(static pump => pump.IsOpen))
            PassSwitchesOn();
    }

    /// <summary>Of a staged pump whose switch is on a pressure tank. One that states none never sleeps.</summary>
    private double? SleepFlowOf(Link link, SwitchState state) =>
        link is CurvePumpLink { IsStaged: true } staged
        && network.Nodes[TankNodes[state.Tank]] is Vessel { Bladder: not null }
            ? staged.SleepFlow?.CubicMetersPerSecond ?? 0
            : null;

    private double DemandAt(double time) =>
        steadyDemand + demands.Sum(demand => Math.Max(0, demand.Flow * (demand.Pattern?.FactorAt(time) ?? 1)));

    private void PassSwitchesOn()
    {
        var passed = alternating[^1].Switch;
        foreach (var pump in alternating)
            (pump.Switch, passed) = (passed, pump.Switch);
    }

    /// <summary>Null unless its pattern sets it.</summary>
    private double? SpeedOf(Timed link) =>
        link is { Pattern: not null, Factor: > 0 }
        && network.Links[link.Index] is CurvePumpLink { HasDrive: false } pump
            ? pump.Pump.SpeedRatio * link.Factor
            : null;

    private sealed class SwitchState(LevelSwitch marks, int tank)
    {
        public LevelSwitch Marks => marks;

        public int Tank => tank;

        public bool IsOn { get; set; }
    }

    /// <summary>A link with a pattern, a switch or both.</summary>
    private sealed class Timed(int index, Pattern? pattern, bool isClosed)
    {
        public int Index => index;

        public Pattern? Pattern => pattern;

        public double Factor { get; set; } = 1;

        public SwitchState? Switch { get; set; }

        /// <summary>In m³/s. Null unless it is a staged pump with a switch on a pressure tank.</summary>
        public double? SleepFlow { get; init; }

        /// <summary>So much is drawn that its switch does nothing.</summary>
        public bool IsAwake { get; set; }

        public bool IsOpen => Factor > 0 && (IsAwake || (Switch?.IsOn ?? !isClosed));
    }
}

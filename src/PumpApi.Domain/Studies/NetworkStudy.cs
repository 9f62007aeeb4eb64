using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Studies;

/// <summary>What several cases of a network together ask of each of its pumps.</summary>
/// <param name="cases">In their order, which breaks ties.</param>
/// <param name="shutOffRatio">Of a pump without a curve: its shut-off head over its greatest total head.</param>
public sealed class NetworkStudy(IReadOnlyList<NetworkCase> cases, double shutOffRatio = CaseStudy.UsualShutOffRatio)
{
    /// <summary>One unit of each that runs in some case.</summary>
    public IReadOnlyList<PumpStudy> Pumps { get; } =
    [
        .. from link in cases.SelectMany(one => one.PumpsInService).DistinctBy(link => link.Id)
        let study = new PumpStudy([.. cases.Select(one => one.CaseOf(link.Id))], shutOffRatio)
        {
            Link = link.Id,
            Tag = link.Tag,
        }
        where study.Cases.Any(one => one.Unit is not null)
        select study,
    ];

    /// <summary>Of the cases that have hours and a solution. Null where the power of one of them is not known.</summary>
    public EnergyUse? Energy =>
        Envelope.SumOf([
            .. cases.Where(one => one is { HasOwnHours: true, Solution.State: not null }).Select(one => one.Energy),
        ]);

    /// <summary>
    /// A case with each pump that is sized by the requirements on its <see cref="AssumedCurve"/>, so that the flow
    /// valves take what is spare. Null where it has no such pump, or no flow valve.
    /// </summary>
    public NetworkSolution? SolveOnAssumedCurves(int index, WorkBudget? budget = null)
    {
        var solution = cases[index].Solution;
        var network = solution.Network;
        if (
            solution.State?.Sizing?.Link is not SizedPumpLink
            || !network.Links.Any(link => link.Kind == LinkKind.FlowControlValve)
        )
            return null;

        Link OnItsCurve(Link link) =>
            link is SizedPumpLink sized
            && (sized.Flow is null || sized.Id == solution.State.Sizing.Link.Id)
            && CurveOf(sized.Id) is { } curve
                ? new CurvePumpLink(link.Id, link.From, link.To, curve.ToPump(sized.Count)) { IsClosed = link.IsClosed }
                : link;
        return network.With(network.Nodes, [.. network.Links.Select(OnItsCurve)]).Solve(budget: budget);
    }

    /// <summary>Those of a case that only all cases together can tell: of each pump's one motor, and of its shut-off pressure.</summary>
    public IReadOnlyList<Warning> WarningsOf(int index)
    {
        var warnings = new CappedWarnings();
        var solution = cases[index].Solution;
        Dictionary<int, double> shutOffHeads = [];
        foreach (var pump in Pumps)
        {
            if (cases[index].LinkOfPump(pump.Link ?? "") is not { } link)
                continue;

            if (pump.OverloadIn(index) is { } overload)
                warnings.Add(overload.About(solution.Network.Links[link].Name));
            if (pump.ShutOffIn(pump.Cases[index]) is { } shutOff)
                Spread(solution, link, shutOff.Pressure, shutOffHeads);
        }

        foreach (var (link, head) in shutOffHeads.OrderBy(reached => reached.Key))
            AddForShutOff(warnings, solution, link, head);
        return warnings.ToList();
    }

    private AssumedCurve? CurveOf(string link) =>
        Pumps.FirstOrDefault(pump => pump.Link == link) is { } study
            ? AssumedCurve.ThroughPointsOf(study.Cases, shutOffRatio)
            : null;

    /// <summary>Against closed valves a pump's head stands in every link beyond it, up to a vessel, a pump or a reducing valve.</summary>
    private static void Spread(
        NetworkSolution solution,
        int pump,
        GaugePressure pressure,
        Dictionary<int, double> heads
    )
    {
        var network = solution.Network;
        var head = network.Conditions.HeadOf(pressure, network.Nodes[network.Ends[pump].From].PressureElevation);
        var (inlet, outlet) = network.Ends[pump];

        IEnumerable<int> PipesAt(int node) =>
            network.Nodes[node] is Vessel
                ? []
                : solution.LinksAt[node].Where(index => network.Links[index] is PipeLink);

        IEnumerable<int> NodesBeyond(int node) =>
            PipesAt(node)
                .Where(index => PassesHeadOn(network.Links[index], isForward: network.Ends[index].From == node))
                .Select(index => network.OtherEndOf(index, node))
                .Where(next => next != inlet);

        foreach (var index in Walk.From([outlet], NodesBeyond).SelectMany(PipesAt))
            heads[index] = Math.Max(head, heads.GetValueOrDefault(index, head));
    }

    private static bool PassesHeadOn(Link link, bool isForward)
    {
        var isOneWay = link.HasCheckValve || link.Kind == LinkKind.PressureSustainingValve;
        return !link.IsClosed && link.Kind != LinkKind.PressureReducingValve && (isForward || !isOneWay);
    }

    private static void AddForShutOff(CappedWarnings warnings, NetworkSolution solution, int index, double head)
    {
        var network = solution.Network;
        var link = (PipeLink)network.Links[index];
        if (
            solution.State is not { } state
            || link.Segments.All(segment => segment.Rating is null)
            || state.SegmentsAt(index) is not { } working
        )
            return;

        var atDuty = new LinkPressures(state, network, index, working.Run);
        List<Warning> found = [];
        foreach (var (place, segment) in link.Segments.Index())
        {
            if (!RatingWarnings.IsOver(segment, atDuty.GreatestIn(place)))
                RatingWarnings.AddForShutOff(
                    found,
                    segment,
                    network.Conditions.PressureOf(head, atDuty.LowestIn(place)),
                    Network.LinkPath(index).Item("segments", place)
                );
        }

        warnings.Take(found, link.Name);
    }
}

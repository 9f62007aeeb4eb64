using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.PumpSizing;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Doubts about a solved network. Each names its node or link by id, and has its index in the path.</summary>
internal sealed class NetworkWarnings(NetworkState state, NetworkAnalysis analysis, CappedWarnings warnings)
{
    /// <summary>In pascals: a tenth of a millimeter of water, which is what a solution is checked to.</summary>
    private const double PressureTolerance = 1;

    /// <summary>In m³/s. Less is what a solution leaves over of no flow.</summary>
    private const double NoticeableFlow = 1e-9;

    private readonly NetworkModel model = analysis.Model;
    private readonly Network network = analysis.Model.Network;
    private readonly List<Warning> found = [];
    private readonly IntakeWarnings intakes = new(state, analysis.Model, warnings);
    private readonly HashSet<int> pumpInlets = [];

    /// <summary>At or above this head, in meters, a node has no doubt of its own.</summary>
    private readonly double[] soundHeads = SoundHeadsOf(analysis.Model.Network);

    private readonly SegmentRun[] hazenWilliamsRuns =
        analysis.Model.Network.Conditions.FrictionMethod == FrictionMethod.HazenWilliams
            ? [.. analysis.Model.Links.Select(link => link.Run).OfType<SegmentRun>()]
            : [];

    private bool hasSiphon;

    /// <summary>All but a file's plain pipes between junctions, of which nothing is judged.</summary>
    public int[] JudgedLinks { get; } =
    [
        .. Enumerable
            .Range(0, analysis.Model.Links.Length)
            .Where(link =>
                analysis.Model.Links[link].Run is not null || analysis.Model.Network.Links[link].Kind != LinkKind.Pipe
            )
            .Union(analysis.Model.LinksAtVessels)
            .Order(),
    ];

    public void AddAll()
    {
        foreach (var requirement in analysis.Requirements.InForce)
        {
            if (requirement.Margin < -Requirement.Tolerance)
                warnings.Add(
                    new Warning(requirement.Code, requirement.Path, requirement.Shortfall)
                    {
                        Figure = requirement.Margin,
                    }.About(requirement.Subject)
                );
        }

        if (analysis.Search.Followers.Count > 0)
            AddForIgnoredRequirements();
        pumpInlets.Clear();
        foreach (var (link, _) in model.RunningPumps)
            AddForPump(link);

        hasSiphon = false;
        var heads = state.Heads;
        for (var node = 0; node < heads.Length; node++)
        {
            if (!(heads[node] >= soundHeads[node]))
                AddForNode(node);
        }

        AddForEmitters();
        intakes.AddAll();
        if (hasSiphon)
            new FillCheck(state, model).AddWarnings(warnings);

        var greatestHead = Length.FromMeters(RangeOfHeads());
        foreach (var link in JudgedLinks)
        {
            AddForValve(link);
            AddForOutlet(link);
            if (model.Links[link].Run is { Segments.Count: > 0 } run)
                AddForSegments(link, run, greatestHead);
            if (found.Count > 0)
                warnings.Take(found, network.Links[link].Name);
        }

        RegimeWarnings.AddForLiquid(found, network.Conditions, hazenWilliamsRuns);
        foreach (var warning in found)
            warnings.Add(warning);
        found.Clear();
        if (analysis.Search is { NeedsNoPump: true, Followers: [var (first, _), ..] })
            warnings.Add(
                WarningCode.NoPumpNeeded,
                Network.LinkPath(first).Field("pump"),
                $"{network.Links[first].Name}: Every requirement is met without its help."
            );
    }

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

    /// <summary>It stands for the total head of a single path.</summary>
    private double RangeOfHeads()
    {
        var least = double.PositiveInfinity;
        var most = double.NegativeInfinity;
        foreach (var head in model.Heads.AsSpan(0, network.Nodes.Count))
        {
            if (head < least)
                least = head;
            if (head > most)
                most = head;
        }

        return most - least;
    }

    private void AddForIgnoredRequirements()
    {
        foreach (var requirement in analysis.Requirements.IgnoredButUnmet)
            warnings.Add(
                WarningCode.RequirementIgnored,
                requirement.Path,
                $"""
                {requirement.Subject}: It is out of service, so its requirement is ignored, and would have governed.
                {requirement.Shortfall} If that is a drive's set point, give the link sensor: true.
                """
            );
    }

    private void AddForPump(int link)
    {
        var path = model.PathOfPump(link);
        var assessment = state.AssessmentOf(link);
        assessment.AddWarnings(found, PumpPaths.AllAt(path));

        if (assessment.Performance.Head is { Meters: < 0 } head)
            found.Add(
                WarningCode.NoPumpNeeded,
                $"{path}.flow",
                $"The head is {head}, under 0: at this flow the liquid would run by itself."
            );

        var inlet = network.Ends[link].From;
        pumpInlets.Add(inlet);
        if (model.FlowOf(link) > 0 && state.LacksInletHeight(link))
            found.Add(
                WarningCode.NpshNotChecked,
                Network.NodePath(inlet).Field("elevation"),
                $"""
                It draws straight from {Spelling.Quote(network.Nodes[inlet].Id)}, which states no elevation, so nothing
                says how deep the pump stands and there is no NPSHa.
                """
            );

        if (found.Count > 0)
            warnings.Take(found, network.Links[link].Name);
    }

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

        hasSiphon |= pressure.Pascals < -PressureTolerance;
        var liquid = network.Conditions.Liquid;
        if (absolute.Pascals < Boiling.PressureOf(liquid).Pascals - PressureTolerance)
            Add(WarningCode.BelowVaporPressure, index, Boiling.Describe(absolute, liquid));

        if (pressure.Pascals < -PressureTolerance && node.Node is Junction && !pumpInlets.Contains(index))
            Add(
                WarningCode.NegativePressure,
                index,
                $"The pressure is {pressure}, under the atmosphere's: the result counts on a siphon there."
            );
    }

    private void AddForEmitters()
    {
        for (var index = 0; index < model.Outflows.Count; index++)
        {
            var node = model.Outflows[index].Node;
            var drawnIn = -model.Graph.Edges[model.InnerEdgeCount + index].Flow;
            if (drawnIn >= NoticeableFlow)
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

    private void AddForValve(int link)
    {
        if (model.Links[link].Valve is not null)
            state.AssessValve(link)?.AddWarnings(found, Network.LinkPath(link).Field("valve"));

        ref readonly var edge = ref model.Graph.Edges[link];
        if (edge.Holds != HeldEnd.To || state.LinkAt(link).Status != LinkStatus.Open)
            return;

        var outlet = state.NodeAt(network.Ends[link].To);
        var setting = network.Conditions.PressureOf(edge.HeldHead, outlet.Node.PressureElevation);
        found.Add(
            WarningCode.ValveCannotHold,
            Network.LinkPath(link).Field("valve"),
            $"The reducing valve is wide open, and gives {outlet.Pressure}, under its setting of {setting}."
        );
    }

    private void AddForOutlet(int link)
    {
        ref readonly var edge = ref model.Graph.Edges[link];
        var isOfAnIdleMain = model.Zones.IsDrained(edge.From) || model.Zones.IsDrained(edge.To);
        if (edge.Flow != 0 || model.IsClosed(link) || isOfAnIdleMain)
            return;

        // The link as it would be with no outlet at its ends.
        var own = new Edge(edge.From, edge.To, edge.Law) { Loss = edge.Loss };
        model.Links[link].Constrain(ref own);
        var wouldFlowForward = own.Drive(model.Heads) > Requirement.Tolerance || own.LeastFlow > 0;
        var wouldFlowBack = own.Drive(model.Heads) < -Requirement.Tolerance && own.LeastFlow < 0;
        var source = wouldFlowForward ? network.Ends[link].From : network.Ends[link].To;
        if ((wouldFlowForward || wouldFlowBack) && model.LimitsOf(source).HasFlag(VesselLimits.GivesNoFlow))
            found.Add(
                WarningCode.OutletDry,
                Network.LinkPath(link),
                $"It would draw from {Spelling.Quote(network.Nodes[source].Id)}, which gives no flow, so it is closed."
            );
    }

    private void AddForSegments(int link, SegmentRun run, Length totalHead)
    {
        var path = Network.LinkPath(link);

        for (var index = 0; index < run.Segments.Count; index++)
        {
            if (run.Segments[index].Segment.Rise is { } rise)
                found.Add(
                    WarningCode.InputNotUsed,
                    path.Item("segments", index).Field("rise"),
                    $"The rise of {rise} is not used: in a network the nodes give the heights."
                );
        }

        var situation = new PipeSituation(path, VelocityLimit.InANetwork)
        {
            TotalHead = totalHead,
            GreatestPressureIn = run.HasRating ? new LinkPressures(state, network, link, run).GreatestIn : null,
        };
        if (Math.Abs(model.FlowOf(link)) >= NoticeableFlow && state.SegmentsAt(link) is { } working)
            PipeAssessment.AddWarnings(found, working, situation);
        else
            PipeAssessment.AddForStanding(found, run, situation);
    }

    private void Add(WarningCode code, int node, FormattableString message)
    {
        if (!warnings.TryCount(code))
            warnings.Add(new Warning(code, Network.NodePath(node).ToString(), message).About(network.Nodes[node].Name));
    }
}

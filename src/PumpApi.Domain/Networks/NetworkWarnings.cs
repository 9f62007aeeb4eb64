using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.PumpSizing;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>The checks and doubts of a solved network. Each warning names its node or link by id, and has its index in the path.</summary>
/// <param name="state">The solution.</param>
/// <param name="analysis">That found it.</param>
/// <param name="warnings">Takes the warnings.</param>
/// <param name="found">Takes the checks, and holds one link's warnings until they get their subject.</param>
internal sealed class NetworkWarnings(
    NetworkState state,
    NetworkAnalysis analysis,
    CappedWarnings warnings,
    Findings found
)
{
    /// <summary>In m³/s. Less is what a solution leaves over of no flow.</summary>
    public const double NoticeableFlow = 1e-9;

    private readonly NetworkModel model = analysis.Model;
    private readonly Network network = analysis.Model.Network;
    private readonly NodeWarnings nodes = new(state, analysis.Model, warnings, found.Checks);
    private readonly IntakeWarnings intakes = new(state, analysis.Model, warnings, found.Checks);
    private readonly bool hasProfiles = Array.Exists(analysis.Model.Links, link => link.Run is { HasProfile: true });
    private readonly bool isForFire = NetworkFire.PumpsOf(analysis.Model.Network).Any();
    private readonly PlainPipeRatings plainPipes = new(state, analysis.Model);

    private readonly SegmentRun[] hazenWilliamsRuns =
        analysis.Model.Network.Conditions.FrictionMethod == FrictionMethod.HazenWilliams
            ? [.. analysis.Model.Links.Select(link => link.Run).OfType<SegmentRun>()]
            : [];

    /// <summary>All but a file's plain pipes between junctions, whose flows no check needs.</summary>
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
            var check = requirement.ToCheck(isPastThePumps: analysis.StagedPumpFallsShort);
            if (!double.IsNaN(check.Spare))
                found.Checks.Add(check);
            if (check.Warning is { } missed)
                warnings.Add(missed);
        }

        if (analysis.Search.Followers.Count > 0)
            AddForIgnoredRequirements();

        foreach (var (link, _) in model.RunningPumps)
            AddForPump(link);

        nodes.AddAll();
        intakes.AddAll();
        if (nodes.HasSiphon || hasProfiles)
            new FillCheck(state, model).AddWarnings(warnings);

        var greatestHead = Length.FromMeters(RangeOfHeads());
        foreach (var link in JudgedLinks)
        {
            AddForValve(link);
            AddForOutlet(link);
            if (model.Links[link].Run is { Segments.Count: > 0 } run)
                AddForSegments(link, run, greatestHead);
            TakeWarningsOf(link);
        }

        plainPipes.AddTo(warnings, found.Checks);
        AddForReliefValves();
        RegimeWarnings.AddForLiquid(found.Warnings, network.Conditions, hazenWilliamsRuns);
        found.Warnings.ForEach(warnings.Add);
        found.Warnings.Clear();
        if (analysis.Search is { NeedsNoPump: true, Followers: [var (first, _), ..] })
            warnings.Add(
                WarningCode.NoPumpNeeded,
                Network.LinkPath(first).Field("pump"),
                $"{network.Links[first].Name}: Every requirement is met without its help."
            );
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
        assessment.AddFindings(found, PumpPaths.AllAt(path));
        if (assessment.LacksPower && !found.AreOfAnInstant && state.KnowsSomePower)
            found.AddIfAny(assessment.UnknownPowerIn("the absorbed power of all pumps", path));

        if (assessment.Performance.Head is { Meters: < 0 } head)
            found.Add(
                WarningCode.NoPumpNeeded,
                $"{path}.flow",
                $"The head is {head}, under 0: at this flow the liquid would run by itself."
            );

        var inlet = network.Ends[link].From;

        if (assessment.Performance.Flow.CubicMetersPerSecond > 0 && state.LacksInletHeight(link))
            found.Add(
                WarningCode.NpshNotChecked,
                Network.NodePath(inlet).Field("elevation"),
                $"""
                It draws straight from {Spelling.Quote(network.Nodes[inlet].Id)}, which states no elevation, so nothing
                says how deep the pump stands and there is no NPSHa.
                """
            );

        TakeWarningsOf(link);
    }

    /// <summary>
    /// A displacement pump has no shut-off for the cases to add, so its pipes are held to its relief valve on every
    /// route.
    /// </summary>
    private void AddForReliefValves()
    {
        NetworkAtShutOff? atRelief = null;
        foreach (var (link, _) in model.RunningPumps)
        {
            if (state.AssessmentOf(link).Relief is not { } relief)
                continue;

            atRelief ??= new NetworkAtShutOff(
                new NetworkSolution(network, NetworkStatus.Ok, warnings: []) { State = state }
            );
            atRelief.AddPump(link, relief.HeldPressure, needs: null);
        }

        atRelief?.AddChecks(warnings, found.Checks);
    }

    private void TakeWarningsOf(int link)
    {
        if (found.Warnings.Count > 0)
            warnings.Take(found.Warnings, network.Links[link].Name);
    }

    private void AddForValve(int link)
    {
        if (model.Links[link].Valve is not null)
            state.AssessValve(link)?.AddFindings(found, Network.LinkPath(link).Field("valve"));

        ref readonly var edge = ref model.Graph.Edges[link];
        if (edge.Holds != HeldEnd.To || model.Links[link] is PumpModel || state.LinkAt(link).Status != LinkStatus.Open)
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
        var least = Requirement.Tolerance + model.Links[link].HeadToMove;
        var wouldFlowForward = own.Drive(model.Heads) > least || own.LeastFlow > 0;
        var wouldFlowBack = own.Drive(model.Heads) < -least && own.LeastFlow < 0;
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
            if (run.Segments[index].Segment is { Profile: null, Rise: { } rise })
                found.Add(
                    WarningCode.InputNotUsed,
                    path.Item("segments", index).Field("rise"),
                    $"The rise of {rise} is not used: in a network the nodes give the heights."
                );
        }

        var working = run.At(state.LinkAt(link).Flow);
        var pressures = run.HasRating || run.HasEquipment || run.HasProfile ? state.PressuresIn(link, working) : null;
        if (pressures is not null && run.HasProfile)
            new ProfileWarnings(network, link, working, pressures).AddTo(found);

        var situation = new PipeSituation(path, isForFire ? null : VelocityLimit.InANetwork)
        {
            TotalHead = totalHead,
            Pressures = pressures,
        };
        if (Math.Abs(model.FlowOf(link)) >= NoticeableFlow)
        {
            PipeAssessment.AddFindings(found, working, situation);
            AddForBoilingWithin(link, run, pressures);
        }
        else
        {
            PipeAssessment.AddForStanding(found, run, situation);
        }
    }

    // Beside equipment that stands between two segments, the pressure may be under that of both the link's nodes.
    private void AddForBoilingWithin(int link, SegmentRun run, LinkPressures? pressures)
    {
        var liquid = network.Conditions.Liquid;
        var (from, to) = network.Ends[link];
        var atNodes = Math.Min(
            state.NodeAt(from).AbsolutePressure?.Pascals ?? 0,
            state.NodeAt(to).AbsolutePressure?.Pascals ?? 0
        );
        var isSaidOfANode = atNodes < Boiling.PressureOf(liquid).Pascals - NodeWarnings.PressureTolerance;
        for (var index = 0; index < run.Segments.Count - 1 && !isSaidOfANode; index++)
        {
            if (run.Segments[index].Equipment.Length == 0 || pressures?.LeastAtEndOf(index) is not { } least)
                continue;

            var place = Network.LinkPath(link).Item("segments", index);
            found.Add(Boiling.CheckOf(place, least, liquid, NodeWarnings.PressureTolerance));
        }
    }
}

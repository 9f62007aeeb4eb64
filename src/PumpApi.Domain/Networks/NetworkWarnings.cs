using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Doubts about a solved network. Each names its node or link by id, and has its index in the path.</summary>
internal sealed class NetworkWarnings(NetworkState state, NetworkModel model, CappedWarnings warnings)
{
    /// <summary>In pascals: a tenth of a millimeter of water, which is what a solution is checked to.</summary>
    private const double PressureTolerance = 1;

    /// <summary>In m³/s. Less is what a solution leaves over of no flow.</summary>
    private const double NoticeableFlow = 1e-9;

    private readonly Network network = model.Network;
    private readonly List<Warning> found = [];

    public void AddAll(List<Requirement> requirements)
    {
        foreach (var requirement in requirements)
        {
            if (requirement.Margin < -Requirement.Tolerance)
                warnings.Add(
                    new Warning(requirement.Code, requirement.Path, requirement.Shortfall).About(requirement.Subject)
                );
        }

        foreach (var (link, pump) in model.Pumps)
            AddForPump(link, pump);

        HashSet<int> pumpInlets = [.. model.Pumps.Select(pump => network.Ends[pump.Link].From)];
        for (var node = 0; node < network.Nodes.Count; node++)
            AddForNode(node, pumpInlets);

        var greatestHead = Length.FromMeters(RangeOfHeads());
        for (var link = 0; link < network.Links.Count; link++)
        {
            AddForValve(link);
            AddForOutlet(link);
            if (model.Links[link].Run is { Segments.Count: > 0 } run)
                AddForSegments(link, run, greatestHead);
            if (found.Count > 0)
                warnings.Take(found, network.Links[link].Name);
        }

        // Only Hazen-Williams looks at the runs, and a large network has very many.
        var takesRuns = network.Conditions.FrictionMethod == FrictionMethod.HazenWilliams;
        SegmentRun[] runs = takesRuns ? [.. model.Links.Select(link => link.Run).OfType<SegmentRun>()] : [];
        RunWarnings.AddForLiquid(found, network.Conditions, runs);
        found.ForEach(warnings.Add);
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

    private void AddForPump(int link, PumpModel pump)
    {
        if (state.PumpAt(link) is not { } duty)
            return;

        var path = Network.LinkPath(link).Field("pump");
        pump.AddWarnings(found, duty, network.Drive, path);
        if (duty.Flow.CubicMetersPerSecond > 0)
            AddForNpsh(link, duty, path);
        if (found.Count > 0)
            warnings.Take(found, network.Links[link].Name);
    }

    private void AddForNpsh(int link, PumpDuty duty, string path)
    {
        var inlet = network.Ends[link].From;
        if (state.NpshAt(link) is { } npsh)
        {
            var required = duty.OnCurve?.Running.LeastNpshrAt(duty.Flow) ?? duty.Npshr;
            found.AddIfAny(npsh.Against(required, path, duty.OnCurve is null ? $"{path}.npshr" : $"{path}.curve"));
            if (duty.OnCurve is { Npshr: null } unit)
                found.Add(PumpWarnings.NpshrUnknown(unit, npsh.Available, path));
        }
        else if (network.Nodes[inlet] is Vessel { Elevation: null } vessel)
        {
            found.Add(
                WarningCode.NpshNotChecked,
                Network.NodePath(inlet).Field("elevation"),
                $"""
                It draws straight from {Spelling.Quote(vessel.Id)}, which states no elevation, so nothing says how deep
                the pump stands and there is no NPSHa.
                """
            );
        }
        else if (
            network.Conditions.Liquid.VaporPressure is null
            && (duty.OnCurve is not null || duty.Npshr is not null)
        )
        {
            found.Add(PumpWarnings.VaporPressureUnknown(duty.Flow));
        }
    }

    private void AddForNode(int index, HashSet<int> pumpInlets)
    {
        var node = state.NodeAt(index);
        if (node is not { Pressure: { } pressure, AbsolutePressure: { } absolute })
        {
            Add(
                WarningCode.NodeCutOff,
                index,
                $"Closed links cut it off from every vessel, so it has no head or pressure."
            );
            return;
        }

        var vapor = network.Conditions.Liquid.VaporPressure;
        if (absolute.Pascals < (vapor?.Pascals ?? 0) - PressureTolerance)
        {
            var limit = vapor is null ? "full vacuum," : "the vapor pressure of";
            Add(
                WarningCode.BelowVaporPressure,
                index,
                $"""
                The pressure is {absolute}, under {limit} {vapor.GetValueOrDefault()}: the liquid boils or the column
                parts, and the result does not hold.
                """
            );
        }

        if (pressure.Pascals < -PressureTolerance && node.Node is Junction && !pumpInlets.Contains(index))
            Add(
                WarningCode.NegativePressure,
                index,
                $"The pressure is {pressure}, under the atmosphere's: the result counts on a siphon there."
            );
    }

    private void AddForValve(int link)
    {
        ref readonly var edge = ref model.Graph.Edges[link];
        if (edge.Holds != HeldEnd.To || state.LinkAt(link).Status != LinkStatus.Open)
            return;

        var outlet = state.NodeAt(edge.To);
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
        if (edge.Flow != 0 || network.Links[link].IsClosed)
            return;

        // The link as it would be with no outlet at its ends.
        var own = new Edge(edge.From, edge.To, edge.Law) { Loss = edge.Loss };
        model.Links[link].Constrain(ref own);
        var wouldFlowForward = own.Drive(model.Heads) > Requirement.Tolerance || own.LeastFlow > 0;
        var wouldFlowBack = own.Drive(model.Heads) < -Requirement.Tolerance && own.LeastFlow < 0;
        var source = network.Nodes[wouldFlowForward ? edge.From : edge.To];
        if ((wouldFlowForward || wouldFlowBack) && source is Vessel { GivesNoFlow: true })
            found.Add(
                WarningCode.OutletDry,
                Network.LinkPath(link),
                $"It would draw from {Spelling.Quote(source.Id)}, which gives no flow, so it is closed."
            );
    }

    private void AddForSegments(int link, SegmentRun run, Length totalHead)
    {
        var path = Network.LinkPath(link);
        RunWarnings.AddForWalls(found, run, path);
        for (var index = 0; index < run.Segments.Count; index++)
        {
            if (run.Segments[index].Segment.Rise is { } rise)
                found.Add(
                    WarningCode.InputNotUsed,
                    path.Item("segments", index).Field("rise"),
                    $"The rise of {rise} is not used: in a network the nodes give the heights."
                );
        }

        if (Math.Abs(model.Graph.Edges[link].Flow) < NoticeableFlow || state.SegmentsAt(link) is not { } working)
            return;

        RunWarnings.AddForFlow(found, working, path, VelocityLimit.InANetwork);
        RunWarnings.AddForReducers(found, working, path, totalHead);
    }

    private void Add(WarningCode code, int node, FormattableString message)
    {
        if (!warnings.TryCount(code))
            warnings.Add(new Warning(code, Network.NodePath(node).ToString(), message).About(network.Nodes[node].Name));
    }
}

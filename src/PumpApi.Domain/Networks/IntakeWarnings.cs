namespace PumpApi.Domain.Networks;

/// <summary>Doubts about the nozzle of a vessel that is drawn from, where its height is stated.</summary>
internal sealed class IntakeWarnings(NetworkState state, NetworkModel model, CappedWarnings warnings, CheckTally checks)
{
    private readonly Network network = model.Network;
    private readonly int[] pipesFirst =
    [
        .. model.LinksAtVessels.OrderBy(link => model.Network.Links[link].Kind == LinkKind.Pump),
    ];
    private readonly HashSet<int> judged = [];

    /// <summary>A vessel has one nozzle, however many links draw from it, and so one warning that it is dry.</summary>
    public void AddAll()
    {
        judged.Clear();
        for (var source = 0; source < model.Sources.Count; source++)
            AddForSource(model.Sources[source], model.DrawnFrom(source));

        foreach (var link in pipesFirst)
        {
            var flow = model.FlowOf(link);
            var source = flow > 0 ? network.Ends[link].From : network.Ends[link].To;
            if (flow == 0 || network.Nodes[source] is not Vessel { Elevation: { } nozzle } vessel)
                continue;

            var depth = model.LevelOf(source) - nozzle;
            if (depth.Meters > -ElevationWarnings.Resolution)
                AddForSubmergence(link, source, depth);
            else if (judged.Add(source))
                warnings.Add(Dry(link, source, -depth).About(vessel.Name));
        }
    }

    private void AddForSource(int node, VolumeFlow drawn)
    {
        if (
            drawn.CubicMetersPerSecond < NetworkWarnings.NoticeableFlow
            || network.Nodes[node] is not Vessel { Sag: { } sag } vessel
        )
            return;

        var place = Network.NodePath(node);
        Add(SourceChecks.OfTestedFlow(sag, drawn, place), vessel.Name);
        if (sag is not Drawdown)
            return;

        Add(
            vessel.Elevation is { } intake
                ? SourceChecks.OfIntake(model.LevelOf(node), intake, place, "elevation")
                : Check.Lacking(CheckKind.Intake, place, "elevation"),
            vessel.Name
        );
        judged.Add(node);
    }

    private void Add(Check check, string subject)
    {
        checks.Add(check);
        if (check.Warning is { } warning)
            warnings.Add(warning.About(subject));
    }

    private Warning Dry(int link, int vessel, Length height)
    {
        var mayBeALift = network.Links[link].Kind == LinkKind.Pump;
        var effect = mayBeALift
            ? "That is sound only for a pump that lifts through a pipe which is left out."
            : "It draws air, not liquid.";
        return new Warning(
            WarningCode.IntakeDry,
            Network.NodePath(vessel).Field("elevation"),
            $"{network.Links[link].Name} draws from its nozzle, which is {height} above its level. {effect}"
        )
        {
            Severity = mayBeALift ? Severity.Caution : Severity.Critical,
        };
    }

    private void AddForSubmergence(int link, int vessel, Length depth)
    {
        if (
            network.Links[link] is not PipeLink pipe
            || !pipe.Segments.Any(static segment => segment.HasFittingAt(FittingPlace.Start))
        )
            return;

        var pipes = state.SegmentsAt(link)?.Segments.Where(segment => segment.Segment.Bore is not null) ?? [];
        var inlet = model.FlowOf(link) > 0 ? pipes.FirstOrDefault() : pipes.LastOrDefault();
        if (inlet is not null && Submergence.CheckOf(inlet, depth, Network.NodePath(vessel)) is { } check)
            Add(check, network.Links[link].Name);
    }
}

using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Networks;

/// <summary>A network's parts as they were given, each with its result where there is a state.</summary>
internal static class NetworkBlocks
{
    public static Grid? Curves(Chapter chapter, Network network) =>
        chapter.Table(
            "Makers' curves, as given",
            network
                .Links.OfType<CurvePumpLink>()
                .Where(link => link.Pump.Displacement is null)
                .SelectMany(link => link.Pump.Curve.Points.Select(point => (link.Id, link.Pump, Point: point))),
            new("Link", row => row.Id),
            new("Speed", row => row.Pump.CurveSpeed),
            new("Impeller", row => row.Pump.CurveImpeller),
            new("Flow", row => row.Point.Flow),
            new("Head", row => row.Point.Head),
            new("Efficiency", row => row.Point.Efficiency),
            new("NPSHr", row => row.Point.Npshr)
        );

    public static Grid? DisplacementCurves(Chapter chapter, Network network) =>
        chapter.DisplacementCurves(network.Links.OfType<CurvePumpLink>().Select(link => (link.Id, link.Pump)));

    public static Grid? Nodes(Chapter chapter, Network network, NetworkState? state)
    {
        var barometric = network.Conditions.BarometricPressure;
        var rows = network.Nodes.Select(
            (node, index) =>
                (Node: node, Vessel: node as Vessel, Junction: node as Junction, State: state?.NodeAt(index))
        );
        return chapter.Table("Nodes", rows, new("Node", row => row.Node.Id), new("Kind", row => row.Vessel switch
                {
                    null => row.Junction is { HasAirValve: true } ? "air valve" : "junction",
                    { IsOutlet: true } => "outlet",
                    { Bladder: not null } => "pressure tank",
                    _ => "vessel",
                }), new("Elevation", row => row.Junction?.Elevation ?? row.Vessel?.Elevation), new("Level", row => row.Vessel?.Level), new("Gas pressure", row => row.Vessel?.Pressure.ToGauge(barometric)), new("Demand", row => row.Junction is { Demand.CubicMetersPerSecond: not 0 } junction ? junction.Demand : null), new("Emitter", row => row.Junction?.Emitter is { } emitter ? $"{chapter.Show(emitter.Flow)} × (p / {chapter.Show(emitter.AtPressure)})^{chapter.Bare(emitter.Exponent)}" : null), new("Required", row => row.Junction?.RequiredPressure?.ToGauge(barometric)), new("Head", row => row.State?.Head), new("Pressure", row => row.State?.Pressure), new("Net flow", row => row.State?.NetFlow), new("Pumping level", row => row.State?.PumpingLevel), new("Supply pressure", row => row.State?.SupplyPressure));
    }

    public static Grid? Links(Chapter chapter, Network network, NetworkState? state)
    {
        var rows = network.Links.Select(
            (link, index) => (Link: link, State: state?.LinkAt(index), Pipes: link.Stretches.ToList())
        );
        return chapter.Table(
            "Links",
            rows,
            new("Link", row => row.Link.Id),
            new("From", row => row.Link.From),
            new("To", row => row.Link.To),
            new("As given", row => string.Join(", ", Particulars(chapter, row.Link, network.Conditions))),
            new("Least bore", row => row.Pipes.Count > 0 ? row.Pipes.MinBy(pipe => pipe.Bore.Meters).Bore : null),
            new("Length", row =>
                row.Pipes.Count > 0 ? Length.FromMeters(row.Pipes.Sum(pipe => pipe.Length.Meters)) : null
            ),
            new("Status", row => row.State?.Status),
            new("Flow", row => row.State?.Flow),
            new("Head loss", row => row.State?.HeadLoss),
            new("Velocity", row => row.State?.Velocity)
        );
    }

    private static IEnumerable<string> Particulars(Chapter chapter, Link link, Conditions conditions)
    {
        var valve = (link as PipeLink)?.Valve;
        yield return valve switch
        {
            FlowControlValve held => $"holds {chapter.Show(held.Flow)}",
            PressureReducingValve held =>
                $"reduces to {chapter.Show(held.Pressure.ToGauge(conditions.BarometricPressure))}",
            PressureSustainingValve held =>
                $"sustains {chapter.Show(held.Pressure.ToGauge(conditions.BarometricPressure))}",
            _ => Wording.Plain(JsonName.Of(link.Kind)),
        };
        if (valve is FlowControlValve { MinPressureDrop.Pascals: > 0 } needing)
            yield return $"needs {chapter.Show(needing.MinPressureDrop)}";
        if (valve?.WideOpen is { } open)
            yield return $"wide open {chapter.Describe(open)}";
        if (link is SizedPumpLink { Flow: { } flow })
            yield return $"for {chapter.Show(flow)}";
        if (link is CurvePumpLink { HasDrive: true })
            yield return "on a drive";
        if (link is CurvePumpLink { Pump.IsStaged: true } set)
            yield return set.SleepFlow is { } sleep ? $"staged, sleeps under {chapter.Show(sleep)}" : "staged";
        if (link is PumpLink { SameAs: { } original })
            yield return $"same as {original}";
        if (link is PumpLink { NpshMargin.Meters: > 0 } pump)
            yield return $"NPSH margin {chapter.Show(pump.NpshMargin)}";
        if (link.HasCheckValve)
            yield return "check valve";
        if (link.IsClosed)
            yield return "closed";
        if (link.RequiredFlow is { } least)
            yield return $"requires {chapter.Show(least)}";
        if (link.RequiredPressureDrop is { } drop)
            yield return $"{(link.HasSensor ? "set point" : "requires")} {chapter.Show(drop)}";
    }
}

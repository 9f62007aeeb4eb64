using System.Globalization;
using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Networks;

/// <summary>
/// A network's calculation sheet: the result and the drawing on its first page, then the pumps, the nodes, the links
/// and their working.
/// </summary>
internal static class NetworkSheet
{
    public static Paper Of(NetworkResponse response, CancellationToken aborted)
    {
        var network = response.Solution.Network;
        var request = response.Request as NetworkRequest;
        var paper = new Paper("Network calculation", response.File?.Title ?? response.Sizing?.Link, response);
        paper.Add(
            new SideBySide(
                [Result(paper, response), paper.Energy(response.Energy)],
                [paper.LiquidAndSite(network.Conditions, request)]
            ),
            Duties(paper, response),
            paper.Warnings(response.Warnings),
            NetworkDrawing.CanDraw(network)
                ? new Picture(NetworkDrawing.Draw(response, aborted, isForAPage: true), HeightInMillimeters: 130)
                : null,
            response.View.PathIn(response.Solution).Links.Count > 0
                ? new Picture(LongSectionChart.Draw(response), HeightInMillimeters: 95)
                : null,
            new Heading("Inputs and results"),
            paper.Notes(),
            paper.SourceOfLiquid(request?.Fluid),
            request is null ? null : paper.DriveInputs(request)
        );

        AddPumps(paper, response);
        paper.Add(
            Nodes(paper, response.Solution),
            Links(paper, response.Solution),
            paper.Valves(ValvesOf(response.Solution))
        );
        if (response is { TypedSegments: { } typed, Solution.State: { } state })
            AddWorking(paper, typed, state, network);

        paper.Add(
            new Heading("Methods"),
            new Paragraph(
                "The flows balance at each junction, and along each link the head falls by its loss or rises "
                    + "by its pump's head. They are found by the global gradient method (Todini and Pilati, 1988), "
                    + "and then checked against those equations. Heads and pressures are total: they include the "
                    + "velocity head."
            ),
            request is null
                ? new Paragraph(
                    "The losses, the pumps and the valves follow the laws and constants of EPANET 2.3, at time 0."
                )
                : SiteBlocks.LossMethods(network.Conditions)
        );
        return paper;
    }

    public static IEnumerable<ValveRow> ValvesOf(NetworkSolution solution) =>
        from link in solution.Network.Links.Index()
        let valve = solution.State?.ValveAt(link.Index)
        where valve is not null
        select new ValveRow(
            link.Item.Id,
            valve.PressureDrop,
            valve.Coefficient,
            valve.Opening,
            valve.Coefficient is null ? null : valve.ChokedPressureDrop
        )
        {
            Flow = solution.State?.LinkAt(link.Index).Flow,
        };

    private static FigureList? Result(Paper paper, NetworkResponse response)
    {
        var network = response.Solution.Network;
        var governing = response.Sizing?.GovernedBy;
        string? PressureAt(NodeState? node) =>
            node is { } known ? $"{paper.Show(known.Pressure)} at {known.Node.Id}" : null;

        return paper.Figures(
            "Result",
            ("Status", NetworkDrawing.WhyNoNumbers(response.Status) ?? "Solved and checked"),
            (
                "Time",
                response.File is { } file
                    ? $"the start of the run, {file.StartClock.ToString("HH:mm", CultureInfo.InvariantCulture)}"
                    : null
            ),
            ("Nodes and links", $"{network.Nodes.Count} and {network.Links.Count}"),
            ("Load", (response.Request as NetworkRequest)?.Load),
            ("Lowest pressure", PressureAt(response.Solution.State?.LowestJunction)),
            ("Highest pressure", PressureAt(response.Solution.State?.HighestJunction)),
            ("Sized pump", response.Sizing?.Link),
            ("Flow of all sized pumps", response.Sizing?.Flow),
            ("Their total head", response.Sizing?.TotalHead),
            ("Governed by", governing?.Node ?? governing?.Link),
            ("Absorbed power, all pumps", response.AbsorbedPower)
        );
    }

    private static Grid? Duties(Paper paper, NetworkResponse response)
    {
        var pumps = response
            .Links?.Where(link => link.Pump is not null)
            .Select(link => (link.Id, Unit: Given(link.Pump)))
            ?? [];
        return paper.Table(
            "Pumps: one unit of each",
            pumps,
            new("Link", pump => pump.Id),
            new("Tag", pump => pump.Unit.Tag),
            new("Units", pump => pump.Unit.Count),
            new("Flow", pump => pump.Unit.Flow),
            new("Head", pump => pump.Unit.Head),
            new("Rated flow", pump => pump.Unit.Rated?.Flow),
            new("Rated head", pump => pump.Unit.Rated?.TotalHead),
            new("Speed", pump => pump.Unit.Speed),
            new("Speed ratio", pump => pump.Unit.SpeedRatio),
            new("Efficiency", pump => pump.Unit.Efficiency),
            new("Absorbed power", pump => pump.Unit.AbsorbedPower),
            new("NPSHa", pump => pump.Unit.Npsha),
            new("NPSHr", pump => pump.Unit.Npshr),
            new("Flow / BEP", pump => pump.Unit.BepRatio),
            new("Motor", pump => pump.Unit.Motor?.Rating)
        );
    }

    private static void AddPumps(Paper paper, NetworkResponse response)
    {
        var points = response
            .Solution.Network.Links.OfType<CurvePumpLink>()
            .SelectMany(link => link.Pump.Curve.Points.Select(point => (link.Id, link.Pump, Point: point)));
        paper.Add(
            paper.Table(
                "Makers' curves, as given",
                points,
                new("Link", row => row.Id),
                new("Speed", row => row.Pump.CurveSpeed),
                new("Impeller", row => row.Pump.CurveImpeller),
                new("Flow", row => row.Point.Flow),
                new("Head", row => row.Point.Head),
                new("Efficiency", row => row.Point.Efficiency),
                new("NPSHr", row => row.Point.Npshr)
            )
        );
        if (response.Solution.SystemCurve is not null)
            paper.Add(new Picture(NetworkCurveChart.Draw(response)));
    }

    private static Grid? Nodes(Paper paper, NetworkSolution solution)
    {
        var barometric = solution.Network.Conditions.BarometricPressure;
        var rows = solution.Network.Nodes.Select(
            (node, index) =>
                (Node: node, Vessel: node as Vessel, Junction: node as Junction, State: solution.State?.NodeAt(index))
        );
        return paper.Table("Nodes", rows, new("Node", row => row.Node.Id), new("Kind", row => row.Vessel switch
                {
                    null => row.Junction is { HasAirValve: true } ? "air valve" : "junction",
                    { IsOutlet: true } => "outlet",
                    _ => "vessel",
                }), new("Elevation", row => row.Junction?.Elevation ?? row.Vessel?.Elevation), new("Level", row => row.Vessel?.Level), new("Gas pressure", row => row.Vessel?.Pressure.ToGauge(barometric)), new("Demand", row => row.Junction is { Demand.CubicMetersPerSecond: not 0 } junction ? junction.Demand : null), new("Emitter", row => row.Junction?.Emitter is { } emitter ? $"{paper.Show(emitter.Flow)} × (p / {paper.Show(emitter.AtPressure)})^{paper.Bare(emitter.Exponent)}" : null), new("Required", row => row.Junction?.RequiredPressure?.ToGauge(barometric)), new("Head", row => row.State?.Head), new("Pressure", row => row.State?.Pressure), new("Net flow", row => row.State?.NetFlow));
    }

    private static Grid? Links(Paper paper, NetworkSolution solution)
    {
        var rows = solution.Network.Links.Select(
            (link, index) => (Link: link, State: solution.State?.LinkAt(index), Pipes: link.Stretches.ToList())
        );
        return paper.Table(
            "Links",
            rows,
            new("Link", row => row.Link.Id),
            new("From", row => row.Link.From),
            new("To", row => row.Link.To),
            new("As given", row => string.Join(", ", Particulars(paper, row.Link, solution.Network.Conditions))),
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

    private static IEnumerable<string> Particulars(Paper paper, Link link, Conditions conditions)
    {
        var valve = (link as PipeLink)?.Valve;
        yield return valve switch
        {
            FlowControlValve held => $"holds {paper.Show(held.Flow)}",
            PressureReducingValve held =>
                $"reduces to {paper.Show(held.Pressure.ToGauge(conditions.BarometricPressure))}",
            PressureSustainingValve held =>
                $"sustains {paper.Show(held.Pressure.ToGauge(conditions.BarometricPressure))}",
            _ => Wording.Plain(JsonName.Of(link.Kind)),
        };
        if (valve is FlowControlValve { MinPressureDrop.Pascals: > 0 } needing)
            yield return $"needs {paper.Show(needing.MinPressureDrop)}";
        if (valve?.WideOpen is { } open)
            yield return $"wide open {paper.Describe(open)}";
        if (link is SizedPumpLink { Flow: { } flow })
            yield return $"for {paper.Show(flow)}";
        if (link is CurvePumpLink { HasDrive: true })
            yield return "on a drive";
        if (link is PumpLink { NpshMargin.Meters: > 0 } pump)
            yield return $"NPSH margin {paper.Show(pump.NpshMargin)}";
        if (link.HasCheckValve)
            yield return "check valve";
        if (link.IsClosed)
            yield return "closed";
        if (link.RequiredFlow is { } least)
            yield return $"requires {paper.Show(least)}";
        if (link.RequiredPressureDrop is { } drop)
            yield return $"{(link.HasSensor ? "set point" : "requires")} {paper.Show(drop)}";
    }

    private static void AddWorking(
        Paper paper,
        IReadOnlyDictionary<int, List<SegmentInput>> typed,
        NetworkState state,
        Network network
    )
    {
        var conditions = network.Conditions;
        var rows = typed.SelectMany(link =>
            state.SegmentsAt(link.Key) is { } run
                ? SegmentRow.Of(link.Value, run, $"{network.Links[link.Key].Id} / ")
                : []
        );
        paper.Add(
            new Heading("Working"),
            SegmentBlocks.Formulas,
            paper.Segments("Segments", rows),
            paper.Fittings("Fittings", rows, conditions.FittingMethod),
            paper.Equipment("Equipment", rows, conditions)
        );
    }
}

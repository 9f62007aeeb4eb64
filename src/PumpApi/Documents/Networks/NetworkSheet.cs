using System.Globalization;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Networks;

/// <summary>
/// A network's calculation sheet: the result and the drawing on its first page, then the pumps, the nodes, the links
/// and their working.
/// </summary>
internal static class NetworkSheet
{
    public static Chapter Of(NetworkResponse response, CancellationToken aborted)
    {
        var network = response.Solution.Network;
        var request = response.Request as NetworkInput;
        var chapter = Chapter.Open("Network calculation", response.File?.Title ?? response.Sizing?.Link, response);
        chapter.Add(
            new SideBySide(
                [Result(chapter, response), chapter.Energy(response.Energy)],
                [chapter.LiquidAndSite(network.Conditions, request)]
            ),
            Duties(chapter, response),
            chapter.Warnings()
        );
        chapter.Add(chapter.FirePumps(response.Solution));
        chapter.Add(chapter.DisplacementPumps(response.Solution));
        chapter.Add(PicturesOf(response, aborted));
        chapter.Add(
            new Heading("Inputs and results"),
            chapter.Notes(),
            chapter.SourceOfLiquid(request?.Fluid),
            request is null ? null : chapter.DriveInputs(request)
        );

        chapter.Add(
            NetworkBlocks.Curves(chapter, network),
            NetworkBlocks.DisplacementCurves(chapter, network),
            response.Solution.SystemCurve is null ? null : new Picture(NetworkCurveChart.Draw(response)),
            NetworkBlocks.Nodes(chapter, network, response.Solution.State),
            chapter.Sources(network, figures: []),
            NetworkBlocks.Links(chapter, network, response.Solution.State),
            chapter.Valves(ValveRow.AllOf(response.Solution))
        );
        AddWorkingAndMethods(chapter, response);
        return chapter;
    }

    /// <summary>
    /// Its drawing and its long section. A long chain has only the section, since its schematic would be one row
    /// over several pages.
    /// </summary>
    public static IEnumerable<Picture> PicturesOf(NetworkResponse response, CancellationToken aborted)
    {
        const int LongChain = 12;
        const double MostOfItsLinks = 0.8;

        var network = response.Solution.Network;
        var inSection = response.View.PathIn(response.Solution).Links.Count;
        var isALongChain =
            inSection >= LongChain && inSection >= MostOfItsLinks * network.Links.Count && !Placement.IsGiven(network);
        if (NetworkDrawing.CanDraw(network) && !isALongChain)
            yield return new Picture(
                NetworkDrawing.Draw(response, aborted, isForAPage: true),
                HeightInMillimeters: 130
            );
        if (inSection > 0)
            yield return new Picture(LongSectionChart.Draw(response), HeightInMillimeters: 95);
    }

    public static void AddWorkingAndMethods(Chapter chapter, NetworkResponse response)
    {
        var network = response.Solution.Network;
        if (response is { TypedSegments: { } typed, Solution.State: { } state })
            AddWorking(chapter, typed, state, network);

        chapter.Add(
            new Heading("Methods"),
            new Paragraph(
                "The flows balance at each junction, and along each link the head falls by its loss or rises "
                    + "by its pump's head. They are found by the global gradient method (Todini and Pilati, 1988), "
                    + "and then checked against those equations. Heads and pressures are total: they include the "
                    + "velocity head."
            ),
            response.Request is not NetworkInput
                ? new Paragraph("The losses, the pumps and the valves follow the laws and constants of EPANET 2.3.")
                : SiteBlocks.LossMethods(network.Conditions)
        );
    }

    private static FigureList? Result(Chapter chapter, NetworkResponse response)
    {
        var network = response.Solution.Network;
        var governing = response.Sizing?.GovernedBy;
        string? PressureAt(NodeState? node) =>
            node is { } known ? $"{chapter.Show(known.Pressure)} at {known.Node.Id}" : null;

        return chapter.Figures(
            "Result",
            ("Status", StatusWords.WhyNoNumbers(response.Status) ?? "Solved"),
            ("Time", response.File is { } file ? TimeOf(chapter, file.StartClock, response.At) : null),
            ("Nodes and links", $"{network.Nodes.Count} and {network.Links.Count}"),
            ("Load", (response.Request as NetworkInput)?.Load),
            ("Lowest pressure", PressureAt(response.Solution.State?.LowestJunction)),
            ("Highest pressure", PressureAt(response.Solution.State?.HighestJunction)),
            ("Sized pump", response.Sizing?.Link),
            ("Flow of all sized pumps", response.Sizing?.Flow),
            ("Their total head", response.Sizing?.TotalHead),
            ("Governed by", governing?.Node ?? governing?.Link),
            ("Absorbed power, all pumps", response.AbsorbedPower)
        );
    }

    private static string TimeOf(Chapter chapter, TimeOnly startClock, Period time)
    {
        var clock = startClock.AddHours(time.Hours).ToString("HH:mm", CultureInfo.InvariantCulture);
        return time.Seconds > 0 ? $"{chapter.Show(time)} into the run, {clock}" : $"the start of the run, {clock}";
    }

    private static Grid? Duties(Chapter chapter, NetworkResponse response)
    {
        var pumps = response
            .Links?.Where(link => link.Pump is not null)
            .Select(link => (link.Id, Unit: Given(link.Pump)))
            ?? [];
        return chapter.Table(
            "Pumps: one unit of each",
            pumps,
            new("Link", pump => pump.Id),
            new("Tag", pump => pump.Unit.Tag),
            new("Units", pump => pump.Unit.Count),
            new("Running", pump => pump.Unit.Running),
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

    private static void AddWorking(
        Chapter chapter,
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
        chapter.Add(
            new Heading("Working"),
            SegmentBlocks.FormulasFor(conditions.Liquid),
            chapter.Segments("Segments", rows),
            chapter.Fittings("Fittings", rows, conditions.FittingMethod),
            chapter.Equipment("Equipment", rows, conditions)
        );
        chapter.Add(
            from link in typed.Keys
            from profile in (state.ProfilesAt(link) ?? []).Index()
            select chapter.Profile(
                $"{network.Links[link].Id} / {profile.Index + 1}",
                profile.Item,
                "Its elevations are above the network's datum."
            )
        );
    }
}

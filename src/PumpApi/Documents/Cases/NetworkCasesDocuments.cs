using PumpApi.Documents.Charts;
using PumpApi.Documents.Networks;
using PumpApi.Documents.Sheets;
using PumpApi.Domain.Studies;

namespace PumpApi.Documents.Cases;

/// <summary>The data sheet, the chart and the table of a network's cases.</summary>
internal static class NetworkCasesDocuments
{
    private const int MostPanels = 4;

    /// <summary>A larger network has its links in the answer of each case.</summary>
    private const int MostLinksListed = 60;

    public static string Draw(NetworkCasesResponse response, CancellationToken aborted)
    {
        var budget = new WorkBudget(aborted);
        var pumps = response.Study.Pumps;
        var names = Labels.Distinct(pumps.Select(NameOf), 14);
        var panels = pumps
            .Take(MostPanels)
            .Select(
                (pump, index) =>
                    PanelOf(response, pump, pumps.Count > 1 ? $"Head of {names[index]}" : "Total head", budget)
            );
        var tag = pumps.Count switch
        {
            1 => NameOf(pumps[0]),
            > MostPanels => $"the first {MostPanels} of {pumps.Count} pumps",
            _ => null,
        };
        return CasesChart.Draw(tag, [.. panels], response.AnswerUnits);
    }

    /// <summary>A row for each case and pump.</summary>
    public static CsvTable Tabulate(NetworkCasesResponse response) =>
        CsvTable.Of(
            from one in response.Cases.Index()
            from pump in response.Study.Pumps.DefaultIfEmpty().Index()
            select new CaseRow(
                one.Item,
                pump.Item?.Link,
                pump.Item?.Cases[one.Index],
                isFirstOfItsCase: pump.Index == 0
            )
        );

    public static Chapter SheetOf(NetworkCasesResponse response, CancellationToken aborted)
    {
        var budget = new WorkBudget(aborted);
        var pumps = response.Study.Pumps;
        var chapter = new Chapter("Pump data sheet", pumps is [var only] ? NameOf(only) : null, response);
        var cases = response.Cases.ConvertAll(one => new SheetCase(
            one.Name,
            one.Result.Status is NetworkStatus.Ok ? null : one.Result.Status,
            one.Case.HasOwnHours ? one.Case.Solution.Network.Operation?.HoursPerYear : null,
            one.Warnings
        ));
        var sheet = new DataSheet(chapter, cases, response.Energy);

        sheet.AddPumps(
            [
                .. pumps.Select(pump => new PumpPage(
                    NameOf(pump),
                    pump,
                    ServiceOf(chapter, response, pump),
                    FiguresOf(response, pump),
                    CasesChart.Draw(
                        NameOf(pump),
                        [PanelOf(response, pump, "Total head", budget)],
                        response.AnswerUnits,
                        DataSheet.ChartShare
                    )
                )),
            ],
            chapter.Notes()
        );
        chapter.Add(
            new Heading("The network in each case", StartsAPage: true),
            sheet.Notes(),
            new Paragraph(
                $"Levels are above the network's datum. Pressures are at the pump's center line, and include the velocity head. NPSH available has its margin taken off. {chapter.SourceOfLiquid(response.Posted.Fluid)?.Text}"
            )
        );
        AddNetwork(sheet, response.Cases);
        AddValves(chapter, response, budget);
        return chapter;
    }

    private static string NameOf(PumpStudy pump) =>
        pump.Tag is { } tag && tag != pump.Link ? $"{tag} ({pump.Link})" : pump.Link ?? "";

    private static CasesPanel PanelOf(NetworkCasesResponse response, PumpStudy pump, string title, WorkBudget budget)
    {
        var id = Given(pump.Link);
        var points = pump
            .Cases.Select(one =>
                (
                    Duty: CaseCurves.PointOf(one.Duty, one.Unit?.Count ?? 1),
                    Rated: CaseCurves.PointOf(one.Rated, one.Unit?.Count ?? 1)
                )
            )
            .ToList();
        var last = Sampling.Farthest([
            VolumeFlow.FromCubicMetersPerHour(1e-6),
            .. points.Select(point => (point.Rated ?? point.Duty)?.Flow * 1.3),
        ]);
        var curves = response.Cases.Select(
            (one, index) =>
            {
                var runs = pump.Cases[index].Unit is not null;
                var curve = runs
                    ? NetworkResponse
                        .Solve(() =>
                            one.Case.Solution.Network.Solve(new SystemCurveQuery(id) { MaxFlow = last }, budget)
                        )
                        .SystemCurve
                    : null;
                return new CaseCurves(
                    one.Name,
                    curve?.Points ?? [],
                    curve?.PumpCurve ?? [],
                    points[index].Duty,
                    points[index].Rated
                );
            }
        );
        return new CasesPanel(title, [.. curves], "Pump, all its units");
    }

    private static IEnumerable<(string, object?)> ServiceOf(
        Chapter chapter,
        NetworkCasesResponse response,
        PumpStudy pump
    )
    {
        var request = response.Posted;
        var link = response.Cases.Select(one => LinkOf(one, pump)).OfType<PumpLink>().First();
        var margins = link is SizedPumpLink ? request.Margins?.ToMargins() : null;
        return
        [
            ("Liquid", request.Fluid?.Label),
            ("From", link.From),
            ("To", link.To),
            ("Flow control", link is CurvePumpLink { HasDrive: true } ? "speed" : null),
            ("Speed", (link as SizedPumpLink)?.Speed),
            ("Stages", (link as SizedPumpLink)?.Stages ?? (link as CurvePumpLink)?.Pump.Stages),
            ("Impeller", (link as CurvePumpLink)?.Pump.Impeller),
            ("NPSH margin", link.NpshMargin.Meters > 0 ? link.NpshMargin : null),
            (
                "Margins on flow and head",
                margins is null ? null : $"{chapter.Show(margins.Flow)} and {chapter.Show(margins.Head)}"
            ),
        ];
    }

    private static Link? LinkOf(NetworkCaseResult one, PumpStudy pump) =>
        one.Case.LinkOfPump(Given(pump.Link)) is { } link ? one.Case.Solution.Network.Links[link] : null;

    private static IEnumerable<Column<int>> FiguresOf(NetworkCasesResponse response, PumpStudy pump)
    {
        var places = response.Cases.ConvertAll(one => one.Case.SurroundingsOf(Given(pump.Link)));
        return
        [
            new("Elevation of the pump", index => places[index]?.Elevation),
            new("Suction level", index => places[index]?.SuctionLevel),
            new("Velocity in the suction pipe", index => places[index]?.SuctionVelocity),
            new("Velocity in the discharge pipe", index => places[index]?.DischargeVelocity),
        ];
    }

    private static void AddNetwork(DataSheet sheet, List<NetworkCaseResult> cases)
    {
        NetworkState? StateIn(int index) => cases[index].Case.Solution.State;
        var byId = cases.ConvertAll(one =>
            one.Result.Links?.Take(MostLinksListed + 1).ToDictionary(link => link.Id, LinkResult? (link) => link)
        );
        List<string> links = [.. byId.SelectMany(solved => solved?.Keys.AsEnumerable() ?? []).Distinct()];
        var levels = cases.ConvertAll(one =>
            one.Case.Solution.Network.Nodes.OfType<Vessel>()
                .Take(MostLinksListed)
                .ToDictionary(vessel => vessel.Id, vessel => (Length?)vessel.Level)
        );

        sheet.AddByCase(
            "The whole network",
            [
                new("Load", index =>
                    cases.Exists(one => LoadOf(one) is not null)
                        ? LoadOf(cases[index]) ?? Percentage.FromFraction(1)
                        : null
                ),
                .. levels
                    .SelectMany(vessels => vessels.Keys)
                    .Distinct()
                    .Select(id => new Column<int>($"Level of {id}", index => levels[index].GetValueOrDefault(id))),
                new("Absorbed power, all pumps", index => cases[index].Result.AbsorbedPower),
                new("Energy in its hours, kWh", index =>
                    cases[index].Case.HasOwnHours ? cases[index].Result.Energy?.AnnualEnergy : null
                ),
                new("Governed by", index =>
                    cases[index].Result.Sizing?.GovernedBy is { } place ? place.Node ?? place.Link : null
                ),
                new("Lowest pressure", index => StateIn(index)?.LowestJunction?.Pressure),
                new("Lowest at", index => StateIn(index)?.LowestJunction?.Node.Id),
                new("Highest pressure", index => StateIn(index)?.HighestJunction?.Pressure),
                new("Highest at", index => StateIn(index)?.HighestJunction?.Node.Id),
            ]
        );
        if (links.Count is 0 or > MostLinksListed)
            return;

        sheet.AddByCase(
            "Flows",
            links.ConvertAll(id => new Column<int>(id, index => byId[index]?.GetValueOrDefault(id)?.Flow))
        );
        sheet.AddByCase(
            "Velocities",
            links.ConvertAll(id => new Column<int>(id, index => byId[index]?.GetValueOrDefault(id)?.Velocity))
        );
    }

    private static Percentage? LoadOf(NetworkCaseResult one) => ((NetworkInput)one.Result.Request).Load;

    private static void AddValves(Chapter chapter, NetworkCasesResponse response, WorkBudget budget)
    {
        static IEnumerable<ValveRow> RowsOf(string name, NetworkSolution? solution) =>
            solution is null ? [] : NetworkSheet.ValvesOf(solution).Select(valve => valve with { Case = name });

        chapter.Add(chapter.Valves(response.Cases.SelectMany(one => RowsOf(one.Name, one.Case.Solution))));
        var onAssumed = response.Cases.SelectMany(
            (one, index) =>
                RowsOf(one.Name, NetworkResponse.Solve(() => response.Study.SolveOnAssumedCurves(index, budget)))
        );
        if (chapter.Valves(onAssumed, "Control valves, on the assumed curve") is { } table)
            chapter.Add(
                table,
                new Paragraph(
                    "Power, energy and the first table of valves are those of a pump that makes only the head needed. One at a fixed speed makes more at part load, which the valves must take. The second table assumes a parabola from its estimated shut-off head through its greatest flow."
                )
            );
    }

    private sealed class CaseRow(NetworkCaseResult one, string? link, PumpCase? pump, bool isFirstOfItsCase)
    {
        public string Name => one.Name;

        public NetworkStatus Status => one.Result.Status;

        public string? Link => link;

        public int? UnitsRunning => pump?.Unit?.Count;

        public VolumeFlow? Flow => pump?.Unit?.Flow;

        public Length? TotalHead => pump?.Unit?.Head;

        public Length? Npsha => pump?.Unit?.Npsha;

        public Power? AbsorbedPower => pump?.Unit?.AbsorbedPower;

        public VolumeFlow? RatedFlow => pump?.Rated?.Flow;

        public Length? RatedHead => pump?.Rated?.TotalHead;

        public GaugePressure? SuctionPressure => pump?.SuctionPressure;

        public GaugePressure? DischargePressure => pump?.DischargePressure;

        public Power? RequiredPower => pump?.Motor?.RequiredPower;

        /// <summary>Of all pumps, and so given once, that the column adds up.</summary>
        public double? KilowattHoursPerYear =>
            isFirstOfItsCase && one.Case.HasOwnHours ? one.Result.Energy?.AnnualEnergy : null;

        public IEnumerable<WarningCode> Warnings => one.Warnings.Select(warning => warning.Code).Distinct();
    }
}

using PumpApi.Documents.Charts;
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
        var pumps = response.Study.Pumps.Where(Runs).ToList();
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

    /// <summary>A row for each case, and each pump that runs in some case.</summary>
    public static CsvTable Tabulate(NetworkCasesResponse response) =>
        CsvTable.Of(
            from one in response.Cases.Index()
            from pump in response.Study.Pumps.Where(Runs).DefaultIfEmpty().Index()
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
        var purchases = PurchasesOf(response.Study.Pumps);
        var chapter = Chapter.Open(
            "Pump data sheet",
            purchases is [var only] ? string.Join(", ", only.Select(NameOf)) : null,
            response
        );
        var cases = response.Cases.ConvertAll(one => new SheetCase(
            one.Name,
            one.Result.Status is NetworkStatus.Ok ? null : one.Result.Status,
            one.Case.HasOwnHours ? one.Case.Solution.Network.Operation?.HoursPerYear : null
        ));
        var sheet = new DataSheet(chapter, cases, response.Energy);

        sheet.AddPumps([.. purchases.Select(twins => PageOf(chapter, response, twins, budget))], chapter.Notes());
        chapter.Add(
            chapter.FirePumps(
                from one in response.Cases
                let solution = one.Case.Solution
                where solution.HasFirePump
                from link in solution.Network.Links.Index()
                select (link.Item.Id, one.Name, solution.FireAt(link.Index), solution.Network.Conditions.Liquid)
            )
        );
        chapter.Add(
            new Heading("The network in each case", StartsAPage: true),
            sheet.Notes(),
            new Paragraph(
                $"Levels are above the network's datum. Pressures are at the pump's center line, and include the velocity head. NPSH available has its margin taken off. {chapter.SourceOfLiquid(response.Posted.Fluid)?.Text}"
            )
        );
        AddNetwork(sheet, response.Cases);
        AddValves(chapter, response);
        return chapter;
    }

    private static string NameOf(PumpStudy pump) =>
        pump.Tag is { } tag && tag != pump.Link ? $"{tag} ({pump.Link})" : pump.Link ?? "";

    private static bool Runs(PumpStudy pump) => pump.Cases.Any(one => one.Unit is not null);

    // Each pump with its twins.
    private static List<List<PumpStudy>> PurchasesOf(IReadOnlyList<PumpStudy> pumps) =>
        [
            .. pumps
                .GroupBy(pump => pump.Twins.Append(Given(pump.Link)).Min(StringComparer.Ordinal))
                .Select(twins => twins.ToList()),
        ];

    private static PumpPage PageOf(
        Chapter chapter,
        NetworkCasesResponse response,
        List<PumpStudy> twins,
        WorkBudget budget
    )
    {
        var drawn = twins.First(Runs);
        var chart = CasesChart.Draw(
            NameOf(drawn),
            [PanelOf(response, drawn, "Total head", budget)],
            response.AnswerUnits,
            DataSheet.ChartShare
        );
        return new PumpPage(
            twins.ConvertAll(pump => new PagedPump(NameOf(pump), pump, FiguresOf(response, pump))),
            ServiceOf(chapter, response, drawn),
            chart
        );
    }

    private static CasesPanel PanelOf(NetworkCasesResponse response, PumpStudy pump, string title, WorkBudget budget)
    {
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
        var solved = NetworkResponse.Solve(() => response.Study.SystemCurvesOf(pump, last, budget));
        var curves = response.Cases.Select(
            (one, index) =>
                new CaseCurves(
                    one.Name,
                    solved[index]?.Points ?? [],
                    solved[index]?.PumpCurve ?? [],
                    points[index].Duty,
                    points[index].Rated
                )
        );
        var twins = response.Study.Pumps.Where(other => other == pump || pump.Twins.Contains(other.Link)).ToList();
        var sets = Enumerable
            .Range(0, response.Cases.Count)
            .Select(index => PumpSet.Of(twins.Select(twin => twin.Cases[index])));
        return new CasesPanel(title, [.. curves], "Pump, all its units") { Sets = [.. sets.OfType<PumpSet>()] };
    }

    private static IEnumerable<(string, object?)> ServiceOf(
        Chapter chapter,
        NetworkCasesResponse response,
        PumpStudy pump
    )
    {
        var request = response.Posted;
        var link = response.Cases.Select(one => LinkOf(one, pump)).OfType<PumpLink>().First();
        var ends = response
            .Cases.Select(one => one.Case.SurroundingsOf(link.Id))
            .FirstOrDefault(place => place?.Destination is not null);
        var margins = link is SizedPumpLink ? request.Margins?.ToMargins() : null;
        return
        [
            ("Liquid", request.Fluid?.Label),
            ("From", ends?.Source ?? link.From),
            ("To", ends?.Destination ?? link.To),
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

    private static Column<int>[] FiguresOf(NetworkCasesResponse response, PumpStudy pump)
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

    private static void AddValves(Chapter chapter, NetworkCasesResponse response)
    {
        var atDuty = response.Cases.SelectMany(one =>
            ValveRow.AllOf(one.Case.Solution).Select(valve => valve with { Case = one.Name })
        );
        chapter.Add(chapter.Valves(atDuty));

        var onAssumed =
            from one in response.Cases
            from valve in one.Assumed?.Valves ?? []
            select ValveRow.Of(valve.Link, valve.Valve) with
            {
                Case = one.Name,
            };
        if (chapter.Valves(onAssumed, "Control valves, on the assumed curve") is { } table)
            chapter.Add(
                table,
                new Paragraph(
                    "The energy and the first table of valves are those of a pump that makes only the head needed. One at a fixed speed makes more at part load, which the valves must take. The second table assumes a parabola from its estimated shut-off head through its greatest flow. The motor covers the power on that curve too."
                )
            );
    }

    private sealed class CaseRow(NetworkCaseResult one, string? link, PumpCase? pump, bool isFirstOfItsCase)
    {
        public string Name => one.Name;

        public NetworkStatus Status => one.Result.Status;

        public string? Link => link;

        public int? UnitsRunning => pump?.Unit?.Running ?? pump?.Unit?.Count;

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

        public IEnumerable<WarningCode> Warnings => one.Judgment.Warnings.Select(warning => warning.Code).Distinct();

        public Verdict Verdict => one.Judgment.Verdict;
    }
}

using PumpApi.Documents.Costs;
using PumpApi.Documents.Sheets;
using PumpApi.Documents.Surges;
using PumpApi.Domain.Studies;
using PumpApi.Results.Reports;

namespace PumpApi.Documents.Reports;

/// <summary>
/// The page that a reviewer reads first: the verdict, what was not checked, the governing figures and what to
/// buy.
/// </summary>
internal static class FirstPage
{
    /// <summary>Of each table, so that the page stays one.</summary>
    private const int MostRows = 8;

    public static Chapter Of(ReportResponse report)
    {
        var tag = report.Request is PumpedLineInput line
            ? line.Pump?.Tag ?? (line.Pumps is [var only] ? only.Tag : null)
            : null;
        var chapter = new Chapter("Design report", tag, report);
        var purchases = Purchase.AllOf(report);
        chapter.Add(
            VerdictBlocks.Line(report.Judgment),
            Choice(report),
            Studies(chapter, report),
            new Heading("What to buy"),
            Shortened(Pumps(chapter, purchases)),
            Shortened(Valves(chapter, report)),
            Shortened(Protection(chapter, report))
        );
        if (chapter.Blocks[^1] is Heading)
            chapter.Add(new Paragraph("No pump runs in any study, and there is no valve or protection to size."));
        else if (report.Verdict == Verdict.Fails)
            chapter.Add(new Paragraph("The design fails as it stands, so buy nothing on these figures yet."));

        return chapter;
    }

    private static Grid? Shortened(Grid? table) =>
        table?.Rows.Count > MostRows
            ? table with
            {
                Rows = [.. table.Rows.Take(MostRows)],
                Note = $"Only the first {MostRows} are shown here. The chapters have them all.",
            }
            : table;

    private static Paragraph? Choice(ReportResponse report)
    {
        if (report.Cost is not { } cost)
            return null;

        var subject = report.Chosen switch
        {
            null => "This report is of the system as posted, and not of an alternative.",
            var name when name == cost.Cheapest => "This report is of that alternative.",
            var name when cost.Cheapest is null => $"This report is of the alternative '{name}'.",
            var name => $"This report is of the alternative '{name}', which is not the cheapest.",
        };
        return new Paragraph($"{CostDocuments.FindingOf(cost)} {Labels.Harmless(subject)}");
    }

    private static Grid? Studies(Chapter chapter, ReportResponse report) =>
        chapter.Table("Studies", report.Studies, new("Study", study => study.Answer switch
                {
                    SurgeResponse => $"Surge: {study.Name}",
                    RunResponse => "Run through time",
                    _ => report.AnyCases is null ? "The duty" : "Operating cases",
                }), new("Verdict", study => VerdictBlocks.Line(study.Answer.Judgment).Finding), new("Governing figures", study => FiguresOf(chapter, study.Answer, report.Pumps)));

    private static string FiguresOf(Chapter chapter, JudgedResponse study, IReadOnlyList<PumpStudy> pumps)
    {
        string? Named(string name, object? value, string unit = "") =>
            value is null ? null : $"{name} {chapter.Show(value)}{unit}";
        T? Greatest<T>(Func<Envelope, T?> figure)
            where T : struct, IQuantity => pumps.Select(pump => figure(pump.Envelope)).MaxBy(value => value?.Si);

        string?[] figures = study switch
        {
            SurgeResponse surge => [Named("highest pressure", surge.MaxPressure), Named("lowest", surge.MinPressure)],
            RunResponse run =>
            [
                Named("time covered", run.EndsAt),
                Named("input energy", run.Record.Energy.Input, " kWh"),
                Named(
                    "most starts an hour",
                    run.Record.Pumps.Select(pump => pump.StartsPerHour).DefaultIfEmpty().Max() is > 0 and var starts
                        ? starts
                        : null
                ),
            ],
            _ =>
            [
                Named("greatest flow of a unit", Greatest(all => all.MaxFlow?.Value)),
                Named("greatest head", Greatest(all => all.MaxTotalHead?.Value)),
                Named("greatest power", Greatest(all => all.MaxAbsorbedPower?.Value)),
            ],
        };
        return string.Join("; ", figures.OfType<string>());
    }

    private static Grid? Pumps(Chapter chapter, List<Purchase> purchases) =>
        chapter.Table(
            "Pumps and motors: one unit of each",
            purchases,
            new("Pump", one => one.Name),
            new("Units", one => one.Units),
            new("Greatest flow", one => one.Flow),
            new("Greatest head", one => one.Head),
            new("Least NPSHa", one => one.Npsha),
            new("Shut-off pressure", one => one.ShutOff),
            new("Relief valve, at least", one => one.LeastSetPressure),
            new("Dampener's gas", one => one.DampenerVolume),
            new("Motor", one => one.Motor is { } motor ? motor.Size?.Rating ?? "over the standard sizes" : "not known")
        );

    private static Grid? Valves(Chapter chapter, ReportResponse report)
    {
        var rows = (report.AnyCases ?? report.AsItStands) switch
        {
            CasesResponse line => line.Cases.SelectMany(one => ValveRow.AllOf(one.ControlValves)),
            NetworkCasesResponse network => network.Cases.SelectMany(one =>
                ValveRow
                    .AllOf(one.Case.Solution)
                    .Concat(one.Assumed?.Valves.Select(valve => ValveRow.Of(valve.Link, valve.Valve)) ?? [])
            ),
            _ => [],
        };
        var valves = rows.Where(row => row.Coefficient is not null).GroupBy(row => row.Name);
        return chapter.Table(
            "Control valves",
            valves,
            new("Valve", valve => valve.Key),
            new($"Least {chapter.CoefficientName}", valve => valve.Min(row => chapter.ValueOf(row.Coefficient))),
            new($"Greatest {chapter.CoefficientName}", valve => valve.Max(row => chapter.ValueOf(row.Coefficient))),
            new("Greatest drop", valve => valve.MaxBy(row => row.Drop.Pascals)?.Drop)
        );
    }

    private static Grid? Protection(Chapter chapter, ReportResponse report)
    {
        var devices =
            from surge in report.Surges ?? []
            from device in surge.Result.Record?.Protection ?? []
            select (
                surge.Name,
                What: SurgeInputBlocks.Describe(chapter, device.Device),
                At: (string?)(device.Device.At ?? "the pump's outlet"),
                device.TotalVolume
            );
        var found =
            from surge in report.Surges ?? []
            let record = surge.Result.Record
            where record?.Study.Find is not null
            select (
                surge.Name,
                What: $"least {Wording.Plain(JsonName.Of(Given(record.Study.Find)))}: {chapter.Show(record.Found) ?? "none will do"}",
                At: (string?)null,
                TotalVolume: (Volume?)null
            );
        return chapter.Table(
            "Protection against surge",
            devices.Concat(found),
            new("Surge", row => row.Name),
            new("What", row => row.What),
            new("At", row => row.At),
            new("Total volume", row => row.TotalVolume)
        );
    }
}

using PumpApi.Documents.Cases;
using PumpApi.Documents.Costs;
using PumpApi.Documents.Runs;
using PumpApi.Documents.Sheets;
using PumpApi.Documents.Surges;
using PumpApi.Results.Reports;

namespace PumpApi.Documents.Reports;

/// <summary>
/// A report as one document: its first page, the system, a chapter for each study, the checks and the methods.
/// </summary>
internal static class ReportPaper
{
    public static Paper Of(ReportResponse report, CancellationToken aborted)
    {
        var system = SystemChapter.Of(report, aborted);
        var binder = new Binder(report, system);
        List<Chapter> studies = [.. SheetsOf(report, aborted).Select(study => binder.Bind(study.Title, study.Sheet))];

        var checks = new Chapter("Checks", tag: null, report);
        JudgedResponse OwnerOf(CheckRow row) => report.Studies.Find(study => study.Name == row.Study).Answer;
        checks.Add(
            VerdictBlocks.Line(report.Judgment),
            VerdictBlocks.Checks(checks, report, OwnerOf),
            new Paragraph(
                "A place counts as checked only if every study that it applies to has checked it. Each study's chapter has its own warnings."
            )
        );

        var firstPage = FirstPage.Of(report);
        return new Paper(
            firstPage.Title,
            firstPage.Tag,
            ((PresentedInput)report.Request).Document,
            [firstPage, system, .. studies, checks, binder.Methods]
        );
    }

    private static IEnumerable<(string Title, Chapter Sheet)> SheetsOf(ReportResponse report, CancellationToken aborted)
    {
        var hasOnlyItsCost = report.Studies[0].Answer == report.AsItStands;
        var title = hasOnlyItsCost ? "The duty" : "Operating cases";
        switch (hasOnlyItsCost ? report.AsItStands : report.AnyCases)
        {
            case CasesResponse cases:
                yield return (title, CasesDocuments.SheetOf(cases));
                break;
            case NetworkCasesResponse cases:
                yield return (title, NetworkCasesDocuments.SheetOf(cases, aborted));
                break;
        }

        if (report.Cost is { } cost)
            yield return ("Life-cycle cost", CostDocuments.SheetOf(cost));
        if (report.AnyRun is { } run)
            yield return ("Run through time", RunSheet.Of(run));

        foreach (var surge in report.Surges ?? [])
            yield return (
                Labels.Harmless($"Surge: {surge.Name}{(surge.Case is null ? "" : $", from the case {surge.Case}")}"),
                SurgeSheet.Of(surge.Result)
            );
    }
}

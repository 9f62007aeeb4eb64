using PumpApi.Documents;
using PumpApi.Documents.Costs;
using PumpApi.Documents.Reports;
using PumpApi.Results.Costs;
using PumpApi.Results.Reports;

namespace PumpApi.Features.Reports;

internal static class ReportEndpoints
{
    private const string Section = "Cost and report";

    public static void MapReports(this WebApplication app)
    {
        app.MapCost<CostRequest>(
            "/life-cycle-cost",
            "lifeCycleCost",
            "Designs of a line, by what they cost over their life"
        );
        app.MapCost<NetworkCostRequest>(
            "/network/life-cycle-cost",
            "networkLifeCycleCost",
            "Designs of a network, by what they cost over their life"
        );
        new Route<StudyJob, LineReportResponse>(
            app,
            "/report",
            new StudyIntake<ReportRequest>(app.Services),
            ReportRun.OfALine
        )
            .WithPaper(ReportPaper.Of)
            .Map("report", Section, "The cases, the cost and the surges of one line, as one report");
        new Route<StudyJob, NetworkReportResponse>(
            app,
            "/network/report",
            new StudyIntake<NetworkReportRequest>(app.Services),
            ReportRun.OfANetwork
        )
            .WithPaper(ReportPaper.Of)
            .Map("networkReport", Section, "The cases, the cost, the run and the surges of one network, as one report");
    }

    private static void MapCost<TRequest>(this WebApplication app, string path, string operationId, string summary)
        where TRequest : ApiRequest, IStudyRequest, new() =>
        new Route<StudyJob, CostResponse>(app, path, new StudyIntake<TRequest>(app.Services), (job, aborted) =>
            job.AnswerCost(aborted)
        )
            .WithChart(CostChart.Draw)
            .WithSheet(CostDocuments.SheetOf)
            .WithTable(CostDocuments.Tabulate)
            .Map(operationId, Section, summary);
}

using PumpApi.Documents;
using PumpApi.Documents.Cases;

namespace PumpApi.Features.Studies;

internal static class StudyEndpoints
{
    private const string Section = "Operating cases";

    public static void MapStudies(this WebApplication app)
    {
        new Route<CasesRequest, CasesResponse>(
            app,
            "/cases",
            new VariedIntake<CasesRequest>(app.Services),
            (request, aborted) => request.Answer(aborted)
        )
            .WithChart(CasesDocuments.Draw)
            .WithSheet(CasesDocuments.SheetOf)
            .WithTable(CasesDocuments.Tabulate)
            .Map(
                "cases",
                Section,
                "Several cases of one system: governing figures, motor, shut-off pressure and energy"
            );

        new Route<SensitivityRequest, SensitivityResponse>(
            app,
            "/sensitivity",
            new VariedIntake<SensitivityRequest>(app.Services),
            SensitivityRuns.Answer
        )
            .WithChart(TornadoChart.Draw)
            .Map("sensitivity", Section, "Which uncertain input matters, and how far the result may move");
    }
}

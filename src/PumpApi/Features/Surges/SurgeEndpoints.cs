using PumpApi.Documents;
using PumpApi.Documents.Surges;
using PumpApi.Inputs.Files;

namespace PumpApi.Features.Surges;

internal static class SurgeEndpoints
{
    public static void MapSurge(this WebApplication app)
    {
        app.Map<SurgeRequest>(
            "/surge",
            "surge",
            "The highest and lowest pressure in a line after a trip or a closure, and the least protection"
        );
        app.Map<NetworkSurgeRequest>(
            "/network/surge",
            "networkSurge",
            "The highest and lowest pressure in a network after a trip or a closure, and the least protection"
        );
        new Route<EpanetSurgeRequest, SurgeResponse>(
            app,
            "/network/epanet/surge",
            new EpanetIntake<EpanetSurgeRequest, SurgeFileInput>(app.Services, new EpanetSurgeValidator()),
            (request, aborted) => request.Run(aborted)
        ).MapWithDocuments(
            "epanetSurge",
            "The highest and lowest pressure in an EPANET .inp file after a trip or a closure, and the least protection"
        );
    }

    private static void Map<TRequest>(this WebApplication app, string path, string operationId, string summary)
        where TRequest : ApiRequest, ISurgeRequest, new() =>
        new Route<SurgeJob, SurgeResponse>(app, path, new SurgeIntake<TRequest>(app.Services), (job, aborted) =>
            job.Run(aborted)
        ).MapWithDocuments(operationId, summary);

    private static void MapWithDocuments<TJob>(
        this Route<TJob, SurgeResponse> route,
        string operationId,
        string summary
    )
        where TJob : ApiRequest =>
        route
            .WithChart(SurgeChart.Draw)
            .WithSheet(SurgeSheet.Of)
            .WithTable(SurgeTables.Of)
            .Map(operationId, "Water hammer", summary);
}

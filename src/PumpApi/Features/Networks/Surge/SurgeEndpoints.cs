using PumpApi.Documents;

namespace PumpApi.Features.Networks;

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
    }

    private static void Map<TRequest>(this WebApplication app, string path, string operationId, string summary)
        where TRequest : SiteRequest, ISurgeRequest, new() =>
        new Route<SurgeJob, SurgeResponse>(app, path, new SurgeIntake<TRequest>(app.Services), (job, aborted) =>
            job.Run(aborted)
        )
            .WithChart(SurgeChart.Draw)
            .WithSheet(SurgeSheet.Of)
            .WithTable(Tabulate)
            .Map(operationId, "Water hammer", summary);

    private static CsvTable Tabulate(SurgeResponse response)
    {
        if (response.Record is not { } record)
            return response.Warnings.Count > 0
                ? NetworkEndpoints.CausesOf(response.Outcome, response.Warnings)
                : CsvTable.Of([new { response.Status }]);

        return response.Table == SurgeTable.History
            ? HistoryOf(record)
            : CsvTable.Of(
                from pipe in record.Pipes.Index()
                from point in pipe.Item.Envelope
                select new
                {
                    Pipe = pipe.Index,
                    Name = pipe.Item.Identity.Label,
                    point.Distance,
                    point.Elevation,
                    point.InitialHead,
                    point.MaxHead,
                    point.MinHead,
                    MaxPressure = response.PressureOf(point.MaxHead - point.Elevation),
                    MinPressure = response.PressureOf(point.MinHead - point.Elevation),
                }
            );
    }

    private static CsvTable HistoryOf(SurgeRecord record) =>
        CsvTable.OfSeries(
            record.Times.Count,
            [
                CsvColumn.Of("time", QuantityKind.Time, record.Times),
                .. record.History.SelectMany(point =>
                    new[]
                    {
                        CsvColumn.Of($"pressure at {point.Name}", QuantityKind.GaugePressure, point.Pressures),
                        CsvColumn.Of($"flow at {point.Name}", QuantityKind.Flow, point.Flows),
                    }
                ),
            ]
        );
}

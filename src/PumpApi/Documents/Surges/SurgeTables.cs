namespace PumpApi.Documents.Surges;

/// <summary>A surge as CSV: its envelope, or its history.</summary>
internal static class SurgeTables
{
    public static CsvTable Of(SurgeResponse response)
    {
        if (response.Record is not { } record)
            return response.Warnings.Count > 0
                ? CauseTable.Of(response.Outcome, response.Warnings)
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

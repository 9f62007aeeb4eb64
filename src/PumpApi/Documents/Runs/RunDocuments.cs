namespace PumpApi.Documents.Runs;

/// <summary>The chart, the sheet and the table of a run, of a network or of a file.</summary>
internal static class RunDocuments
{
    public static Route<TRequest, RunResponse> WithRunDocuments<TRequest>(this Route<TRequest, RunResponse> route)
        where TRequest : ApiRequest => route.WithChart(RunChart.Draw).WithSheet(RunSheet.Of).WithTable(Tabulate);

    /// <summary>Each row has the status, so that a run that ended early is not taken for a whole one.</summary>
    private static CsvTable Tabulate(RunResponse response)
    {
        var record = response.Record;
        if (record.Times.Count == 0)
            return CauseTable.Of(record.Status, response.Warnings);

        List<CsvColumn> columns = [CsvColumn.Of("time", QuantityKind.Period, record.Times)];
        columns.AddRange(
            record.Tanks.Select(tank =>
                tank.Pressures is { } pressures
                    ? CsvColumn.Of($"pressure of {tank.Id}", QuantityKind.GaugePressure, pressures.AtTimes)
                    : CsvColumn.Of($"level of {tank.Id}", QuantityKind.Length, tank.Levels)
            )
        );
        columns.AddRange(
            record.Pumps.Select(pump => CsvColumn.Of($"flow of {pump.Id}", QuantityKind.Flow, pump.Flows))
        );
        foreach (var watched in record.Watched)
        {
            if (watched.Pressures is { } pressures)
                columns.Add(CsvColumn.Of($"pressure at {watched.Id}", QuantityKind.GaugePressure, pressures));
            if (watched.Flows is { } flows)
                columns.Add(CsvColumn.Of($"flow in {watched.Id}", QuantityKind.Flow, flows));
        }

        columns.Add(new CsvColumn("status", Kind: null, _ => record.Status));
        return CsvTable.OfSeries(record.Times.Count, columns);
    }
}

using PumpApi.Documents;

namespace PumpApi.Features.Networks;

internal static class RunEndpoints
{
    public static void MapRuns(this WebApplication app)
    {
        new Route<SimulationJob, RunResponse>(
            app,
            "/network/simulation",
            new SimulationIntake(app.Services),
            (job, aborted) => job.Run(new WorkBudget(aborted))
        )
            .WithRunDocuments()
            .Map(
                "networkSimulation",
                NetworkEndpoints.Section,
                "A network through a day or a year: levels, starts, energy and cost"
            );

        new Route<EpanetSimulationRequest, RunResponse>(
            app,
            "/network/epanet/simulation",
            new EpanetIntake<EpanetSimulationRequest>(app.Services, new EpanetSimulationValidator()),
            (request, aborted) => request.Run(new WorkBudget(aborted))
        )
            .WithRunDocuments()
            .Map(
                "epanetSimulation",
                NetworkEndpoints.Section,
                "The same for an EPANET .inp file, with its controls, rules and prices"
            );
    }

    private static Route<TRequest, RunResponse> WithRunDocuments<TRequest>(this Route<TRequest, RunResponse> route)
        where TRequest : UnitsRequest => route.WithChart(RunChart.Draw).WithSheet(RunSheet.Of).WithTable(Tabulate);

    /// <summary>Each row has the status, so that a run that ended early is not taken for a whole one.</summary>
    private static CsvTable Tabulate(RunResponse response)
    {
        var record = response.Record;
        if (record.Times.Count == 0)
            return NetworkEndpoints.CausesOf(record.Status, response.Warnings);

        List<CsvColumn> columns = [ColumnOf("time", QuantityKind.Period, record.Times)];
        columns.AddRange(
            record.Tanks.Select(tank => ColumnOf($"level of {tank.Id}", QuantityKind.Length, tank.Levels))
        );
        columns.AddRange(record.Pumps.Select(pump => ColumnOf($"flow of {pump.Id}", QuantityKind.Flow, pump.Flows)));
        foreach (var watched in record.Watched)
        {
            if (watched.Pressures is { } pressures)
                columns.Add(ColumnOf($"pressure at {watched.Id}", QuantityKind.GaugePressure, pressures));
            if (watched.Flows is { } flows)
                columns.Add(ColumnOf($"flow in {watched.Id}", QuantityKind.Flow, flows));
        }

        columns.Add(new CsvColumn("status", Kind: null, _ => record.Status));
        return new CsvTable(columns, Enumerable.Range(0, record.Times.Count).Cast<object>().ToAsyncEnumerable());
    }

    private static CsvColumn ColumnOf<T>(string name, QuantityKind kind, IReadOnlyList<T> values) =>
        new(name, kind, row => values[(int)row]);
}

using PumpApi.Documents;

namespace PumpApi.Features.Networks;

internal static class RunEndpoints
{
    private const string Section = "Runs through time";

    public static void MapRuns(this WebApplication app)
    {
        new Route<SimulationJob, RunResponse>(
            app,
            "/network/simulation",
            new SimulationIntake(app.Services),
            (job, aborted) => job.Run(new WorkBudget(aborted))
        )
            .WithRunDocuments()
            .Map("networkSimulation", Section, "A network through a day or a year: levels, starts, energy and cost");

        new Route<EpanetSimulationRequest, RunResponse>(
            app,
            "/network/epanet/simulation",
            new EpanetIntake<EpanetSimulationRequest>(app.Services, new EpanetSimulationValidator()),
            (request, aborted) => request.Run(new WorkBudget(aborted))
        )
            .WithRunDocuments()
            .Map("epanetSimulation", Section, "An EPANET .inp file through time, with its controls, rules and prices");
    }

    private static Route<TRequest, RunResponse> WithRunDocuments<TRequest>(this Route<TRequest, RunResponse> route)
        where TRequest : UnitsRequest => route.WithChart(RunChart.Draw).WithSheet(RunSheet.Of).WithTable(Tabulate);

    /// <summary>Each row has the status, so that a run that ended early is not taken for a whole one.</summary>
    private static CsvTable Tabulate(RunResponse response)
    {
        var record = response.Record;
        if (record.Times.Count == 0)
            return NetworkEndpoints.CausesOf(record.Status, response.Warnings);

        List<CsvColumn> columns = [CsvColumn.Of("time", QuantityKind.Period, record.Times)];
        columns.AddRange(
            record.Tanks.Select(tank => CsvColumn.Of($"level of {tank.Id}", QuantityKind.Length, tank.Levels))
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

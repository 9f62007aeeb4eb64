using PumpApi.Documents.Runs;

namespace PumpApi.Features.Runs;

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
    }
}

using PumpApi.Documents;
using PumpApi.Documents.Cases;
using PumpApi.Documents.Networks;

namespace PumpApi.Features.Networks;

internal static class NetworkEndpoints
{
    private const string Section = "Networks";

    public static void MapNetworks(this WebApplication app)
    {
        new Route<NetworkJob, NetworkResponse>(app, "/network", new NetworkIntake(app.Services), (job, aborted) =>
            job.Solve(new WorkBudget(aborted))
        )
            .WithNetworkDocuments()
            .Map("network", Section, "Every flow and pressure in a branched or looped system, and its pump's size");

        new Route<NetworkCasesJob, NetworkCasesResponse>(
            app,
            "/network/cases",
            new NetworkCasesIntake(app.Services),
            (job, aborted) => job.Solve(new WorkBudget(aborted))
        )
            .WithChart((response, aborted) => NetworkCasesDocuments.Draw(response, aborted))
            .WithSheet(NetworkCasesDocuments.SheetOf)
            .WithTable(NetworkCasesDocuments.Tabulate)
            .Map(
                "networkCases",
                Section,
                "Several cases of one network: each pump's governing figures, motor and shut-off pressure, and the energy"
            );
    }
}

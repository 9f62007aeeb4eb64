using PumpApi.Documents.Networks;
using PumpApi.Documents.Runs;
using PumpApi.Inputs.Files;

namespace PumpApi.Features.Epanet;

internal static class EpanetEndpoints
{
    public static void MapEpanet(this WebApplication app)
    {
        new Route<EpanetRequest, NetworkResponse>(
            app,
            "/network/epanet",
            new EpanetIntake<EpanetRequest, SteadyFileInput>(app.Services, new EpanetValidator()),
            (request, aborted) => request.Answer(new WorkBudget(aborted))
        )
            .WithNetworkDocuments()
            .Map("epanet", "Networks", "Every flow and pressure in an EPANET .inp file, at one time of its run");

        new Route<EpanetSimulationRequest, RunResponse>(
            app,
            "/network/epanet/simulation",
            new EpanetIntake<EpanetSimulationRequest, SteadyFileInput>(app.Services, new EpanetSimulationValidator()),
            (request, aborted) => request.Run(new WorkBudget(aborted))
        )
            .WithRunDocuments()
            .Map(
                "epanetSimulation",
                "Runs through time",
                "An EPANET .inp file through time, with its controls, rules and prices"
            );
    }
}

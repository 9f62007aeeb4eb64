namespace PumpApi.Features.Runs;

internal sealed class SimulationIntake(IServiceProvider services) : IIntake<SimulationJob>
{
    private readonly JsonIntake<SimulationRequest> bodies = new(services)
    {
        Limit = services.Settings().MaxNetworkBodyBytes,
    };

    public IntakeShape Shape => bodies.Shape;

    public ValueTask<SimulationJob> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        bodies.ReadAsync(context, ticket, (request, _) =>
            new SimulationJob(request.System, request.Study, request.Candidates, Format.IsDrawn(context))
        );
}

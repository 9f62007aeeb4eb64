namespace PumpApi.Features.Surges;

internal sealed class SurgeIntake<TRequest>(IServiceProvider services) : IIntake<SurgeJob>
    where TRequest : ApiRequest, ISurgeRequest, new()
{
    private readonly JsonIntake<TRequest> bodies = new(services) { Limit = services.Settings().MaxNetworkBodyBytes };
    private readonly RequestReader<SurgeQuery> queries = new(null);

    public IntakeShape Shape => bodies.Shape with { Query = typeof(SurgeQuery) };

    public async ValueTask<SurgeJob> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var request = await bodies.ReadAsync(context, ticket);
        var query = queries.Require(context.Request.Query, passingOver: "units");
        return new SurgeJob(request, Format.IsDrawn(context), query);
    }
}

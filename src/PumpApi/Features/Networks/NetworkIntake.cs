namespace PumpApi.Features.Networks;

/// <summary>A network in the body, and its view in the query.</summary>
internal sealed class NetworkIntake(IServiceProvider services) : IIntake<NetworkJob>
{
    private readonly JsonIntake<NetworkRequest> bodies = new(services)
    {
        Limit = services.Settings().MaxNetworkBodyBytes,
    };

    private readonly RequestReader<NetworkQuery> queries = new(null);

    public IntakeShape Shape => bodies.Shape with { Query = typeof(NetworkQuery) };

    public async ValueTask<NetworkJob> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var isForASheet = context.Response.ContentType == Format.Html.ContentType;
        var shownLinks = isForASheet ? Documents.Sheets.Chapter.MostRows + 1 : 0;
        var job = await bodies.ReadAsync(context, ticket, (request, _) => new NetworkJob(request.System, shownLinks));
        if (!context.Request.QueryString.HasValue)
            return job;

        var query = queries.Require(context.Request.Query, passingOver: "units");
        if (query.Chart == NetworkChart.Curve && job.Site.SystemCurve is null)
            throw Refusal.At("systemCurve", "Is needed: chart=curve draws the curves of the pump that it names.");

        job.View = NetworkView.Of(query, job.Network.Nodes);
        return job;
    }
}

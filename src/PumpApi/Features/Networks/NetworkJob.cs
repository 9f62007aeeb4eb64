namespace PumpApi.Features.Networks;

/// <summary>
/// What is kept of a network's request while it is solved: the network in the domain's terms, and not the far larger
/// objects that it was read into.
/// </summary>
internal sealed class NetworkJob : UnitsRequest
{
    private readonly LinkTyping typing;

    /// <summary>The typed segments of the links that a sheet shows.</summary>
    private readonly Dictionary<int, List<SegmentInput>>? shown;

    public NetworkJob(NetworkRequest request, bool isForASheet = false)
    {
        Units = request.Units;
        Site = request.WithoutParts();
        Network = request.ToNetworkAtTheStart();
        Effort = request.Effort;
        typing = new LinkTyping(request);
        if (isForASheet)
            shown = Given(request.Links)
                .Index()
                .Where(link => link.Item.Segments is not null)
                .Take(Documents.Sheets.Paper.MostRows + 1)
                .ToDictionary(link => link.Index, link => Given(link.Item.Segments));
    }

    /// <summary>All of the request but its nodes and links.</summary>
    public NetworkRequest Site { get; }

    public Network Network { get; }

    public NetworkView View { get; set; } = NetworkView.Usual;

    internal override long Effort { get; }

    public NetworkResponse Solve(WorkBudget budget)
    {
        var solution = NetworkResponse.Solve(() => Network.Solve(Site.SystemCurve?.ToQuery(), budget));
        return Answer(solution, solution.Warnings);
    }

    public NetworkResponse Answer(NetworkSolution solution, IReadOnlyList<Warning> warnings) =>
        new(Site, solution, Site.Detail ?? NetworkDetail.Full)
        {
            Warnings = Site.InItsUnits([
                .. warnings,
                .. typing.Warnings(Network, link => solution.State?.SegmentsAt(link)),
            ]),
            View = View,
            TypedSegments = shown,
        };
}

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
        var job = await bodies.ReadAsync(context, ticket, (request, _) => new NetworkJob(request, isForASheet));
        if (!context.Request.QueryString.HasValue)
            return job;

        var query = queries.Require(context.Request.Query, passingOver: "units");
        if (query.Chart == NetworkChart.Curve && job.Site.SystemCurve is null)
            throw Refusal.At("systemCurve", "Is needed: chart=curve draws the curves of the pump that it names.");

        job.View = NetworkView.Of(query, job.Network.Nodes);
        return job;
    }
}

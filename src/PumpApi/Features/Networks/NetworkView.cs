namespace PumpApi.Features.Networks;

internal enum NetworkTable
{
    Links,
    Nodes,
}

internal enum NetworkChart
{
    Drawing,
    Curve,
}

/// <summary>Which table and which chart of a network are wanted.</summary>
internal sealed record NetworkView(NetworkTable Table, NetworkChart Chart)
{
    public static NetworkView Usual { get; } = new(NetworkTable.Links, NetworkChart.Drawing);
}

internal interface IViewedRequest
{
    NetworkView View { get; }
}

internal sealed class NetworkQuery
{
    /// <summary>What a CSV has a row of. Default: links.</summary>
    public NetworkTable? Table { get; set; }

    /// <summary>
    /// What an SVG shows: the network, or with systemCurve the pump and system curves. Default: drawing.
    /// </summary>
    public NetworkChart? Chart { get; set; }
}

/// <summary>A network in the body, and its view in the query.</summary>
internal sealed class NetworkIntake(IServiceProvider services) : IIntake<NetworkRequest>
{
    private readonly JsonIntake<NetworkRequest> bodies = new(services)
    {
        Limit = services.Settings().MaxNetworkBodyBytes,
    };
    private readonly RequestReader<NetworkQuery> queries = new(null);

    public IntakeShape Shape => bodies.Shape with { Query = typeof(NetworkQuery) };

    public async ValueTask<NetworkRequest> ReadAsync(HttpContext context, Admission.Ticket ticket)
    {
        var request = await bodies.ReadAsync(context, ticket);
        if (!context.Request.QueryString.HasValue)
            return request;

        var query = queries.Require(context.Request.Query, passingOver: "units");
        if (query.Chart == NetworkChart.Curve && request.SystemCurve is null)
            throw Refusal.At("systemCurve", "Is needed: chart=curve draws the curves of the pump that it names.");

        request.View = new NetworkView(query.Table ?? default, query.Chart ?? default);
        return request;
    }
}

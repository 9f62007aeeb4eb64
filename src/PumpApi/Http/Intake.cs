namespace PumpApi.Http;

/// <summary>How a route takes its request, as the OpenAPI document needs to know it.</summary>
internal sealed record IntakeShape(string Method, Type? Body, Type? Query, bool TakesAFile = false);

/// <summary>Gets a valid request out of an HTTP request, or throws its refusal.</summary>
internal interface IIntake<TRequest>
{
    IntakeShape Shape { get; }

    ValueTask<TRequest> ReadAsync(HttpContext context, Admission.Ticket ticket);
}

internal sealed class QueryIntake<TRequest>(IValidator<TRequest>? validator) : IIntake<TRequest>
    where TRequest : class, new()
{
    private readonly RequestReader<TRequest> reader = new(validator);

    public IntakeShape Shape { get; } = new(HttpMethods.Get, null, typeof(TRequest));

    public ValueTask<TRequest> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        new(reader.Require(context.Request.Query));
}

internal sealed class JsonIntake<TRequest>(IServiceProvider services) : IIntake<TRequest>
    where TRequest : ApiRequest, new()
{
    private readonly RequestReader<TRequest> reader = new(services.GetRequiredService<IValidator<TRequest>>());

    public IntakeShape Shape { get; } = new(HttpMethods.Post, typeof(TRequest), null);

    /// <summary>In bytes.</summary>
    public int Limit { get; init; } = services.Settings().MaxBodyBytes;

    /// <summary>True reads from a copy that may be kept. The body's own buffer goes back to its pool.</summary>
    public bool KeepsBytes { get; init; }

    public ValueTask<TRequest> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        ReadAsync(context, ticket, (request, _) => request);

    /// <summary>Keeps only what is made of the request, so that a large one can be collected before it is answered.</summary>
    /// <param name="context">Has the body.</param>
    /// <param name="ticket">Is made heavy for a large body.</param>
    /// <param name="keep">Takes the request, and with <see cref="KeepsBytes"/> its bytes.</param>
    public async ValueTask<TKept> ReadAsync<TKept>(
        HttpContext context,
        Admission.Ticket ticket,
        Func<TRequest, ReadOnlyMemory<byte>, TKept> keep
    )
        where TKept : ApiRequest
    {
        // Reading disposes it sooner, unless the caller hangs up before that starts.
        using var body = await RequestBody.ReadJsonAsync(context, Limit, ticket);
        var request = await ticket.RunAsync(() => ReadAndKeep(body, keep), context.RequestAborted);
        if (context.Request.QueryString.HasValue && NamesOtherUnits(context.Request.Query, request.UnitSystem))
            throw Refusal.At("units", "This route takes units in the body, not in the query.");
        return request;
    }

    private TKept ReadAndKeep<TKept>(RequestBody body, Func<TRequest, ReadOnlyMemory<byte>, TKept> keep)
    {
        var (request, bytes) = Read(body);
        return keep(request, bytes);
    }

    /// <summary>Lets the body go at once, since what is made of a large request needs the room.</summary>
    private (TRequest Request, ReadOnlyMemory<byte> KeptBytes) Read(RequestBody body)
    {
        if (!KeepsBytes)
        {
            using (body)
                return (reader.Require(body.Bytes), default);
        }

        var copy = body.Bytes.ToArray();
        body.Dispose();
        return (reader.Require(copy), copy);
    }

    private static bool NamesOtherUnits(IQueryCollection query, UnitSystem units) =>
        query["units"].Any(named => !string.Equals(named, $"{units}", StringComparison.OrdinalIgnoreCase));
}

using PumpApi.Http.OpenApi;
using PumpApi.Http.Writing;

namespace PumpApi.Http;

/// <summary>Writes an answer in a form other than JSON.</summary>
internal delegate Task DocumentWriter<in TResponse>(TResponse response, Stream output, HttpContext context);

internal static class Route
{
    public static Route<TRequest, TResponse> Post<TRequest, TResponse>(
        this WebApplication app,
        string path,
        Func<TRequest, TResponse> answer
    )
        where TRequest : ApiRequest, new()
        where TResponse : UnitsResponse =>
        new(app, path, new JsonIntake<TRequest>(app.Services), (request, _) => answer(request));

    public static Route<TRequest, TResponse> Get<TRequest, TResponse>(
        this WebApplication app,
        string path,
        Func<TRequest, TResponse> answer,
        IValidator<TRequest>? validator = null
    )
        where TRequest : ApiRequest, new()
        where TResponse : UnitsResponse =>
        new(app, path, new QueryIntake<TRequest>(validator), (request, _) => answer(request));
}

/// <summary>
/// The one way through the service: bytes → request → validated → result → JSON, or another form that is offered.
/// </summary>
internal sealed class Route<TRequest, TResponse>(
    WebApplication app,
    string path,
    IIntake<TRequest> intake,
    Func<TRequest, CancellationToken, TResponse> answer
)
    where TRequest : ApiRequest
    where TResponse : UnitsResponse
{
    private const long HeavyEffort = 10_000;

    private readonly Admission admission = app.Services.GetRequiredService<Admission>();
    private readonly List<Format> formats = [Format.Json];
    private readonly Dictionary<Format, DocumentWriter<TResponse>> writers = [];

    public Route<TRequest, TResponse> Offering(Format format, DocumentWriter<TResponse> writer)
    {
        formats.Add(format);
        writers.Add(format, writer);
        return this;
    }

    public void Map(string operationId, string section, string summary) =>
        app.MapMethods(path, [intake.Shape.Method], HandleAsync)
            .WithMetadata(new RouteShape(intake.Shape, typeof(TResponse), formats))
            .WithName(operationId)
            .WithTags(section)
            .WithSummary(summary);

    private async Task HandleAsync(HttpContext context, CancellationToken aborted)
    {
        var format = Format.Negotiate(context.Request, formats);
        context.Response.ContentType = format.ContentType;
        using var ticket = await admission.EnterAsync(aborted);
        var request = await intake.ReadAsync(context, ticket);
        if (request.IsHuge)
            await ticket.BecomeHugeAsync(aborted);
        else if (request.Effort > HeavyEffort)
            await ticket.BecomeHeavyAsync(aborted);

        var response = await ticket.RunAsync(() => answer(request, aborted), aborted);

        if (format != Format.Json)
            await await ticket.RunAsync(() => writers[format](response, new WatchedOutput(context), context), aborted);
        else if (ticket.IsHeavy)
            await ResponseJson.StreamAsync(context, response);
        else
            await ResponseJson.SendWholeAsync(context, response);
    }
}

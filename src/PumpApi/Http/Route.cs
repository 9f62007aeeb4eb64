using System.Text;
using System.Text.Json;
using PumpApi.Documents;
using PumpApi.Hosting;
using PumpApi.Http.OpenApi;
using PumpApi.Http.Writing;

namespace PumpApi.Http;

/// <summary>The one way through the service: bytes → request → validated → result → JSON, SVG, HTML or CSV.</summary>
internal sealed class Route<TRequest, TResponse>(string path, Func<TRequest, TResponse> answer)
    where TRequest : UnitsRequest, new()
    where TResponse : UnitsResponse
{
    private const long HeavyEffort = 10_000;

    /// <summary>Default: the one that is registered for the request's type.</summary>
    public IValidator<TRequest>? Validator { get; init; }

    public Func<TRequest, TResponse, string>? Svg { get; init; }

    public Func<TRequest, TResponse, IServiceProvider, Task<string>>? Html { get; init; }

    public Func<TResponse, CsvTable>? Csv { get; init; }

    public RouteHandlerBuilder MapPost(WebApplication app) => Map(app, HttpMethods.Post);

    public RouteHandlerBuilder MapGet(WebApplication app) => Map(app, HttpMethods.Get);

    private RouteHandlerBuilder Map(WebApplication app, string method)
    {
        var (admission, settings) = (app.Services.GetRequiredService<Admission>(), app.Services.Settings());
        var reader = new RequestReader<TRequest>(Validator ?? app.Services.GetService<IValidator<TRequest>>());
        Format[] formats =
        [
            .. new[]
            {
                Format.Json,
                Svg is null ? null : Format.Svg,
                Html is null ? null : Format.Html,
                Csv is null ? null : Format.Csv,
            }.OfType<Format>(),
        ];
        return app.MapMethods(path, [method], HandleAsync).Described<TRequest, TResponse>(method, formats);

        async Task HandleAsync(HttpContext context, CancellationToken aborted)
        {
            var format = Format.Negotiate(context.Request, formats);
            using var ticket = await admission.EnterAsync(aborted);
            TRequest request;
            if (method == HttpMethods.Get)
            {
                request = reader.Require(QueryJson.From(context.Request.Query));
            }
            else
            {
                using var body = await RequestBody.ReadAsync(context, settings.MaxBodyBytes, ticket);
                request = reader.Require(body.Json);
                if (
                    context.Request.QueryString.HasValue
                    && context
                        .Request.Query["units"]
                        .Any(units =>
                            !string.Equals(units, $"{request.UnitSystem}", StringComparison.OrdinalIgnoreCase)
                        )
                )
                    throw Refusal.At("units", "This route takes units in the body, not in the query.");
            }

            if (request.Effort > HeavyEffort)
                await ticket.BecomeHeavyAsync(aborted);
            // Heavy work gets a thread of its own, so that the pool's stay free for small requests and health checks.
            var response = ticket.IsHeavy
                ? await Task.Factory.StartNew(
                    () => answer(request),
                    aborted,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
                : answer(request);
            await WriteAsync(context, format, request, response, isLarge: ticket.IsHeavy);
        }
    }

    private async Task WriteAsync(
        HttpContext context,
        Format format,
        TRequest request,
        TResponse response,
        bool isLarge
    )
    {
        context.Response.ContentType = format.ContentType;
        if (format == Format.Svg && Svg is not null)
            await context.Response.WriteAsync(Svg(request, response), Encoding.UTF8);
        else if (format == Format.Html && Html is not null)
            await context.Response.WriteAsync(await Html(request, response, context.RequestServices), Encoding.UTF8);
        else if (format == Format.Csv && Csv is not null)
            await Csv(response).WriteAsync(context.Response.Body, response.Units, context.RequestAborted);
        else if (isLarge)
            await JsonSerializer.SerializeAsync(
                context.Response.BodyWriter,
                response,
                ResponseJson.For(response.Units),
                context.RequestAborted
            );
        else
            await ResponseJson.SendWholeAsync(context.Response, response);
    }
}

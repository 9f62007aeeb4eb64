using System.Diagnostics;
using System.Text.Json;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.WebUtilities;
using PumpApi.Http.Writing;

namespace PumpApi.Http;

/// <summary>Why a request was not answered (RFC 9457).</summary>
/// <param name="Type">Always <c>about:blank</c>: the status says what kind of problem it is.</param>
/// <param name="Title">The name of the status.</param>
/// <param name="Status">The HTTP status.</param>
/// <param name="Detail">What is wrong, and what would do.</param>
/// <param name="Errors">
/// With status 400: the messages for each bad field, by its path. <c>$</c> is the body as a whole.
/// </param>
/// <param name="TraceId">The trace of this request in the logs.</param>
internal sealed record Problem(
    string Type,
    string Title,
    int Status,
    string Detail,
    IReadOnlyDictionary<string, List<string>>? Errors,
    string TraceId
);

internal static partial class Problems
{
    public const string ContentType = "application/problem+json";

    public static void UseProblems(this WebApplication app) =>
        app.Use(
            async (context, next) =>
            {
                context.Response.Headers.XContentTypeOptions = "nosniff";
                try
                {
                    await next(context);
                    if (context.Response is { StatusCode: 404 or 405, HasStarted: false })
                        await WriteAsync(context, NoSuchRoute(context.Response));
                }
                catch (Exception error) when (CallerHasGone(error, context))
                {
                    if (!context.Response.HasStarted)
                        context.Response.StatusCode = StatusCodes.Status499ClientClosedRequest;
                }
                catch (Exception error) when (NothingIsWritten(context.Response))
                {
                    var refusal = RefusalFor(error);
                    if (error is OutOfMemoryException)
                        LogOutOfMemory(app.Logger, error);
                    else if (refusal.Status == 500)
                        LogFailure(app.Logger, error);
                    await WriteAsync(context, refusal);
                }
            }
        );

    private static bool CallerHasGone(Exception error, HttpContext context) =>
        error is ConnectionAbortedException or ConnectionResetException
        || (error is OperationCanceledException or IOException && context.RequestAborted.IsCancellationRequested);

    private static bool NothingIsWritten(HttpResponse response) =>
        !response.HasStarted && response.BodyWriter is not { CanGetUnflushedBytes: true, UnflushedBytes: > 0 };

    private static Refusal NoSuchRoute(HttpResponse response)
    {
        if (response.StatusCode == 404)
            return new Refusal(404, "There is no such route. /swagger/v1/swagger.json lists them.");

        if (response.Headers.Allow == HttpMethods.Get)
            response.Headers.Allow = "GET, HEAD";
        return new Refusal(405, $"This route takes {response.Headers.Allow}.");
    }

    private static Refusal RefusalFor(Exception error) =>
        error switch
        {
            Refusal known => known,
            BadHttpRequestException bad => new Refusal(
                bad.StatusCode,
                bad.Message,
                Faults.At(Faults.Root, bad.Message)
            ),
            OutOfMemoryException => new Refusal(
                503,
                "The service ran out of memory on this request. Split the request, or give the service a larger heap."
            ),
            _ => new Refusal(500, "The service failed. Please report this with the traceId."),
        };

    private static Task WriteAsync(HttpContext context, Refusal refusal)
    {
        context.Response.StatusCode = refusal.Status;
        if (refusal.Status == 503)
            context.Response.Headers.RetryAfter = "1";
        var problem = new Problem(
            "about:blank",
            ReasonPhrases.GetReasonPhrase(refusal.Status),
            refusal.Status,
            refusal.Message,
            refusal.Faults?.ByPath,
            Activity.Current?.TraceId.ToString() ?? context.TraceIdentifier
        );
        context.Response.ContentType = ContentType;
        var json = JsonSerializer.SerializeToUtf8Bytes(problem, ResponseJson.For(UnitSystem.Metric));
        context.Response.ContentLength = json.Length;
        return context.Response.Body.WriteAsync(json).AsTask();
    }

    [LoggerMessage(LogLevel.Error, "A request failed.")]
    private static partial void LogFailure(ILogger logger, Exception error);

    [LoggerMessage(LogLevel.Error, "A request ran out of memory.")]
    private static partial void LogOutOfMemory(ILogger logger, Exception error);
}

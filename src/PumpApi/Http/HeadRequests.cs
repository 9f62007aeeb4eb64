namespace PumpApi.Http;

internal static class HeadRequests
{
    /// <summary>
    /// Answers HEAD as GET, so that it works on every route and page without being an operation of its own. The server
    /// sends no body for it.
    /// </summary>
    public static void UseHeadAsGet(this WebApplication app) =>
        app.Use(
            (context, next) => HttpMethods.IsHead(context.Request.Method) ? AsGetAsync(context, next) : next(context)
        );

    private static async Task AsGetAsync(HttpContext context, RequestDelegate next)
    {
        context.Request.Method = HttpMethods.Get;
        try
        {
            await next(context);
        }
        finally
        {
            context.Request.Method = HttpMethods.Head;
        }
    }
}

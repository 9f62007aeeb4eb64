using System.Text;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents;

/// <summary>Lets a route answer with a chart, a sheet or a table.</summary>
internal static class DocumentRoutes
{
    extension<TRequest, TResponse>(Route<TRequest, TResponse> route)
        where TRequest : ApiRequest
        where TResponse : UnitsResponse
    {
        public Route<TRequest, TResponse> WithChart(Func<TResponse, string> draw) =>
            route.WithChart((TResponse response, CancellationToken _) => draw(response));

        /// <summary>For one that takes long enough to be worth stopping when its caller hangs up.</summary>
        public Route<TRequest, TResponse> WithChart(Func<TResponse, CancellationToken, string> draw) =>
            route.Offering(Format.Svg, (response, output, context) =>
                WriteAsync(draw(response, context.RequestAborted), output)
            );

        public Route<TRequest, TResponse> WithSheet(Func<TResponse, Chapter> compose) =>
            route.WithSheet((TResponse response, CancellationToken _) => compose(response));

        public Route<TRequest, TResponse> WithSheet(Func<TResponse, CancellationToken, Chapter> compose) =>
            route.WithPaper(
                (response, aborted) =>
                    Paper.Of(compose(response, aborted), (response.Request as PresentedInput)?.Document)
            );

        public Route<TRequest, TResponse> WithPaper(Func<TResponse, CancellationToken, Paper> compose) =>
            route.Offering(Format.Html, async (response, output, context) =>
                await WriteAsync(
                    await compose(response, context.RequestAborted).ToHtmlAsync(context.RequestServices),
                    output
                )
            );

        public Route<TRequest, TResponse> WithTable(Func<TResponse, CsvTable> tabulate) =>
            route.Offering(Format.Csv, (response, output, context) =>
                tabulate(response).WriteAsync(output, response.AnswerUnits, context.RequestAborted)
            );
    }

    private static async Task WriteAsync(string text, Stream output) =>
        await output.WriteAsync(Encoding.UTF8.GetBytes(text));
}

using System.Text;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents;

/// <summary>Lets a route answer with a chart, a sheet or a table.</summary>
internal static class DocumentRoutes
{
    extension<TRequest, TResponse>(Route<TRequest, TResponse> route)
        where TRequest : UnitsRequest
        where TResponse : UnitsResponse
    {
        public Route<TRequest, TResponse> WithChart(Func<TResponse, string> draw) =>
            route.Offering(Format.Svg, (response, output, _) => WriteAsync(draw(response), output));

        public Route<TRequest, TResponse> WithSheet(Func<TResponse, Paper> compose) =>
            route.Offering(Format.Html, async (response, output, context) =>
                await WriteAsync(await compose(response).ToHtmlAsync(context.RequestServices), output)
            );

        public Route<TRequest, TResponse> WithTable(Func<TResponse, CsvTable> tabulate) =>
            route.Offering(Format.Csv, (response, output, context) =>
                tabulate(response).WriteAsync(output, response.AnswerUnits, context.RequestAborted)
            );
    }

    private static async Task WriteAsync(string text, Stream output) =>
        await output.WriteAsync(Encoding.UTF8.GetBytes(text));
}

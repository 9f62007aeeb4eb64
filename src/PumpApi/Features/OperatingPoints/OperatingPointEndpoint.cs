using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.OperatingPoints;

internal static class OperatingPointEndpoint
{
    public static void MapOperatingPoint(this WebApplication app) =>
        app.Post<OperatingPointRequest, OperatingPointResponse>("/operating-point", OperatingPointResponse.Of)
            .WithChart(OperatingPointChart.Draw)
            .WithSheet(typeof(OperatingPointSheet))
            .Map("operatingPoint", "Real pumps", "Where pumps will run, from their makers' curves");
}

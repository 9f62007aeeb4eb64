using PumpApi.Documents.Sheets;

namespace PumpApi.Features.OperatingPoints;

internal static class OperatingPointEndpoint
{
    public static void MapOperatingPoint(this WebApplication app) =>
        new Route<OperatingPointRequest, OperatingPointResponse>("/operating-point", Solve)
        {
            Svg = (_, response) => OperatingPointChart.Draw(response),
            Html = Sheet.RenderAsync<OperatingPointSheet>,
        }
            .MapPost(app)
            .WithName("operatingPoint")
            .WithTags("Real pumps")
            .WithSummary("Where pumps will run, from their makers' curves");

    private static OperatingPointResponse Solve(OperatingPointRequest request)
    {
        var system = request.ToSystem();
        var station = PumpStation.Of(
            SystemMapping.Given(request.Pumps).Select(pump => pump.ToPump()),
            request.Arrangement ?? Arrangement.Parallel,
            system.Conditions.Liquid
        );
        // Only the curves as run can tell: speed, trim and viscosity all move them.
        if (!station.HasCurve)
        {
            throw Refusal.At(
                "pumps",
                Figures.Describe(
                    $"Pumps in series need a flow in common, but one curve ends at {station.MaxFlow} and another starts at {station.MinFlow}.",
                    request.UnitSystem
                )
            );
        }

        var design = request.DesignFlow(system.Conditions);
        var adjustment = request.Adjust is { } means ? new Adjustment(means, SystemMapping.Given(design)) : null;
        return new OperatingPointResponse(
            request,
            new OperatingPoint(system, station, request.ToBasis(), adjustment),
            design
        );
    }
}

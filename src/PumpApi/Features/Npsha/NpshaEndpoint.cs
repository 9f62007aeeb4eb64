using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Npsha;

/// <summary>A system with its design flow and a vapor pressure. It needs no discharge line.</summary>
[Needs("flow", "suction")]
internal sealed class NpshaRequest : SystemRequest;

internal sealed class NpshaValidator : SystemValidator<NpshaRequest>
{
    public NpshaValidator() =>
        this.Check(
            (request, context) =>
                context.Need(
                    request.Fluid is not { HasVaporPressure: false },
                    "fluid.vaporPressure",
                    "NPSHa is the head above the vapor pressure"
                )
        );
}

internal static class NpshaEndpoint
{
    public static void MapNpsha(this WebApplication app) =>
        new Route<NpshaRequest, NpshaResponse>("/npsha", Check) { Html = Sheet.RenderAsync<NpshaSheet> }
            .MapPost(app)
            .WithName("npsha")
            .WithTags("Sizing")
            .WithSummary("NPSH available and its terms, from the suction side alone");

    private static NpshaResponse Check(NpshaRequest request)
    {
        var conditions = request.ToConditions();
        var suction = new HydraulicLine(request.ToLine(request.Suction, conditions), Side.Suction, conditions);
        return new NpshaResponse(
            request,
            new SuctionCheck(suction.At(SystemMapping.Given(request.DesignFlow(conditions))), request.ToBasis())
        );
    }
}

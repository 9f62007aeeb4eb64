using PumpApi.Documents.Sheets;

namespace PumpApi.Features.Size;

/// <summary>A system with its design flow.</summary>
[Needs("flow", "suction", "discharge")]
internal sealed class SizeRequest : SystemRequest;

internal sealed class SizeValidator : SystemValidator<SizeRequest>;

internal static class SizeEndpoint
{
    public static void MapSize(this WebApplication app) =>
        new Route<SizeRequest, SizeResponse>("/size", Size) { Html = Sheet.RenderAsync<SizeSheet> }
            .MapPost(app)
            .WithName("size")
            .WithTags("Sizing")
            .WithSummary("Total head, NPSH available, power and motor at the design flow");

    public static SizeResponse Size(SizeRequest request)
    {
        var system = request.ToSystem();
        return new SizeResponse(request, system, request.ToSizing(system));
    }
}

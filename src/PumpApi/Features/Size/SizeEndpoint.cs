using PumpApi.Documents;

namespace PumpApi.Features.Size;

internal static class SizeEndpoint
{
    public static void MapSize(this WebApplication app) =>
        app.Post<SizeRequest, SizeResponse>("/size", request => new(request.System, request.System.ToSizing()))
            .WithSheet(SizeSheet.Of)
            .Map("size", "Sizing", "Total head, NPSH available, power and motor at the design flow");
}

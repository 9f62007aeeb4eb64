using PumpApi.Documents;

namespace PumpApi.Features.Npsha;

internal static class NpshaEndpoint
{
    public static void MapNpsha(this WebApplication app) =>
        app.Post<NpshaRequest, NpshaResponse>("/npsha", request => Check(request.System))
            .WithSheet(NpshaSheet.Of)
            .Map("npsha", "Sizing", "NPSH available and its terms, from the suction side alone");

    private static NpshaResponse Check(LineSystemInput request)
    {
        var conditions = request.ToConditions();
        var suction = new HydraulicLine(request.ToLine(request.Suction, conditions), Side.Suction, conditions);
        var atDesignFlow = suction.At(Given(request.DesignFlow(conditions)));
        return new NpshaResponse(request, new SuctionCheck(atDesignFlow, request.ToBasis(conditions.Liquid)));
    }
}

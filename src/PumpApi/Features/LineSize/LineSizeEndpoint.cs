using PumpApi.Documents;

namespace PumpApi.Features.LineSize;

internal static class LineSizeEndpoint
{
    public static void MapLineSize(this WebApplication app) =>
        new Route<LineSizeRequest, LineSizeResponse>("/line-size", Choose)
        {
            Csv = response => CsvTable.Of(response.Sizes),
        }
            .MapPost(app)
            .WithName("lineSize")
            .WithTags("Sizing")
            .WithSummary("The smallest pipe that meets a velocity and a gradient limit");

    private static LineSizeResponse Choose(LineSizeRequest request)
    {
        var (conditions, wall, usual) = (
            request.ToConditions(),
            request.ToWall(),
            LineLimits.UsualFor(request.Line ?? Side.Discharge)
        );
        var roughness =
            conditions.FrictionMethod == FrictionMethod.HazenWilliams ? null : wall.RoughnessIn(request.ChosenSchedule);
        var sizing = new LineSizing(
            conditions,
            SystemMapping.Given(request.DesignFlow(conditions)),
            request.Pipes.Where(pipe => Bore.Of(pipe).Admits(roughness ?? default)),
            wall,
            new LineLimits(
                request.MaxVelocity ?? usual.MaxVelocity,
                request.MaxHeadLossPer100 ?? usual.MaxHeadLossPer100
            )
        );
        return new LineSizeResponse(request.UnitSystem, sizing)
        {
            Warnings = request.Describe(
                TypingWarnings.SteelInFeet(request, request.UnitSystem, default) is { } typed
                    ? [.. sizing.Warnings, typed]
                    : sizing.Warnings
            ),
        };
    }
}

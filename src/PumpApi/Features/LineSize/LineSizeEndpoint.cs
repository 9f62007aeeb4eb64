using PumpApi.Documents;

namespace PumpApi.Features.LineSize;

internal static class LineSizeEndpoint
{
    public static void MapLineSize(this WebApplication app) =>
        app.Post<LineSizeRequest, LineSizeResponse>("/line-size", Choose)
            .WithTable(response => CsvTable.Of(response.Sizes))
            .Map("lineSize", "Sizing", "The smallest pipe that meets a velocity and a gradient limit");

    private static LineSizeResponse Choose(LineSizeRequest request)
    {
        var conditions = request.System.ToConditions();
        var wall = request.ToWall();
        var roughness = request.System.UsesHazenWilliams ? null : wall.RoughnessIn(request.ChosenSchedule);
        var pipes = request.Pipes.Where(pipe => Bore.Of(pipe).Admits(roughness ?? default));
        var sizing = new LineSizing(
            conditions,
            Given(request.System.DesignFlow(conditions)),
            pipes,
            wall,
            request.ToLimits()
        );

        List<Warning> warnings = [.. sizing.Warnings];
        TypingDoubts.OfWall(request, request.UnitSystem).AddWarnings(warnings, FieldPath.Root);
        return new LineSizeResponse(request, sizing) { Warnings = request.System.InItsUnits(warnings) };
    }
}

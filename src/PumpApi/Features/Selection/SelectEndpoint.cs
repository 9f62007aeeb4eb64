using PumpApi.Documents;

namespace PumpApi.Features.Selection;

internal static class SelectEndpoint
{
    public static void MapSelect(this WebApplication app) =>
        new Route<SelectRequest, SelectResponse>("/select", Choose)
        {
            Svg = (_, response) => SelectChart.Draw(response),
            Csv = response => CsvTable.Of(response.Ranking),
        }
            .MapPost(app)
            .WithName("select")
            .WithTags("Real pumps")
            .WithSummary("The best of up to 2,000 pumps, with the reasons against each unsuitable one");

    private static SelectResponse Choose(SelectRequest request)
    {
        var (system, basis) = (request.ToSystem(), request.ToBasis());
        var selection = new PumpSelection
        {
            DesignFlow = request.DesignFlow(system.Conditions),
            Arrangement = request.Arrangement ?? default,
            RankBy = request.RankBy ?? default,
        };
        selection = selection with { MaxFlowRatio = request.MaxFlowRatio ?? selection.MaxFlowRatio };
        var ranking = selection.Rank(
            system,
            SystemMapping.Given(request.Candidates).Select(pump => pump.ToPump()),
            basis
        );

        var chosen = ranking[0].IsSuitable ? selection.Run(system, ranking[0].Pump, basis) : null;
        var atFlow = chosen?.Duty?.System ?? system.At(selection.DesignFlow ?? default);
        return new SelectResponse(request.UnitSystem, system, selection, ranking)
        {
            Warnings = request.Describe(
                chosen?.FindWarnings(_ => $"candidates[{ranking[0].Index}]")
                    ?? OperatingPoint.FindInputWarnings(system, basis),
                atFlow
            ),
        };
    }
}

using PumpApi.Documents;

namespace PumpApi.Features.Selection;

internal static class SelectEndpoint
{
    public static void MapSelect(this WebApplication app) =>
        app.Post<SelectRequest, SelectResponse>("/select", Choose)
            .WithChart(SelectChart.Draw)
            .WithTable(response => CsvTable.Of(response.Ranking))
            .Map("select", "Real pumps", "The best of up to 2,000 pumps, with the reasons against each unsuitable one");

    private static SelectResponse Choose(SelectRequest request)
    {
        var system = request.System.ToSystem();
        var basis = request.System.ToBasis(system.Conditions.Liquid);
        var selection = request.ToSelection(system.Conditions);
        var ranking = selection.Rank(system, Given(request.Candidates).Select(pump => pump.ToPump()), basis);

        var first = ranking[0];
        var chosen = first.IsSuitable ? selection.Run(system, first.Pump, basis) : null;
        var warnings = chosen?.FindWarnings(_ => $"candidates[{first.Index}]")
            ?? OperatingPoint.FindInputWarnings(system, basis);
        var working = chosen?.Duty?.System ?? system.At(selection.DesignFlow ?? default);
        return new SelectResponse(request, system, selection, ranking)
        {
            Warnings = request.System.InItsUnits([.. warnings, .. request.System.DoubtsOf(working)]),
        };
    }
}

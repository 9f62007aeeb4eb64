using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.Profiles;

internal static class PressureProfileEndpoint
{
    public static void MapPressureProfile(this WebApplication app) =>
        app.Post<PressureProfileRequest, PressureProfileResponse>("/pressure-profile", Compute)
            .WithChart(Draw)
            .WithTable(Tabulate)
            .Map(
                "pressureProfile",
                "Sizing",
                "The pressure at every point of both lines, and at any distance asked for"
            );

    private static PressureProfileResponse Compute(PressureProfileRequest request)
    {
        if (request.System.Pumps is null)
        {
            var sizing = request.System.ToSizing();
            return new PressureProfileResponse(request, sizing.System, request.System.JudgmentOf(sizing).Warnings)
            {
                TotalHead = sizing.TotalHead,
            };
        }

        var point = request.System.ToOperatingPoint();
        return new PressureProfileResponse(request, point.Duty?.AsRun, request.System.JudgmentOf(point).Warnings)
        {
            TotalHead = point.Duty?.TotalHead,
            Point = point,
        };
    }

    /// <summary>Without a duty there is no profile, and the curves show why.</summary>
    private static string Draw(PressureProfileResponse response) =>
        response.Profile is { } profile
            ? PressureProfileChart.Draw(response.PumpTag, profile, response.AnswerUnits)
            : OperatingPointChart.Draw(new OperatingPointResponse(response.Posted, Given(response.Point)));

    private static CsvTable Tabulate(PressureProfileResponse response) =>
        response.Profile is null
            ? CsvTable.Of([new { response.Status }])
            : CsvTable.Of(response.Points.Concat(response.Requested));
}

using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.Profiles;

internal static class PressureProfileEndpoint
{
    public static void MapPressureProfile(this WebApplication app) =>
        app.Post<PressureProfileRequest, PressureProfileResponse>("/pressure-profile", Compute)
            .WithChart(response => PressureProfileChart.Draw(response.PumpTag, response.Profile, response.AnswerUnits))
            .WithTable(response => CsvTable.Of(response.Points.Concat(response.Requested)))
            .Map(
                "pressureProfile",
                "Sizing",
                "The pressure at every point of both lines, and at any distance asked for"
            );

    private static PressureProfileResponse Compute(PressureProfileRequest request)
    {
        var sizing = request.ToSizing();
        var profile = new PressureProfile(sizing.System, request.Pump?.Tag);
        var requested = request.At?.Select(place => profile.At(Given(place.Line), Given(place.Distance))) ?? [];
        return new PressureProfileResponse(request, sizing, profile)
        {
            Warnings = request.Describe(
                sizing.Warnings.Concat(profile.Warnings.Where(warning => !AlreadyGiven(warning))),
                sizing.System
            ),
            Requested = [.. requested.Select(point => new PointResult(point))],
        };

        bool AlreadyGiven(Warning warning) =>
            sizing.Warnings.Any(given => given.Code == warning.Code && given.Path == warning.Path);
    }
}

using PumpApi.Documents;

namespace PumpApi.Features.Profiles;

internal static class PressureProfileEndpoint
{
    public static void MapPressureProfile(this WebApplication app) =>
        new Route<PressureProfileRequest, PressureProfileResponse>("/pressure-profile", Compute)
        {
            Svg = (request, response) => PressureProfileChart.Draw(request.Pump?.Tag, response.Profile, response.Units),
            Csv = response => CsvTable.Of(response.Points.Concat(response.Requested)),
        }
            .MapPost(app)
            .WithName("pressureProfile")
            .WithTags("Sizing")
            .WithSummary("The pressure at every point of both lines, and at any distance asked for");

    private static PressureProfileResponse Compute(PressureProfileRequest request)
    {
        var sizing = request.ToSizing(request.ToSystem());
        var profile = new PressureProfile(sizing.System, request.Pump?.Tag);
        return new PressureProfileResponse(request.UnitSystem, sizing, profile)
        {
            Warnings = request.Describe(sizing.Warnings.Concat(profile.Warnings), sizing.System),
            Requested = request.At?.ConvertAll(place => new PointResult(
                profile.At(SystemMapping.Given(place.Line), SystemMapping.Given(place.Distance))
            ))
                ?? [],
        };
    }
}

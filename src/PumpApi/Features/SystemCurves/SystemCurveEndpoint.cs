using PumpApi.Documents;

namespace PumpApi.Features.SystemCurves;

internal static class SystemCurveEndpoint
{
    public static void MapSystemCurve(this WebApplication app) =>
        new Route<SystemCurveRequest, SystemCurveResponse>("/system-curve", Compute)
        {
            Svg = (request, response) => SystemCurveChart.Draw(request.Pump?.Tag, response),
            Csv = response =>
                CsvTable.Of(
                    response.Curves.SelectMany(curve =>
                        curve.Points.Select(point => new
                        {
                            curve.DischargeLevel,
                            point.Flow,
                            point.TotalHead,
                            point.FrictionHead,
                            point.EquipmentHead,
                            point.Npsha,
                        })
                    )
                ),
        }
            .MapPost(app)
            .WithName("systemCurve")
            .WithTags("Sizing")
            .WithSummary("Total head against flow, for one discharge level or a family of them");

    private static SystemCurveResponse Compute(SystemCurveRequest request)
    {
        var (system, basis) = (request.ToSystem(), request.ToBasis());
        var design = request.DesignFlow(system.Conditions);
        var flows = request.Flows?.ToArray()
            ?? SystemCurve.EvenFlows(
                default,
                request.MaxFlow ?? (SystemMapping.Given(design) * 1.5),
                request.FlowCount
            );
        var riser = request.Riser is null
            ? null
            : request.Discharge?.Segments?.FindIndex(segment => segment.Name == request.Riser);
        var variants = request.DischargeLevels?.Select(level => SystemCurve.AtLevel(system, level, riser)) ?? [system];

        var sizing = new PumpSizing(system, design ?? flows.MaxBy(flow => flow.CubicMetersPerSecond), basis);
        var warnings = request is { Flows: not null, PointCount: { } count }
            ? sizing.Warnings.Append(
                new Warning(
                    WarningCode.InputNotUsed,
                    "pointCount",
                    $"The pointCount of {count} is not used: flows gives the points."
                )
            )
            : sizing.Warnings;
        return new SystemCurveResponse(request.UnitSystem)
        {
            Curves = [.. variants.Select(variant => CurveResult.Of(variant, flows, basis.Pump))],
            DesignPoint = design is { } at ? CurvePointResult.Of(system, at, basis.Pump) : null,
            Warnings = request.Describe(warnings, sizing.System),
        };
    }
}

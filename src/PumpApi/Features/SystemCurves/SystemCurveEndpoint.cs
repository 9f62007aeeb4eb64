using PumpApi.Documents;
using PumpApi.Documents.Charts;

namespace PumpApi.Features.SystemCurves;

internal static class SystemCurveEndpoint
{
    public static void MapSystemCurve(this WebApplication app) =>
        app.Post<SystemCurveRequest, SystemCurveResponse>("/system-curve", Compute)
            .WithChart(response =>
                SystemCurveChart.Draw(response.PumpTag, response.Curves, response.DesignPoint, response.AnswerUnits)
            )
            .WithTable(Tabulate)
            .Map("systemCurve", "Sizing", "Total head against flow, for one discharge level or a family of them");

    private static SystemCurveResponse Compute(SystemCurveRequest request)
    {
        var system = request.System.ToSystem();
        var basis = request.System.ToBasis(system.Conditions.Liquid);
        var design = request.System.DesignFlow(system.Conditions);
        var flows = request.ToFlows(design);
        var riser = request.RiserIndex;
        var variants = request.DischargeLevels?.Select(level => SystemCurve.AtLevel(system, level, riser)) ?? [system];

        var sizing = new PumpSizing(system, design ?? flows.MaxBy(flow => flow.CubicMetersPerSecond), basis);
        List<Warning> warnings = [.. sizing.Warnings];
        if (request is { Flows: not null, PointCount: { } count })
            warnings.Add(
                new(
                    WarningCode.InputNotUsed,
                    "pointCount",
                    $"The pointCount of {count} is not used: flows gives the points."
                )
            );

        return new SystemCurveResponse(request.System)
        {
            Curves = [.. variants.Select(variant => CurveResult.Of(variant, flows, basis.Pump))],
            DesignPoint = design is { } at ? CurvePointResult.Of(system, at, basis.Pump) : null,
            Warnings = request.System.InItsUnits([.. warnings, .. request.System.DoubtsOf(sizing.System)]),
        };
    }

    private static CsvTable Tabulate(SystemCurveResponse response) =>
        CsvTable.Of(
            from curve in response.Curves
            from point in curve.Points
            select new
            {
                curve.DischargeLevel,
                point.Flow,
                point.TotalHead,
                point.FrictionHead,
                point.EquipmentHead,
                point.Npsha,
            }
        );
}

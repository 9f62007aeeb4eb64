namespace PumpApi.Results.Lines;

/// <summary>A system curve.</summary>
/// <param name="DischargeLevel">The level that it is for.</param>
/// <param name="Points">In the order of the flows.</param>
internal sealed record CurveResult(Length DischargeLevel, CurvePointResult[] Points)
{
    public static CurveResult Of(PipingSystem system, VolumeFlow[] flows, PumpSpecification pump) =>
        new(system.Discharge.Line.Level, Array.ConvertAll(flows, flow => CurvePointResult.Of(system, flow, pump)));
}

/// <summary>What /size gives at one flow.</summary>
/// <param name="Flow">The flow.</param>
/// <param name="TotalHead">The head that the pump must add.</param>
/// <param name="FrictionHead">Lost in pipe and fittings.</param>
/// <param name="EquipmentHead">Lost in equipment.</param>
/// <param name="Npsha">The NPSH available, with the margin taken off.</param>
internal readonly record struct CurvePointResult(
    VolumeFlow Flow,
    Length TotalHead,
    Length FrictionHead,
    Length EquipmentHead,
    Length? Npsha
)
{
    public static CurvePointResult Of(PipingSystem system, VolumeFlow flow, PumpSpecification pump)
    {
        var point = SystemCurve.PointAt(system, flow, pump);
        return new(point.Flow, point.TotalHead, point.FrictionHead, point.EquipmentHead, point.Npsha);
    }
}

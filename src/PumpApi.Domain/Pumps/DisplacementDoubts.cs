namespace PumpApi.Domain.Pumps;

/// <summary>Doubts about a maker's curve that concern its kind.</summary>
public static class DisplacementDoubts
{
    private static readonly DynamicViscosity ThickWithoutACurveViscosity = DynamicViscosity.FromPascalSeconds(0.02);

    /// <summary>
    /// Of a curve that is taken for a centrifugal pump's: its head falls by over half, and over three times as fast
    /// as its flow rises.
    /// </summary>
    public static Warning? OfASteepCurve(PumpCurve curve, string path, string cure)
    {
        var (least, greatest) = (
            curve.Points.Min(point => point.Head.Meters),
            curve.Points.Max(point => point.Head.Meters)
        );
        var fallOfHead = Percentage.FromFraction(1 - (least / greatest));
        var spanOfFlow = Percentage.FromFraction(
            1 - (curve.Points[0].Flow.CubicMetersPerSecond / curve.Points[^1].Flow.CubicMetersPerSecond)
        );
        var isSteep = fallOfHead.Fraction.Exceeds(0.5) && fallOfHead.Fraction.Exceeds(3 * spanOfFlow.Fraction);
        return isSteep
            ? new Warning(
                WarningCode.LooksLikeDisplacement,
                path,
                $"""
Its head falls by {fallOfHead} while its flow changes by {spanOfFlow}, as a displacement pump's does. It is taken for a
centrifugal pump, which has a shut-off pressure and needs no relief valve. {cure}
"""
            )
            : null;
    }

    internal static Warning? OfViscosity(DisplacementCurve curve, Liquid liquid, string path)
    {
        var most = curve.Viscosity is { } tested
            ? DynamicViscosity.FromPascalSeconds(2 * tested.PascalSeconds)
            : ThickWithoutACurveViscosity;
        return liquid.Viscosity.PascalSeconds.Exceeds(most.PascalSeconds)
            ? new Warning(
                WarningCode.ViscosityNotCorrected,
                path,
                $"""
The viscosity is {liquid.Viscosity}, above {most}, and the curve's power is used as it stands. The pump takes more: its maker
must give the power on this liquid. Then state that as curveViscosity.
"""
            )
            : null;
    }
}

namespace PumpApi.Domain.Pumps;

/// <summary>
/// How a viscous liquid derates a centrifugal pump, based on ANSI/HI 9.6.7. It holds for B from 1 to 40.
/// </summary>
public readonly record struct ViscosityCorrection(double B)
{
    private const double Limit = 40;
    private const double MostCentistokes = 4000;
    private const double HighestSpecificSpeed = 60;

    /// <summary>C_Q = 2.71^(−0.165 (log₁₀ B)^3.15).</summary>
    public double FlowFactor => Math.Pow(2.71, -0.165 * Math.Pow(Math.Log10(B), 3.15));

    /// <summary>C_η = B^(−0.0547 B^0.69).</summary>
    public double EfficiencyFactor => Math.Pow(B, -0.0547 * Math.Pow(B, 0.69));

    public bool IsTooViscous => B >= Limit;

    /// <summary>B = 2.80 ν^0.5 / (Q^0.25 H^0.125), in cSt, m³/h and m. Null where nothing is to be corrected.</summary>
    internal static ViscosityCorrection? ForDuty(KinematicViscosity viscosity, VolumeFlow flow, Length stageHead)
    {
        var hasDuty = flow.CubicMetersPerSecond > 0 && stageHead.Meters > 0;
        if (!hasDuty || !AppliesTo(viscosity))
            return null;

        var numerator = 2.80 * Math.Sqrt(viscosity.Centistokes);
        var denominator = Math.Pow(flow.CubicMetersPerHour, 0.25) * Math.Pow(stageHead.Meters, 0.125);
        return AboveOne(numerator / denominator);
    }

    /// <summary>B = 16.5 ν^0.5 H^0.0625 / (Q^0.375 N^0.25) at the best efficiency point, with N in rpm.</summary>
    internal static ViscosityCorrection? ForCurve(
        KinematicViscosity viscosity,
        VolumeFlow flow,
        Length stageHead,
        RotationalSpeed speed
    )
    {
        if (!AppliesTo(viscosity))
            return null;

        var numerator = 16.5 * Math.Sqrt(viscosity.Centistokes) * Math.Pow(stageHead.Meters, 0.0625);
        var denominator = Math.Pow(flow.CubicMetersPerHour, 0.375) * Math.Pow(speed.Rpm, 0.25);
        return AboveOne(numerator / denominator);
    }

    /// <summary>C_H = 1 − (1 − C_Q)(Q / Q_BEP)^0.75, and never under 0.</summary>
    internal double HeadFactorAt(double bepRatio) => Math.Max(0, 1 - ((1 - FlowFactor) * Math.Pow(bepRatio, 0.75)));

    /// <summary>The method was drawn from tests of radial pumps.</summary>
    internal Warning? CheckRange(KinematicViscosity viscosity, SpecificSpeed? specificSpeed, string path)
    {
        if (IsTooViscous)
            return new(
                WarningCode.TooViscous,
                path,
                $"""
                The viscosity parameter B is {B}, and the correction holds under {Limit}. Consider a positive
                displacement pump.
                """
            );
        if (viscosity.Centistokes.Exceeds(MostCentistokes))
            return new(
                WarningCode.ViscosityCorrectionOutOfRange,
                path,
                $"""
                The viscosity is {viscosity}, and the correction was drawn from tests up to
                {KinematicViscosity.FromCentistokes(MostCentistokes)}.
                """
            );
        if (specificSpeed?.Metric > HighestSpecificSpeed)
            return new(
                WarningCode.ViscosityCorrectionOutOfRange,
                path,
                $"""
                The specific speed is {specificSpeed?.Metric} in rpm, m3/s and m. The viscosity correction was drawn from
                radial pumps, up to {HighestSpecificSpeed} (3,000 in US units).
                """
            );
        return null;
    }

    // B exceeds 1 for a small pump on plain water too, whose curve is a water curve already.
    internal static bool AppliesTo(KinematicViscosity viscosity) => viscosity.Centistokes.Exceeds(2);

    private static ViscosityCorrection? AboveOne(double b) => b > 1 ? new(b) : null;

    /// <summary>No accepted method corrects a centrifugal pump for a liquid that is not Newtonian.</summary>
    internal Warning? CheckRheology(Liquid liquid, string path) =>
        liquid.Rheology is null
            ? null
            : new(
                WarningCode.DeratingUncertain,
                path,
                $"""
The pump is corrected as for a Newtonian liquid of {liquid.Viscosity}, with B at {B}. No accepted method exists for this
liquid: have the maker confirm the head and the power.
"""
            );
}

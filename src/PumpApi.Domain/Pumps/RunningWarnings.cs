namespace PumpApi.Domain.Pumps;

/// <summary>Doubts about how a pump's curve is used. They hold at every flow, and without a duty too.</summary>
internal static class RunningWarnings
{
    private const double DeepestUsualTrim = 0.8;
    private const double SlowestUsualRatio = 0.5;
    private const double NotableCorrection = 0.95;

    public static void Add(List<Warning> warnings, RunningPump running, Liquid liquid, string path)
    {
        var pump = running.Pump;
        if (pump.Displacement is { } curve)
        {
            AddForOverspeed(warnings, pump.SpeedRatio, path);
            warnings.AddIfAny(DisplacementDoubts.OfViscosity(curve, liquid, path));
            return;
        }

        if (!pump.IsStatedCentrifugal)
            warnings.AddIfAny(DisplacementDoubts.OfASteepCurve(pump.Curve, $"{path}.curve", "Give its type."));
        warnings.AddIfAny(pump.Curve.CheckConsistency($"{path}.curve"));
        AddForSpeed(warnings, pump.SpeedRatio, path);

        if (pump.ImpellerRatio.IsUnder(DeepestUsualTrim))
            warnings.Add(
                WarningCode.TrimTooDeep,
                $"{path}.impeller",
                $"""
                The impeller is {pump.ImpellerRatio} of the curve's, under {DeepestUsualTrim}, where the affinity laws
                grow poor.
                """
            );

        if (running.LacksCorrection)
            warnings.Add(
                WarningCode.ViscosityNotCorrected,
                path,
                $"""
                The viscosity is {liquid.KinematicViscosity}, above 4 cSt, but the curve is used as it stands. To
                correct it takes curveSpeed, and efficiency or power.
                """
            );

        if (running.Correction is { IsTooViscous: false, EfficiencyFactor: < NotableCorrection } factors)
            warnings.Add(
                WarningCode.ViscosityCorrected,
                path,
                $"""
                The curve is corrected for {liquid.KinematicViscosity}: it keeps {factors.EfficiencyFactor} of its efficiency, and
                {factors.FlowFactor} of its flow and head at the best efficiency point. If it is for this liquid already, give
                correctForViscosity: false.
                """
            );

        warnings.AddIfAny(running.Correction?.CheckRange(liquid.KinematicViscosity, running.SpecificSpeed, path));
        warnings.AddIfAny(running.Correction?.CheckRheology(liquid, path));
    }

    public static void AddForSpeed(List<Warning> warnings, double speedRatio, string path)
    {
        AddForOverspeed(warnings, speedRatio, path);

        if (speedRatio.IsUnder(SlowestUsualRatio))
            warnings.Add(
                WarningCode.SpeedFarBelowCurve,
                $"{path}.speed",
                $"""
                The speed is {speedRatio} times the curve's, under {SlowestUsualRatio}, where the affinity laws
                overstate the efficiency.
                """
            );
    }

    private static void AddForOverspeed(List<Warning> warnings, double speedRatio, string path)
    {
        if (speedRatio.Exceeds(1))
            warnings.Add(
                WarningCode.AboveCurveSpeed,
                $"{path}.speed",
                $"The speed is {speedRatio} times the curve's, above 1. Check the maker's limit."
            );
    }
}

namespace PumpApi.Domain.Pumps;

/// <summary>Doubts about one real pump, whatever piping it runs in.</summary>
internal static class PumpWarnings
{
    private const double DeepestUsualTrim = 0.8;
    private const double SlowestUsualRatio = 0.5;

    /// <summary>Those that hold at every flow.</summary>
    public static void AddForPump(List<Warning> warnings, RunningPump running, Liquid liquid, string path)
    {
        var pump = running.Pump;
        warnings.AddIfAny(pump.Curve.CheckConsistency($"{path}.curve"));
        if (pump.SpeedRatio.Exceeds(1))
            warnings.Add(
                WarningCode.AboveCurveSpeed,
                $"{path}.speed",
                $"The speed is {pump.SpeedRatio} times the curve's, above 1. Check the maker's limit."
            );
        if (pump.SpeedRatio.IsUnder(SlowestUsualRatio))
            warnings.Add(
                WarningCode.SpeedFarBelowCurve,
                $"{path}.speed",
                $"""
                The speed is {pump.SpeedRatio} times the curve's, under {SlowestUsualRatio}, where the affinity laws
                overstate the efficiency.
                """
            );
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
        if (running.Correction is { IsTooViscous: true } correction)
            warnings.Add(correction.TooViscous(path));
        else if (running.Correction is not null)
            warnings.AddIfAny(ViscosityCorrection.OutOfRange(liquid.KinematicViscosity, running.SpecificSpeed, path));
    }

    public static void AddForDuty(List<Warning> warnings, UnitDuty unit, Drive drive, string path)
    {
        if (unit.IsDeadHeaded)
            warnings.Add(DeadHeaded(path));
        if (unit.IsBelowMinimumFlow)
            warnings.Add(
                WarningCode.BelowMinimumFlow,
                $"{path}.minFlow",
                $"""
                A unit runs at {unit.Flow}, under its least continuous flow of {unit.Running.Pump.MinFlowAsRun} at this
                speed.
                """
            );
        if (unit.BepRatio is { } ratio && !PreferredRegion.Holds(ratio))
            warnings.Add(
                WarningCode.OutsidePreferredRegion,
                path,
                $"""
                The pump runs at {ratio} of its best efficiency flow, outside {PreferredRegion.Least} to
                {PreferredRegion.Most}.
                """
            );

        warnings.AddIfAny(unit.Motor?.SizeWarning(path));
        if (unit.Motor?.Size is { } size && unit.MaxCurvePower is { } greatest)
        {
            var load = drive.LoadOf(greatest, unit.Running.Pump.SpeedRatio);
            if (load.Watts.Exceeds(size.Power.Watts))
                warnings.Add(
                    WarningCode.MotorOverloadOnCurve,
                    path,
                    $"Elsewhere on its curve the pump loads the motor with {load}, above its {size.Rating}."
                );
        }
    }

    public static Warning DeadHeaded(string path) =>
        new(
            WarningCode.PumpDeadHeaded,
            path,
            $"This pump cannot make the common head. Its flow is 0, and it will overheat if it runs."
        );

    public static Warning NpshrUnknown(UnitDuty unit, Length available, string path) =>
        new(
            WarningCode.NpshNotChecked,
            $"{path}.curve",
            $"The curve gives no NPSHr at {unit.Flow}, so the NPSHa of {available} is not shown to be enough."
        );

    public static Warning VaporPressureUnknown(VolumeFlow flow) =>
        new(
            WarningCode.NpshNotChecked,
            "fluid.vaporPressure",
            $"NPSH is not checked at {flow}: without a vapor pressure there is no NPSHa."
        );
}

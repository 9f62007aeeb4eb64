namespace PumpApi.Domain.Pumps;

/// <summary>Doubts about real pumps at their duty.</summary>
internal static class DutyWarnings
{
    public static List<Warning> Find(OperatingPoint point, Func<int, string> pathOf)
    {
        List<Warning> warnings = [];
        if (point.Duty is { } duty)
        {
            SystemWarnings.Add(warnings, duty.System);
            for (var index = 0; index < duty.Units.Count; index++)
            {
                // In series, the later pumps are fed by the first.
                if (index == 0 || point.Station.Arrangement == Arrangement.Parallel)
                    warnings.AddRange(ForNpsh(duty, duty.Units[index], pathOf(index)));
                warnings.AddRange(ForUnit(duty.Units[index], point.Basis.Drive, pathOf(index)));
            }
        }
        else
        {
            SystemWarnings.AddForInput(warnings, point.System.Suction, point.System.Discharge);
        }

        warnings.AddRange(
            point.Station.Pumps.SelectMany(
                (pump, index) => ForPump(pump, point.System.Conditions.Liquid.KinematicViscosity, pathOf(index))
            )
        );
        if (Instability(point) is { } cause)
            warnings.Add(
                new(
                    WarningCode.UnstableCurve,
                    $"{pathOf(0)}.curve",
                    $"{cause}: the flow may surge, or settle elsewhere."
                )
            );
        AddForBasis(warnings, point.Basis);
        return warnings;
    }

    public static void AddForBasis(List<Warning> warnings, DesignBasis basis)
    {
        if (basis.Margins is not null)
            warnings.Add(
                new(
                    WarningCode.InputNotUsed,
                    "margins",
                    $"Margins are not used here: a real pump runs where its curve meets the system's."
                )
            );
    }

    private static FormattableString? Instability(OperatingPoint point)
    {
        if (point.Search.MeetsAtJump)
            return $"The system meets the joint curve where a pump cuts in above zero flow";
        if (point.Crossings.Count > 1)
            return $"The curves cross {point.Crossings.Count} times, from {point.Crossings[0].Flow} to {point.Crossings[^1].Flow}";
        if (
            point.Duty is { } duty
            && point.Station.RisingStretches.Any(rise =>
                duty.Flow.CubicMetersPerSecond >= rise.From && duty.Flow.CubicMetersPerSecond.IsUnder(rise.To)
            )
        )
            return $"At {duty.Flow} a pump's head still rises with its flow";
        return null;
    }

    private static IEnumerable<Warning> ForNpsh(Duty duty, UnitDuty unit, string path)
    {
        if (unit.Flow.CubicMetersPerSecond == 0)
            yield break;
        if (duty.CheckNpsh(unit, $"{path}.curve") is { } warning)
            yield return warning;
        if (duty.Npsh is null)
            yield return new(
                WarningCode.NpshNotChecked,
                "fluid.vaporPressure",
                $"NPSH is not checked at {unit.Flow}: without a vapor pressure there is no NPSHa."
            );
        else if (unit.Npshr is null)
            yield return new(
                WarningCode.NpshNotChecked,
                $"{path}.curve",
                $"The curve gives no NPSHr at {unit.Flow}, so the NPSHa of {duty.Npsh.Value.Available} is not shown to be enough."
            );
    }

    private static IEnumerable<Warning> ForUnit(UnitDuty unit, Drive drive, string path)
    {
        if (unit.Flow.CubicMetersPerSecond == 0)
            yield return new(
                WarningCode.PumpDeadHeaded,
                path,
                $"This pump cannot make the common head. Its flow is 0, and it will overheat if it runs."
            );
        if (unit.BepRatio is { } ratio && !PreferredRegion.Holds(ratio))
            yield return new(
                WarningCode.OutsidePreferredRegion,
                path,
                $"The pump runs at {ratio} of its best efficiency flow, outside {PreferredRegion.Least} to {PreferredRegion.Most}."
            );
        if (unit.Motor?.RangeWarning(path) is { } range)
            yield return range;
        if (
            unit is { Motor.Size: { } size, MaxCurvePower: { } most }
            && drive.LoadOf(most, unit.Running.Pump.SpeedRatio) is var load
            && load.Watts.Exceeds(size.Power.Watts)
        )
            yield return new(
                WarningCode.MotorOverloadOnCurve,
                path,
                $"Elsewhere on its curve the pump loads the motor with {load}, above its {size.Rating}."
            );
    }

    private static IEnumerable<Warning> ForPump(RunningPump running, KinematicViscosity viscosity, string path)
    {
        if (running.Pump.SpeedRatio.Exceeds(1))
            yield return new(
                WarningCode.AboveCurveSpeed,
                $"{path}.speed",
                $"The speed is {running.Pump.SpeedRatio} times the curve's, above 1. Check the maker's limit."
            );
        if (running.Pump.ImpellerRatio.IsUnder(0.8))
            yield return new(
                WarningCode.TrimTooDeep,
                $"{path}.impeller",
                $"The impeller is {running.Pump.ImpellerRatio} of the curve's, under 0.8, where the affinity laws grow poor."
            );
        if (running.LacksCorrection)
            yield return new(
                WarningCode.ViscosityNotCorrected,
                path,
                $"The viscosity is {viscosity}, above 4 cSt, but the curve is used as it stands. To correct it takes curveSpeed, and efficiency or power."
            );
        if (running.Correction is { IsTooViscous: true } correction)
            yield return correction.TooViscous(path);
    }
}

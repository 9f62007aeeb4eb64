namespace PumpApi.Domain.Pumps;

/// <summary>Sets the power that a pump asks for against its motor's nameplate.</summary>
internal static class MotorChecks
{
    /// <summary>
    /// All that a judgment has found but for its motors, which a study judges again against those it chooses.
    /// </summary>
    public static Findings AllOthersOf(Judgment judgment)
    {
        var findings = new Findings();
        findings.Checks.Add(judgment.Tally, except: CheckKind.Motor);
        findings.Warnings.AddRange(judgment.Warnings.Where(warning => !Gave(warning)));
        return findings;
    }

    /// <param name="findings">Takes them.</param>
    /// <param name="pump">One unit at its duty.</param>
    /// <param name="motor">What it requires, with the size that it is to have. Null where it needs none, or that is not known.</param>
    /// <param name="paths">Of the pump.</param>
    public static void Add(Findings findings, PumpAssessment pump, Motor? motor, PumpPaths paths)
    {
        var isSizedOnItsCurve = pump.Performance.IsForFire && motor is not null;
        if (pump.LacksPower && !isSizedOnItsCurve)
            findings.Add(Check.Lacking(CheckKind.Motor, paths.Place, "efficiency"));
        if (motor is null)
            return;

        var check = OfSize(motor, paths);
        if (!findings.AreOfAnInstant || check.IsMissed)
            findings.Add(check);
        if (!findings.AreOfAnInstant && pump.OverloadOf(motor.Size, paths.Pump) is { } overload)
            findings.Add(check.With(overload));
    }

    /// <summary>Past the standard's largest size, that size is the limit.</summary>
    public static Check OfSize(Motor motor, PumpPaths paths)
    {
        var size = motor.Size ?? MotorSize.Of(motor.Standard)[^1];
        var check = Check.AtMost(CheckKind.Motor, paths.Place, motor.RequiredPower, size.Power);
        if (!check.IsMissed)
            return check;

        return check.With(
            motor.Size is null
                ? new Warning(
                    WarningCode.MotorAboveRange,
                    paths.Motor,
                    $"The motor must give {motor.RequiredPower}, and the largest standard size is {size.Rating}."
                )
                : TooSmall(motor, size.Power)
        );
    }

    private static Warning TooSmall(Motor motor, Power nameplate)
    {
        const string Path = "motor.nameplatePower";
        var load = motor.RequiredPower * (1 / (1 + motor.Margin.Fraction));
        if (load.Watts.Exceeds(nameplate.Watts))
            return new(
                WarningCode.MotorTooSmall,
                Path,
                $"The load is {load}, and the installed motor gives {nameplate}: it overloads."
            );

        var left = Percentage.FromFraction((nameplate.Watts / load.Watts) - 1);
        return new(
            WarningCode.MotorTooSmall,
            Path,
            $"The installed motor gives {nameplate} for a load of {load}. That leaves {left} of the margin of {motor.Margin}."
        )
        {
            Severity = Severity.Caution,
        };
    }

    private static bool Gave(Warning warning) =>
        warning.Code is WarningCode.MotorTooSmall or WarningCode.MotorAboveRange or WarningCode.MotorOverloadOnCurve;
}

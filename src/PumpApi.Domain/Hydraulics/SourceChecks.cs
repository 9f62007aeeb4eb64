namespace PumpApi.Domain.Hydraulics;

/// <summary>The checks of a well or a town's main that is drawn from, in a line or in a network.</summary>
internal static class SourceChecks
{
    /// <summary>A test is trusted up to this many times its greatest flow.</summary>
    private const double FarthestReach = 1.5;

    public static Check OfTestedFlow(Sag sag, VolumeFlow drawn, FieldPath vessel)
    {
        var check = Check.AtMost(CheckKind.TestedFlow, vessel, drawn, sag.GreatestTestedFlow * FarthestReach);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.TestExtrapolated,
                    vessel.Field(sag.Field),
                    $"It gives {drawn}, over {FarthestReach} times the {sag.GreatestTestedFlow} that it was tested at. It may sag more than this."
                )
            )
            : check;
    }

    public static Check OfIntake(Length pumpingLevel, Length intake, FieldPath vessel, string fieldAtFault)
    {
        var check = Check.AtLeast(CheckKind.Intake, vessel, pumpingLevel, intake, ElevationWarnings.Resolution);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.IntakeDry,
                    vessel.Field(fieldAtFault),
                    $"The well is drawn down {intake - pumpingLevel} under its intake, to {pumpingLevel}. It draws air: set the intake deeper, or take less."
                )
            )
            : check;
    }

    public static void AddForLine(Findings findings, LineFlow suction)
    {
        var line = suction.Line;
        if (line.Line.Sag is not { } sag)
            return;

        findings.Add(OfTestedFlow(sag, suction.Flow, line.Path));
        if (sag is Drawdown)
            findings.Add(
                IntakeOf(line) is { } intake
                    ? OfIntake(suction.Heads.Level, intake, line.Path, "level")
                    : Check.Lacking(CheckKind.Intake, line.Path, "rise")
            );
    }

    /// <summary>
    /// The start of the suction pipe, or the pump where there is none. Null where no rise says how deep the pipe
    /// goes.
    /// </summary>
    private static Length? IntakeOf(HydraulicLine suction)
    {
        if (suction.Segments.FirstOrDefault(segment => segment.Segment.Length.Meters > 0) is not { } pipe)
            return default(Length);

        return suction.StatesRise ? pipe.StartElevation : null;
    }
}

namespace PumpApi.Domain.Duties;

/// <summary>Doubts about real pumps at their duty on one path.</summary>
internal static class DutyWarnings
{
    private const double LeastShareOfDesignFlow = 0.99;

    public static Judgment Judge(OperatingPoint point, Func<int, string> pathOf)
    {
        var findings = new Findings();
        var warnings = findings.Warnings;
        if (point.Duty is { } duty)
            AddForDuty(findings, point, duty, pathOf);
        else
            AddWithoutDuty(warnings, point, pathOf);

        if (point.HasFirePump)
            LineFire.AddFindings(findings, point, pathOf);
        if (point.UnmetFlow is { } wanted)
            findings.Add(CheckOfUnmetFlow(point, wanted));

        if (point.CannotFillLine)
        {
            var greatest = Length.FromMeters(point.Station.GreatestHead);
            warnings.Add(
                WarningCode.CannotFillLine,
                $"{pathOf(0)}.curve",
                $"""
                Filling the line to its highest point takes {point.System.FillingHead}, and the pumps make {greatest} at
                most: they never start to deliver.
                """
            );
        }

        var isSaidAlready =
            point.Duty is { IsAtRest: true } || warnings.Exists(warning => warning.Code == WarningCode.UnstableCurve);
        if (!isSaidAlready && CauseOfInstability(point) is { } cause)
            warnings.Add(
                new Warning(
                    WarningCode.UnstableCurve,
                    $"{pathOf(0)}.curve",
                    $"{cause}: the flow may surge, or settle elsewhere."
                )
                {
                    Severity = point.Duty is null ? Severity.Critical : Severity.Caution,
                }
            );

        AddForBasis(warnings, point.Basis);
        return findings.ToJudgment(hasAnswer: point.Status == DutyStatus.Ok);
    }

    public static void AddForBasis(List<Warning> warnings, DesignBasis basis)
    {
        if (basis.Margins is not null)
            warnings.Add(
                WarningCode.InputNotUsed,
                "margins",
                $"Margins are not used here: a real pump runs where its curve meets the system's."
            );
    }

    private static void AddForDuty(Findings findings, OperatingPoint point, Duty duty, Func<int, string> pathOf)
    {
        var displaced = DisplacedLine.Of(duty.AsRun.Discharge, duty.Units.Select(unit => unit.Assessment));
        SystemWarnings.Add(findings, duty.AsRun, point.HasFirePump, displaced);
        displaced?.AddChecksAgainstAClosedValve(findings);
        ControlValveDuty.AddFindings(findings, duty.ControlValves);
        if (duty.IsAtRest)
            findings.Warnings.RemoveAll(warning => warning.Code == WarningCode.NoPumpNeeded);
        if (point is { UnmetFlow: null, DesignFlow: { CubicMetersPerSecond: > 0 } design })
            findings.Add(CheckOfDesignFlow(duty.Flow, design));

        var knowsSomePower = duty.Units.Any(unit => unit.Assessment.AbsorbedPower is { Watts: > 0 });
        for (var index = 0; index < duty.Units.Count; index++)
        {
            var path = pathOf(index);
            duty.Units[index].Assessment.AddFindings(findings, PumpPaths.InALine(path));
            findings.AddIfAny(StoppedUnit.CheckStart(point, duty.Units[index], index, path));
            if (knowsSomePower)
                findings.AddIfAny(duty.Units[index].Assessment.UnknownPowerIn("the absorbed power of all pumps", path));
        }
    }

    private static Check CheckOfUnmetFlow(OperatingPoint point, VolumeFlow wanted)
    {
        var (place, units) = (FieldPath.Of("flow"), point.Station.Pumps[0].Pump.Count);
        if (point.Duty is not { Flow: var flow })
            return Check.WithoutFigures(
                CheckKind.DesignFlow,
                place,
                new Warning(
                    WarningCode.FlowTooLow,
                    "flow",
                    $"No number of the {units} units delivers {wanted} on its curve, at no more than its speed."
                )
            );

        return Check
            .AtLeast(CheckKind.DesignFlow, place, flow, wanted)
            .With(
                WarningCode.FlowTooLow,
                $"All {units} units at their speed deliver {flow}, under the {wanted} that is required."
            );
    }

    private static Check CheckOfDesignFlow(VolumeFlow flow, VolumeFlow design)
    {
        var check = Check.AtLeast(CheckKind.DesignFlow, FieldPath.Of("flow"), flow, design * LeastShareOfDesignFlow);
        return check.IsMissed
            ? check.With(WarningCode.FlowBelowDesign, $"The pumps deliver {flow}, under the design flow of {design}.")
            : check;
    }

    private static void AddWithoutDuty(List<Warning> warnings, OperatingPoint point, Func<int, string> pathOf)
    {
        SystemWarnings.AddForInput(warnings, point.System.Suction, point.System.Discharge);
        if (point.Station.ShutOffIsKnown && point.System.StartAfterARest() is { } start)
            warnings.AddIfAny(StartCheck.AfterARest(point.Station.HeadAt(default), start, pathOf(0)));
        foreach (var (index, pump) in point.Station.Pumps.Index())
            RunningWarnings.Add(warnings, pump, point.System.Conditions.Liquid, pathOf(index));
    }

    private static FormattableString? CauseOfInstability(OperatingPoint point)
    {
        var crossings = point.Crossings;
        if (point.Search.MeetsAtJump)
            return $"The system meets the joint curve where a pump cuts in above zero flow";
        if (crossings.Count > 1)
            return $"The curves cross {crossings.Count} times, from {crossings[0].Flow} to {crossings[^1].Flow}";
        return null;
    }
}

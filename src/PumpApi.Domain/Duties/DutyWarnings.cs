namespace PumpApi.Domain.Duties;

/// <summary>Doubts about real pumps at their duty on one path.</summary>
internal static class DutyWarnings
{
    private const double LeastShareOfDesignFlow = 0.99;

    public static List<Warning> Find(OperatingPoint point, Func<int, string> pathOf)
    {
        List<Warning> warnings = [];
        if (point.Duty is { } duty)
            AddForDuty(warnings, point, duty, pathOf);
        else
            AddWithoutDuty(warnings, point, pathOf);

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

        var isSaidAlready = warnings.Exists(warning => warning.Code == WarningCode.UnstableCurve);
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
        return warnings;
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

    private static void AddForDuty(List<Warning> warnings, OperatingPoint point, Duty duty, Func<int, string> pathOf)
    {
        SystemWarnings.Add(warnings, duty.AsRun);
        ControlValveDuty.AddWarnings(warnings, duty.ControlValves);
        if (
            point.DesignFlow is { } design
            && duty.Flow.CubicMetersPerSecond.IsUnder(LeastShareOfDesignFlow * design.CubicMetersPerSecond)
        )
            warnings.Add(
                WarningCode.FlowBelowDesign,
                "flow",
                $"The pumps deliver {duty.Flow}, under the design flow of {design}."
            );

        for (var index = 0; index < duty.Units.Count; index++)
        {
            var path = pathOf(index);
            duty.Units[index].Assessment.AddWarnings(warnings, PumpPaths.InALine(path));
            warnings.AddIfAny(StoppedUnit.CheckStart(point, duty.Units[index], index, path));
        }
    }

    private static void AddWithoutDuty(List<Warning> warnings, OperatingPoint point, Func<int, string> pathOf)
    {
        SystemWarnings.AddForInput(warnings, point.System.Suction, point.System.Discharge);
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

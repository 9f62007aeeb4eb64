namespace PumpApi.Domain.Pumps;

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
            SystemWarnings.AddForInput(warnings, point.System.Suction, point.System.Discharge);

        for (var index = 0; index < point.Station.Pumps.Count; index++)
            PumpWarnings.AddForPump(
                warnings,
                point.Station.Pumps[index],
                point.System.Conditions.Liquid,
                pathOf(index)
            );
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

        if (CauseOfInstability(point) is { } cause)
            warnings.Add(
                WarningCode.UnstableCurve,
                $"{pathOf(0)}.curve",
                $"{cause}: the flow may surge, or settle elsewhere."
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
            var unit = duty.Units[index];
            var path = pathOf(index);
            var drawsFromSuctionLine = index == 0 || point.Station.Arrangement == Arrangement.Parallel;
            if (drawsFromSuctionLine && !unit.IsDeadHeaded)
                AddForNpsh(warnings, duty, unit, path);
            PumpWarnings.AddForDuty(warnings, unit, point.Basis.Drive, path);
        }
    }

    private static void AddForNpsh(List<Warning> warnings, Duty duty, UnitDuty unit, string path)
    {
        warnings.AddIfAny(duty.CheckNpsh(unit, $"{path}.curve"));
        if (duty.Npsh is not { } npsh)
            warnings.Add(PumpWarnings.VaporPressureUnknown(unit.Flow));
        else if (unit.Npshr is null)
            warnings.Add(PumpWarnings.NpshrUnknown(unit, npsh.Available, path));
    }

    private static FormattableString? CauseOfInstability(OperatingPoint point)
    {
        var crossings = point.Crossings;
        if (point.Search.MeetsAtJump)
            return $"The system meets the joint curve where a pump cuts in above zero flow";
        if (crossings.Count > 1)
            return $"The curves cross {crossings.Count} times, from {crossings[0].Flow} to {crossings[^1].Flow}";
        if (point.Duty is { } duty && point.Station.RisesAt(duty.Flow.CubicMetersPerSecond))
            return $"At {duty.Flow} a pump's head still rises with its flow";
        return null;
    }
}

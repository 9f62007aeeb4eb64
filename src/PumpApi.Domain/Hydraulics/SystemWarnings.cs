namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about the piping, whatever the pump.</summary>
internal static class SystemWarnings
{
    public static void Add(List<Warning> warnings, SystemFlow system)
    {
        AddForInput(warnings, system.Suction.Line, system.Discharge.Line);
        AddForFlow(warnings, system.Suction);
        AddForFlow(warnings, system.Discharge);
        ElevationWarnings.AddForDischarge(warnings, system);
        AddForOutlet(warnings, system.Discharge);
        AddForThrottling(warnings, system.Discharge);
        if (system.Balance.TotalHead is { Meters: < 0 } head)
            warnings.Add(
                new(
                    WarningCode.NoPumpNeeded,
                    "discharge.level",
                    $"The total head is {head}, under 0: at {system.Flow} the liquid would run by itself."
                )
            );
    }

    /// <summary>Those that hold at every flow.</summary>
    public static void AddForInput(List<Warning> warnings, params ReadOnlySpan<HydraulicLine> lines)
    {
        var usesHazenWilliams = false;
        foreach (var line in lines)
        {
            for (var index = 0; index < line.Segments.Count; index++)
            {
                SegmentWarnings.AddForWall(
                    warnings,
                    line.Segments[index],
                    new InputPath(line.Side, index),
                    line.Conditions.FrictionMethod
                );
                usesHazenWilliams |= line.Segments[index].UsesHazenWilliams;
            }
        }

        if (usesHazenWilliams)
            SegmentWarnings.AddForHazenWilliams(warnings, lines[0].Conditions.Liquid.KinematicViscosity);
    }

    public static void AddForFlow(List<Warning> warnings, LineFlow line)
    {
        var limit = VelocityLimit.For(line.Line.Side);
        for (var index = 0; index < line.Segments.Count; index++)
        {
            var (segment, path) = (line.Segments[index], new InputPath(line.Line.Side, index));
            SegmentWarnings.AddForRegime(
                warnings,
                segment.Pipe,
                segment.Friction,
                path,
                line.Line.Conditions.FittingMethod
            );
            if (segment.Friction.Velocity.MetersPerSecond.Exceeds(limit.MetersPerSecond))
                warnings.Add(
                    new(
                        WarningCode.VelocityHigh,
                        path.ToString(),
                        $"The velocity is {segment.Friction.Velocity}, above the {limit} that is usual on this side of a pump."
                    )
                );
        }

        ElevationWarnings.AddForBoiling(warnings, line);
    }

    private static void AddForOutlet(List<Warning> warnings, LineFlow discharge)
    {
        if (
            discharge.Line.Line is { Velocity.Velocity.MetersPerSecond: > 0, Segments: [.., var last] }
            && last.Fittings.Any(entry => entry.Fitting.Place == FittingPlace.End)
        )
        {
            warnings.Add(
                new(
                    WarningCode.ExitCountedTwice,
                    "discharge.velocity",
                    $"The last segment's exit already loses its velocity head, and the line's velocity adds {discharge.Heads.Velocity} more. For a free outlet give only one of them."
                )
            );
        }
    }

    private static void AddForThrottling(List<Warning> warnings, LineFlow discharge)
    {
        for (var index = 0; index < discharge.Segments.Count; index++)
        {
            var equipment = discharge.Segments[index].Equipment;
            for (var place = 0; place < equipment.Count; place++)
            {
                if (equipment[place].ThrottlingHead is not { Meters: > ElevationWarnings.Resolution } head)
                    continue;
                var needed = equipment[place]
                    .Equipment.MinInletPressure?.ToGauge(discharge.Line.Conditions.BarometricPressure);
                warnings.Add(
                    new(
                        WarningCode.ThrottlingNeeded,
                        new InputPath(Side.Discharge, index).Field($"equipment[{place}].minInletPressure"),
                        $"To hold {needed} at this inlet, a valve at the outlet must take {head}. The total head includes it."
                    )
                );
            }
        }
    }
}

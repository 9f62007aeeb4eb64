namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about the piping of a one-path system, whatever the pump.</summary>
internal static class SystemWarnings
{
    public static void Add(
        Findings findings,
        SystemFlow system,
        bool isForFire = false,
        IRunPressures? dischargePressures = null
    )
    {
        var warnings = findings.Warnings;
        var conditions = system.Suction.Line.Conditions;
        RegimeWarnings.AddForLiquid(warnings, conditions, system.Suction.Run.Run, system.Discharge.Run.Run);
        AddForLine(findings, system.Suction, system.Balance.TotalHead, isForFire);
        AddForLine(findings, system.Discharge, system.Balance.TotalHead, isForFire, dischargePressures);
        ElevationWarnings.AddForDischarge(warnings, system);
        AddForOutlet(warnings, system.Discharge);
        AddForThrottling(warnings, system.Discharge);

        var unthrottled = system.Balance.TotalHead - system.Discharge.ValveHead;
        if (unthrottled.Meters < 0)
        {
            var name = system.Discharge.ValveHead.Meters > 0 ? "system's head without the valve" : "total head";
            warnings.Add(
                WarningCode.NoPumpNeeded,
                "discharge.level",
                $"The {name} is {unthrottled}, under 0: at {system.Flow} the liquid would run by itself."
            );
        }
    }

    /// <summary>Those that hold at every flow.</summary>
    public static void AddForInput(List<Warning> warnings, HydraulicLine suction, HydraulicLine discharge)
    {
        PipeAssessment.AddForInput(warnings, suction.Run, suction.Path);
        PipeAssessment.AddForInput(warnings, discharge.Run, discharge.Path);
        RegimeWarnings.AddForLiquid(warnings, suction.Conditions, suction.Run, discharge.Run);
    }

    /// <summary>Those of a suction line that has no discharge line beside it.</summary>
    public static void AddForSuctionAlone(Findings findings, LineFlow suction)
    {
        RegimeWarnings.AddForLiquid(findings.Warnings, suction.Line.Conditions, suction.Line.Run);
        AddForLine(findings, suction, totalHead: null);
    }

    private static void AddForLine(
        Findings findings,
        LineFlow line,
        Length? totalHead,
        bool isForFire = false,
        IRunPressures? pressures = null
    )
    {
        var situation = new PipeSituation(line.Line.Path, isForFire ? null : VelocityLimit.For(line.Line.Side))
        {
            TotalHead = totalHead,
            Pressures = pressures ?? line,
            NeedsNoRatings = line.Line.Side == Side.Suction,
        };
        PipeAssessment.AddFindings(findings, line.Run, situation);
        LineBoiling.AddFindings(findings, line);
        SourceChecks.AddForLine(findings, line);
        if (line.Line.Side == Side.Suction)
            ElevationWarnings.AddForSubmergence(findings, line);
    }

    private static void AddForOutlet(List<Warning> warnings, LineFlow discharge)
    {
        var line = discharge.Line.Line;
        var statesVelocity = line.Velocity is { Velocity.MetersPerSecond: > 0 };
        if (statesVelocity && line.Segments is [.., var last] && last.HasFittingAt(FittingPlace.End))
            warnings.Add(
                WarningCode.ExitCountedTwice,
                "discharge.velocity",
                $"""
                The last segment's exit already loses its velocity head, and the line's velocity adds
                {discharge.Heads.Velocity} more. For a free outlet give only one of them.
                """
            );
    }

    private static Warning PartlyFull(SegmentFlow segment, FieldPath path, Length lift)
    {
        var point = segment.MostLifted;
        var crest = point is { } index ? segment.Pipe.ElevationOf(index) : segment.Pipe.EndElevation;
        return new Warning(
            WarningCode.PartlyFull,
            path.Field(point is null ? "airValve" : "profile"),
            $"The air valve lets air in, and the pipe beyond it runs partly full. The pump lifts to {crest}, which adds {lift} to the total head."
        ).At(point is { } vented ? segment.Segment.Profile?.Points[vented].Label : null);
    }

    private static void AddForThrottling(List<Warning> warnings, LineFlow discharge)
    {
        if (discharge.Heads.Throttling.Meters == 0)
            return;

        foreach (var (index, segment) in discharge.Segments.Index())
        {
            var path = discharge.Line.Path.Item("segments", index);
            foreach (var (place, item) in segment.Equipment.Index())
            {
                if (item.IsChoking || item.ThrottlingHead is not { Meters: > ElevationWarnings.Resolution } head)
                    continue;

                var needed = item.Equipment.MinInletPressure?.ToGauge(discharge.Line.Conditions.BarometricPressure);
                warnings.Add(
                    WarningCode.ThrottlingNeeded,
                    path.Item("equipment", place).Field("minInletPressure"),
                    $"To hold {needed} at this inlet, a valve at the outlet must take {head}. The total head includes it."
                );
            }

            if (segment.HeadOfAllAirValves is { Meters: > ElevationWarnings.Resolution } lift)
                warnings.Add(PartlyFull(segment, path, lift));
        }
    }
}

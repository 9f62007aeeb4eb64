namespace PumpApi.Domain.Hydraulics;

/// <summary>What a line or a network knows of a run of pipe, and the run itself does not.</summary>
/// <param name="Owner">The line or the link in the input.</param>
/// <param name="VelocityLimit">The top of the usual range there.</param>
internal readonly record struct PipeSituation(FieldPath Owner, Velocity VelocityLimit)
{
    /// <summary>What a loss is large or small against. Null where only one side of a pump is known.</summary>
    public Length? TotalHead { get; init; }

    /// <summary>The greatest static pressure in the segment at an index. It is asked only of one that has a rating.</summary>
    public Func<int, GaugePressure?>? GreatestPressureIn { get; init; }
}

/// <summary>The doubts about a run of segments, whether it is a line or a link of a network.</summary>
internal static class PipeAssessment
{
    private const double SuddenDegrees = 180;

    private static readonly Percentage NotableShare = Percentage.FromPercent(2);

    public static void AddWarnings(List<Warning> warnings, RunFlow flow, PipeSituation situation)
    {
        AddForStanding(warnings, flow.Run, situation);
        for (var index = 0; index < flow.Segments.Count; index++)
        {
            var segment = flow.Segments[index];
            var path = situation.Owner.Item("segments", index);
            RegimeWarnings.AddForPipe(warnings, segment, path, flow.Run.Conditions.FittingMethod);
            RegimeWarnings.AddForEquipment(warnings, segment, path, flow);
            AddForVelocity(
                warnings,
                segment.Friction.Velocity,
                path,
                flow.Run.Conditions.MinVelocity,
                situation.VelocityLimit
            );
            if (index > 0 && situation.TotalHead is { } totalHead)
                AddForChangeOfBore(warnings, flow.Segments[index - 1].Segment, segment, path, totalHead);
        }
    }

    /// <summary>Those that need no flow.</summary>
    public static void AddForStanding(List<Warning> warnings, SegmentRun run, PipeSituation situation)
    {
        AddForInput(warnings, run, situation.Owner);
        for (var index = 0; index < run.Segments.Count; index++)
        {
            if (run.Segments[index].Segment is { Rating: not null } segment)
                RatingWarnings.AddForPressure(
                    warnings,
                    segment,
                    situation.GreatestPressureIn?.Invoke(index),
                    situation.Owner.Item("segments", index)
                );
        }
    }

    /// <summary>Those that hold at every flow and pressure.</summary>
    public static void AddForInput(List<Warning> warnings, SegmentRun run, FieldPath owner)
    {
        for (var index = 0; index < run.Segments.Count; index++)
        {
            var path = owner.Item("segments", index);
            WallWarnings.Add(warnings, run.Segments[index], path, run.Conditions.FrictionMethod);
            RatingWarnings.AddForTemperature(warnings, run.Segments[index].Segment, run.Conditions.Liquid, path);
        }
    }

    private static void AddForVelocity(
        List<Warning> warnings,
        Velocity velocity,
        FieldPath path,
        Velocity? least,
        Velocity most
    )
    {
        if (velocity.MetersPerSecond.Exceeds(most.MetersPerSecond))
            warnings.Add(
                WarningCode.VelocityHigh,
                path,
                $"The velocity is {velocity}, above the {most} that is usual there."
            );

        if (velocity.MetersPerSecond > 0 && velocity.MetersPerSecond.IsUnder(least?.MetersPerSecond ?? 0))
            warnings.Add(
                WarningCode.VelocityLow,
                path,
                $"The velocity is {velocity}, under the {least} that keeps solids moving."
            );
    }

    /// <summary>Where nothing counts its loss, which would be a notable share of the total head.</summary>
    private static void AddForChangeOfBore(
        List<Warning> warnings,
        Segment before,
        SegmentFlow flow,
        FieldPath path,
        Length totalHead
    )
    {
        if (before.Bore is not { } upstream || flow.Segment.Bore is not { } bore)
            return;

        var loss = flow.Friction.Velocity.Head * Reducer.K(upstream, bore, SuddenDegrees);
        var notable = Math.Max(NotableShare.Fraction * Math.Abs(totalHead.Meters), ElevationWarnings.Resolution);
        if (loss.Meters > notable && !CountsChangeOfBore(before, flow.Segment))
            warnings.Add(
                WarningCode.ReducerMissing,
                path,
                $"""
                The bore changes from {upstream.Diameter} to {bore.Diameter}, and nothing counts that. A sudden change
                loses {loss}, over {NotableShare} of the total head: give reducerAngle.
                """
            );
    }

    /// <summary>An expansion is counted on the small bore, so it may stand in the segment before.</summary>
    private static bool CountsChangeOfBore(Segment before, Segment segment)
    {
        var hasAllowance = segment.ReducerAngle is not null || segment.ExtraK > 0 || segment.FittingsFactor > 1;
        return hasAllowance
            || segment.HasFitting("contraction")
            || segment.HasFitting("expansion")
            || before.HasFitting("expansion");
    }
}

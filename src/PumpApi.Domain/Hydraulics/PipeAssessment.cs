namespace PumpApi.Domain.Hydraulics;

/// <summary>What a line or a network knows of a run of pipe, and the run itself does not.</summary>
/// <param name="Owner">The line or the link in the input.</param>
/// <param name="VelocityLimit">The top of the usual range there. Null in a fire system, which does not run daily.</param>
internal readonly record struct PipeSituation(FieldPath Owner, Velocity? VelocityLimit)
{
    /// <summary>What a loss is large or small against. Null where only one side of a pump is known.</summary>
    public Length? TotalHead { get; init; }

    /// <summary>They are asked for only where a check needs them.</summary>
    public IRunPressures? Pressures { get; init; }

    /// <summary>A line's suction is held to its ratings, but needs none.</summary>
    public bool NeedsNoRatings { get; init; }
}

/// <summary>The doubts about a run of segments, whether it is a line or a link of a network.</summary>
internal static class PipeAssessment
{
    private const double SuddenDegrees = 180;

    private static readonly Percentage NotableShare = Percentage.FromPercent(2);
    private static readonly Percentage SlightShare = Percentage.FromPercent(1);

    /// <summary>
    /// Through a day most pipes pass through every regime on their way to rest. Where they lose less, that raises
    /// no doubt.
    /// </summary>
    private static readonly Percentage NegligibleShare = Percentage.FromPercent(0.1);

    public static void AddFindings(Findings findings, RunFlow flow, PipeSituation situation)
    {
        AddForPressures(findings, flow.Run, situation);
        for (var index = 0; index < flow.Segments.Count; index++)
        {
            var segment = flow.Segments[index];
            var path = situation.Owner.Item("segments", index);
            var isNextToIdle = findings.AreOfAnInstant && LosesUnder(NegligibleShare, segment, situation.TotalHead);
            if (!isNextToIdle)
                AddForRegime(findings.Warnings, flow, segment, path, situation.TotalHead);
            if (situation.Pressures is { } pressures)
                EquipmentChoking.AddChecks(findings, flow, index, path, pressures);

            if (segment.Segment.Bore is not null && situation.VelocityLimit is { } limit)
                findings.Add(CheckOfVelocity(path, segment.Friction.Velocity, limit));
            if (!findings.AreOfAnInstant)
                AddForLeastVelocity(findings, path, segment.Friction.Velocity, flow.Run.Conditions.MinVelocity);
            if (index > 0 && situation.TotalHead is { } totalHead)
                AddForChangeOfBore(findings.Warnings, flow.Segments[index - 1].Segment, segment, path, totalHead);
        }
    }

    /// <summary>For a run that carries no flow.</summary>
    public static void AddForStanding(Findings findings, SegmentRun run, PipeSituation situation)
    {
        AddForPressures(findings, run, situation);
        for (var index = 0; index < run.Segments.Count; index++)
        {
            if (run.Segments[index].Segment.Bore is not null && situation.VelocityLimit is { } limit)
                findings.Add(CheckOfVelocity(situation.Owner.Item("segments", index), velocity: default, limit));
        }
    }

    /// <summary>A segment that carries no flow, or has no bore, is not held to a least velocity.</summary>
    public static void AddForLeastVelocity(Findings findings, FieldPath path, Velocity velocity, Velocity? minVelocity)
    {
        if (minVelocity is not { } least || velocity.MetersPerSecond == 0)
            return;

        var check = Check.AtLeast(CheckKind.LeastVelocity, path, velocity, least);
        findings.Add(
            check.IsMissed
                ? check.With(
                    WarningCode.VelocityLow,
                    $"The velocity is {velocity}, under the {least} that keeps solids moving."
                )
                : check
        );
    }

    /// <summary>The doubts that hold at every flow and pressure.</summary>
    public static void AddForInput(List<Warning> warnings, SegmentRun run, FieldPath owner)
    {
        for (var index = 0; index < run.Segments.Count; index++)
        {
            var path = owner.Item("segments", index);
            WallWarnings.Add(warnings, run.Segments[index], path, run.Conditions.FrictionMethod);
            RatingChecks.AddForTemperature(warnings, run.Segments[index].Segment, run.Conditions.Liquid, path);
        }
    }

    private static void AddForPressures(Findings findings, SegmentRun run, PipeSituation situation)
    {
        AddForInput(findings.Warnings, run, situation.Owner);
        for (var index = 0; index < run.Segments.Count; index++)
        {
            var path = situation.Owner.Item("segments", index);
            var rating = run.Segments[index].Segment.Rating;
            if (rating is null && !situation.NeedsNoRatings)
                findings.Add(RatingChecks.Unrated(path));
            else if (rating is { } known && situation.Pressures?.GreatestIn(index) is { } pressure)
                findings.Add(RatingChecks.AtDuty(path, pressure, known));
        }
    }

    private static void AddForRegime(
        List<Warning> warnings,
        RunFlow run,
        SegmentFlow segment,
        FieldPath path,
        Length? totalHead
    )
    {
        var first = warnings.Count;
        RegimeWarnings.AddForPipe(warnings, segment, path, run.Run.Conditions.FittingMethod);
        RegimeWarnings.AddForEquipment(warnings, segment, path, run);

        var isSlight = LosesUnder(SlightShare, segment, totalHead);
        for (var index = first; isSlight && index < warnings.Count; index++)
            warnings[index] = warnings[index].AsSlight();
    }

    /// <summary>A doubt about the Reynolds number is taken to be as large as the loss itself.</summary>
    private static bool LosesUnder(Percentage share, SegmentFlow segment, Length? totalHead) =>
        totalHead is { } head
        && (segment.Friction.Head + segment.EquipmentLoss).Meters < share.Fraction * Math.Abs(head.Meters);

    private static Check CheckOfVelocity(FieldPath path, Velocity velocity, Velocity most)
    {
        var check = Check.AtMost(CheckKind.Velocity, path, velocity, most);
        return check.IsMissed
            ? check.With(WarningCode.VelocityHigh, $"The velocity is {velocity}, above the {most} that is usual there.")
            : check;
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

namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about the segments of a run, wherever it stands.</summary>
internal static class RunWarnings
{
    /// <summary>The end of Moody's chart.</summary>
    private const double HighestReynolds = 1e8;

    /// <summary>Under this, viscosity adds a tenth or more to a valve's loss.</summary>
    private const double LeastValveReynolds = 1000;

    private static readonly Percentage NotableShare = Percentage.FromPercent(2);
    private static readonly Diameter SmoothestUsual = Diameter.FromMillimeters(0.001);
    private static readonly Percentage RoughestUsual = Percentage.FromPercent(5);

    /// <summary>Those that hold at every flow.</summary>
    public static void AddForWalls(List<Warning> warnings, SegmentRun run, FieldPath owner)
    {
        for (var index = 0; index < run.Segments.Count; index++)
            AddForWall(warnings, run.Segments[index], owner.Item("segments", index), run.Conditions.FrictionMethod);
    }

    public static void AddForFlow(List<Warning> warnings, RunFlow flow, FieldPath owner, Velocity limit)
    {
        for (var index = 0; index < flow.Segments.Count; index++)
        {
            var segment = flow.Segments[index];
            var path = owner.Item("segments", index);
            AddForRegime(warnings, segment, path, flow.Run.Conditions.FittingMethod);
            AddForViscousEquipment(warnings, segment, path, flow);

            var velocity = segment.Friction.Velocity;
            if (velocity.MetersPerSecond.Exceeds(limit.MetersPerSecond))
                warnings.Add(
                    WarningCode.VelocityHigh,
                    path,
                    $"The velocity is {velocity}, above the {limit} that is usual there."
                );
        }
    }

    public static void AddForWall(List<Warning> warnings, HydraulicSegment pipe, FieldPath path, FrictionMethod method)
    {
        var wall = pipe.Segment.Wall;
        var takesRoughness = method != FrictionMethod.HazenWilliams;
        if (!takesRoughness && wall.Roughness is not null)
            warnings.Add(
                WarningCode.InputNotUsed,
                path.Field("roughness"),
                $"The roughness of {wall.Roughness} is not used: the hazenWilliams method takes hazenWilliamsC."
            );
        if (takesRoughness && wall.HazenWilliamsC is not null)
            warnings.Add(
                WarningCode.InputNotUsed,
                path.Field("hazenWilliamsC"),
                $"The C of {wall.HazenWilliamsC} is not used: only the hazenWilliams method takes it."
            );

        var isTooSmooth = wall.Roughness is { Meters: > 0 } stated && stated.Meters.IsUnder(SmoothestUsual.Meters);
        var relative = Percentage.FromFraction(pipe.RelativeRoughness ?? 0);
        var isTooRough = relative.Fraction.Exceeds(RoughestUsual.Fraction);
        var roughnessMatters = takesRoughness || wall.Roughness is not null;
        if (isTooSmooth)
            warnings.Add(
                WarningCode.RoughnessUnusual,
                path.Field("roughness"),
                $"""
                The roughness of {wall.Roughness} is under {SmoothestUsual}, smoother than drawn tubing. Check its unit:
                it may be in meters or feet.
                """
            );
        else if (isTooRough && roughnessMatters)
            warnings.Add(
                WarningCode.RoughnessUnusual,
                path.Field("roughness"),
                $"""
                The roughness of {pipe.Roughness} is {relative} of the bore, and the friction equations hold up to
                {RoughestUsual}.
                """
            );
    }

    public static void AddForRegime(List<Warning> warnings, SegmentFlow flow, FieldPath path, FittingMethod method)
    {
        var reynolds = flow.Friction.Reynolds;
        var regime = flow.Friction.Regime;
        if (regime == FlowRegime.Transition)
            warnings.Add(
                WarningCode.TransitionFlow,
                path,
                $"""
                Re is {reynolds}, in the transition from {Friction.LaminarLimit} to {Friction.TurbulentLimit}, where the
                friction factor is uncertain.
                """
            );

        if (flow.Pipe.IsOnBridge(reynolds))
            warnings.Add(
                WarningCode.TransitionFlow,
                path,
                $"Re is {reynolds}, where the friction factor steps up from its laminar value: the flow may be either."
            );

        if (regime == FlowRegime.Laminar && HasTurbulentOnlyFittings(flow.Segment, method))
        {
            var cure =
                method == FittingMethod.Crane
                    ? "Use fittingMethod darby3k."
                    : "Darby's method has no constants for some of them.";
            warnings.Add(
                WarningCode.LaminarFittings,
                path.Field("fittings"),
                $"""
                Re is {reynolds}, under {Friction.LaminarLimit}: K values for turbulent flow understate the loss of
                these fittings. {cure}
                """
            );
        }

        if (reynolds > HighestReynolds && flow.Segment.FrictionFactor is null)
            warnings.Add(
                WarningCode.FrictionOutOfRange,
                path,
                $"Re is {reynolds}, and the friction equations hold up to {HighestReynolds}."
            );

        if (flow.Pipe.UsesHazenWilliams && reynolds is > 0 and < Friction.TurbulentLimit)
            warnings.Add(
                WarningCode.HazenWilliamsOutOfRange,
                path,
                $"Re is {reynolds}, and Hazen-Williams holds from {Friction.TurbulentLimit}. Use another frictionMethod."
            );
    }

    /// <summary>
    /// Where the bore changes and nothing counts its loss, which would be a notable share of this head.
    /// </summary>
    public static void AddForReducers(List<Warning> warnings, RunFlow flow, FieldPath owner, Length totalHead)
    {
        for (var index = 1; index < flow.Segments.Count; index++)
        {
            var before = flow.Segments[index - 1].Segment;
            var segment = flow.Segments[index].Segment;
            if (before.Bore is not { } upstream || segment.Bore is not { } bore)
                continue;

            var loss = flow.Segments[index].Friction.Velocity.Head * Reducer.K(upstream, bore, angleDegrees: 180);
            var isNotable =
                loss.Meters
                > Math.Max(NotableShare.Fraction * Math.Abs(totalHead.Meters), ElevationWarnings.Resolution);
            if (isNotable && !CountsChangeOfBore(before, segment))
                warnings.Add(
                    WarningCode.ReducerMissing,
                    owner.Item("segments", index),
                    $"""
                    The bore changes from {upstream.Diameter} to {bore.Diameter}, and nothing counts that. A sudden
                    change loses {loss}, over {NotableShare} of the total head: give reducerAngle.
                    """
                );
        }
    }

    /// <summary>Those of the liquid in these runs, given once for them all.</summary>
    public static void AddForLiquid(List<Warning> warnings, Conditions conditions, params ReadOnlySpan<SegmentRun> runs)
    {
        warnings.AddIfAny(conditions.Liquid.Caution);
        var viscosity = conditions.Liquid.KinematicViscosity;
        var isLikeWater = !viscosity.Centistokes.IsUnder(0.5) && !viscosity.Centistokes.Exceeds(2);
        if (!isLikeWater && AnyUsesHazenWilliams(runs))
            warnings.Add(
                WarningCode.HazenWilliamsOutOfRange,
                "frictionMethod",
                $"""
                The viscosity is {viscosity}, and Hazen-Williams holds for water of 0.5 to 2 cSt. Use another
                frictionMethod.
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

    /// <summary>A Kv, a maker's K and a reducer's K are all measured in turbulent flow.</summary>
    private static void AddForViscousEquipment(List<Warning> warnings, SegmentFlow flow, FieldPath path, RunFlow run)
    {
        var isLaminar = flow.Friction.Regime == FlowRegime.Laminar;
        if (isLaminar && flow.Pipe.ReducerK > 0)
            warnings.Add(
                WarningCode.LaminarEquipment,
                path.Field("reducerAngle"),
                $"""
                Re is {flow.Friction.Reynolds}, under {Friction.LaminarLimit}: a K for turbulent flow understates the
                loss of this reducer.
                """
            );

        for (var place = 0; place < flow.Equipment.Count; place++)
        {
            var loss = flow.Equipment[place].Equipment.Loss;
            if (isLaminar && loss is VelocityHeads)
                warnings.Add(
                    WarningCode.LaminarEquipment,
                    path.Item("equipment", place),
                    $"""
                    Re is {flow.Friction.Reynolds}, under {Friction.LaminarLimit}: a K for turbulent flow understates
                    this loss.
                    """
                );
            if (
                loss is FlowCoefficient valve
                && valve.ReynoldsAt(run.Flow.Size, run.Run.Conditions.Liquid)
                    is > 0
                        and < LeastValveReynolds
                        and var reynolds
            )
                warnings.Add(
                    WarningCode.LaminarEquipment,
                    path.Item("equipment", place),
                    $"""
                    The valve's Re is about {reynolds}, under {LeastValveReynolds}: its Kv, which holds in turbulent
                    flow, understates its loss.
                    """
                );
        }
    }

    private static bool AnyUsesHazenWilliams(ReadOnlySpan<SegmentRun> runs)
    {
        foreach (var run in runs)
        {
            if (run.Segments.Any(segment => segment.UsesHazenWilliams))
                return true;
        }

        return false;
    }

    private static bool HasTurbulentOnlyFittings(Segment segment, FittingMethod method) =>
        segment.Bore is { } bore
        && segment.Fittings.Any(entry => entry.Fitting.ResistanceIn(bore, method).Viscous == 0);
}

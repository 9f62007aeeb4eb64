namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about losses that are used outside the flow or the liquid that they were measured in.</summary>
internal static class RegimeWarnings
{
    /// <summary>The end of Moody's chart.</summary>
    private const double HighestReynolds = 1e8;

    // From here on a line and a link may give different losses, since a link's friction has no jump.
    private const double FirstDoubtfulReynolds = 1900;

    /// <summary>Under this, viscosity adds a tenth or more to a valve's loss.</summary>
    private const double LeastValveReynolds = 1000;

    public static void AddForTransition(List<Warning> warnings, double reynolds, FieldPath path)
    {
        var regime = Friction.RegimeAt(reynolds);
        if (regime == FlowRegime.Transition)
            warnings.Add(
                WarningCode.TransitionFlow,
                path,
                $"""
Re is {reynolds}, in the transition from {Friction.LaminarLimit} to {Friction.TurbulentLimit}, where the
friction factor is uncertain.
"""
            );

        var isAtTheEndOfLaminar = regime == FlowRegime.Laminar && reynolds >= FirstDoubtfulReynolds;
        if (isAtTheEndOfLaminar)
            warnings.Add(
                WarningCode.TransitionFlow,
                path,
                $"Re is {reynolds}, where the friction factor steps up from its laminar value: the flow may be either."
            );
    }

    public static void AddForPipe(List<Warning> warnings, SegmentFlow flow, FieldPath path, FittingMethod method)
    {
        var reynolds = flow.Friction.Reynolds;
        var regime = flow.Friction.Regime;
        flow.Pipe.AddDoubtsOfItsLaw(warnings, flow.Friction, path);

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

    /// <summary>Those of the liquid in these runs, given once for them all.</summary>
    public static void AddForLiquid(List<Warning> warnings, Conditions conditions, params ReadOnlySpan<SegmentRun> runs)
    {
        warnings.AddIfAny(conditions.Liquid.Caution);
        warnings.AddIfAny(ThickNames.DoubtAbout(conditions.Liquid));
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

    /// <summary>A Kv, a maker's K and a reducer's K are all measured in turbulent flow.</summary>
    public static void AddForEquipment(List<Warning> warnings, SegmentFlow flow, FieldPath path, RunFlow run)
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
            var item = flow.Equipment[place].Equipment;
            if (isLaminar && item.Loss is VelocityHeads or OrificePlate)
                warnings.Add(
                    WarningCode.LaminarEquipment,
                    path.Item("equipment", place),
                    $"""
                    Re is {flow.Friction.Reynolds}, under {Friction.LaminarLimit}: a K for turbulent flow understates
                    this loss.
                    """
                );
            // A control valve's own assessment judges it, at the Kv that it runs at.
            if (item is { Loss: FlowCoefficient valve, Control: null })
                warnings.AddIfAny(
                    CheckValve(valve, run.Flow.Size, run.Run.Conditions.Liquid, path.Item("equipment", place))
                );
        }
    }

    public static Warning? CheckValve(FlowCoefficient valve, VolumeFlow flow, Liquid liquid, FieldPath path) =>
        valve.ReynoldsAt(flow, liquid) is > 0 and < LeastValveReynolds and var reynolds
            ? new Warning(
                WarningCode.LaminarEquipment,
                path.ToString(),
                $"""
                The valve's Re is about {reynolds}, under {LeastValveReynolds}: its Kv, which holds in turbulent flow,
                understates its loss.
                """
            )
            : null;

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

namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about one segment.</summary>
internal static class SegmentWarnings
{
    private static readonly Diameter SmoothestUsual = Diameter.FromMillimeters(0.001);
    private static readonly Percentage RoughestUsual = Percentage.FromPercent(5);

    /// <summary>Those that hold at every flow.</summary>
    public static void AddForWall(List<Warning> warnings, HydraulicSegment pipe, InputPath path, FrictionMethod method)
    {
        var wall = pipe.Segment.Wall;
        if (method == FrictionMethod.HazenWilliams && wall.Roughness is { } unusedRoughness)
            warnings.Add(
                new(
                    WarningCode.InputNotUsed,
                    path.Field("roughness"),
                    $"The roughness of {unusedRoughness} is not used: the hazenWilliams method takes hazenWilliamsC."
                )
            );
        if (method != FrictionMethod.HazenWilliams && wall.HazenWilliamsC is { } unusedC)
            warnings.Add(
                new(
                    WarningCode.InputNotUsed,
                    path.Field("hazenWilliamsC"),
                    $"The C of {unusedC} is not used: only the hazenWilliams method takes it."
                )
            );

        if (wall.Roughness is { Meters: > 0 } smooth && smooth.Meters.IsUnder(SmoothestUsual.Meters))
        {
            warnings.Add(
                new(
                    WarningCode.RoughnessUnusual,
                    path.Field("roughness"),
                    $"The roughness of {smooth} is under {SmoothestUsual}, smoother than drawn tubing. Check its unit: it may be in meters or feet."
                )
            );
        }
        else if (
            pipe.RelativeRoughness is { } relative
            && relative.Exceeds(RoughestUsual.Fraction)
            && (wall.Roughness is not null || method != FrictionMethod.HazenWilliams)
        )
        {
            warnings.Add(
                new(
                    WarningCode.RoughnessUnusual,
                    path.Field("roughness"),
                    $"The roughness of {pipe.Roughness} is {Percentage.FromFraction(relative)} of the bore, and the friction equations hold up to {RoughestUsual}."
                )
            );
        }
    }

    public static void AddForRegime(
        List<Warning> warnings,
        HydraulicSegment pipe,
        in SegmentFriction friction,
        InputPath path,
        FittingMethod method
    )
    {
        var reynolds = friction.Reynolds;
        if (friction.Regime == FlowRegime.Transition)
        {
            warnings.Add(
                new(
                    WarningCode.TransitionFlow,
                    path.ToString(),
                    $"Re is {reynolds}, in the transition from {Friction.LaminarLimit} to {Friction.TurbulentLimit}, where the friction factor is uncertain."
                )
            );
        }

        if (friction.Regime == FlowRegime.Laminar && HasTurbulentOnlyFittings(pipe.Segment, method))
        {
            var cure =
                method == FittingMethod.Crane
                    ? "Use fittingMethod darby3k."
                    : "Darby's method has no constants for some of them.";
            warnings.Add(
                new(
                    WarningCode.LaminarFittings,
                    path.Field("fittings"),
                    $"Re is {reynolds}, under {Friction.LaminarLimit}: K values for turbulent flow understate the loss of these fittings. {cure}"
                )
            );
        }

        if (pipe.UsesHazenWilliams && reynolds is > 0 and < Friction.TurbulentLimit)
        {
            warnings.Add(
                new(
                    WarningCode.HazenWilliamsOutOfRange,
                    path.ToString(),
                    $"Re is {reynolds}, and Hazen-Williams holds from {Friction.TurbulentLimit}. Use another frictionMethod."
                )
            );
        }
    }

    /// <summary>For a system in which some segment uses Hazen-Williams.</summary>
    public static void AddForHazenWilliams(List<Warning> warnings, KinematicViscosity viscosity)
    {
        if (viscosity.Centistokes.IsUnder(0.5) || viscosity.Centistokes.Exceeds(2))
        {
            warnings.Add(
                new(
                    WarningCode.HazenWilliamsOutOfRange,
                    "frictionMethod",
                    $"The viscosity is {viscosity}, and Hazen-Williams holds for water of 0.5 to 2 cSt. Use another frictionMethod."
                )
            );
        }
    }

    private static bool HasTurbulentOnlyFittings(Segment segment, FittingMethod method) =>
        segment.Bore is { } bore
        && segment.Fittings.Any(entry => entry.Fitting.ResistanceIn(bore, method).Viscous == 0);
}

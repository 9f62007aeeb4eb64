namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts about what is stated of a pipe's wall. They hold at every flow.</summary>
internal static class WallWarnings
{
    private static readonly Diameter SmoothestUsual = Diameter.FromMillimeters(0.001);
    private static readonly Percentage RoughestUsual = Percentage.FromPercent(5);

    public static void Add(List<Warning> warnings, HydraulicSegment pipe, FieldPath path, FrictionMethod method)
    {
        var wall = pipe.Segment.Wall;
        if (pipe.Segment.Bore?.Pipe?.Schedule is { } schedule && PipeMaterials.Contradict(schedule, wall))
            warnings.Add(
                WarningCode.MaterialMismatch,
                path.Field("material"),
                $"""
                The bore is that of {schedule.Name}, a pipe of {PipeMaterials.NameOf(schedule)}, and the material is
                {PipeMaterials.NameOf(wall)}. {PipeMaterials.DescribeSchedulesOf(wall)}
                """
            );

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
}

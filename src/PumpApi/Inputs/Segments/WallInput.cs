namespace PumpApi.Inputs.Segments;

/// <summary>The inner surface of a pipe, as a segment and /line-size both state it.</summary>
internal interface IWallInput
{
    /// <summary>Null where none is named, and a failure where its name tells none.</summary>
    Parsed<Schedule>? NamedSchedule { get; }

    MaterialReading? Material { get; }

    Reading? Roughness { get; }

    double? HazenWilliamsC { get; }

    /// <summary>False where a friction factor is given.</summary>
    bool NeedsFrictionFactor { get; }

    /// <summary>The bore that the roughness must fit, where that is known.</summary>
    Bore? ToBore();
}

internal static class WallInputs
{
    extension(IWallInput wall)
    {
        public Schedule? KnownSchedule => wall.NamedSchedule is { Succeeded: true } named ? named.Value : null;

        public Material ChosenMaterial => wall.Material?.Material ?? Material.DefaultFor(wall.KnownSchedule);

        /// <summary>The material alone, which stands even where the roughness is at fault.</summary>
        public PipeWall StatedMaterial =>
            wall.Material is { } stated
                ? new() { Material = stated.Material, Polymer = stated.Polymer }
                : PipeWall.Default;

        public Diameter? StatedRoughness => wall.Roughness is { } stated ? Diameter.FromMeters(stated.Si) : null;

        public Diameter? ChosenRoughness => wall.StatedRoughness ?? wall.ChosenMaterial.Roughness;

        public PipeWall ToWall() =>
            wall is { Roughness: null, HazenWilliamsC: null }
                ? wall.StatedMaterial
                : wall.StatedMaterial with
                {
                    Roughness = wall.StatedRoughness,
                    HazenWilliamsC = wall.HazenWilliamsC,
                };
    }
}

internal static class WallRules
{
    public static void CheckTheWall<T>(this AbstractValidator<T> validator, Func<T, bool> hasAWall)
        where T : IWallInput
    {
        validator
            .RuleFor(wall => wall.Roughness)
            .NotNull()
            .WithFault(wall => MaterialHasNone(wall))
            .When((wall, context) => wall.ChosenRoughness is null && TakesRoughness(wall, context))
            .Must((wall, _, context) => !IsTooRough(wall) || (wall.Roughness is null && !TakesRoughness(wall, context)))
            .WithFault(wall =>
                $"""
                    Is {wall.ChosenRoughness}, and must be under half the bore of {wall.ToBore()?.Diameter}. Check the units
                    of both.
                    """
            )
            .When(hasAWall);
        validator
            .RuleFor(wall => wall.HazenWilliamsC)
            .NotNull()
            .WithFault(wall => MaterialHasNone(wall))
            .When(
                (wall, context) => hasAWall(wall) && wall.ChosenMaterial.HazenWilliamsC is null && TakesC(wall, context)
            );
    }

    private static FormattableString MaterialHasNone(IWallInput wall) =>
        $"Is needed: the material {wall.ChosenMaterial.Key} has none, and this friction method takes it.";

    private static bool TakesRoughness(IWallInput wall, IValidationContext context) =>
        wall.NeedsFrictionFactor && !context.Request<SiteInput>().UsesHazenWilliams;

    private static bool TakesC(IWallInput wall, IValidationContext context) =>
        wall.NeedsFrictionFactor && context.Request<SiteInput>().UsesHazenWilliams;

    private static bool IsTooRough(IWallInput wall) =>
        wall.ChosenRoughness is { Meters: >= 0 } roughness && wall.ToBore()?.Admits(roughness) is false;
}

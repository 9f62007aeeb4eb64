namespace PumpApi.Inputs;

/// <summary>The inner surface of a pipe, as a segment and /line-size both state it.</summary>
internal interface IWallInput
{
    Schedule? Schedule { get; }

    Material? Material { get; }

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
        public Material ChosenMaterial => wall.Material ?? Material.DefaultFor(wall.Schedule);

        public Diameter? StatedRoughness => wall.Roughness is { } stated ? Diameter.FromMeters(stated.Si) : null;

        public Diameter? ChosenRoughness => wall.StatedRoughness ?? wall.ChosenMaterial.Roughness;

        public PipeWall ToWall() =>
            wall is { Material: null, Roughness: null, HazenWilliamsC: null }
                ? PipeWall.Default
                : new()
                {
                    Material = wall.Material,
                    Roughness = wall.StatedRoughness,
                    HazenWilliamsC = wall.HazenWilliamsC,
                };
    }
}

internal sealed class WallValidator<T> : AbstractValidator<T>
    where T : IWallInput
{
    public WallValidator()
    {
        RuleFor(wall => wall.Roughness)
            .NotNull()
            .WithFault(MaterialHasNone)
            .When((wall, context) => wall.ChosenRoughness is null && TakesRoughness(wall, context))
            .Must((wall, _, context) => !IsTooRough(wall) || (wall.Roughness is null && !TakesRoughness(wall, context)))
            .WithFault(wall =>
                $"""
                    Is {wall.ChosenRoughness}, and must be under half the bore of {wall.ToBore()?.Diameter}. Check the units
                    of both.
                    """
            );
        RuleFor(wall => wall.HazenWilliamsC)
            .NotNull()
            .WithFault(MaterialHasNone)
            .When((wall, context) => wall.ChosenMaterial.HazenWilliamsC is null && TakesC(wall, context));
    }

    private static FormattableString MaterialHasNone(T wall) =>
        $"Is needed: the material {wall.ChosenMaterial.Key} has none, and this friction method takes it.";

    private static bool TakesRoughness(IWallInput wall, IValidationContext context) =>
        wall.NeedsFrictionFactor && !context.Request<SiteRequest>().UsesHazenWilliams;

    private static bool TakesC(IWallInput wall, IValidationContext context) =>
        wall.NeedsFrictionFactor && context.Request<SiteRequest>().UsesHazenWilliams;

    private static bool IsTooRough(IWallInput wall) =>
        wall.ChosenRoughness is { Meters: >= 0 } roughness && wall.ToBore()?.Admits(roughness) is false;
}

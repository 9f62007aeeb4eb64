namespace PumpApi.Systems;

internal sealed class FluidValidator : AbstractValidator<FluidInput>
{
    public FluidValidator()
    {
        RuleFor(fluid => fluid.Density)
            .Needed("give density or specificGravity, or for water a substance and a temperature")
            .When(fluid => fluid is { Substance: null, SpecificGravity: null })
            .NotWith(fluid => fluid.SpecificGravity is not null, "fluid.specificGravity");
        RuleFor(fluid => fluid.Viscosity)
            .Needed("give viscosity or kinematicViscosity, or for water a substance and a temperature")
            .When(fluid => fluid is { Substance: null, KinematicViscosity: null })
            .NotWith(fluid => fluid.KinematicViscosity is not null, "fluid.kinematicViscosity");
        RuleFor(fluid => fluid.Temperature)
            .Needed("a substance's properties follow from it")
            .CoveredBy(fluid => Given(fluid.Substance))
            .When(fluid => fluid.Substance is not null);
        RuleFor(fluid => fluid.CriticalPressure)
            .RefusedIf(fluid => fluid.CriticalPressure?.Pascals <= fluid.VaporPressure?.Pascals)
            .WithFault(fluid =>
                $"Is {fluid.CriticalPressure}, and must be above the vapor pressure of {fluid.VaporPressure}."
            );
    }
}

internal static class SubstanceRules
{
    public static IRuleBuilderOptions<T, Temperature?> CoveredBy<T>(
        this IRuleBuilder<T, Temperature?> rule,
        Func<T, Substance> substanceOf
    ) =>
        rule.Must((input, temperature) => temperature is not { } given || substanceOf(input).Covers(given))
            .WithState((input, temperature) => OutOfRange(substanceOf(input), temperature));

    private static FormattableString OutOfRange(Substance substance, Temperature? temperature) =>
        $"Must be from {substance.Coldest} to {substance.Hottest} for {substance.Key}, not {temperature}.";
}

namespace PumpApi.Inputs.Fluids;

internal sealed class FluidValidator : AbstractValidator<FluidInput>
{
    public FluidValidator()
    {
        RuleFor(fluid => fluid.Density)
            .Needed("give density or specificGravity, or else a substance or an oil with a temperature")
            .When(fluid => fluid is { FollowsTemperature: false, SpecificGravity: null });
        RuleFor(fluid => fluid.Viscosity)
            .Needed("give viscosity or kinematicViscosity, or else a substance or an oil with a temperature")
            .When(fluid => fluid is { FollowsTemperature: false, KinematicViscosity: null, IsThick: false });
        RuleFor(fluid => fluid.CriticalPressure)
            .RefusedIf(fluid => fluid.CriticalPressure?.Pascals <= fluid.VaporPressure?.Pascals)
            .WithFault(fluid =>
                $"Is {fluid.CriticalPressure}, and must be above the vapor pressure of {fluid.VaporPressure}."
            );
        RuleFor(fluid => fluid)
            .SetValidator(new SubstanceValidator())
            .When(fluid => fluid.Substance is not null || fluid.Concentration is not null);
        RuleFor(fluid => fluid)
            .SetValidator(new RheologyValidator())
            .When(fluid => fluid.IsThick || fluid.StaticYieldStress is not null);
        RuleFor(fluid => fluid).SetValidator(new OilRules()).When(fluid => fluid.Oil is not null);
    }

    private sealed class OilRules : AbstractValidator<FluidInput>
    {
        private const double MostCentistokes = 1e7;

        public OilRules()
        {
            RuleFor(fluid => fluid.Oil).CheckedBy(new OilValidator());
            RuleFor(fluid => fluid.Temperature)
                .Cascade(CascadeMode.Stop)
                .Needed("an oil's properties follow from it")
                .Must(temperature =>
                    temperature?.Kelvins is { } kelvins
                    && !kelvins.IsUnder(Oil.Coldest.Kelvins)
                    && !kelvins.Exceeds(Oil.Hottest.Kelvins)
                )
                .WithFault(fluid => $"Must be from {Oil.Coldest} to {Oil.Hottest} for an oil, not {fluid.Temperature}.")
                .RefusedIf(fluid =>
                    fluid.Temperature is { } temperature
                    && fluid.Oil?.ToOil()?.ViscosityAt(temperature).Centistokes is > MostCentistokes or double.NaN
                )
                .WithFault(fluid =>
                    $"""
                        At {fluid.Temperature} this oil would have over {MostCentistokes} cSt, and not flow. Check its two
                        viscosities.
                        """
                );
        }
    }
}

/// <summary>
/// Nothing is extrapolated: a temperature or a concentration is in the range of the data, or is refused with it.
/// </summary>
internal sealed class SubstanceValidator : AbstractValidator<FluidInput>
{
    public SubstanceValidator()
    {
        RuleFor(fluid => fluid.Temperature)
            .Needed("a substance's properties follow from it")
            .When(fluid => fluid.Substance is not null)
            .CoveredBy(fluid => fluid.Mixed ?? fluid.Named);

        RuleFor(fluid => fluid.Concentration)
            .RefusedIf(fluid =>
                fluid.StatedConcentration is not null
                && (fluid.Substance is null || fluid.Named is not (null or Solution))
            )
            .WithMessage(
                "Goes only with a substance that is a glycol, a brine or sea water. For another mixture, give "
                    + "its density and viscosity."
            )
            .RefusedIf(fluid => fluid is { Named: Solution { Concentration: null }, StatedConcentration: null })
            .WithFault(fluid => $"Is needed: the percentage of {fluid.Named?.Key} by mass, up to {MostOf(fluid)}.")
            .RefusedIf(fluid =>
                fluid is { Concentration: { } own, Substance.Concentration: { } inName } && own != inName
            )
            .WithMessage("Differs from the concentration in the substance's name. Give it once.")
            .RefusedIf(fluid => fluid is { Named: Solution, StatedConcentration: not null, ByMass: null })
            .WithMessage("Only a glycol may be given by volume. Give the percentage by mass.")
            .RefusedIf(fluid => fluid is { ByMass.Fraction: >= 0, Mixed: null })
            .WithFault(fluid =>
                $"Must be from 0 to {MostOf(fluid)} by mass for {fluid.Named?.Key}, not {fluid.ByMass}."
            );
    }

    private static Percentage? MostOf(FluidInput fluid) => (fluid.Named as Solution)?.MaxConcentration;
}

internal static class SubstanceRules
{
    public static IRuleBuilderOptions<T, Temperature?> CoveredBy<T>(
        this IRuleBuilder<T, Temperature?> rule,
        Func<T, Substance?> substanceOf
    ) =>
        rule.Must(
                (input, temperature) => temperature is not { } given || substanceOf(input)?.Covers(given) is not false
            )
            .WithState((input, temperature) => OutOfRange(Given(substanceOf(input)), temperature));

    private static FormattableString OutOfRange(Substance substance, Temperature? temperature)
    {
        if (substance is Solution { Concentration: { } share })
            return $"""
                Must be from {substance.Coldest}, under which it freezes, to {substance.Hottest} for {substance.Key} of
                {share}, not {temperature}.
                """;
        return $"Must be from {substance.Coldest} to {substance.Hottest} for {substance.Key}, not {temperature}.";
    }
}

namespace PumpApi.Inputs.Networks;

/// <summary>
/// Opens and closes a link by a tank's level, or by a pressure tank's pressure. With on above off it empties
/// the tank, and else it fills it.
/// </summary>
internal sealed class SwitchInput
{
    /// <summary>The id of a vessel with a tank.</summary>
    [Required]
    public string? Tank { get; set; }

    /// <summary>
    /// The level at which the link opens, above the datum. On a pressure tank it is a gauge pressure.
    /// </summary>
    [Required, Reads(typeof(Length), typeof(GaugePressure)), Level]
    public Reading? On { get; set; }

    /// <summary>The level or the pressure at which it closes.</summary>
    [Required, Reads(typeof(Length), typeof(GaugePressure)), Level]
    public Reading? Off { get; set; }

    /// <summary>A bare number was read as a level, since its tank was not yet known.</summary>
    internal static GaugePressure AsPressure(Reading mark, UnitSystem units)
    {
        var typed = QuantityKind.Length.UnitIn(units).FromSi(mark.Si);
        return GaugePressure.FromPascals(mark.IsBare ? QuantityKind.GaugePressure.UnitIn(units).ToSi(typed) : mark.Si);
    }

    internal LevelSwitch ToSwitch(string link, Bladder? bladder, UnitSystem units) =>
        bladder is null
            ? new(link, Given(Tank), Length.FromMeters(Given(On).Si), Length.FromMeters(Given(Off).Si))
            : LevelSwitch.OnBladder(
                link,
                Given(Tank),
                bladder,
                AsPressure(Given(On), units),
                AsPressure(Given(Off), units)
            );
}

internal sealed class SwitchValidator : AbstractValidator<SwitchInput>
{
    /// <summary>In meters. Two levels that are closer are the same.</summary>
    public const double LeastBand = 1e-6;

    private const double LeastBandInPascals = 1;

    public SwitchValidator()
    {
        RuleFor(marks => marks.Tank)
            .Cascade(CascadeMode.Stop)
            .Needed("the id of the tank whose level it follows")
            .Must((_, id, context) => context.Topology().NodeNamed(id) is not null)
            .WithFault((marks, context) => context.Topology().NoSuchNode(Given(marks.Tank)))
            .Must((_, id, context) => context.Topology().NodeNamed(id)?.Tank is not null)
            .WithFault(marks =>
                $"The level of {Spelling.Quote(Given(marks.Tank))} never moves. Give that node a tank."
            );
        SuitsItsTank(
            RuleFor(marks => marks.On)
                .Cascade(CascadeMode.Stop)
                .Needed("the level or the pressure at which the link opens")
        );
        SuitsItsTank(
                RuleFor(marks => marks.Off)
                    .Cascade(CascadeMode.Stop)
                    .Needed("the level or the pressure at which the link closes")
            )
            .Must((marks, _, context) => !AreTheSame(marks, context))
            .WithMessage("Equals on, so the link would open and close without end. Set the two marks apart.");
    }

    private static IRuleBuilderOptions<SwitchInput, Reading?> SuitsItsTank(IRuleBuilder<SwitchInput, Reading?> rule) =>
        rule.Must(
                (marks, mark, context) =>
                    IsOnABladder(marks, context) is not false || mark?.Kind != QuantityKind.GaugePressure
            )
            .WithMessage("Is a pressure, and this tank has levels. Give a level above the datum.")
            .Must(
                (marks, mark, context) =>
                    IsOnABladder(marks, context) is not true
                    || mark is not { IsBare: false, Si: not double.NaN } stated
                    || stated.Kind == QuantityKind.GaugePressure
            )
            .WithMessage("Is a level, and this is a pressure tank. Give a gauge pressure.")
            .Must((marks, mark, context) => IsOnABladder(marks, context) is not true || !(mark?.Si < 0))
            .WithMessage("Must be a gauge pressure of 0 or more.");

    /// <summary>Null where it names no tank.</summary>
    private static bool? IsOnABladder(SwitchInput marks, IValidationContext context) =>
        context.Topology().NodeNamed(marks.Tank)?.Tank?.HasABladder;

    private static bool AreTheSame(SwitchInput marks, IValidationContext context)
    {
        if (marks is not { On: { } on, Off: { } off })
            return false;

        var units = context.Request<SiteInput>().UnitSystem;
        return IsOnABladder(marks, context) is true
            ? Math.Abs(SwitchInput.AsPressure(on, units).Pascals - SwitchInput.AsPressure(off, units).Pascals)
                < LeastBandInPascals
            : Math.Abs(on.Si - off.Si) < LeastBand;
    }
}

namespace PumpApi.Inputs.Networks;

/// <summary>Opens and closes a link by a tank's level. With on above off it empties the tank, and else it fills it.</summary>
internal sealed class SwitchInput
{
    /// <summary>The id of a vessel with a tank.</summary>
    [Required]
    public string? Tank { get; set; }

    /// <summary>The level at which the link opens, above the datum.</summary>
    [Required, Level]
    public Length? On { get; set; }

    /// <summary>The level at which it closes.</summary>
    [Required, Level]
    public Length? Off { get; set; }

    internal LevelSwitch ToSwitch(string link) => new(link, Given(Tank), Given(On), Given(Off));
}

internal sealed class SwitchValidator : AbstractValidator<SwitchInput>
{
    /// <summary>In meters. Two levels that are closer are the same.</summary>
    public const double LeastBand = 1e-6;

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
        RuleFor(marks => marks.On).Needed("the level at which the link opens");
        RuleFor(marks => marks.Off)
            .Needed("the level at which the link closes")
            .RefusedIf(marks => marks is { On: { } on, Off: { } off } && Math.Abs((on - off).Meters) < LeastBand)
            .WithMessage("Equals on, so the link would open and close without end. Set the two marks apart.");
    }
}

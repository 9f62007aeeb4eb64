namespace PumpApi.Inputs.Lines;

/// <summary>What is needed, and what goes together, in the system of one path. Each number's range is on its field.</summary>
internal sealed class LineSystemValidator : SiteValidator<LineSystemInput>
{
    /// <param name="needs">The fields that the route cannot do without.</param>
    public LineSystemValidator(IReadOnlyList<string> needs)
    {
        if (needs.Contains("flow"))
            RuleFor(system => system.Flow)
                .Needed("give the design flow as flow or massFlow")
                .When(system => system.MassFlow is null);

        var suction = RuleFor(system => system.Suction).CheckedBy(new LineValidator(Side.Suction));
        if (needs.Contains("suction"))
            suction.Needed("the suction line, with at least its level");

        var discharge = RuleFor(system => system.Discharge).CheckedBy(new LineValidator(Side.Discharge));
        if (needs.Contains("discharge"))
            discharge.Needed("the discharge line, with at least its level");

        RuleFor(system => system.Pump).CheckedBy(new PumpValidator());
        RuleFor(system => system.PumpElevation)
            .RefusedIf(system => system is { PumpElevation: not null, HasProfile: false })
            .WithMessage(
                "Ties a profile to the pump, and no segment has one. Leave it out: levels and rises are from the pump's center line."
            );
    }
}

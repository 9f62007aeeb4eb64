namespace PumpApi.Inputs.Surges;

/// <summary>What only a surge would use, and so refuses beside real pumps.</summary>
internal sealed class SurgedLineValidator : AbstractValidator<PumpedLineInput>
{
    private const string EachItsOwn = "Is for a pump without a curve. Give each of pumps its own.";

    public SurgedLineValidator() =>
        When(
            system => system is { Pump: not null, Pumps: not null },
            () =>
            {
                RuleFor(system => system.Pump!.Inertia).Refused(EachItsOwn);
                RuleFor(system => system.Pump!.CheckValve).Refused(EachItsOwn);
            }
        );
}

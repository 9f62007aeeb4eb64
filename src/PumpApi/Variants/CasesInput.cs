namespace PumpApi.Variants;

/// <summary>The cases that a line or a network is run in.</summary>
internal class CasesInput
{
    /// <summary>Each is the request as posted, with some fields set, such as suction.level or links[P-2].closed.</summary>
    [Required, MaxLength(CaseInput.MostCases)]
    public List<CaseInput>? Cases { get; set; }

    internal int Count => Cases?.Count ?? 0;

    internal double? Hours => Cases?.Sum(one => one.HoursPerYear);

    internal bool HaveHours => Cases?.Exists(one => one.HoursPerYear is not null) is true;
}

/// <summary>The cases of a study that can do without them.</summary>
internal sealed class OptionalCasesInput : CasesInput
{
    /// <summary>As in the route of the cases, with their hours.</summary>
    [MaxLength(CaseInput.MostCases)]
    public new List<CaseInput>? Cases
    {
        get => base.Cases;
        set => base.Cases = value;
    }
}

internal sealed class CasesInputValidator : AbstractValidator<CasesInput>
{
    public CasesInputValidator()
    {
        RuleFor(study => study.Cases)
            .NeededWithItems("one case or more, each with a name")
            .RefusedIf(study => study.Hours > OperationInput.HoursOfAYear)
            .WithFault(study =>
                $"Their hoursPerYear add up to {study.Hours}, and a year has {OperationInput.HoursOfAYear} at most."
            );
        RuleFor(study => study.Cases).EachCheckedBy(new CaseValidator());
        RuleFor(study => study)
            .Must((study, _, context) => !study.HaveHours || !LacksEfficiency(context.Request<SiteInput>()))
            .WithMessage("Is needed: the energy of a case with hoursPerYear is what the motor draws.")
            .OverridePropertyName("Motor.Efficiency");
    }

    /// <summary>A site with hours of its own is told so by its own rules.</summary>
    private static bool LacksEfficiency(SiteInput site) =>
        site.Motor?.Efficiency is null && site.Operation?.HoursPerYear is null;

    private sealed class CaseValidator : AbstractValidator<CaseInput>
    {
        public CaseValidator() =>
            RuleFor(one => one.Name)
                .Cascade(CascadeMode.Stop)
                .NotEmpty()
                .WithMessage("Is needed: results and warnings name the case by it.")
                .Must(
                    (one, name, context) =>
                        context.Request<CasesInput>().Cases?.Find(first => first.Name == name) == one
                )
                .WithFault(one =>
                    $"An earlier case has the name {Spelling.Quote(Given(one.Name))}. Give each its own."
                );
    }
}

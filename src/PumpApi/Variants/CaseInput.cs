namespace PumpApi.Variants;

/// <summary>The request as posted, with some fields changed.</summary>
internal sealed class CaseInput
{
    public const int MostCases = 100;

    /// <summary>Its own among the cases.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>
    /// Each path, spelt as in errors, with its value in this case; null removes the field. In brackets stands an index,
    /// * for all, or a name, tag or id: discharge.segments[riser].length.
    /// </summary>
    [ReadBy<SetReader>]
    public List<Assignment>? Set { get; set; }

    /// <summary>For the yearly energy. Needs motor.efficiency.</summary>
    [Within(0, OperationInput.HoursOfAYear)]
    public double? HoursPerYear { get; set; }
}

internal interface ICasesRequest
{
    List<CaseInput>? Cases { get; }
}

internal static class CaseRules
{
    public static WarningResult InCase(this WarningResult warning, string name) =>
        warning with
        {
            Message = $"Case {Spelling.Quote(name)}: {warning.Message}",
        };

    public static void AddCaseRules<T>(this AbstractValidator<T> validator)
        where T : SiteRequest, ICasesRequest
    {
        validator
            .RuleFor(request => request.Cases)
            .NeededWithItems("one case or more, each with a name")
            .RefusedIf(request => HoursOf(request) > OperationInput.HoursOfAYear)
            .WithFault(request =>
                $"Their hoursPerYear add up to {HoursOf(request)}, and a year has {OperationInput.HoursOfAYear} at most."
            );
        validator.RuleFor(request => request.Cases).EachCheckedBy(new CaseValidator());
        validator
            .RuleFor(request => request.Motor == null ? null : request.Motor.Efficiency)
            .Needed("the energy of a case with hoursPerYear is what the motor draws")
            .When(request =>
                request.Operation?.HoursPerYear is null
                && request.Cases?.Exists(one => one.HoursPerYear is not null) is true
            )
            .OverridePropertyName("Motor.Efficiency");
    }

    private static double? HoursOf(ICasesRequest request) => request.Cases?.Sum(one => one.HoursPerYear);

    private sealed class CaseValidator : AbstractValidator<CaseInput>
    {
        public CaseValidator() =>
            RuleFor(one => one.Name)
                .Cascade(CascadeMode.Stop)
                .NotEmpty()
                .WithMessage("Is needed: results and warnings name the case by it.")
                .Must(
                    (one, name, context) =>
                        context.Request<ICasesRequest>().Cases?.Find(first => first.Name == name) == one
                )
                .WithFault(one =>
                    $"An earlier case has the name {Spelling.Quote(Given(one.Name))}. Give each its own."
                );
    }
}

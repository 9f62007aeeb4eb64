using PumpApi.Results.Reports;

namespace PumpApi.Features.Reports;

/// <summary>What a report adds to the cases and the cost.</summary>
internal sealed class ReportInput
{
    /// <summary>The name of the alternative that the report is of. Default: the system as posted.</summary>
    public string? Chosen { get; set; }

    /// <summary>Each with the fields that the route of a surge adds.</summary>
    [MaxLength(10)]
    public List<NamedSurgeInput>? Surges { get; set; }
}

/// <summary>One surge of a report. A bare duration is in seconds.</summary>
internal sealed class NamedSurgeInput
{
    /// <summary>Its own among the studies.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>The name of the case that it starts from. Default: the system as posted.</summary>
    public string? Case { get; set; }

    [Part]
    public SurgeInput Study { get; } = new();
}

/// <summary>The run of a report. A bare duration is in hours.</summary>
internal sealed class ReportRunInput
{
    [Part]
    public RunInput Study { get; } = new();

    /// <summary>Pumps to try in turn, in the place of one.</summary>
    public CandidatesInput? Candidates { get; set; }
}

internal sealed class ReportRunValidator : AbstractValidator<ReportRunInput>
{
    public ReportRunValidator()
    {
        RuleFor(run => run.Study.Reporting).CheckedInPlace(new ReportingValidator());
        RuleFor(run => run.Candidates).CheckedBy(new CandidatesValidator());
    }
}

internal sealed class ReportInputValidator : AbstractValidator<ReportInput>
{
    public ReportInputValidator()
    {
        RuleFor(report => report.Chosen)
            .Must(
                (_, name, context) =>
                    name is null
                    || context.Request<IStudyRequest>().Cost.Alternatives?.Exists(one => one.Name == name) is true
            )
            .WithMessage("Must be the name of one of the alternatives, in the same letter case.");
        RuleFor(report => report.Surges)
            .NeededWithItems("one surge or more, or else no list of surges")
            .When(report => report.Surges is not null);
        RuleFor(report => report.Surges).EachCheckedBy(new NamedSurgeValidator());
    }

    private sealed class NamedSurgeValidator : AbstractValidator<NamedSurgeInput>
    {
        public NamedSurgeValidator()
        {
            RuleFor(surge => surge.Name)
                .Cascade(CascadeMode.Stop)
                .NotEmpty()
                .WithMessage("Is needed: the checks and the document name the surge by it.")
                .Must(
                    (surge, name, context) =>
                        name is not (ReportResponse.NameOfTheCases or ReportResponse.NameOfTheRun)
                        && context.Request<ReportInput>().Surges?.Find(first => first.Name == name) == surge
                )
                .WithFault(surge =>
                    $"Another study has the name {Spelling.Quote(Given(surge.Name))}. Give each its own."
                );
            RuleFor(surge => surge.Case)
                .Must(
                    (_, name, context) =>
                        name is null
                        || context.Request<IStudyRequest>().Study.Cases?.Exists(one => one.Name == name) is true
                )
                .WithMessage("Must be the name of one of the cases, in the same letter case.");
            RuleFor(surge => surge.Study).CheckedInPlace(new SurgeInputValidator());
        }
    }
}

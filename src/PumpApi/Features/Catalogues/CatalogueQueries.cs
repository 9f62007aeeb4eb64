namespace PumpApi.Features.Catalogues;

internal sealed class PipesQuery : UnitsRequest
{
    /// <summary>Only this size. NPS in inches when bare: 3, "1-1/2" or "DN80".</summary>
    [ReadBy<SizeReader>]
    public SizeReading? NominalSize { get; set; }

    /// <summary>Only this schedule.</summary>
    [ReadBy<ScheduleReader>]
    public string? Schedule { get; set; }

    internal Parsed<Schedule>? NamedSchedule => Schedule is null ? null : Domain.Piping.Schedule.Parse(Schedule);
}

internal sealed class PipesQueryValidator : AbstractValidator<PipesQuery>
{
    public PipesQueryValidator() =>
        RuleFor(query => query.Schedule)
            .RefusedIf(query => query.NamedSchedule is { Succeeded: false })
            .WithFault(query => $"{query.NamedSchedule?.Error}");
}

internal sealed class FittingsQuery : UnitsRequest
{
    /// <summary>The size to give K for. NPS in inches when bare: 3, "1-1/2" or "DN80".</summary>
    [ReadBy<SizeReader>]
    public SizeReading? NominalSize { get; set; }
}

internal sealed class MaterialsQuery : UnitsRequest;

internal sealed class SubstanceQuery : UnitsRequest
{
    /// <summary>Of the liquid; for water, 0 to 350 degC.</summary>
    [Required, Within(-273, 2000)]
    public Temperature? Temperature { get; set; }
}

internal sealed class SubstanceQueryValidator : AbstractValidator<SubstanceQuery>
{
    public SubstanceQueryValidator(Substance substance) =>
        RuleFor(query => query.Temperature)
            .Needed("the properties follow from it. Add ?temperature=20, say")
            .CoveredBy(_ => substance);
}

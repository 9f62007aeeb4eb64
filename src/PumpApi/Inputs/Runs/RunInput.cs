namespace PumpApi.Inputs.Runs;

/// <summary>How long a network or a file is run, and what is reported of it.</summary>
internal sealed class RunInput
{
    /// <summary>Of a run through time. Default: 24 h, or a file's own where that is above 0.</summary>
    [Duration]
    public Period? Duration { get; set; }

    [Part]
    public ReportingInput Reporting { get; } = new();

    /// <summary>The system gives the duration and the step that hold where none is stated.</summary>
    internal RunOptions ToOptions(Period usualDuration, Period usualStep, bool isDrawn) =>
        new(Duration ?? usualDuration, Reporting.ReportStep ?? usualStep)
        {
            Watch = Reporting.Watch ?? [],
            KeepsTraces = isDrawn,
        };
}

/// <summary>What a run reports, and how often.</summary>
internal sealed class ReportingInput
{
    /// <summary>A run gives levels and flows at its multiples. In a file each of them ends a step, as in EPANET; else it changes no figure. Default: 1 h, or a file's own.</summary>
    [Duration]
    public Period? ReportStep { get; set; }

    /// <summary>The ids of nodes whose pressure, and of links whose flow, a run gives at each of its times.</summary>
    [MaxLength(RunRules.MostWatched)]
    public List<string>? Watch { get; set; }
}

internal sealed class ReportingValidator : AbstractValidator<ReportingInput>
{
    public ReportingValidator() =>
        RuleForEach(reporting => reporting.Watch)
            .Must((_, id, context) => context.Request<IHasIds>().HasNodeOrLink(id))
            .WithMessage("Must be the id of a node or of a link, in the same letter case.");
}

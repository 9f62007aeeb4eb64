namespace PumpApi.Features.Selection;

/// <summary>A system, with the design flow optional, and the pumps to choose from.</summary>
[Needs("suction", "discharge")]
internal sealed class SelectRequest : LineRequest<LineSystemInput>
{
    /// <summary>Pumps, each with a tag of its own. Each is run alone on the system.</summary>
    [Required, MaxLength(2000)]
    public List<CurvePumpInput>? Candidates { get; set; }

    /// <summary>Of a candidate's identical units. Default: parallel.</summary>
    public Arrangement? Arrangement { get; set; }

    /// <summary>What puts a suitable pump first. Default: bestEfficiencyPoint.</summary>
    public RankBy? RankBy { get; set; }

    /// <summary>The most that a suitable pump delivers, over the design flow. Default: 1.25.</summary>
    [Within(1, 1000)]
    public double? MaxFlowRatio { get; set; }

    internal override long Evaluations => CurvePumpInput.Evaluations * (Candidates?.Count ?? 0);

    internal Repeats<CurvePumpInput> RepeatedTags => field ??= new(Candidates, pump => pump.Tag);

    internal PumpSelection ToSelection(Conditions conditions)
    {
        var selection = new PumpSelection
        {
            DesignFlow = System.DesignFlow(conditions),
            Arrangement = Arrangement ?? default,
            RankBy = RankBy ?? default,
        };
        return MaxFlowRatio is { } ratio ? selection with { MaxFlowRatio = ratio } : selection;
    }
}

internal sealed class SelectValidator : LineRequestValidator<SelectRequest, LineSystemInput>
{
    public SelectValidator()
    {
        RuleFor(request => request.System.Pump).CheckedBy(new BesideRealPumpsValidator()).OverridePropertyName("Pump");
        RuleFor(request => request.Arrangement)
            .RefusedIf(request =>
                request.Arrangement == Arrangement.Series
                && request.Candidates?.Exists(pump => pump is { IsDisplacement: true, Count: > 1 }) is true
            )
            .WithMessage("In a line, displacement pumps run in parallel only. For a series, use a network.");
        RuleFor(request => request.Candidates).NeededWithItems("one pump or more, each with a tag and a curve");
        RuleForEach(request => request.Candidates)
            .SetValidator(new OfferedPumpValidator())
            .ChildRules(candidate =>
                candidate
                    .RuleFor(pump => pump.Tag)
                    .Cascade(CascadeMode.Stop)
                    .NotEmpty()
                    .WithMessage("Is needed: the ranking names each candidate by it.")
                    .Must((pump, _, context) => !context.Request<SelectRequest>().RepeatedTags.Contains(pump))
                    .WithFault(pump =>
                        $"An earlier candidate has the tag {Spelling.Quote(Given(pump.Tag))}. Give each its own."
                    )
            );
    }
}

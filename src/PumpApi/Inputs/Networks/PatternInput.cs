namespace PumpApi.Inputs.Networks;

/// <summary>Factors that each hold for one step, and then begin again.</summary>
internal sealed class PatternInput
{
    /// <summary>Unique among the patterns.</summary>
    [Required]
    public string? Id { get; set; }

    /// <summary>How long each factor holds. Default: 1 h.</summary>
    [Duration]
    public Period? Step { get; set; }

    /// <summary>Multipliers, where 1 leaves a figure as it is.</summary>
    [Required, MaxLength(10_000), Within(0, 1e6)]
    public List<double>? Factors { get; set; }

    /// <summary>Whether each factor stops a pump, or is a speed ratio that it could have.</summary>
    internal bool SuitsASpeed => Factors?.Exists(factor => factor is (> 0 and < 0.01) or > 2) is not true;

    internal Pattern ToPattern() => new(Step ?? Period.FromHours(1), Given(Factors));
}

/// <summary>From a second to a leap year.</summary>
internal sealed class DurationAttribute() : WithinAttribute(1.0 / 3600, RunOptions.MostHours);

internal sealed class PatternValidator : AbstractValidator<PatternInput>
{
    public PatternValidator()
    {
        RuleFor(pattern => pattern.Id)
            .Cascade(CascadeMode.Stop)
            .NotEmpty()
            .WithMessage("Is needed: nodes, links and the price name the pattern by it.")
            .Must((pattern, id, context) => context.Topology().PatternNamed(id) == pattern)
            .WithFault(pattern =>
                $"An earlier pattern has the id {Spelling.Quote(Given(pattern.Id))}. Give each its own."
            );
        RuleFor(pattern => pattern.Factors).NeededWithItems("one factor or more");
    }
}

internal static class PatternRules
{
    public static IRuleBuilderOptions<T, string?> NamesAPattern<T>(
        this IRuleBuilder<T, string?> rule,
        Func<T, string?> idOf
    ) =>
        rule.Must((_, id, context) => id is null || context.Topology().PatternNamed(id) is not null)
            .WithFault((input, context) => context.Topology().NoSuchPattern(Given(idOf(input))));
}

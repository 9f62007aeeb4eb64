using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

/// <summary>The designs to compare, and how their years are counted.</summary>
internal sealed class CostInput
{
    /// <summary>The designs, each with a name of its own.</summary>
    [MaxLength(20)]
    public List<AlternativeInput>? Alternatives { get; set; }

    /// <summary>The life, and the rates.</summary>
    public EconomicsInput? Economics { get; set; }

    internal bool IsGiven => Alternatives is not null || Economics is not null;
}

/// <summary>One design. Its costs are in today's money.</summary>
internal sealed class AlternativeInput
{
    /// <summary>Its own among the alternatives.</summary>
    [Required]
    public string? Name { get; set; }

    /// <summary>Paths and values, as in a case. It is applied before each case's.</summary>
    [ReadBy<SetReader>]
    public List<Assignment>? Set { get; set; }

    /// <summary>Besides the price of its segments. Default: 0.</summary>
    [Money]
    public double? FirstCost { get; set; }

    /// <summary>Besides its energy. Default: 0.</summary>
    [Money]
    public double? YearlyCost { get; set; }

    /// <summary>Such as an overhaul.</summary>
    [MaxLength(20)]
    public List<RepeatedCostInput>? RepeatedCosts { get; set; }

    /// <summary>It comes back in the last year. Default: 0.</summary>
    [Money]
    public double? ResidualValue { get; set; }

    internal DesignOption WithItsCosts(DesignOption design) =>
        design with
        {
            FirstCost = FirstCost ?? 0,
            YearlyCost = YearlyCost ?? 0,
            RepeatedCosts = RepeatedCosts?.ConvertAll(one => new RepeatedCost(Given(one.Cost), Given(one.Every))) ?? [],
            ResidualValue = ResidualValue ?? 0,
        };
}

/// <summary>A cost that falls in the years that are multiples of every, the last year included.</summary>
internal sealed class RepeatedCostInput
{
    /// <summary>Of one time.</summary>
    [Required, Money]
    public double? Cost { get; set; }

    /// <summary>In years.</summary>
    [Required, Within(1, 100)]
    public int? Every { get; set; }
}

/// <summary>How costs in later years are set against those of today.</summary>
internal sealed class EconomicsInput
{
    /// <summary>The life.</summary>
    [Required, Within(1, 100)]
    public int? Years { get; set; }

    /// <summary>In percent a year. Default: 0.</summary>
    [Within(0, 100)]
    public Percentage? Interest { get; set; }

    /// <summary>In percent a year. Default: 0.</summary>
    [Within(-20, 100)]
    public Percentage? Inflation { get; set; }

    /// <summary>With it, each alternative's hours are scaled alike until it delivers this in a year.</summary>
    [Within(1e-6, 1e12)]
    public Volume? AnnualVolume { get; set; }

    internal Economics ToEconomics() =>
        new(Given(Years), Interest ?? default, Inflation ?? default) { AnnualVolume = AnnualVolume };
}

internal sealed class MoneyAttribute() : WithinAttribute(0, 1e15);

internal sealed class CostInputValidator : AbstractValidator<CostInput>
{
    public CostInputValidator()
    {
        RuleFor(cost => cost.Alternatives).NeededWithItems("one design or more, each with a name");
        RuleFor(cost => cost.Economics).Needed("at least the years of the life");
        RuleFor(cost => cost.Economics!.Years).Needed("the years of the life").When(cost => cost.Economics is not null);
        RuleForEach(cost => cost.Alternatives)
            .ChildRules(design =>
            {
                design
                    .RuleFor(one => one.Name)
                    .Cascade(CascadeMode.Stop)
                    .NotEmpty()
                    .WithMessage("Is needed: the answer names each alternative by it.")
                    .Must(
                        (one, name, context) =>
                            context.Request<CostInput>().Alternatives?.Find(first => first.Name == name) == one
                    )
                    .WithFault(one =>
                        $"An earlier alternative has the name {Spelling.Quote(Given(one.Name))}. Give each its own."
                    );
                design
                    .RuleForEach(one => one.RepeatedCosts)
                    .ChildRules(repeated =>
                    {
                        repeated.RuleFor(one => one.Cost).Needed("what it costs each time");
                        repeated.RuleFor(one => one.Every).Needed("the years from one time to the next");
                    });
            });
    }
}

namespace PumpApi.Inputs.Pumps;

/// <summary>A piston or plunger pump.</summary>
internal sealed class ReciprocatingInput
{
    /// <summary>Its cylinders.</summary>
    [Required]
    public ReciprocatingType? Type { get; set; }

    /// <summary>K: about 1.4 for hot water to 2.5 for hot oil.</summary>
    [Required, Within(0.5, 10)]
    public double? LiquidFactor { get; set; }

    internal Reciprocating ToReciprocating() => new(Given(Type), Given(LiquidFactor));
}

internal sealed class ReciprocatingValidator : AbstractValidator<ReciprocatingInput>
{
    public ReciprocatingValidator()
    {
        RuleFor(pump => pump.Type).Needed("the pump's cylinders, such as triplex");
        RuleFor(pump => pump.LiquidFactor).Needed("about 1.4 for hot water to 2.5 for hot oil");
    }
}

using PumpApi.Http.OpenApi;

namespace PumpApi.Inputs.Pumps;

/// <summary>A piston, plunger or diaphragm pump.</summary>
internal sealed class ReciprocatingInput
{
    /// <summary>That of hot water, which gives the greatest acceleration head.</summary>
    private const double SafestLiquidFactor = 1.4;

    /// <summary>Its cylinders.</summary>
    [Required]
    public ReciprocatingType? Type { get; set; }

    /// <summary>
    /// K of the acceleration head: about 1.4 for hot water to 2.5 for hot oil. A line's pump without a curve needs
    /// it. Default for any other: 1.4.
    /// </summary>
    [Within(0.5, 10), KeepsItsType]
    public double? LiquidFactor { get; set; }

    /// <summary>The sides that have a pulsation dampener.</summary>
    [MaxLength(2)]
    public List<Side>? Dampeners { get; set; }

    internal Reciprocating ToReciprocating() =>
        new(Given(Type), LiquidFactor ?? SafestLiquidFactor)
        {
            HasSuctionDampener = Dampeners?.Contains(Side.Suction) is true,
            HasDischargeDampener = Dampeners?.Contains(Side.Discharge) is true,
        };
}

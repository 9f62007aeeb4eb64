namespace PumpApi.Inputs.Pumps;

/// <summary>A point of a maker's curve.</summary>
internal sealed class CurvePointInput
{
    /// <summary>Through one unit.</summary>
    [Required, Flow]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The total head of one unit. A pressure is taken at specific gravity 1.</summary>
    [Required, Head(orPressure: true), Within(1e-6, 1e5, OrZero = true)]
    public Reading? Head { get; set; }

    /// <summary>Where power is given too, this counts.</summary>
    [Within(0.001, 100, OrZero = true)]
    public Percentage? Efficiency { get; set; }

    /// <summary>Shaft power at specific gravity 1.</summary>
    [Within(1e-9, 1e7)]
    public Power? Power { get; set; }

    /// <summary>The NPSH that the pump requires. A pressure is taken at specific gravity 1.</summary>
    [Head(orPressure: true), Within(0, 1000)]
    public Reading? Npshr { get; set; }

    internal Percentage? EfficiencyFromPower =>
        this is { Efficiency: null, Flow: { } flow, Head: { } head, Power: { } power }
            ? CurvePoint.EfficiencyOf(flow, head.ToCurveHead(), power)
            : null;

    internal CurvePoint ToPoint() =>
        new(Given(Flow), Given(Head).ToCurveHead())
        {
            Efficiency = Efficiency,
            Power = Power,
            Npshr = Npshr?.ToCurveHead(),
        };
}

internal sealed class CurvePointValidator : AbstractValidator<CurvePointInput>
{
    public CurvePointValidator()
    {
        RuleFor(point => point.Flow).Needed("the flow of this point");
        RuleFor(point => point.Head).Needed("the head of this point");
        RuleFor(point => point.Efficiency)
            .RefusedIf(point => point is { Efficiency.Fraction: 0, Flow.CubicMetersPerSecond: > 0, Head.Si: > 0 })
            .WithMessage("Can be 0 only where the flow or the head is. Leave it out where it is not known.");
        RuleFor(point => point.Power)
            .RefusedIf(point => point.EfficiencyFromPower?.Fraction.Exceeds(1) is true)
            .WithFault(point =>
                $"""
                    Gives an efficiency of {point.EfficiencyFromPower}, above 100%. It is shaft power at specific gravity 1:
                    check its unit.
                    """
            );
    }
}

namespace PumpApi.Inputs.Pumps;

/// <summary>What is known of the pump before a maker's curve is.</summary>
internal sealed class PumpInput : MachineInput
{
    [Part]
    public SpecificationInput Specified { get; } = new();

    /// <summary>For the specific speeds, and for a reciprocating pump's acceleration head.</summary>
    [Speed]
    public RotationalSpeed? Speed { get; set; }

    internal PumpSpecification ToSpecification(Liquid liquid) => Specified.ToSpecification(this, Speed, liquid);
}

internal sealed class PumpValidator : AbstractValidator<PumpInput>
{
    public PumpValidator()
    {
        RuleFor(pump => pump.Speed)
            .Needed("a reciprocating pump's acceleration head depends on it")
            .When(pump => pump.Reciprocating is not null);
        When(pump => pump.SpeaksOfItsType, () => Include(new PumpTypeValidator()));
        RuleFor(pump => pump.Reciprocating!.LiquidFactor)
            .Needed("about 1.4 for hot water to 2.5 for hot oil")
            .When(pump => pump.Reciprocating is not null);
        RuleFor(pump => pump.CheckValve).CheckedBy(new CheckValveValidator());
    }
}

/// <summary>Beside real pumps, each of which has limits of its own.</summary>
internal sealed class BesideRealPumpsValidator : AbstractValidator<PumpInput>
{
    private const string EachItsOwn = "Is for a pump without a curve. Give each real pump its own.";

    public BesideRealPumpsValidator()
    {
        RuleFor(pump => pump.MinFlow).Refused(EachItsOwn);
        RuleFor(pump => pump.Type).Refused(EachItsOwn);
        RuleFor(pump => pump.ReliefPressure).Refused(EachItsOwn);
        RuleFor(pump => pump.ReliefDifferential).Refused(EachItsOwn);
        RuleFor(pump => pump.MaxTemperatureRise).Refused(EachItsOwn);
    }
}

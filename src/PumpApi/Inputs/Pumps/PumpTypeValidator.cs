namespace PumpApi.Inputs.Pumps;

/// <summary>The rules of a pump's type, with a curve or without.</summary>
internal sealed class PumpTypeValidator : AbstractValidator<MachineInput>
{
    private const string ForDisplacement = "Is for a displacement pump. Give the pump's type, or leave it out.";

    public PumpTypeValidator()
    {
        RuleFor(pump => pump.Type)
            .RefusedIf(pump => pump is { Reciprocating: not null, Type: not (null or PumpTypeInput.Reciprocating) })
            .WithMessage("A pump with the object reciprocating has that type. Leave one of them out.");
        RuleFor(pump => pump.Reciprocating)
            .Needed("it says what cylinders the pump has")
            .When(pump => pump.Type == PumpTypeInput.Reciprocating);
        RuleFor(pump => pump.Reciprocating!.Type)
            .Needed("the pump's cylinders, such as triplex")
            .When(pump => pump.Reciprocating is not null);
        RuleFor(pump => pump.ReliefPressure).Refused(ForDisplacement).When(pump => !pump.IsDisplacement);
        RuleFor(pump => pump.ReliefDifferential).Refused(ForDisplacement).When(pump => !pump.IsDisplacement);
    }
}

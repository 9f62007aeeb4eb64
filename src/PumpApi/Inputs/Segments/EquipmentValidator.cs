namespace PumpApi.Inputs.Segments;

/// <summary>The rules of equipment wherever it stands.</summary>
internal abstract class EquipmentValidator : AbstractValidator<EquipmentInput>
{
    protected EquipmentValidator()
    {
        RuleFor(item => item.PressureDrop)
            .RefusedIf(item => item is { StatesALoss: false, StatesACoefficient: false })
            .WithMessage(EquipmentInput.OneWay);
        RuleFor(item => item.DischargeCoefficient)
            .Refused("Goes only with orifice. Leave it out.")
            .When(item => item.Orifice is null);
        RuleFor(item => item.Control)
            .Refused("Is for a valve, and an orifice has no travel. Leave it out.")
            .When(item => item.Orifice is not null);
        RuleFor(item => item)
            .SetValidator(new CoefficientValidator())
            .When(item =>
                item is { StatesACoefficient: true, StatesALoss: false } and not { AtFlow: null, Exponent: null }
            );
    }

    /// <summary>For a loss that is given as kv, cv, k or orifice.</summary>
    private sealed class CoefficientValidator : AbstractValidator<EquipmentInput>
    {
        private const string OnlyWithLoss =
            "Goes only with pressureDrop or headLoss. Leave it out with kv, cv, k or orifice.";

        public CoefficientValidator()
        {
            ClassLevelCascadeMode = CascadeMode.Stop;
            RuleFor(item => item.AtFlow).Refused(OnlyWithLoss);
            RuleFor(item => item.Exponent).Refused(OnlyWithLoss);
        }
    }
}

namespace PumpApi.Inputs;

/// <summary>The rules of equipment wherever it stands.</summary>
internal abstract class EquipmentValidator : AbstractValidator<EquipmentInput>
{
    protected EquipmentValidator()
    {
        RuleFor(item => item).SetValidator(new OneWayValidator()).When(item => item.Ways != 1);
        RuleFor(item => item)
            .SetValidator(new CoefficientValidator())
            .When(item => item is { Ways: 1, StatesALoss: false } and not { AtFlow: null, Exponent: null });
    }

    /// <summary>
    /// For a loss that is given in no way or in several. The fault is at the first way that is given.
    /// </summary>
    private sealed class OneWayValidator : AbstractValidator<EquipmentInput>
    {
        private const string OneWay = "Give the loss in one way, and in one only: pressureDrop, headLoss, kv, cv or k.";

        public OneWayValidator()
        {
            ClassLevelCascadeMode = CascadeMode.Stop;
            RuleFor(item => item.PressureDrop)
                .RefusedIf(item => item.PressureDrop is not null || item.Ways == 0)
                .WithMessage(OneWay);
            RuleFor(item => item.HeadLoss).Refused(OneWay);
            RuleFor(item => item.Kv).Refused(OneWay);
            RuleFor(item => item.Cv).Refused(OneWay);
        }
    }

    /// <summary>For a loss that is given as kv, cv or k.</summary>
    private sealed class CoefficientValidator : AbstractValidator<EquipmentInput>
    {
        private const string OnlyWithLoss = "Goes only with pressureDrop or headLoss. Leave it out with kv, cv or k.";

        public CoefficientValidator()
        {
            ClassLevelCascadeMode = CascadeMode.Stop;
            RuleFor(item => item.AtFlow).Refused(OnlyWithLoss);
            RuleFor(item => item.Exponent).Refused(OnlyWithLoss);
        }
    }
}

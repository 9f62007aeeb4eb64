namespace PumpApi.Inputs.Networks;

/// <summary>It lets out flow × (p / atPressure)^exponent while the gauge pressure p is above 0.</summary>
internal sealed class EmitterInput
{
    /// <summary>At that pressure.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The pressure across it at which that flow holds.</summary>
    [Within(1e-6, 10_000)]
    public PressureDifference? AtPressure { get; set; }

    /// <summary>In place of flow and atPressure: L/min at 1 bar, or with units us gpm at 1 psi.</summary>
    [Within(1e-6, 1e7), Excludes(nameof(Flow), nameof(AtPressure))]
    public double? KFactor { get; set; }

    /// <summary>Default: 0.5, as of an orifice.</summary>
    [Within(0.1, 3, Hint = "For a dripper that holds its flow at any pressure, give a demand.")]
    public double? Exponent { get; set; }

    internal Emitter ToEmitter(UnitSystem units)
    {
        var emitter = KFactor is { } factor
            ? Emitter.OfKFactor(factor, units)
            : new Emitter(Given(Flow), Given(AtPressure));
        return Exponent is { } exponent ? new Emitter(emitter.Flow, emitter.AtPressure, exponent) : emitter;
    }
}

internal sealed class EmitterValidator : AbstractValidator<EmitterInput>
{
    public EmitterValidator()
    {
        RuleFor(emitter => emitter.Flow)
            .Needed("what it lets out at atPressure; or a kFactor")
            .When(emitter => emitter.KFactor is null);
        RuleFor(emitter => emitter.AtPressure)
            .Needed("the pressure at which it lets out its flow")
            .When(emitter => emitter.KFactor is null);
    }
}

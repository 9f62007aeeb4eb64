namespace PumpApi.Inputs.Networks;

/// <summary>It lets out flow × (p / atPressure)^exponent while the gauge pressure p is above 0.</summary>
internal sealed class EmitterInput
{
    /// <summary>At that pressure.</summary>
    [Required, Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The pressure across it at which that flow holds.</summary>
    [Required, Within(1e-6, 10_000)]
    public PressureDifference? AtPressure { get; set; }

    /// <summary>Default: 0.5, as of an orifice.</summary>
    [Within(0.1, 3, Hint = "For a dripper that holds its flow at any pressure, give a demand.")]
    public double? Exponent { get; set; }

    internal Emitter ToEmitter() => new(Given(Flow), Given(AtPressure), Exponent ?? 0.5);
}

internal sealed class EmitterValidator : AbstractValidator<EmitterInput>
{
    public EmitterValidator()
    {
        RuleFor(emitter => emitter.Flow).Needed("what it lets out at atPressure");
        RuleFor(emitter => emitter.AtPressure).Needed("the pressure at which it lets out its flow");
    }
}

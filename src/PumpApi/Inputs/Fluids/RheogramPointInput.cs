namespace PumpApi.Inputs.Fluids;

/// <summary>A reading of a viscometer.</summary>
internal sealed class RheogramPointInput
{
    /// <summary>In 1/s.</summary>
    [Required, Within(1e-6, 1e6)]
    public double? ShearRate { get; set; }

    /// <summary>At that rate.</summary>
    [Required, Within(1e-6, 1e6)]
    public Stress? ShearStress { get; set; }

    internal RheogramPoint ToPoint() => new(Given(ShearRate), Given(ShearStress));
}

namespace PumpApi.Inputs.Surges;

/// <summary>Gauge pressures that every pipe must keep.</summary>
internal sealed class SurgeLimitsInput
{
    /// <summary>A segment's own rating holds too. Default: none.</summary>
    [Within(0, 10_000)]
    public GaugePressure? MaxPressure { get; set; }

    /// <summary>Default: -0.5 barg.</summary>
    [Within(-1.1, 10_000)]
    public GaugePressure? MinPressure { get; set; }

    /// <summary>By which a surge may pass a segment's rating. Default: 0.</summary>
    [Margin]
    public Percentage? SurgeAllowance { get; set; }

    internal SurgeLimits ToLimits()
    {
        var limits = new SurgeLimits { MaxPressure = MaxPressure, Allowance = SurgeAllowance ?? default };
        return MinPressure is { } least ? limits with { MinPressure = least } : limits;
    }
}

namespace PumpApi.Domain.Pumps;

/// <summary>
/// What the relief valve of a displacement pump must be set to, and what follows from the setting that it has.
/// </summary>
/// <param name="GreatestPressure">At the pump's outlet, total: with its pulsation, or at a start after a rest if that is more.</param>
public sealed record ReliefDuty(GaugePressure GreatestPressure)
{
    /// <summary>A valve that is set closer than both of these over the running pressure simmers.</summary>
    private const double LeastRatio = 1.1;
    private const double LeastMargin = 1.75e5;

    public GaugePressure LeastSetPressure =>
        GaugePressure.FromPascals(
            Math.Max(LeastRatio * GreatestPressure.Pascals, GreatestPressure.Pascals + LeastMargin)
        );

    /// <summary>Null where none is stated, as are the figures that follow.</summary>
    public GaugePressure? SetPressure { get; init; }

    public GaugePressure? FullFlowPressure { get; init; }

    /// <summary>While the valve passes the whole flow.</summary>
    public Power? AbsorbedPower { get; init; }

    /// <summary>What the pump reaches against a closed valve. Null without a set point.</summary>
    internal GaugePressure? ShutOffPressure => SetPressure is null ? null : HeldPressure;

    /// <summary>What the discharge pipes are held to.</summary>
    internal GaugePressure HeldPressure =>
        GaugePressure.FromPascals(
            Math.Max(GreatestPressure.Pascals, FullFlowPressure?.Pascals ?? double.NegativeInfinity)
        );
}

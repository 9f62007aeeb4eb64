namespace PumpApi.Results;

/// <summary>The relief valve of a displacement pump.</summary>
/// <param name="LeastSetPressure">The pump's greatest discharge pressure, with its pulsation or at a start after a rest, raised by 10%, or by 1.75 bar if that is more.</param>
/// <param name="SetPressure">As stated, at the pump's outlet.</param>
/// <param name="FullFlowPressure">At 1.1 times what is stated. It is the pump's shut-off pressure.</param>
/// <param name="AbsorbedPower">At that pressure. It sizes the motor.</param>
internal sealed record ReliefResult(
    GaugePressure LeastSetPressure,
    GaugePressure? SetPressure,
    GaugePressure? FullFlowPressure,
    Power? AbsorbedPower
)
{
    public static ReliefResult? Of(ReliefDuty? relief) =>
        relief is null
            ? null
            : new(relief.LeastSetPressure, relief.SetPressure, relief.FullFlowPressure, relief.AbsorbedPower);
}

/// <summary>
/// What the strokes of a reciprocating pump do to its discharge line. Resonance is not computed.
/// </summary>
/// <param name="PeakPressure">At the pump's outlet.</param>
/// <param name="DampenerVolume">The gas that holds the pressure within 5%, when it is charged to 80% of it.</param>
internal sealed record PulsationResult(GaugePressure PeakPressure, Volume DampenerVolume)
{
    public static PulsationResult? Of(Pulsation? pulsation) =>
        pulsation is null ? null : new(pulsation.PeakPressure, pulsation.DampenerVolume);
}

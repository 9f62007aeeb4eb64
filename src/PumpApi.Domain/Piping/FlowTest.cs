namespace PumpApi.Domain.Piping;

/// <summary>
/// A town's main, by its hydrant test: the pressure falls as the flow to the power 1.85 (the relation of NFPA
/// 291).
/// </summary>
/// <param name="Flow">Of the test.</param>
/// <param name="Fall">The static pressure less the residual one at that flow.</param>
public sealed record FlowTest(VolumeFlow Flow, PressureDifference Fall) : Sag
{
    private const double Exponent = 1.85;

    public VolumeFlow Flow { get; } = Guard.Positive(Flow, nameof(Flow));

    public PressureDifference Fall { get; } = Guard.NotNegative(Fall, nameof(Fall));

    public override VolumeFlow GreatestTestedFlow => Flow;

    internal override string Field => "flowTest";

    public override PressureDifference PressureFallAt(VolumeFlow drawn)
    {
        var share = Math.Max(0, drawn.CubicMetersPerSecond) / Flow.CubicMetersPerSecond;
        return PressureDifference.FromPascals(Fall.Pascals * Math.Pow(share, Exponent));
    }

    internal override double SlopeAt(VolumeFlow drawn, Liquid liquid) =>
        Exponent * HeadLostAt(drawn, liquid).Meters / drawn.CubicMetersPerSecond;
}

namespace PumpApi.Domain.Sizing;

/// <summary>The net positive suction head available, and its terms.</summary>
public readonly record struct Npsh(LineHeads Suction, Length VaporPressureHead, Length? AccelerationHead, Length Margin)
{
    public Length BeforeMargin => Suction.AtPump - VaporPressureHead - AccelerationHead.GetValueOrDefault();

    public Length Available => BeforeMargin - Margin;

    /// <summary>Null where the vapor pressure is not known.</summary>
    public static Npsh? At(HydraulicLine suction, VolumeFlow flow, PumpSpecification pump) =>
        Of(suction, suction.HeadsAt(flow), flow, pump);

    internal static Npsh? Of(HydraulicLine suction, in LineHeads heads, VolumeFlow flow, PumpSpecification pump) =>
        suction.Conditions.Liquid is { VaporPressure: { } vapor } liquid
            ? new Npsh(heads, liquid.HeadOf(vapor.Pascals), AccelerationHeadOf(suction, flow, pump), pump.NpshMargin)
            : null;

    internal static Length? AccelerationHeadOf(HydraulicLine suction, VolumeFlow flow, PumpSpecification pump) =>
        pump.Reciprocating?.AccelerationHead(
            suction,
            flow,
            pump.Speed ?? throw new ArgumentException("A reciprocating pump needs a speed.", nameof(pump))
        );

    internal Warning? Check(Length? required, VolumeFlow flow, string requiredPath) =>
        new NpshCheck(BeforeMargin, Margin, flow).Against(required, "suction.level", requiredPath);
}

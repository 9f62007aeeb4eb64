namespace PumpApi.Domain.Sizing;

/// <summary>The net positive suction head available, and its terms.</summary>
public readonly record struct Npsh(LineHeads Suction, Length VaporPressureHead, Length? AccelerationHead, Length Margin)
{
    public Length BeforeMargin => Supply.BeforeMargin;

    public Length Available => Supply.Available;

    internal NpshSupply Supply => new(Suction.AtPump, VaporPressureHead, AccelerationHead.GetValueOrDefault(), Margin);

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
}

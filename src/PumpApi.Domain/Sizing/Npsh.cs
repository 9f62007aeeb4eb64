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

    internal Warning? Check(Length? required, VolumeFlow flow, string requiredPath)
    {
        if (Available.Meters < 0)
            return new(
                WarningCode.NpshInsufficient,
                "suction.level",
                $"NPSHa is {Available} at {flow}, under 0: the liquid boils before it reaches the pump."
            );
        if (required is not { } npshr)
            return null;
        if (Available.Meters.IsUnder(npshr.Meters))
            return new(
                WarningCode.NpshInsufficient,
                requiredPath,
                $"NPSHa is {Available} at {flow}, and the pump requires at least {npshr}: it will cavitate."
            );

        var advised = Length.FromMeters(Math.Max(1.1 * npshr.Meters, npshr.Meters + 0.6));
        return BeforeMargin.Meters.IsUnder(advised.Meters)
            ? new(
                WarningCode.NpshMarginLow,
                requiredPath,
                $"NPSHa before the margin is {BeforeMargin} at {flow}, under the {advised} that is advised for an NPSHr of {npshr}."
            )
            : null;
    }
}

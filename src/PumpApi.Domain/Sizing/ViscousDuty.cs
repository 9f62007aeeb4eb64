namespace PumpApi.Domain.Sizing;

/// <summary>The duty to look up in a catalogue of water curves.</summary>
public sealed record WaterEquivalent(VolumeFlow Flow, Length TotalHead, double EfficiencyFactor);

/// <summary>What viscosity does to a centrifugal pump at a duty.</summary>
internal readonly struct ViscousDuty(Liquid liquid, VolumeFlow flow, Length head, PumpSpecification pump)
{
    private const double NotableDerating = 0.95;

    private readonly ViscosityCorrection? correction = pump.Reciprocating is null
        ? ViscosityCorrection.ForDuty(liquid.KinematicViscosity, flow, head * (1.0 / pump.Stages))
        : null;

    public WaterEquivalent? WaterEquivalent =>
        correction is { IsTooViscous: false } found
            ? new(flow * (1 / found.FlowFactor), head * (1 / found.FlowFactor), found.EfficiencyFactor)
            : null;

    public Percentage? Efficiency =>
        pump.Efficiency
        ?? (
            pump.WaterEfficiency is { } onWater && correction is not { IsTooViscous: true }
                ? Percentage.FromFraction(onWater.Fraction * (correction?.EfficiencyFactor ?? 1))
                : null
        );

    public Warning? Warning =>
        correction switch
        {
            { IsTooViscous: true } found => found.TooViscous("fluid.viscosity"),
            { EfficiencyFactor: < NotableDerating and var factor } when pump.WaterEfficiency is null => new(
                WarningCode.ViscousDerating,
                "pump.efficiency",
                $"On this liquid a centrifugal pump keeps {factor} of its efficiency on water, under {NotableDerating}. Give a catalogue's efficiency as pump.waterEfficiency to have it derated."
            ),
            _ => null,
        };
}

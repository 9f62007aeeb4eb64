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

    public WaterEquivalent? WaterEquivalent
    {
        get
        {
            if (correction is not { IsTooViscous: false } factors)
                return null;
            var toWater = 1 / factors.FlowFactor;
            return new WaterEquivalent(flow * toWater, head * toWater, factors.EfficiencyFactor);
        }
    }

    public Percentage? Efficiency
    {
        get
        {
            if (pump.Efficiency is { } stated)
                return stated;
            if (pump.WaterEfficiency is not { } onWater || correction is { IsTooViscous: true })
                return null;
            return Percentage.FromFraction(onWater.Fraction * (correction?.EfficiencyFactor ?? 1));
        }
    }

    public void AddWarnings(List<Warning> warnings)
    {
        if (correction is not { } factors)
            return;
        if (factors.IsTooViscous)
        {
            warnings.Add(factors.TooViscous("fluid.viscosity"));
            return;
        }

        var specificSpeed = SpecificSpeed.Of(pump, flow, head * (1.0 / pump.Stages));
        warnings.AddIfAny(
            ViscosityCorrection.OutOfRange(liquid.KinematicViscosity, specificSpeed?.Metric, "fluid.viscosity")
        );
        if (factors.EfficiencyFactor < NotableDerating && pump.WaterEfficiency is null)
            warnings.Add(
                WarningCode.ViscousDerating,
                "pump.efficiency",
                $"""
                On this liquid a centrifugal pump keeps {factors.EfficiencyFactor} of its efficiency on water, under
                {NotableDerating}. Give a catalogue's efficiency as pump.waterEfficiency to have it derated.
                """
            );
    }
}

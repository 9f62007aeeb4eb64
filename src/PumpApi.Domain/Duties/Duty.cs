namespace PumpApi.Domain.Pumps;

/// <summary>Where pumps run in a system, all units together.</summary>
public sealed class Duty
{
    internal Duty(PumpStation station, PipingSystem system, VolumeFlow flow, DesignBasis basis)
    {
        System = system.At(flow);
        TotalHead = Length.FromMeters(station.Head(flow.CubicMetersPerSecond));
        Units =
        [
            .. station.Pumps.Zip(station.Shares(flow), (pump, share) =>
                new UnitDuty(pump, share, system.Conditions.Liquid, basis.Pump.Efficiency, basis.Drive)
            ),
        ];
        Npsh = Sizing.Npsh.Of(system.Suction, System.Suction.Heads, flow, basis.Pump.MarginOnly);
        if (Units.All(unit => unit.AbsorbedPower is not null))
            AbsorbedPower = Power.FromWatts(
                Units.Sum(unit => unit.Running.Pump.Count * unit.AbsorbedPower.GetValueOrDefault().Watts)
            );
        Energy = basis.Operation?.EnergyFor(basis.Drive.InputPowerFor(AbsorbedPower));
    }

    public SystemFlow System { get; }

    public VolumeFlow Flow => System.Flow;

    /// <summary>That of the pumps.</summary>
    public Length TotalHead { get; }

    /// <summary>What the pumps make beyond the system's head, for a valve to take.</summary>
    public Length SurplusHead => Length.FromMeters(Math.Max(0, (TotalHead - System.Balance.TotalHead).Meters));

    /// <summary>One unit of each pump.</summary>
    public IReadOnlyList<UnitDuty> Units { get; }

    public Npsh? Npsh { get; }

    public Power? AbsorbedPower { get; }

    public SpecificEnergy? SpecificEnergy =>
        AbsorbedPower is { } power
            ? Domain.Units.SpecificEnergy.FromJoulesPerCubicMeter(power.Watts / Flow.CubicMetersPerSecond)
            : null;

    public EnergyUse? Energy { get; }

    internal Warning? CheckNpsh(UnitDuty unit, string path) =>
        Npsh?.Check(unit.Running.LeastNpshrAt(unit.Flow), Flow, path);
}

namespace PumpApi.Domain.Pumps;

/// <summary>Where pumps run in a system, all units together.</summary>
public sealed class Duty
{
    internal Duty(
        PumpStation station,
        PipingSystem system,
        VolumeFlow flow,
        DesignBasis basis,
        bool isThrottled,
        bool isAtRest = false
    )
    {
        IsAtRest = isAtRest;
        System = system.At(flow);
        TotalHead = isAtRest ? Length.Max(default, System.Balance.TotalHead) : station.HeadIn(System);
        AsRun = isThrottled ? new SystemFlow(System.Suction, System.Discharge.WithValveTaking(SurplusHead)) : System;
        Npsh = Sizing.Npsh.Of(system.Suction, System.Suction.Heads, flow, basis.Pump.ForNpshOf(station));
        Units = isAtRest
            ? [AtRest(station.Pumps[0], system.Conditions.Liquid, basis)]
            : UnitsOf(station, System, basis, Npsh, system.StartAfterARest());
        AbsorbedPower = PumpAssessment.TotalPowerOf(Units.Select(unit => unit.Assessment));
        Energy = basis.Operation?.EnergyFor(basis.Drive.InputPowerFor(AbsorbedPower));
    }

    /// <summary>Without any valve that adjusts the flow.</summary>
    public SystemFlow System { get; }

    /// <summary>With that valve, as part of its throttling. Its pressures are those that gauges would show.</summary>
    public SystemFlow AsRun { get; }

    /// <summary>Total, at the pumps' inlet.</summary>
    public AbsolutePressure SuctionPressure => Liquid.AbsolutePressureOf(System.Suction.Heads.AtPump);

    /// <summary>Total, at the pumps' outlet and ahead of any valve.</summary>
    public AbsolutePressure DischargePressure => Liquid.AbsolutePressureOf(System.Suction.Heads.AtPump + TotalHead);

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
        AbsorbedPower is { } power && Flow.CubicMetersPerSecond > 0
            ? Domain.Units.SpecificEnergy.FromJoulesPerCubicMeter(power.Watts / Flow.CubicMetersPerSecond)
            : null;

    public EnergyUse? Energy { get; }

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<ControlValveDuty> ControlValves => field ??= ControlValveDuty.AllOf(AsRun, knowsOpening: true);

    /// <summary>No unit of its staged pump runs.</summary>
    internal bool IsAtRest { get; }

    private Liquid Liquid => System.Suction.Line.Conditions.Liquid;

    internal static UnitDuty[] UnitsOf(
        PumpStation station,
        SystemFlow system,
        DesignBasis basis,
        Npsh? npsh,
        RestedStart? start = null
    )
    {
        var performances = station.PerformancesIn(system, basis.Pump.Efficiency);
        var units = new UnitDuty[performances.Count];
        var supply = npsh?.Supply;
        for (var index = 0; index < units.Length; index++)
        {
            var performance = performances[index];
            var situation = new PumpSituation(basis.Drive)
            {
                Npsh = supply,
                IsDeadHeaded = performance.Flow.CubicMetersPerSecond == 0,
                InletPressure = system.Suction.PressureAtPump,
                Start = ShareOf(start, station, performance),
                Pulsation = PulsationOf(performance, system),
            };
            units[index] = new UnitDuty(performance, new PumpAssessment(performance, situation));
            if (station.Arrangement == Arrangement.Series && supply is { } ahead)
                supply = ahead with
                {
                    InletHead = ahead.InletHead + (performance.Head.GetValueOrDefault() * performance.Count),
                };
        }

        return units;
    }

    /// <summary>In series, a unit need only make what the others leave at no flow.</summary>
    private static RestedStart? ShareOf(RestedStart? start, PumpStation station, CurvePerformance unit)
    {
        if (start is null || station.Arrangement == Arrangement.Parallel)
            return start;

        return station.HeadAt(default) - unit.ShutOffHead is { } ofTheOthers
            ? start with
            {
                Head = start.Head - ofTheOthers,
            }
            : null;
    }

    private static Pulsation? PulsationOf(CurvePerformance unit, SystemFlow system)
    {
        var pump = unit.Running.Pump;
        if (pump.Reciprocating is null)
            return null;

        var mean =
            system.Suction.PressureAtPump.Pascals + unit.Liquid.PressureOf(unit.Head.GetValueOrDefault()).Pascals;
        return Pulsation.Of(
            pump.Reciprocating,
            pump.Speed,
            unit.Flow,
            system.Discharge,
            GaugePressure.FromPascals(mean)
        );
    }

    private static UnitDuty AtRest(RunningPump pump, Liquid liquid, DesignBasis basis)
    {
        var performance = new RestingPerformance(pump, liquid, basis.Pump.Efficiency);
        return new UnitDuty(
            performance,
            new PumpAssessment(performance, new PumpSituation(basis.Drive) { IsIdle = true })
        );
    }
}

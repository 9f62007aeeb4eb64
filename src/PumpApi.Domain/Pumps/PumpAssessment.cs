namespace PumpApi.Domain.Pumps;

/// <summary>
/// One unit of any pump at its duty: its NPSH, power and motor, and the doubts about them. Lines, networks and files
/// only find the duty, so a check that is added here is made everywhere.
/// </summary>
internal sealed class PumpAssessment
{
    private readonly PumpSituation situation;

    public PumpAssessment(PumpPerformance performance, PumpSituation situation)
    {
        Performance = performance;
        this.situation = situation;
        AbsorbedPower = performance.AbsorbedPower;
        RatedPower = situation.Rated is { } rated ? performance.PowerAt(rated.Flow, rated.Head) : null;
        Motor = situation.Drive.MotorFor(RatedPower ?? AbsorbedPower, AbsorbedPower, SpeedRatio);
    }

    public PumpPerformance Performance { get; }

    public Power? AbsorbedPower { get; }

    /// <summary>The absorbed power at the rated point, where there is one. It sizes the motor.</summary>
    public Power? RatedPower { get; }

    public Motor? Motor { get; }

    /// <summary>What the greatest power on its curve would load a motor with.</summary>
    public Power? GreatestLoad =>
        Performance.MaxCurvePower is { } greatest ? situation.Drive.LoadOf(greatest, SpeedRatio) : null;

    public NpshSupply? Npsh => situation.Npsh;

    public bool LacksNpsh => NpshWarnings.IsShort(situation.Npsh, Performance.LeastNpshr);

    private double SpeedRatio => Performance.SpeedRatio ?? 1;

    /// <summary>Of all their units. Null unless each one's is known.</summary>
    public static Power? TotalPowerOf(IEnumerable<PumpAssessment> pumps)
    {
        var watts = 0.0;
        foreach (var pump in pumps)
        {
            if (pump.AbsorbedPower is not { } ofOneUnit)
                return null;

            watts += pump.Performance.Count * ofOneUnit.Watts;
        }

        return Power.FromWatts(watts);
    }

    public static Warning DeadHeaded(string path) =>
        new(
            WarningCode.PumpDeadHeaded,
            path,
            $"This pump cannot make the head across it. Its flow is 0, and it will overheat if it runs."
        );

    public PumpDuty ToDuty()
    {
        var duty = new PumpDuty(Performance.Count, Performance.Flow)
        {
            Head = Performance.Head,
            Efficiency = Performance.Efficiency,
            AbsorbedPower = AbsorbedPower,
            Npsha = situation.Npsh?.Available,
            Npshr = Performance.Npshr,
            SpeedRatio = Performance.SpeedRatio,
            Motor = Motor,
            Rated = situation.Rated is { Head: { } head } rated ? new RatedPoint(rated.Flow, head, RatedPower) : null,
            RatedNpsha = situation.Rated?.Npsh?.Available,
        };
        return Performance.Complete(duty, this);
    }

    public void AddWarnings(List<Warning> warnings, PumpPaths paths)
    {
        if (situation.IsDeadHeaded)
            warnings.Add(DeadHeaded(paths.Pump));
        else if (!situation.SkipsNpsh)
            NpshWarnings.Add(warnings, Performance, situation, paths);

        AddForRegion(warnings, paths.Pump);
        Performance.AddOwnWarnings(warnings, paths.Pump);
        warnings.AddIfAny(Motor?.SizeWarning(paths.Motor));
        warnings.AddIfAny(OverloadOf(Motor?.Size, paths.Pump));
    }

    public Warning? OverloadOf(MotorSize? motor, string path)
    {
        if (motor is null || GreatestLoad is not { } load)
            return null;

        return load.Watts.Exceeds(motor.Power.Watts)
            ? new Warning(
                WarningCode.MotorOverloadOnCurve,
                path,
                $"Elsewhere on its curve the pump loads the motor with {load}, above its {motor.Rating}."
            )
            : null;
    }

    private void AddForRegion(List<Warning> warnings, string path)
    {
        if (Performance.BepRatio is { } ratio && !PreferredRegion.Holds(ratio))
            warnings.Add(
                WarningCode.OutsidePreferredRegion,
                path,
                $"""
                The pump runs at {ratio} of its best efficiency flow, outside {PreferredRegion.Least} to
                {PreferredRegion.Most}.
                """
            );
    }
}

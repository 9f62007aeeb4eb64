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
        // Against a closed line, a relief valve takes the whole flow.
        situation = performance.Displacer is { IsRelieving: true }
            ? situation with
            {
                IsDeadHeaded = false,
            }
            : situation;
        this.situation = situation;
        Relief = performance.Displacer?.ReliefOf(performance, situation);
        AbsorbedPower = situation.IsDeadHeaded ? performance.DeadHeadedPower : performance.AbsorbedPower;
        RatedPower = situation.Rated is { } rated ? performance.PowerAt(rated.Flow, rated.Head) : null;
        Motor = performance.IsForFire
            ? situation.Drive.ForAFirePump.MotorFor(performance.MaxCurvePower, AbsorbedPower)
            : situation.Drive.MotorFor(SizingPower, AbsorbedPower, SpeedRatio);
    }

    public PumpPerformance Performance { get; }

    public Power? AbsorbedPower { get; }

    /// <summary>The absorbed power at the rated point, where there is one. It sizes the motor.</summary>
    public Power? RatedPower { get; }

    public Motor? Motor { get; }

    /// <summary>Of a displacement pump.</summary>
    public ReliefDuty? Relief { get; }

    public Pulsation? Pulsation => situation.Pulsation;

    /// <summary>What the greatest power on its curve would load a motor with.</summary>
    public Power? GreatestLoad =>
        Performance.MaxCurvePower is { } greatest ? situation.Drive.LoadOf(greatest, SpeedRatio) : null;

    public NpshSupply? Npsh => situation.Npsh;

    public bool IsTakingOver => situation.IsTakingOver;

    public bool LacksNpsh => NpshChecks.IsShort(situation.Npsh, Performance.LeastNpshr);

    /// <summary>It runs and makes a head, but nothing tells its power.</summary>
    public bool LacksPower => AbsorbedPower is null && Performance.Head is not null && !situation.IsIdle;

    /// <summary>
    /// Its share of a total, in which one that does not run counts as 0. Null where it is not known.
    /// </summary>
    public Power? PowerDrawn => situation.IsIdle ? default(Power) : AbsorbedPower;

    /// <summary>A relief valve's power sizes the motor, but never makes it smaller than the duty's.</summary>
    private Power? SizingPower =>
        (RatedPower ?? AbsorbedPower) is var own && Relief?.AbsorbedPower?.Watts > own?.Watts
            ? Relief.AbsorbedPower
            : own;

    private double SpeedRatio => Performance.SpeedRatio ?? 1;

    /// <summary>Of all their units. Null unless each one's is known.</summary>
    public static Power? TotalPowerOf(IEnumerable<PumpAssessment> pumps)
    {
        var watts = 0.0;
        foreach (var pump in pumps)
        {
            if (pump.PowerDrawn is not { } ofOneUnit)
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

    /// <summary>
    /// The motor for a power that it may be asked for. Null unless that is above what sizes its own.
    /// </summary>
    public Motor? MotorAbove(Power? absorbed) =>
        absorbed is { } power && SizingPower is { } own && power.Watts.Exceeds(own.Watts)
            ? situation.Drive.MotorFor(power, AbsorbedPower, SpeedRatio)
            : null;

    /// <summary>Where its power is not known, so that a total is left out although other powers are.</summary>
    public Warning? UnknownPowerIn(string total, string path) =>
        LacksPower
            ? new Warning(
                WarningCode.PowerUnknown,
                path,
                $"Its power at {Performance.Flow} is not known, so {total} is left out. {Performance.HowToGiveThePower}"
            )
            : null;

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
            Relief = Relief,
            Pulsation = Pulsation,
            TemperatureRise = Performance.TemperatureRise,
            Rated = situation.Rated is { Head: { } head } rated ? new RatedPoint(rated.Flow, head, RatedPower) : null,
            RatedNpsha = situation.Rated?.Npsh?.Available,
        };
        return Performance.Complete(duty, this);
    }

    public void AddFindings(Findings findings, PumpPaths paths)
    {
        if (situation.IsDeadHeaded)
            findings.AddIfAny(Performance.IsForFire ? null : DeadHeaded(paths.Pump));
        else if (!situation.IsIdle)
            NpshChecks.Add(findings, Performance, situation, paths);

        findings.AddIfAny(WhyItCannotStart(paths.Pump));
        if (!IsTakingOver)
            AddForItsFlow(findings, paths);
        if (!situation.IsIdle)
            Performance.Displacer?.AddFindings(findings, this, situation, paths);
        MotorChecks.Add(findings, this, Motor, paths);
    }

    /// <summary>After a rest. Null where it can, or nothing tells.</summary>
    public Warning? WhyItCannotStart(string path) =>
        situation is { IsIdle: false, Start: { } start } ? Performance.WhyItCannotStart(start, path) : null;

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

    private void AddForItsFlow(Findings findings, PumpPaths paths)
    {
        if (!Performance.IsForFire)
            AddForRegion(findings, paths.Place);

        var runs = (situation.IsDeadHeaded && !Performance.IsForFire) || Performance.Flow.CubicMetersPerSecond > 0;
        if (runs && PumpHeat.CheckOf(Performance, paths.Place) is { } heat)
            findings.Add(heat);
        Performance.AddOwnFindings(findings, paths.Pump);
    }

    private void AddForRegion(Findings findings, FieldPath place)
    {
        if (Performance.BepRatio is not { } ratio)
            return;

        var check = Check.Nearer(
            Check.AtLeast(CheckKind.PreferredRegion, place, ratio, PreferredRegion.Least),
            Check.AtMost(CheckKind.PreferredRegion, place, ratio, PreferredRegion.Most)
        );
        findings.Add(
            check.IsMissed
                ? check.With(
                    WarningCode.OutsidePreferredRegion,
                    $"The pump runs at {ratio} of its best efficiency flow, outside {PreferredRegion.Least} to {PreferredRegion.Most}."
                )
                : check
        );
    }
}

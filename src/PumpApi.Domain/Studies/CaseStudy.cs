namespace PumpApi.Domain.Studies;

/// <summary>A figure, and the first case that has it.</summary>
public sealed record Governing<T>(OperatingCase Case, T Value);

/// <summary>The greatest gauge pressure at the pump against a closed valve.</summary>
/// <param name="Head">That of the pumps.</param>
/// <param name="Pressure">The suction vessel's + ρg (its level + that head).</param>
/// <param name="Case">The first that has it.</param>
/// <param name="IsEstimated">Whether the head is a ratio of the greatest total head, for want of a curve.</param>
public sealed record ShutOff(Length Head, GaugePressure Pressure, OperatingCase Case, bool IsEstimated);

/// <summary>
/// What several cases together ask of one pump. A case without a duty counts only for the shut-off pressure.
/// </summary>
/// <param name="cases">In their order, which breaks ties.</param>
/// <param name="shutOffRatio">Of a pump without a curve: its shut-off head over the greatest total head.</param>
public sealed class CaseStudy(IReadOnlyList<OperatingCase> cases, double shutOffRatio = CaseStudy.UsualShutOffRatio)
{
    public const double UsualShutOffRatio = 1.25;

    /// <summary>Of all units together.</summary>
    public Envelope Envelope => field ??= new(cases) { MotorsNeeded = [.. Envelope.MotorsOf(cases, MotorNeededIn)] };

    public Governing<VolumeFlow>? MaxFlow => OfItsCase(Envelope.MaxFlow);

    public Governing<VolumeFlow>? MinFlow => OfItsCase(Envelope.MinFlow);

    public Governing<Length>? MaxTotalHead => OfItsCase(Envelope.MaxTotalHead);

    public Governing<Length>? MinNpsha => OfItsCase(Envelope.MinNpsha);

    public Governing<Power>? MaxAbsorbedPower => OfItsCase(Envelope.MaxAbsorbedPower);

    /// <summary>That of the case which requires the most power.</summary>
    public Governing<Motor>? Motor => OfItsCase(Envelope.Motor);

    /// <summary>One unit of each real pump, or the one pump that is being sized.</summary>
    public IReadOnlyList<PumpStudy> Pumps => field ??= LinePumps.StudiesOf(cases, shutOffRatio, OnAssumedCurve);

    /// <summary>Where no pump is chosen yet, and the discharge line has a control valve.</summary>
    public AssumedCurve? AssumedCurve { get; } = AssumedCurve.Through(cases, shutOffRatio);

    /// <summary>Each case on the <see cref="AssumedCurve"/>. Null for one that has none.</summary>
    public IReadOnlyList<AssumedDuty?> OnAssumedCurve => field ??= [.. cases.Select(one => AssumedCurve?.DutyOf(one))];

    /// <summary>The worst of all cases.</summary>
    public Judgment Judgment => field ??= Judgment.OfCases(cases.Select((one, index) => (one.Name, JudgmentOf(index))));

    /// <summary>Of the cases that have hours. Null where the power of one of them is not known.</summary>
    public EnergyUse? Energy =>
        Envelope.SumOf([
            .. cases.Where(one => one is { Duty: not null, Basis.Operation: not null }).Select(one => one.Energy),
        ]);

    /// <summary>
    /// Null for a reciprocating pump, which has no such limit, and for a curve that starts above zero flow.
    /// </summary>
    public ShutOff? ShutOff
    {
        get
        {
            if (Station.ShutOff is not { } found)
                return null;

            var index = Station.Cases.Index().First(one => ReferenceEquals(one.Item, found.Case)).Index;
            return new ShutOff(found.Head, found.Pressure, cases[index], found.IsEstimated);
        }
    }

    private PumpStudy Station => field ??= LinePumps.StationOf(cases, shutOffRatio);

    /// <summary>Of one case at its own duty, with each pump's motor the one that is chosen for all.</summary>
    public Judgment JudgmentAtDutyOf(int index)
    {
        var findings = MotorChecks.AllOthersOf(cases[index].Judgment);
        foreach (var pump in Pumps)
            pump.AddMotorChecksAtDuty(findings, index);

        return findings.ToJudgment(cases[index].Judgment.HasAnswer);
    }

    /// <summary>
    /// Of one case as the study sees it: at its duty, on the assumed curve, and against a closed valve.
    /// </summary>
    public Judgment JudgmentOf(int index)
    {
        var one = cases[index];
        var own = (one.Sizing, OnAssumedCurve[index]) is ({ } sizing, { } assumed)
            ? sizing.Judge(assumed.ControlValves)
            : one.Judgment;
        var findings = MotorChecks.AllOthersOf(own);
        var losesTheEnergy =
            one is { Basis.Operation: not null, Energy: null } && UnknownEnergy.IsKnownSomewhere(Pumps);
        foreach (var pump in Pumps)
        {
            pump.AddMotorChecks(findings, index);
            if (losesTheEnergy)
                findings.AddIfAny(UnknownEnergy.WarningOf(pump.Cases[index], own.Warnings));
        }

        LineAtShutOff.AddChecks(findings, one, Station.ShutOffIn(Station.Cases[index])?.Pressure);
        return findings.ToJudgment(own.HasAnswer);
    }

    /// <summary>Of the segments that stand this case's duty, but not its pressure against a closed valve.</summary>
    public IReadOnlyList<Warning> ShutOffWarningsOf(OperatingCase one)
    {
        var findings = new Findings();
        LineAtShutOff.AddChecks(findings, one, Station.ShutOffIn(LinePumps.StationIn(one))?.Pressure);
        return findings.Warnings;
    }

    private Motor? MotorNeededIn(OperatingCase one, int index) =>
        AssumedCurve is null ? one.Motor : Pumps[0].Cases[index].Motor;

    private static Governing<T>? OfItsCase<T>(Extreme<T>? extreme) =>
        extreme is null ? null : new((OperatingCase)extreme.Case, extreme.Value);
}

namespace PumpApi.Domain.Studies;

/// <summary>The greatest gauge pressure at one pump against a closed valve.</summary>
/// <param name="Head">That of one unit.</param>
/// <param name="Pressure">That at its inlet, plus that head.</param>
/// <param name="Case">The first that has it.</param>
/// <param name="IsEstimated">Whether the head is a ratio of the greatest total head, for want of a curve.</param>
public sealed record PumpShutOff(Length Head, GaugePressure Pressure, PumpCase Case, bool IsEstimated);

/// <summary>What all the cases ask of one unit of one pump, which has one motor.</summary>
/// <param name="cases">One for each case of the study.</param>
/// <param name="shutOffRatio">Without a curve: its shut-off head over its greatest total head.</param>
public sealed class PumpStudy(IReadOnlyList<PumpCase> cases, double shutOffRatio)
{
    public string? Tag { get; init; }

    /// <summary>The id of its link, in a network.</summary>
    public string? Link { get; init; }

    public IReadOnlyList<PumpCase> Cases => cases;

    /// <summary>In a network: the links of the pumps that are one purchase with it, and share its motor.</summary>
    public IReadOnlyList<string> Twins { get; internal init; } = [];

    public Envelope Envelope =>
        field ??= new(cases)
        {
            MotorsNeeded = [.. Envelope.MotorsOf(cases.Concat(CasesOfTwins), (one, _) => one.Motor)],
        };

    /// <summary>The same over its twins' cases too: what each unit of the purchase must be able to do.</summary>
    public PumpStudy WithTwins =>
        CasesOfTwins.Count == 0 ? this : new([.. cases, .. CasesOfTwins], shutOffRatio) { Link = Link, Tag = Tag };

    internal IReadOnlyList<PumpCase> CasesOfTwins { get; init; } = [];

    /// <summary>Null unless it is known in every case in which the pump is in service.</summary>
    public PumpShutOff? ShutOff
    {
        get
        {
            var all = cases.Where(one => one.Path is not null).Select(ShutOffIn).ToList();
            return all.Contains(null) ? null : Envelope.FirstWithGreatest(all, shutOff => shutOff?.Pressure.Pascals);
        }
    }

    /// <summary>Where its curve, as it runs in that case, overloads the motor that is chosen for all.</summary>
    public Warning? OverloadIn(int index) =>
        cases[index] is { Unit.OnCurve: { } unit, Path: { } path, Duty: not null }
            ? unit.Assessment.OverloadOf(ChosenMotor, path)
            : null;

    /// <summary>Its checks in one case against the motor that is chosen for all, at that case's own power.</summary>
    internal void AddMotorChecksAtDuty(Findings findings, int index) =>
        cases[index].AddMotorChecks(findings, cases[index].Unit?.Motor, ChosenMotor);

    /// <summary>The same at the greater of that and its power on an assumed curve.</summary>
    internal void AddMotorChecks(Findings findings, int index) =>
        cases[index].AddMotorChecks(findings, cases[index].Motor, ChosenMotor);

    internal PumpShutOff? ShutOffIn(PumpCase one)
    {
        if (one.IsDisplacement)
            return (one.ReliefPressure, one.SuctionPressure) is ({ } relieved, { } inlet)
                ? new(one.Conditions.Liquid.HeadOf(relieved.Pascals - inlet.Pascals), relieved, one, IsEstimated: false)
                : null;

        var known = one.HasCurve ? one.GreatestHead : GreatestTotalHead * shutOffRatio;
        if (known is not { } greatest)
            return null;

        var head = Length.Max(default, greatest);
        return one.Raised(one.ClosedInletPressure, head) is { } pressure
            ? new(head, pressure, one, IsEstimated: !one.HasCurve)
            : null;
    }

    private MotorSize? ChosenMotor => field ??= Envelope.Motor?.Value.Size;

    private Length? GreatestTotalHead => field ??= Envelope.MaxTotalHead?.Value;
}

namespace PumpApi.Domain.Studies;

/// <summary>One unit of a pump in one case, whether it stands in a line or in a network.</summary>
/// <param name="Name">Of the case.</param>
/// <param name="Conditions">Of the case.</param>
public sealed record PumpCase(string Name, Conditions Conditions) : IDutyCase
{
    /// <summary>Null where it does not run, or the case has no solution.</summary>
    public PumpDuty? Unit { get; init; }

    /// <summary>Where it stands in the case's input. Null where it is left out or closed.</summary>
    public string? Path { get; init; }

    public DutyFigures? Duty =>
        Unit is { Head: { } head } unit && (unit.Flow.CubicMetersPerSecond > 0 || !HasCurve)
            ? new(unit.Flow, head, unit.Npsha, unit.AbsorbedPower)
            : null;

    public DutyFigures? Rated =>
        Unit?.Rated is { TotalHead: var head } rated
            ? new(rated.Flow, head, Unit.RatedNpsha, rated.AbsorbedPower)
            : null;

    public Motor? Motor => Unit?.Motor;

    /// <summary>Total, at its inlet.</summary>
    public GaugePressure? SuctionPressure { get; init; }

    /// <summary>Total, at its outlet and ahead of any valve.</summary>
    public GaugePressure? DischargePressure => Raised(SuctionPressure, Unit?.Head);

    internal bool HasCurve { get; init; }

    /// <summary>The top of its curve at the higher of its given and adjusted speeds, where that starts at no flow.</summary>
    internal Length? GreatestHead { get; init; }

    /// <summary>At its inlet against a closed valve. Null where that is not known, or its pressure has no limit.</summary>
    internal GaugePressure? ClosedInletPressure { get; init; }

    internal GaugePressure? Raised(GaugePressure? pressure, Length? head) =>
        pressure is { } start && head is { } rise
            ? GaugePressure.FromPascals(start.Pascals + Conditions.Liquid.PressureOf(rise).Pascals)
            : null;
}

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

    public Envelope Envelope { get; } = new(cases);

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

    internal PumpShutOff? ShutOffIn(PumpCase one)
    {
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

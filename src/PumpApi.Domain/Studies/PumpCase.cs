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

    /// <summary>
    /// The motor that this case asks for: its own, or a larger one for its power on an assumed curve.
    /// </summary>
    public Motor? Motor => NeedsMoreOnAssumedCurve ? MotorOnAssumedCurve : Unit?.Motor;

    /// <summary>Where a curve is assumed for a pump that is not chosen yet: what it absorbs on that curve.</summary>
    public Power? PowerOnAssumedCurve { get; internal init; }

    /// <summary>Total, at its inlet.</summary>
    public GaugePressure? SuctionPressure { get; init; }

    /// <summary>Total, at its outlet and ahead of any valve.</summary>
    public GaugePressure? DischargePressure => Raised(SuctionPressure, Unit?.Head);

    internal bool HasCurve { get; init; }

    /// <summary>It has no shut-off, and no assumed curve: only its relief valve limits it.</summary>
    internal bool IsDisplacement { get; init; }

    /// <summary>What such a pump reaches against a closed valve. Null without a set point.</summary>
    internal GaugePressure? ReliefPressure { get; init; }

    /// <summary>Null where it has no duty.</summary>
    internal PumpAssessment? Assessment { get; init; }

    internal PumpPaths Paths { get; init; }

    /// <summary>The top of its curve at the higher of its given and adjusted speeds, where that starts at no flow.</summary>
    internal Length? GreatestHead { get; init; }

    /// <summary>At its inlet against a closed valve. Null where that is not known, or its pressure has no limit.</summary>
    internal GaugePressure? ClosedInletPressure { get; init; }

    private Motor? MotorOnAssumedCurve => Assessment?.MotorAbove(PowerOnAssumedCurve);

    private bool NeedsMoreOnAssumedCurve =>
        MotorOnAssumedCurve?.RequiredPower.Watts > (Unit?.Motor?.RequiredPower.Watts ?? 0);

    /// <summary>Its checks against a motor of a given size, for the power that it needs.</summary>
    internal void AddMotorChecks(Findings findings, Motor? needed, MotorSize? size)
    {
        if (Assessment is not null)
            MotorChecks.Add(findings, Assessment, needed is null ? null : needed with { Size = size }, Paths);
    }

    internal GaugePressure? Raised(GaugePressure? pressure, Length? head) =>
        pressure is { } start && head is { } rise ? Conditions.Liquid.Raised(start, rise) : null;
}

using System.Diagnostics;

namespace PumpApi.Domain.Studies;

/// <summary>The figures that a pump is bought for.</summary>
public sealed record DutyFigures(VolumeFlow Flow, Length TotalHead, Length? Npsha, Power? AbsorbedPower);

/// <summary>One way in which a system is run: sized, or with real pumps.</summary>
public sealed class OperatingCase : IDutyCase
{
    public OperatingCase(string name, PumpSizing sizing)
    {
        Name = name;
        Sizing = sizing;
        System = sizing.Piping;
        Basis = sizing.Basis;
        Duty = new DutyFigures(
            sizing.System.Flow,
            sizing.TotalHead,
            sizing.Suction.Npsh?.Available,
            sizing.AbsorbedPower
        );
        Rated = sizing.Rated is { } rated
            ? new DutyFigures(rated.Flow, rated.TotalHead, sizing.Suction.RatedNpsh?.Available, rated.AbsorbedPower)
            : null;
        Pumps = [sizing.Assessment.ToDuty()];
        Energy = sizing.Energy;
        Working = sizing.System;
        ControlValves = sizing.ControlValves;
    }

    public OperatingCase(string name, OperatingPoint point)
    {
        Name = name;
        Point = point;
        System = point.System;
        Basis = point.Basis;
        if (point.Duty is not { } duty)
            return;

        Duty = new DutyFigures(duty.Flow, duty.TotalHead, duty.Npsh?.Available, duty.AbsorbedPower);
        Pumps = [.. duty.Units.Select(PumpDuty.Of)];
        Energy = duty.Energy;
        Working = duty.AsRun;
        ControlValves = duty.ControlValves;
    }

    public string Name { get; }

    /// <summary>Without real pumps.</summary>
    public PumpSizing? Sizing { get; }

    /// <summary>With real pumps.</summary>
    public OperatingPoint? Point { get; }

    public PipingSystem System { get; }

    public DutyStatus Status => Point?.Status ?? DutyStatus.Ok;

    /// <summary>Null where its pumps have none.</summary>
    public DutyFigures? Duty { get; }

    /// <summary>With margins, and without real pumps.</summary>
    public DutyFigures? Rated { get; }

    /// <summary>One unit of each, where there is a duty.</summary>
    public IReadOnlyList<PumpDuty> Pumps { get; } = [];

    /// <summary>With real pumps, that of the first.</summary>
    public Motor? Motor => Pumps is [var first, ..] ? first.Motor : null;

    public EnergyUse? Energy { get; }

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<ControlValveDuty> ControlValves { get; } = [];

    /// <summary>Total, at the pumps' inlet.</summary>
    public GaugePressure? SuctionPressure => AsGauge(Working?.Suction.Heads.AtPump);

    /// <summary>Total, at the pumps' outlet and ahead of any valve.</summary>
    public GaugePressure? DischargePressure => AsGauge(Working?.Suction.Heads.AtPump + Duty?.TotalHead);

    /// <summary>Of this case by itself, with a motor of its own.</summary>
    public Judgment Judgment => field ??= Sizing?.Judgment ?? Point?.Judge() ?? throw new UnreachableException();

    internal DesignBasis Basis { get; }

    internal bool HasDisplacementPumps =>
        Point is { } point ? point.Station.Pumps[0].Displacement is not null : Basis.Pump.Type != PumpType.Centrifugal;

    /// <summary>The system at the duty, with any valve that adjusts the flow.</summary>
    public SystemFlow? Working { get; }

    /// <summary>The system's head, with any valve left at its opening at the duty.</summary>
    public Length SystemHeadAt(VolumeFlow flow) => Point?.ThrottledHeadAt(flow) ?? System.TotalHeadAt(flow);

    /// <summary>One unit of a pump, by its place in the list. Null without a duty.</summary>
    internal PumpAssessment? AssessmentOf(int pump) => Sizing?.Assessment ?? Point?.Duty?.Units[pump].Assessment;

    private GaugePressure? AsGauge(Length? absoluteHead)
    {
        if (absoluteHead is not { } head)
            return null;

        StatedPressure pressure = System.Conditions.Liquid.AbsolutePressureOf(head);
        return pressure.ToGauge(System.Conditions.BarometricPressure);
    }
}

namespace PumpApi.Domain.Studies;

/// <summary>The figures that a pump is bought for.</summary>
public sealed record DutyFigures(VolumeFlow Flow, Length TotalHead, Length? Npsha, Power? AbsorbedPower);

/// <summary>One way in which a system is run: sized, or with real pumps.</summary>
public sealed class OperatingCase
{
    public OperatingCase(string name, PumpSizing sizing)
    {
        Name = name;
        Suction = sizing.System.Suction.Line;
        Duty = new DutyFigures(
            sizing.System.Flow,
            sizing.TotalHead,
            sizing.Suction.Npsh?.Available,
            sizing.AbsorbedPower
        );
        Rated = sizing.Rated is { } rated
            ? new DutyFigures(rated.Flow, rated.TotalHead, sizing.Suction.RatedNpsh?.Available, rated.AbsorbedPower)
            : null;
        Motor = sizing.Motor;
        Energy = sizing.Energy;
        Basis = sizing.Basis;
    }

    public OperatingCase(string name, OperatingPoint point)
    {
        Name = name;
        Suction = point.System.Suction;
        Duty = point.Duty is { } duty
            ? new DutyFigures(duty.Flow, duty.TotalHead, duty.Npsh?.Available, duty.AbsorbedPower)
            : null;
        Motor = point.Duty?.Units[0].Motor;
        Energy = point.Duty?.Energy;
        Basis = point.Basis;
        Point = point;
    }

    public string Name { get; }

    /// <summary>Null where its pumps have none.</summary>
    public DutyFigures? Duty { get; }

    /// <summary>With margins, and without real pumps.</summary>
    public DutyFigures? Rated { get; }

    /// <summary>With real pumps, that of the first.</summary>
    public Motor? Motor { get; }

    public EnergyUse? Energy { get; }

    internal HydraulicLine Suction { get; }

    internal DesignBasis Basis { get; }

    internal OperatingPoint? Point { get; }
}

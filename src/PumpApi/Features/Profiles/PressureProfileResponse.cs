namespace PumpApi.Features.Profiles;

/// <summary>The pressure along a system. Pumps without a duty give only their status and the warnings.</summary>
internal sealed class PressureProfileResponse(
    PressureProfileRequest request,
    SystemFlow? system,
    IReadOnlyList<Warning> warningsOfDuty
) : UnitsResponse(request.System)
{
    /// <summary>With pumps: whether there is a duty, or why not.</summary>
    public DutyStatus? Status => Point?.Status;

    /// <summary>The design flow, or that of the pumps' duty.</summary>
    public VolumeFlow? Flow => system?.Flow;

    /// <summary>The head that the pump adds.</summary>
    public required Length? TotalHead { get; init; }

    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public List<WarningResult> Warnings =>
        request.System.InItsUnits([.. warningsOfDuty, .. Profile?.Warnings.Where(IsNew) ?? []]);

    /// <summary>The first of points with the least pressure.</summary>
    public PointResult? Lowest => Profile is null ? null : new(Profile.Lowest);

    /// <summary>The first of points with the greatest pressure.</summary>
    public PointResult? Highest => Profile is null ? null : new(Profile.Highest);

    /// <summary>The points of at, in their order.</summary>
    public List<PointResult> Requested =>
        field ??= Profile is { } profile
            ?
            [
                .. (request.At ?? []).Select(place => new PointResult(
                    profile.At(Given(place.Line), Given(place.Distance))
                )),
            ]
            : [];

    /// <summary>From the suction surface to the discharge surface.</summary>
    public IEnumerable<PointResult> Points => Profile?.Points.Select(point => new PointResult(point)) ?? [];

    internal PressureProfile? Profile => field ??= system is null ? null : new PressureProfile(system, PumpTag);

    internal OperatingPoint? Point { get; init; }

    internal PumpedLineInput Posted => request.System;

    internal string? PumpTag => request.System.Pump?.Tag ?? (request.System.Pumps is [var only] ? only.Tag : null);

    private bool IsNew(Warning warning) =>
        !warningsOfDuty.Any(given => given.Code == warning.Code && given.Path == warning.Path);
}

/// <summary>The liquid at one place. Its pressures are static: what a gauge there would read.</summary>
internal sealed class PointResult(PressurePoint point)
{
    /// <summary>What kind of place it is.</summary>
    public PointLocation Location => point.Location;

    /// <summary>The line that it is in.</summary>
    public Side Line => point.Side;

    /// <summary>The index of its segment.</summary>
    public int? Segment => point.Segment;

    /// <summary>The name of its equipment, else of its segment; or the tag of its vessel or pump.</summary>
    public string? Name => point.Name;

    /// <summary>Along the pipe, from the start of its line.</summary>
    public Length Distance => point.Distance;

    /// <summary>Above the pump's center line.</summary>
    public Length Elevation => point.Elevation;

    /// <summary>Of the liquid.</summary>
    public Velocity Velocity => point.Velocity;

    /// <summary>Gauge.</summary>
    public GaugePressure Pressure => point.Pressure;

    /// <summary>Above full vacuum.</summary>
    public AbsolutePressure AbsolutePressure => point.AbsolutePressure;

    /// <summary>The gauge pressure as a head.</summary>
    public Length PressureHead => point.PressureHead;

    /// <summary>Pressure head, elevation and velocity head together.</summary>
    public Length EnergyHead => point.EnergyHead;

    /// <summary>The absolute pressure less the vapor pressure.</summary>
    public PressureDifference? VaporMargin => point.VaporMargin;
}

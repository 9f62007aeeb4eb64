namespace PumpApi.Features.Profiles;

/// <summary>The pressure along a system.</summary>
internal sealed class PressureProfileResponse(SystemRequest request, PumpSizing sizing, PressureProfile profile)
    : UnitsResponse(request)
{
    /// <summary>The design flow.</summary>
    public VolumeFlow Flow => sizing.System.Flow;

    /// <summary>The head that the pump adds.</summary>
    public Length TotalHead => sizing.TotalHead;

    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public required List<WarningResult> Warnings { get; init; }

    /// <summary>The first of points with the least pressure.</summary>
    public PointResult Lowest => new(profile.Lowest);

    /// <summary>The first of points with the greatest pressure.</summary>
    public PointResult Highest => new(profile.Highest);

    /// <summary>The points of at, in their order.</summary>
    public required List<PointResult> Requested { get; init; }

    /// <summary>From the suction surface to the discharge surface.</summary>
    public IEnumerable<PointResult> Points => profile.Points.Select(point => new PointResult(point));

    internal PressureProfile Profile => profile;

    internal string? PumpTag => request.Pump?.Tag;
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

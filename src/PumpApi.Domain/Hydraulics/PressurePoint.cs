namespace PumpApi.Domain.Hydraulics;

public enum PointLocation
{
    SuctionSurface,
    SegmentStart,
    SegmentEnd,
    EquipmentInlet,
    EquipmentOutlet,
    PumpInlet,
    PumpOutlet,
    DischargeSurface,
    Requested,
    SurveyPoint,
}

/// <summary>The state of the liquid at one place. Its pressures are static: what a gauge there would read.</summary>
public sealed record PressurePoint
{
    /// <summary>Pressures that are closer than this, in pascals, differ only by rounding.</summary>
    internal const double Resolution = 1e-4;

    private readonly HydraulicLine line;
    private readonly VolumeFlow flow;

    internal PressurePoint(HydraulicLine line, VolumeFlow flow) => (this.line, this.flow) = (line, flow);

    public Side Side => line.Side;

    public PointLocation Location { get; internal init; }

    /// <summary>The index of the segment in its line, for a point in one.</summary>
    public int? Segment { get; internal init; }

    public string? Name { get; internal init; }

    /// <summary>Along the pipe, from the start of its line.</summary>
    public Length Distance { get; internal init; }

    public Length Elevation { get; internal init; }

    public Velocity Velocity { get; internal init; }

    /// <summary>Gauge pressure head + elevation + velocity head.</summary>
    public Length EnergyHead { get; internal init; }

    /// <summary>
    /// In a pipe that runs partly full: the energy head that the vessel downstream calls for, which is less than the
    /// point's own.
    /// </summary>
    internal Length? EnergyIfFull { get; init; }

    /// <summary>The same just beyond it, where its own air valve acts.</summary>
    internal Length? EnergyIfFullBeyond { get; init; }

    /// <summary>The point of its segment's profile that it stands at.</summary>
    public SurveyPoint? Surveyed { get; internal init; }

    public Length PressureHead => line.Conditions.Liquid.HeadOf(Pressure.Pascals);

    public GaugePressure Pressure =>
        IsASurface
            ? line.SurfacePressureAt(flow)
            : GaugePressure.FromPascals(
                line.Conditions.Liquid.PressureOf(EnergyHead - Elevation - Velocity.Head).Pascals
            );

    public AbsolutePressure AbsolutePressure =>
        ((StatedPressure)Pressure).ToAbsolute(line.Conditions.BarometricPressure);

    /// <summary>The absolute pressure less the vapor pressure, where that is known.</summary>
    public PressureDifference? VaporMargin =>
        line.Conditions.Liquid.VaporPressure is { } vapor
            ? PressureDifference.FromPascals(AbsolutePressure.Pascals - vapor.Pascals)
            : null;

    internal bool IsASurface => Location is PointLocation.SuctionSurface or PointLocation.DischargeSurface;
}

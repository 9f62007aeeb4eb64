namespace PumpApi.Domain.Piping;

public enum Side
{
    Suction,
    Discharge,
}

/// <summary>A vessel and the pipe between it and the pump.</summary>
public sealed record Line
{
    public string? Tag { get; init; }

    /// <summary>The height of the liquid surface, or of a free outlet, above the pump's center line.</summary>
    public required Length Level
    {
        get;
        init => field = Guard.Finite(value);
    }

    /// <summary>In the vessel's gas space; 0 gauge by default. For a boiling vessel give the vapor pressure.</summary>
    public StatedPressure Pressure { get; init; }

    public SurfaceVelocity? Velocity { get; init; }

    /// <summary>
    /// The pump's center line on the datum of the segments' profiles. Without it, only their differences count.
    /// </summary>
    public Length? PumpElevation { get; init; }

    /// <summary>Of a suction line's vessel. Its level and pressure are then those at rest.</summary>
    public Sag? Sag { get; init; }

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<Segment> Segments { get; init; } = [];
}

/// <summary>The velocity at a line's surface or outlet at one flow. It scales with the flow.</summary>
public readonly record struct SurfaceVelocity(Velocity Velocity, VolumeFlow AtFlow)
{
    public Velocity Velocity { get; } = Guard.NotNegative(Velocity, nameof(Velocity));

    public VolumeFlow AtFlow { get; } = Guard.Positive(AtFlow, nameof(AtFlow));

    internal Velocity At(VolumeFlow flow) =>
        Velocity.FromMetersPerSecond(
            Velocity.MetersPerSecond * (flow.CubicMetersPerSecond / AtFlow.CubicMetersPerSecond)
        );
}

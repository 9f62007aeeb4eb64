namespace PumpApi.Domain.Surge;

/// <summary>Which segment of a line or of a link a pipe is.</summary>
public sealed record PipeIdentity(Side? Line, string? Link, int Segment, string? Name)
{
    internal FieldPath Path { get; init; }

    /// <summary>For a sentence or a caption.</summary>
    public string Label =>
        Name
        ?? (
            Link is not null && Segment == 0
                ? Link
                : $"{Link ?? (Line == Side.Suction ? "suction" : "discharge")} {Segment + 1}"
        );
}

/// <summary>A point of a pipe, at a distance from its start.</summary>
public readonly record struct EnvelopePoint(
    Length Distance,
    Length Elevation,
    Length InitialHead,
    Length MaxHead,
    Length MinHead
);

public sealed record PressureRange(GaugePressure Initial, GaugePressure Max, GaugePressure Min);

/// <summary>A pipe through a surge. Its wave speed is that before any fitting to the grid.</summary>
public sealed record PipeSurge(
    PipeIdentity Identity,
    Velocity WaveSpeed,
    GaugePressure MaxPressure,
    GaugePressure MinPressure,
    PressureRange Start,
    PressureRange End
)
{
    public required IReadOnlyList<EnvelopePoint> Envelope { get; init; }

    public GaugePressure? UpperLimit { get; init; }
}

/// <summary>The highest or the lowest pressure, with the index of its pipe.</summary>
public sealed record SurgeExtreme(GaugePressure Pressure, int Pipe, Length Distance, Time Time);

/// <summary>A pump that ran at the start.</summary>
public sealed record PumpSurge(string? Link, string? Tag, Inertia? Inertia, Time? FlowStopsAt)
{
    /// <summary>The mean through its check valve, from half its starting flow to none, as a velocity in the next pipe.</summary>
    public Acceleration? Deceleration { get; init; }

    /// <summary>Where it turns backwards.</summary>
    public double? LeastSpeedRatio { get; init; }

    /// <summary>That at which its real check valve shuts. It is 0 where the flow never turns.</summary>
    public Velocity? ReverseVelocity { get; init; }
}

/// <summary>A device through a surge. It has the figures of its kind.</summary>
public sealed record DeviceSurge(
    Device Device,
    Volume? LeastGasVolume = null,
    Volume? GreatestGasVolume = null,
    Volume? DischargedVolume = null
)
{
    /// <summary>Of an air vessel: a fifth of it stays liquid.</summary>
    public Volume? TotalVolume =>
        Device is AirVessel && GreatestGasVolume is { } gas ? Volume.FromCubicMeters(1.25 * gas.CubicMeters) : null;
}

/// <summary>One place at each of the history's times.</summary>
public sealed record HistoryPoint(string Name, IReadOnlyList<GaugePressure> Pressures, IReadOnlyList<VolumeFlow> Flows);

/// <summary>A pipe of the long section, by its index, and whether the section runs from its start to its end.</summary>
public readonly record struct SectionLeg(int Pipe, bool IsForward);

/// <summary>What a study of surge found.</summary>
public sealed record SurgeRecord(SurgeStudy Study, SurgeExtreme Highest, SurgeExtreme Lowest)
{
    /// <summary>The value of <see cref="SurgeStudy.Find"/>, with which this is the run. Null where none will do.</summary>
    public IQuantity? Found { get; init; }

    /// <summary>The greatest ρ a v at the start.</summary>
    public required PressureDifference JoukowskyPressure { get; init; }

    /// <summary>In a line, 2 Σ L/a of the discharge. In a network, twice the longest that a wave takes from the event to any place.</summary>
    public required Time ReturnTime { get; init; }

    public required IReadOnlyList<PipeSurge> Pipes { get; init; }

    /// <summary>The same without the protection, where that was asked for.</summary>
    public IReadOnlyList<PipeSurge>? UnprotectedPipes { get; init; }

    public required IReadOnlyList<PumpSurge> Pumps { get; init; }

    public required IReadOnlyList<DeviceSurge> Protection { get; init; }

    /// <summary>Up to 1,000, with those of each point's highest and lowest pressure.</summary>
    public required IReadOnlyList<Time> Times { get; init; }

    /// <summary>The pumps' outlets, the closing valve, the devices, and last the highest and the lowest pressure.</summary>
    public required IReadOnlyList<HistoryPoint> History { get; init; }

    /// <summary>Along the greatest flow through the event.</summary>
    public required IReadOnlyList<SectionLeg> Section { get; init; }

    public required Time Duration { get; init; }

    public required Time TimeStep { get; init; }

    public required int GridPoints { get; init; }

    /// <summary>Those of the surge alone.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Of the surge, and then of the steady state that it starts from.</summary>
    public Judgment Judgment { get; internal init; } = Judgment.WithoutAnswer([]);
}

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

/// <summary>A point of a profile through a surge.</summary>
public sealed record ProfileSurge(SurveyPoint Point, PressureRange Pressure);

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

    /// <summary>Empty without a profile. It ends at an air valve that acts.</summary>
    public IReadOnlyList<ProfileSurge> Profile { get; init; } = [];

    public GaugePressure? UpperLimit { get; init; }

    /// <summary>The study's, or half the vacuum at which its wall would fold if that is less.</summary>
    public GaugePressure LowerLimit { get; init; }

    /// <summary>Negative against its direction.</summary>
    public VolumeFlow InitialFlow { get; init; }

    public Diameter? Bore => Segment?.Bore?.Diameter;

    /// <summary>Null where it is not known.</summary>
    public Diameter? WallThickness => Segment?.Bore?.Wall?.Thickness;

    /// <summary>The key of its wall's material, where that wall is known.</summary>
    public string? Material => Segment is { Bore.Wall: not null } known ? WaveSpeeds.KeyOfWall(known) : null;

    public GaugePressure? Rating => Segment?.Rating;

    internal Segment? Segment { get; init; }
}

/// <summary>The highest or the lowest pressure, with the index of its pipe.</summary>
public sealed record SurgeExtreme(GaugePressure Pressure, int Pipe, Length Distance, Time Time);

/// <summary>A pump that runs at the start, or that an event starts.</summary>
public sealed record PumpSurge(string? Link, string? Tag, Inertia? Inertia, Time? FlowStopsAt)
{
    /// <summary>The mean through its check valve, from half its starting flow to none, as a velocity in the next pipe.</summary>
    public Acceleration? Deceleration { get; init; }

    /// <summary>Where it turns backwards.</summary>
    public double? LeastSpeedRatio { get; init; }

    /// <summary>That at which its real check valve shuts. It is 0 where the flow never turns.</summary>
    public Velocity? ReverseVelocity { get; init; }

    public int Units { get; init; } = 1;

    /// <summary>Of one unit, at the start.</summary>
    public VolumeFlow Flow { get; init; }

    /// <summary>Of one unit, at the start. Null where it is at rest.</summary>
    public Length? Head { get; init; }

    /// <summary>Its own.</summary>
    public RotationalSpeed? Speed { get; init; }

    /// <summary>At the start.</summary>
    public Percentage? Efficiency { get; init; }

    /// <summary>Of one unit at that speed. Empty where a usual radial pump stands in.</summary>
    public IReadOnlyList<CurvePoint> Curve { get; init; } = [];

    /// <summary>Null where it is ideal.</summary>
    public CheckValve? CheckValve { get; init; }
}

/// <summary>A device through a surge. It has the figures of its kind.</summary>
public sealed record DeviceSurge(
    Device Device,
    Volume? LeastGasVolume = null,
    Volume? GreatestGasVolume = null,
    Volume? DischargedVolume = null
)
{
    /// <summary>Of an air vessel: its own size, or else that of which a fifth stays liquid.</summary>
    public Volume? TotalVolume =>
        Device is AirVessel vessel
            ? vessel.Volume ?? (GreatestGasVolume is { } gas ? Volume.FromCubicMeters(1.25 * gas.CubicMeters) : null)
            : null;

    /// <summary>Of a surge tank, above the datum.</summary>
    public Length? LeastLevel { get; init; }

    public Length? GreatestLevel { get; init; }
}

/// <summary>A network's own tank through a surge. Its levels are above the datum.</summary>
public sealed record TankSurge(string Id, Area Area, Length LeastLevel, Length GreatestLevel, Volume Spilled)
{
    /// <summary>Of a pressure tank, which has no area and keeps its level.</summary>
    public GaugePressure? LeastPressure { get; init; }

    public GaugePressure? GreatestPressure { get; init; }
}

/// <summary>A valve or other equipment before the events.</summary>
/// <param name="Name">Null where it has none.</param>
/// <param name="Flow">Through it.</param>
/// <param name="HeadLoss">Across it.</param>
/// <param name="AtTheStart">What that amounts to. Null where it is shut.</param>
/// <param name="WideOpen">As stated, where it is.</param>
public sealed record ValveAtTheStart(
    string? Name,
    VolumeFlow Flow,
    Length HeadLoss,
    FlowCoefficient? AtTheStart,
    FlowCoefficient? WideOpen
);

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

    /// <summary>From the event through the pipes with the least to spare above and below, unless the study names its ends.</summary>
    public required IReadOnlyList<SectionLeg> Section { get; init; }

    /// <summary>
    /// Through the pipe with the least to spare below, where one way cannot pass both. Else it is empty.
    /// </summary>
    public IReadOnlyList<SectionLeg> SecondSection { get; init; } = [];

    /// <summary>A network's own.</summary>
    public IReadOnlyList<TankSurge> Tanks { get; init; } = [];

    /// <summary>
    /// The valves, the equipment and the fittings without a length that lose head, as they stand at the start.
    /// </summary>
    public IReadOnlyList<ValveAtTheStart> Valves { get; init; } = [];

    public required Time Duration { get; init; }

    public required Time TimeStep { get; init; }

    public required int GridPoints { get; init; }

    /// <summary>Those of the surge alone.</summary>
    public IReadOnlyList<Warning> Warnings { get; init; } = [];

    /// <summary>Of the surge, and then of the steady state that it starts from.</summary>
    public Judgment Judgment { get; internal init; } = Judgment.WithoutAnswer([]);
}

namespace PumpApi.Results.Surges;

/// <summary>The place and time of an extreme.</summary>
/// <param name="Pipe">Its index in pipes.</param>
/// <param name="Distance">From that pipe's start.</param>
/// <param name="Time">From the start of the run.</param>
internal sealed record ExtremeResult(int Pipe, Length Distance, Time Time)
{
    public static ExtremeResult? Of(SurgeExtreme? extreme) =>
        extreme is null ? null : new(extreme.Pipe, extreme.Distance, extreme.Time);
}

/// <summary>A pump through a surge.</summary>
/// <param name="Link">In a network.</param>
/// <param name="Tag">As given.</param>
/// <param name="Inertia">Of one unit, as given, estimated or found.</param>
/// <param name="FlowStopsAt">Where its flow stops.</param>
/// <param name="Deceleration">The mean from half its starting flow to none, as a velocity in its check valve's size, or else in its share of the next pipe. A check valve is chosen by it.</param>
/// <param name="LeastSpeedRatio">Against its speed at the start, where it turns backwards.</param>
/// <param name="ReverseVelocity">With a checkValve: that at which it shuts.</param>
internal sealed record SurgePumpResult(
    string? Link,
    string? Tag,
    Inertia? Inertia,
    Time? FlowStopsAt,
    Acceleration? Deceleration,
    double? LeastSpeedRatio,
    Velocity? ReverseVelocity
);

/// <summary>A device through a surge.</summary>
/// <param name="LeastGasVolume">Of an air vessel.</param>
/// <param name="GreatestGasVolume">Of an air vessel, or at an air valve.</param>
/// <param name="TotalVolume">Of an air vessel: its stated or found volume, or else 1.25 times its greatest gas volume.</param>
/// <param name="DischargedVolume">Of a relief valve.</param>
/// <param name="LeastLevel">Of a surge tank, above the datum.</param>
/// <param name="GreatestLevel">Of a surge tank, above the datum.</param>
internal sealed record DeviceResult(
    Volume? LeastGasVolume,
    Volume? GreatestGasVolume,
    Volume? TotalVolume,
    Volume? DischargedVolume,
    Length? LeastLevel,
    Length? GreatestLevel
);

/// <summary>A network's own tank through a surge.</summary>
/// <param name="Id">As given.</param>
/// <param name="LeastLevel">Above the datum.</param>
/// <param name="GreatestLevel">Above the datum.</param>
/// <param name="Spilled">Over its top.</param>
/// <param name="LeastPressure">Of a pressure tank, whose level stays.</param>
/// <param name="GreatestPressure">Of a pressure tank.</param>
internal sealed record SurgeTankResult(
    string Id,
    Length LeastLevel,
    Length GreatestLevel,
    Volume Spilled,
    GaugePressure? LeastPressure,
    GaugePressure? GreatestPressure
);

/// <summary>A segment with a length, through a surge.</summary>
internal sealed class SurgePipeResult(PipeSurge pipe)
{
    /// <summary>In a line.</summary>
    public Side? Line => pipe.Identity.Line;

    /// <summary>In a network.</summary>
    public string? Link => pipe.Identity.Link;

    /// <summary>Its index there.</summary>
    public int Segment => pipe.Identity.Segment;

    /// <summary>As given.</summary>
    public string? Name => pipe.Identity.Name;

    /// <summary>Before any fitting to the grid.</summary>
    public Velocity WaveSpeed => pipe.WaveSpeed;

    /// <summary>Anywhere in it.</summary>
    public GaugePressure MaxPressure => pipe.MaxPressure;

    /// <summary>Anywhere in it.</summary>
    public GaugePressure MinPressure => pipe.MinPressure;

    /// <summary>The lower of limits.maxPressure and its rating with the allowance.</summary>
    public GaugePressure? UpperLimit => pipe.UpperLimit;

    /// <summary>limits.minPressure, or half the vacuum at which its wall would fold if that is less.</summary>
    public GaugePressure LowerLimit => pipe.LowerLimit;

    /// <summary>At the start. It is negative against the pipe's direction.</summary>
    public VolumeFlow InitialFlow => pipe.InitialFlow;

    /// <summary>At its start.</summary>
    public PipeEndResult Start => new(pipe.Start.Initial, pipe.Start.Max, pipe.Start.Min);

    /// <summary>At its end, ahead of its equipment.</summary>
    public PipeEndResult End => new(pipe.End.Initial, pipe.End.Max, pipe.End.Min);

    /// <summary>All pipes together have about 200 points, which hold the extremes of each.</summary>
    public IEnumerable<EnvelopeResult> Envelope =>
        pipe.Envelope.Select(point => new EnvelopeResult(
            point.Distance,
            point.Elevation,
            point.InitialHead,
            point.MaxHead,
            point.MinHead
        ));

    /// <summary>With a profile: each of its points, up to an air valve that acts.</summary>
    public IEnumerable<ProfileSurgeResult>? Profile =>
        pipe.Profile.Count == 0
            ? null
            : pipe.Profile.Select(one => new ProfileSurgeResult(
                one.Point.Distance,
                one.Point.Elevation,
                one.Point.Name,
                one.Pressure.Initial,
                one.Pressure.Max,
                one.Pressure.Min
            ));
}

/// <summary>The pressures at one end of a pipe.</summary>
/// <param name="InitialPressure">In steady flow.</param>
/// <param name="MaxPressure">At any time.</param>
/// <param name="MinPressure">At any time.</param>
internal sealed record PipeEndResult(
    GaugePressure InitialPressure,
    GaugePressure MaxPressure,
    GaugePressure MinPressure
);

/// <summary>A point of a pipe.</summary>
/// <param name="Distance">From its start.</param>
/// <param name="Elevation">Of the pipe.</param>
/// <param name="InitialHead">In steady flow.</param>
/// <param name="MaxHead">At any time.</param>
/// <param name="MinHead">At any time.</param>
internal sealed record EnvelopeResult(
    Length Distance,
    Length Elevation,
    Length InitialHead,
    Length MaxHead,
    Length MinHead
);

/// <summary>Pressures and flows through time.</summary>
/// <param name="Times">They are not evenly spaced.</param>
/// <param name="Points">Each valve that moves, each pump's outlet, each device, and last the places of the highest and the lowest pressure.</param>
internal sealed record HistoryResult(IReadOnlyList<Time> Times, IEnumerable<HistoryPointResult> Points);

/// <summary>One place at each of the times.</summary>
/// <param name="Name">Of the valve, the pump or the device; or highest, or lowest.</param>
/// <param name="Pressure">There.</param>
/// <param name="Flow">Through it. At a device, into it.</param>
internal sealed record HistoryPointResult(
    string Name,
    IReadOnlyList<GaugePressure> Pressure,
    IReadOnlyList<VolumeFlow> Flow
);

/// <summary>A point of a profile through a surge.</summary>
/// <param name="Distance">As given.</param>
/// <param name="Elevation">As given.</param>
/// <param name="Name">As given.</param>
/// <param name="Pressure">In steady flow.</param>
/// <param name="MaxPressure">At any time.</param>
/// <param name="MinPressure">At any time.</param>
internal sealed record ProfileSurgeResult(
    Length Distance,
    Length Elevation,
    string? Name,
    GaugePressure Pressure,
    GaugePressure MaxPressure,
    GaugePressure MinPressure
);

namespace PumpApi.Domain.Surge;

/// <summary>What happens at time 0.</summary>
public abstract record SurgeEvent
{
    private protected SurgeEvent() { }

    /// <summary>No check valve holds, and pumps may turn backwards.</summary>
    public bool CheckValvesFail { get; init; }
}

/// <summary>The motors lose power, and the pumps run down on their inertia.</summary>
/// <param name="Pumps">The ids of their links, or their tags. Null is all that run.</param>
public sealed record PumpTrip(IReadOnlyList<string>? Pumps = null) : SurgeEvent;

/// <summary>A drive takes the pumps' speed down to 0 in a straight line.</summary>
/// <param name="Time">That it takes.</param>
/// <param name="Pumps">The ids of their links, or their tags. Null is all that run.</param>
public sealed record PumpStop(Time Time, IReadOnlyList<string>? Pumps = null) : SurgeEvent
{
    public Time Time
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Time, nameof(Time));
}

/// <summary>A valve's Kv at a time, as a share of that at the start.</summary>
public readonly record struct Opening(Time Time, Percentage Share);

/// <summary>A valve's Kv follows straight lines from that of the start, while the pumps run on.</summary>
/// <param name="Valve">The name of equipment, or the id of a link with a valve.</param>
/// <param name="Openings">In the order of their times.</param>
public sealed record ValveClosure(string Valve, IReadOnlyList<Opening> Openings) : SurgeEvent
{
    /// <summary>It shuts in a straight line.</summary>
    public ValveClosure(string valve, Time time)
        : this(valve, [new Opening(Guard.NotNegative(time, nameof(time)), default)]) { }

    internal double OpeningAt(double seconds)
    {
        var (lastTime, lastShare) = (0.0, 1.0);
        for (var index = 0; index < Openings.Count; index++)
        {
            var (time, share) = (Openings[index].Time.Seconds, Openings[index].Share.Fraction);
            if (seconds < time)
                return double.Lerp(lastShare, share, (seconds - lastTime) / (time - lastTime));
            (lastTime, lastShare) = (time, share);
        }

        return lastShare;
    }
}

/// <summary>Protection against surge at one place.</summary>
public abstract record Device
{
    private protected Device() { }

    /// <summary>A junction's id, or in a line a segment's name. Null is a line's pump outlet.</summary>
    public string? At { get; init; }
}

/// <summary>A cushion of gas, whose p Vⁿ stays the same.</summary>
/// <param name="GasVolume">At the starting pressure. With 0 there is no vessel.</param>
public sealed record AirVessel(Volume GasVolume) : Device
{
    public const double UsualExponent = 1.2;

    public double Exponent
    {
        get;
        init => field = Guard.Positive(value);
    } = UsualExponent;

    /// <summary>Of its connection, into the vessel. Null has no loss.</summary>
    public FlowCoefficient? Inlet { get; init; }

    public FlowCoefficient? Outlet { get; init; }

    /// <summary>Of its liquid. Null is that of its place.</summary>
    public Length? Elevation { get; init; }
}

/// <summary>It lets air in under the atmosphere's pressure, and out above it.</summary>
public sealed record AirValve(Diameter InletDiameter, Diameter OutletDiameter) : Device;

/// <summary>It lets out whatever holds a pressure, up to what its Kv passes.</summary>
public sealed record ReliefValve(GaugePressure Pressure, FlowCoefficient Capacity) : Device;

/// <summary>For every pipe. A segment's own rating holds too, raised by the allowance.</summary>
public sealed record SurgeLimits
{
    public GaugePressure? MaxPressure { get; init; }

    public GaugePressure MinPressure { get; init; } = GaugePressure.FromPascals(-0.5 * Physics.Bar);

    public Percentage Allowance { get; init; }

    internal GaugePressure? UpperFor(Segment segment) =>
        new[] { MaxPressure?.Pascals, segment.Rating?.Pascals * (1 + Allowance.Fraction) }.Min() is { } pascals
            ? GaugePressure.FromPascals(pascals)
            : null;
}

/// <summary>What a study looks for the least value of.</summary>
public enum SurgeUnknown
{
    /// <summary>Of the first air vessel.</summary>
    GasVolume,

    /// <summary>Of each pump that trips.</summary>
    Inertia,

    /// <summary>Of a stop or a closure.</summary>
    Time,
}

/// <summary>An event, the protection against it, and the limits that it must keep.</summary>
public sealed record SurgeStudy(SurgeEvent Event)
{
    public IReadOnlyList<Device> Protection { get; init; } = [];

    public SurgeLimits Limits { get; init; } = new();

    /// <summary>Null runs until all has come to rest, and five return times more.</summary>
    public Time? Duration
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The greatest step.</summary>
    public Time? TimeStep
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Its stated value is then not used.</summary>
    public SurgeUnknown? Find { get; init; }

    /// <summary>Also runs it without its protection, for a chart.</summary>
    public bool ComparesUnprotected { get; init; }

    /// <summary>The inertia of each pump that trips, in a search for it.</summary>
    internal double? TrialInertia { get; init; }

    /// <summary>Null where the run does not converge.</summary>
    /// <exception cref="SurgeInputException">It does not fit the system, or takes too much work.</exception>
    public SurgeRecord? Run(SurgeSystem system, CancellationToken cancellation = default) =>
        new SurgeAnalysis(system, this, cancellation).Run();
}

namespace PumpApi.Domain.Surge.Layout;

/// <summary>Where pipes, valves and pumps meet, as it stands at the start. In m and m³/s.</summary>
internal sealed class Place(double elevation, double head)
{
    public double Elevation => elevation;

    public double Head => head;

    /// <summary>A vessel or an open end.</summary>
    public bool KeepsItsHead { get; set; }

    /// <summary>The path of an open end.</summary>
    public string? OpenEnd { get; set; }

    public bool HasPlainAirValve { get; set; }

    /// <summary>Demands and emitters, each with the power of the pressure that it goes with.</summary>
    public List<(double Flow, double Exponent)> Outflows { get; } = [];

    public List<Passage> Passages { get; } = [];
}

/// <summary>What joins two places, with its flow at the start.</summary>
internal abstract class Passage(Place from, Place to, double flow)
{
    public Place From => from;

    public Place To => to;

    public double Flow => flow;

    public double HeadLoss => from.Head - to.Head;

    public Place OtherEndOf(Place place) => place == from ? to : from;
}

/// <summary>Equipment, a valve, a check valve, or fittings without a length. It loses Resistance × Q|Q|.</summary>
internal sealed class Throttle(Place from, Place to, double flow) : Passage(from, to, flow)
{
    public string? Name { get; init; }

    public bool IsACheckValve { get; init; }

    public double Resistance { get; init; }
}

/// <summary>A segment with a length. It loses Resistance × Q|Q| + Slope × Q.</summary>
internal sealed class Conduit(Place from, Place to, double flow, PipeIdentity identity) : Passage(from, to, flow)
{
    public PipeIdentity Identity => identity;

    public required Segment Segment { get; init; }

    public required double Area { get; init; }

    public required double WaveSpeed { get; init; }

    public double Resistance { get; init; }

    public double Slope { get; init; }

    public double Length => Segment.Length.Meters;

    public double TravelTime => Length / WaveSpeed;

    /// <summary>a / gA: the head of a wave for each m³/s that it stops.</summary>
    public double Impedance => WaveSpeed / (Physics.Gravity * Area);
}

/// <summary>Identical units, side by side or one after another.</summary>
internal sealed class Machine(Place from, Place to, double flow, PumpPerformance unit) : Passage(from, to, flow)
{
    public PumpPerformance Unit => unit;

    public RunningPump? Running => (unit as CurvePerformance)?.Running;

    public required string Path { get; init; }

    public string? Link { get; init; }

    public string? Tag { get; init; }

    public int SideBySide { get; init; } = 1;

    public int InARow { get; init; } = 1;

    /// <summary>Of one without a curve.</summary>
    public PumpSpecification? Specification { get; init; }

    public RotationalSpeed? Speed => Running?.Pump.Speed ?? Specification?.Speed;

    public Inertia? StatedInertia => Running?.Pump.Inertia ?? Specification?.Inertia;

    public string Name => (Link ?? Tag) is { } name ? $"Pump {Spelling.Quote(name)}" : "The pump";
}

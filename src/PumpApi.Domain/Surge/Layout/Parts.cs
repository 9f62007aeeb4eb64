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

    /// <summary>The outflows that follow its pressure. Any other goes on as it is.</summary>
    public IEnumerable<(double Flow, double Exponent)> Draws =>
        Outflows.Where(outflow => outflow.Flow > LayoutBuilder.NoFlow && head > elevation);

    /// <summary>Net, at the start.</summary>
    public double FlowIntoItsPassages => Passages.Sum(passage => passage.From == this ? passage.Flow : -passage.Flow);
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

    /// <summary>Null where it is ideal.</summary>
    public CheckValve? CheckValve => Running?.Pump.CheckValve ?? Specification?.CheckValve;

    /// <summary>
    /// In m²: the bore of its units' check valves, or else its share of the next pipe's. Null where it has neither.
    /// </summary>
    public double? AreaOfCheckValves
    {
        get
        {
            if (CheckValve?.Size is { } size)
                return SideBySide * Math.PI * size.Meters * size.Meters / 4;

            if (PipesBeyond.MaxBy(pipe => Math.Abs(pipe.Flow)) is not { } next)
                return null;

            var share = Flow > 0 && Math.Abs(next.Flow) > Flow ? Flow / Math.Abs(next.Flow) : 1;
            return share * next.Area;
        }
    }

    /// <summary>The first pipes on its delivery side.</summary>
    public IEnumerable<Conduit> PipesBeyond =>
        PipesAt(SurgeSystem.Reach(To, (passage, place) => passage is not Conduit && passage.From == place));

    /// <summary>The last pipes on its suction side.</summary>
    public IEnumerable<Conduit> PipesAhead =>
        PipesAt(SurgeSystem.Reach(From, (passage, place) => passage is not Conduit && passage.To == place));

    public string Name => (Link ?? Tag) is { } name ? $"Pump {Spelling.Quote(name)}" : "The pump";

    private static IEnumerable<Conduit> PipesAt(IEnumerable<Place> places) =>
        places.SelectMany(place => place.Passages).OfType<Conduit>();
}

/// <summary>A segment without a length, such as a filter, with the places on both its sides.</summary>
internal sealed record ShortSegment(PipeIdentity Identity, Segment Segment, IReadOnlyList<Place> Places);

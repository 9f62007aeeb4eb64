using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>Lays segments out as pipes and points, one after another, each at its head of the start.</summary>
internal sealed class LayoutBuilder(Conditions conditions)
{
    /// <summary>In m/s. A slower pipe takes its friction from this velocity, which a wave will soon give it.</summary>
    private const double SlowVelocity = 0.3;

    /// <summary>In m³/s.</summary>
    public const double NoFlow = 1e-9;

    // In m/s: the same for a pipe that starts at rest.
    private const double VelocityAfterRest = 1;

    public Conditions Conditions => conditions;

    public SurgeFaults Faults { get; } = new();

    public List<Passage> Passages { get; } = [];

    /// <summary>Those that a device may name. A name that two have leads to none.</summary>
    public Dictionary<string, Place?> Named { get; } = [];

    /// <summary>Those that a long section may start or end at, the better first where a name has several.</summary>
    public List<(string Name, Place Place)> Landmarks { get; } = [];

    /// <summary>The ids of the links that are no pumps.</summary>
    public HashSet<string> LinkIds { get; } = [];

    /// <summary>Of a line.</summary>
    public Place? PumpOutlet { get; set; }

    public List<ShortSegment> ShortSegments { get; } = [];

    /// <summary>The segments that the run knows nothing of, and so cannot hold to their limits.</summary>
    public List<FieldPath> LeftOut { get; } = [];

    /// <summary>
    /// Takes a segment with the places from its start to the end of its equipment, if it has no length.
    /// </summary>
    public void NoteIfShort(PipeIdentity identity, Segment segment, List<Place> places)
    {
        if (segment.Bore is null || segment.Length.Meters == 0)
            ShortSegments.Add(new ShortSegment(identity, segment, places));
    }

    public Place Add(Passage passage)
    {
        Passages.Add(passage);
        return passage.To;
    }

    public void Name(string? name, Place place)
    {
        if (name is null)
            return;

        Landmarks.Add((name, place));
        if (!Named.TryAdd(name, place))
            Named[name] = null;
    }

    /// <summary>Its resistance is that of its heads and its flow at the start.</summary>
    /// <param name="from">Its start.</param>
    /// <param name="to">Its end.</param>
    /// <param name="flow">At the start.</param>
    /// <param name="valve">What else is known of it.</param>
    public Place AddThrottle(Place from, Place to, double flow, ValveFacts valve = default) =>
        Add(
            new Throttle(from, to, flow)
            {
                Name = valve.Name,
                IsOneWay = valve.IsOneWay,
                StartsShut = valve.StartsShut,
                WideOpenResistance = valve.WideOpen,
                Resistance =
                    Math.Abs(flow) < NoFlow
                        ? valve.AtRest ?? valve.WideOpen ?? 0
                        : Math.Max(0, (from.Head - to.Head) / (flow * Math.Abs(flow))),
            }
        );

    /// <summary>The flow at which a pipe of this area takes its friction.</summary>
    public static double FlowOfFriction(double flow, double area) =>
        Math.Abs(flow) < NoFlow ? VelocityAfterRest * area : Math.Max(Math.Abs(flow), SlowVelocity * area);

    /// <summary>The head that a Kv takes for each (m³/s)².</summary>
    public static double? ResistanceOf(FlowCoefficient? coefficient, Liquid liquid) =>
        coefficient?.Resolve(liquid, bore: null).At(VolumeFlow.FromCubicMetersPerSecond(1)).Meters;

    /// <summary>Feeds a place from the head at rest of a source that sags.</summary>
    public void AddSupply(Sag sag, Length headAtRest, Place sagged, double flow)
    {
        var atRest = new Place(sagged.Elevation, headAtRest.Meters) { KeepsItsHead = true };
        Add(new Supply(atRest, sagged, flow, new SagLaw(sag, conditions.Liquid)));
    }

    public Place AddCheckValve(Place from, double headBeyond, double flow) =>
        Add(new Throttle(from, new Place(from.Elevation, headBeyond), flow) { IsACheckValve = true });

    /// <summary>Its pipe and fittings, without its equipment.</summary>
    public Place AddSegment(
        Place from,
        Place to,
        double flow,
        HydraulicSegment segment,
        PipeIdentity identity,
        SurveyedStretch? stretch = null
    )
    {
        if (segment.Segment.Bore is not { } bore)
            return AddThrottle(from, to, flow);

        var reference = FlowOfFriction(flow, bore.Area.SquareMeters);
        var friction = segment.FrictionAt(VolumeFlow.FromCubicMetersPerSecond(reference));
        var loss = friction.Head.Meters * (stretch?.Length / segment.Segment.Length.Meters ?? 1);
        var resistance = loss / (reference * reference);
        if (segment.Segment.Length.Meters == 0)
            return AddThrottle(from, to, flow, new ValveFacts { AtRest = resistance });

        var isLaminar = friction.Reynolds < Friction.LaminarLimit && segment.Segment.FrictionFactor is null;
        var slopeAtRest = isLaminar ? loss / reference : 0;
        resistance = isLaminar ? 0 : resistance;

        // Where Q|Q| does not give the whole steady loss, the rest goes with Q.
        var slope =
            Math.Abs(flow) < NoFlow ? slopeAtRest : ((from.Head - to.Head) / flow) - (resistance * Math.Abs(flow));
        return Add(
            new Conduit(from, to, flow, identity)
            {
                Segment = segment.Segment,
                Stretch = stretch,
                Area = bore.Area.SquareMeters,
                WaveSpeed = WaveSpeeds.Of(segment.Segment, conditions.Liquid, identity.Path, Faults),
                Resistance = resistance,
                Slope = slope,
                CollapsePascals = WaveSpeeds.CollapseOf(segment.Segment),
            }
        );
    }

    /// <summary>Of a piece of equipment, for where it has no flow.</summary>
    public static double ResistanceOf(HydraulicSegment segment, int item)
    {
        var flow = segment.Segment.Bore?.Area.SquareMeters ?? 0.01;
        return segment.Equipment[item].Loss.At(VolumeFlow.FromCubicMetersPerSecond(flow)).Meters / (flow * flow);
    }
}

/// <summary>What is known of a valve or of equipment besides its heads. Resistances are in m for each (m³/s)².</summary>
/// <param name="Name">That an event may call it by.</param>
/// <param name="WideOpen">Its resistance at its stated Kv.</param>
internal readonly record struct ValveFacts(string? Name, double? WideOpen)
{
    /// <summary>Its resistance where it starts without a flow, if it is not wide open.</summary>
    public double? AtRest { get; init; }

    public bool StartsShut { get; init; }

    public bool IsOneWay { get; init; }
}

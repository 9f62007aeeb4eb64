namespace PumpApi.Inputs.Networks;

/// <summary>It holds a pump, or else segments, a valve or both. A flow against its direction is negative.</summary>
internal sealed class LinkInput
{
    /// <summary>Unique among the links. It keeps its letter case.</summary>
    [Required]
    public string? Id { get; set; }

    /// <summary>The id of the node that it starts at.</summary>
    [Required]
    public string? From { get; set; }

    /// <summary>The id of the node that it ends at.</summary>
    [Required]
    public string? To { get; set; }

    /// <summary>As in a line, with the same loss in both directions. The nodes give the heights.</summary>
    [MaxLength(1000)]
    public List<SegmentInput>? Segments
    {
        get;
        set => field = SegmentInput.InOrder(value);
    }

    /// <summary>
    /// True lets no flow back. A check valve or a foot valve among the fittings implies it, as do a pump and a constant loss.
    /// </summary>
    public bool? CheckValve { get; set; }

    /// <summary>True lets no flow through: a shut valve, or a standby pump.</summary>
    public bool? Closed { get; set; }

    /// <summary>A requirement: the least flow.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? RequiredFlow { get; set; }

    /// <summary>A requirement: the least drop from end to end.</summary>
    [Within(0, 10_000)]
    public PressureDifference? RequiredPressureDrop { get; set; }

    /// <summary>True makes requiredPressureDrop a drive's set point, which holds while the link is closed too.</summary>
    public bool? Sensor { get; set; }

    /// <summary>A control valve, at the link's to end.</summary>
    public ValveInput? Valve { get; set; }

    /// <summary>A pump, whose center line is at the elevation of the node that it draws from.</summary>
    public LinkPumpInput? Pump { get; set; }

    /// <summary>Opens and closes it by a tank's level. It starts as closed says, unless the level is at or past a mark.</summary>
    public SwitchInput? Switch { get; set; }

    /// <summary>The id of a timetable. At 0 the link is closed. Another factor multiplies the speed of a pump with a curve and no adjust.</summary>
    public string? Pattern { get; set; }

    /// <summary>In a case: the link's design flow as posted, which the case does not move.</summary>
    internal VolumeFlow? PostedFlow { get; set; }

    /// <summary>The flow that a loss without atFlow belongs to.</summary>
    internal VolumeFlow? DesignFlow => PostedFlow ?? Valve?.Flow ?? RequiredFlow;

    internal bool MayOpen => Closed is not true || Switch is not null;

    internal bool StatesARequirement =>
        RequiredFlow is not null || RequiredPressureDrop is not null || Valve is { Type: ValveType.FlowControl };

    /// <summary>Its memory, counted in parts such as a segment. A valve with a Kv needs a further node and two edges for its choking.</summary>
    internal long Bulk
    {
        get
        {
            var valveHasKv = Valve is { Kv: not null } or { Cv: not null };
            var ofPumpOrValve = Pump is not null || valveHasKv ? 2 : 0;
            return 1 + SegmentInput.PartsOf(Segments) + ofPumpOrValve;
        }
    }

    internal Link ToLink(Liquid liquid, Topology topology, GaugePressure? usualRating)
    {
        // The nodes' own strings, of which a large network would else keep five copies.
        var from = Given(topology.NodeNamed(From)?.Id);
        var to = Given(topology.NodeNamed(To)?.Id);
        var link = Pump?.ToLink(Given(Id), from, to, liquid)
            ?? new PipeLink(Given(Id), from, to)
            {
                Segments = Segments?.Select(segment => segment.ToSegment(DesignFlow ?? default, usualRating)).ToArray()
                    ?? [],
                Valve = Valve?.ToValve(),
                CheckValve = CheckValve ?? false,
            };
        var isPlain = Closed is not true && RequiredFlow is null && RequiredPressureDrop is null;
        return isPlain
            ? link
            : link with
            {
                IsClosed = Closed ?? false,
                RequiredFlow = RequiredFlow,
                RequiredPressureDrop = RequiredPressureDrop,
                HasSensor = Sensor ?? false,
            };
    }
}

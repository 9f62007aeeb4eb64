namespace PumpApi.Domain.Hydraulics;

/// <summary>The head that a run loses, with the sign of its flow.</summary>
public readonly record struct RunLoss(Length Friction, Length Equipment)
{
    public Length Total => Friction + Equipment;
}

/// <summary>
/// Segments one after another, with no vessel and no side: the one place where a line or a link sums its loss at a
/// flow. A flow against its direction loses as much, with the opposite sign.
/// </summary>
public sealed class SegmentRun
{
    private readonly HydraulicSegment[] segments;

    /// <param name="segments">In the direction of positive flow.</param>
    /// <param name="conditions">The liquid and the methods.</param>
    /// <param name="startElevation">Of the first segment's start.</param>
    public SegmentRun(IReadOnlyList<Segment> segments, Conditions conditions, Length startElevation = default)
        : this(segments, conditions, RunHeights.From(startElevation, segments), bridgesStep: false) { }

    internal SegmentRun(
        IReadOnlyList<Segment> segments,
        Conditions conditions,
        SegmentHeights[] heights,
        bool bridgesStep
    )
    {
        Conditions = conditions;
        this.segments = new HydraulicSegment[segments.Count];

        Bore? boreBefore = null;
        for (var index = 0; index < segments.Count; index++)
        {
            var segment = new HydraulicSegment(segments[index], boreBefore, heights[index], conditions, bridgesStep);
            this.segments[index] = segment;
            PartCount += 1 + segment.Equipment.Length;

            boreBefore = segment.Segment.Bore;
        }
    }

    public Conditions Conditions { get; }

    public IReadOnlyList<HydraulicSegment> Segments => segments;

    /// <summary>Its segments and pieces of equipment.</summary>
    internal int PartCount { get; }

    /// <summary>
    /// Σ 4 τ L / (ρ g D), with the static yield stress: the head that sets its liquid moving after a rest.
    /// </summary>
    internal Length HeadToStart =>
        Conditions.Liquid.Rheology is { StaticYieldStress: var stress }
            ? Length.FromMeters(segments.Sum(segment => segment.PipeLossAt(stress).Meters))
            : default;

    internal bool HasEquipment => PartCount > segments.Length;

    internal bool HasProfile => Array.Exists(segments, static segment => segment.Segment.Profile is not null);

    internal bool HasRating => Array.Exists(segments, static segment => segment.Segment.Rating is not null);

    /// <summary>
    /// A run whose friction factor climbs to its step at Re 2000 from Re 1900, so that every head has a flow.
    /// </summary>
    internal static SegmentRun WithoutStep(
        IReadOnlyList<Segment> segments,
        Conditions conditions,
        Length from = default,
        Length to = default
    ) => new(segments, conditions, RunHeights.InALink(segments, from, to), bridgesStep: true);

    /// <summary>Allocates nothing.</summary>
    public RunLoss LossAt(VolumeFlow flow)
    {
        var size = flow.Size;
        Length friction = default;
        Length equipment = default;
        foreach (var segment in segments)
        {
            friction += segment.FrictionAt(size).Head;
            equipment += segment.EquipmentLossAt(size);
        }

        return InDirectionOf(flow, friction, equipment);
    }

    /// <summary>
    /// The whole loss, and how fast it grows with the flow, in meters for each m³/s. Allocates nothing.
    /// </summary>
    public Length LossAt(VolumeFlow flow, out double slope)
    {
        var size = flow.Size;
        Length friction = default;
        Length equipment = default;
        slope = 0;
        foreach (var segment in segments)
        {
            var pipe = segment.FrictionAt(size);
            friction += pipe.Head;
            equipment += segment.EquipmentLossAt(size);
            slope += segment.SlopeAt(size, pipe);
        }

        return InDirectionOf(flow, friction, equipment).Total;
    }

    /// <summary>The same loss, with the working of each segment.</summary>
    public RunFlow At(VolumeFlow flow)
    {
        var working = new SegmentFlow[segments.Length];
        Length friction = default;
        Length equipment = default;
        for (var index = 0; index < segments.Length; index++)
        {
            working[index] = new SegmentFlow(segments[index], flow.Size, Conditions.Liquid);
            friction += working[index].Friction.Head;
            equipment += working[index].EquipmentLoss;
        }

        return new RunFlow(this, flow, InDirectionOf(flow, friction, equipment), working);
    }

    /// <summary>
    /// The index of the segment with a length that is nearest to its end, or to its start; or else of that with a
    /// bore.
    /// </summary>
    internal int? PipeNearest(bool end)
    {
        var withBores = Enumerable.Range(0, segments.Length).Where(index => segments[index].Segment.Bore is not null);
        return withBores
            .OrderBy(index => segments[index].Segment.Length.Meters == 0)
            .ThenBy(index => end ? -index : index)
            .Cast<int?>()
            .FirstOrDefault();
    }

    private static RunLoss InDirectionOf(VolumeFlow flow, Length friction, Length equipment) =>
        flow.CubicMetersPerSecond < 0 ? new RunLoss(-friction, -equipment) : new RunLoss(friction, equipment);
}

namespace PumpApi.Domain.Hydraulics;

/// <summary>A line at one flow, with its working.</summary>
public sealed class LineFlow
{
    internal LineFlow(HydraulicLine line, VolumeFlow flow, LineHeads heads, SegmentFlow[] segments) =>
        (Line, Flow, Heads, Segments) = (line, flow, heads, segments);

    public HydraulicLine Line { get; }

    public VolumeFlow Flow { get; }

    public LineHeads Heads { get; }

    public IReadOnlyList<SegmentFlow> Segments { get; }
}

public sealed class SegmentFlow
{
    internal SegmentFlow(HydraulicSegment pipe, SegmentFriction friction, EquipmentFlow[] equipment) =>
        (Pipe, Friction, Equipment) = (pipe, friction, equipment);

    public HydraulicSegment Pipe { get; }

    public Segment Segment => Pipe.Segment;

    public SegmentFriction Friction { get; }

    public IReadOnlyList<EquipmentFlow> Equipment { get; }
}

public sealed class EquipmentFlow
{
    private readonly VolumeFlow flow;
    private readonly Liquid liquid;

    internal EquipmentFlow(
        Equipment equipment,
        Length headLoss,
        Length? throttlingHead,
        VolumeFlow flow,
        Liquid liquid
    ) =>
        (Equipment, HeadLoss, ThrottlingHead, this.flow, this.liquid) = (
            equipment,
            headLoss,
            throttlingHead,
            flow,
            liquid
        );

    public Equipment Equipment { get; }

    public Length HeadLoss { get; }

    /// <summary>What a valve at its outlet must take to hold its inlet pressure; null where it needs none held.</summary>
    public Length? ThrottlingHead { get; }

    public PressureDifference PressureDrop => liquid.PressureOf(HeadLoss);

    /// <summary>What this drop at this flow amounts to; null where either is 0.</summary>
    public FlowCoefficient? Coefficient => FlowCoefficient.Of(liquid, flow, PressureDrop);
}

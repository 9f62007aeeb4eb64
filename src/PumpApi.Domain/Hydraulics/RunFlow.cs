namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// A run at one flow, with its working. The figures of its segments are sizes, whichever way the flow goes.
/// </summary>
public sealed class RunFlow
{
    internal RunFlow(SegmentRun run, VolumeFlow flow, RunLoss loss, SegmentFlow[] segments)
    {
        Run = run;
        Flow = flow;
        Loss = loss;
        Segments = segments;
    }

    public SegmentRun Run { get; }

    public VolumeFlow Flow { get; }

    public RunLoss Loss { get; }

    public IReadOnlyList<SegmentFlow> Segments { get; }

    /// <summary>The doubts about these segments, at paths under their owner's.</summary>
    public IReadOnlyList<Warning> FindWarnings(FieldPath owner, Velocity velocityLimit)
    {
        var findings = new Findings();
        PipeAssessment.AddFindings(findings, this, new PipeSituation(owner, velocityLimit));
        return findings.Warnings;
    }
}

public sealed class SegmentFlow
{
    internal SegmentFlow(HydraulicSegment pipe, VolumeFlow flow, Liquid liquid)
    {
        Pipe = pipe;
        Friction = pipe.FrictionAt(flow);
        EquipmentFlow[] items = pipe.Equipment.Length == 0 ? [] : new EquipmentFlow[pipe.Equipment.Length];
        for (var place = 0; place < items.Length; place++)
        {
            var loss = pipe.Equipment[place].Loss.At(flow);
            items[place] = new EquipmentFlow(pipe.Segment.Equipment[place], loss, flow, liquid);
            EquipmentLoss += loss;
        }

        Equipment = items;
    }

    public HydraulicSegment Pipe { get; }

    public Segment Segment => Pipe.Segment;

    public SegmentFriction Friction { get; }

    /// <summary>Of a liquid that is not Newtonian, in a segment with a bore.</summary>
    public Stress? WallStress => Pipe.WallStressAt(Friction);

    public IReadOnlyList<EquipmentFlow> Equipment { get; }

    /// <summary>Of all its equipment, without throttling.</summary>
    public Length EquipmentLoss { get; }

    /// <summary>
    /// What the pump makes up so that the pressure at its air valve is the atmosphere's; null where it has none.
    /// </summary>
    public Length? AirValveHead { get; internal set; }

    /// <summary>What is made up for all its air valves, those of its profile too. Null where it has none.</summary>
    public Length? HeadOfAllAirValves =>
        Lifts is null
            ? AirValveHead
            : AirValveHead.GetValueOrDefault() + Length.FromMeters(Lifts.Sum(lift => lift.Meters));

    /// <summary>What is made up for the air valve at each point of its profile. Null where that has none.</summary>
    internal Length[]? Lifts { get; private set; }

    /// <summary>The point of its profile whose air valve takes the most. Null where none acts.</summary>
    internal int? MostLifted =>
        Lifts
            ?.Index()
            .Where(point => point.Item.Meters > ElevationWarnings.Resolution)
            .OrderByDescending(point => point.Item.Meters)
            .Select(point => (int?)point.Index)
            .FirstOrDefault();

    internal void NoteLift(int point, Length lift) => (Lifts ??= new Length[Pipe.PointCount])[point] = lift;

    /// <summary>Takes them away, and gives their sum.</summary>
    internal Length TakeLiftsOfItsProfile()
    {
        var sum = Length.FromMeters(Lifts?.Sum(lift => lift.Meters) ?? 0);
        Lifts?.AsSpan().Clear();
        return sum;
    }
}

public sealed class EquipmentFlow
{
    private readonly VolumeFlow flow;
    private readonly Liquid liquid;

    internal EquipmentFlow(Equipment equipment, Length headLoss, VolumeFlow flow, Liquid liquid)
    {
        Equipment = equipment;
        HeadLoss = headLoss;
        this.flow = flow;
        this.liquid = liquid;
    }

    public Equipment Equipment { get; }

    public Length HeadLoss { get; }

    /// <summary>
    /// What a valve at its outlet must take to hold its inlet pressure; null where it needs none held.
    /// </summary>
    public Length? ThrottlingHead { get; internal set; }

    /// <summary>
    /// What it takes beyond its own loss, as the control valve that adjusts the flow; null for any other.
    /// </summary>
    public Length? AdjustingHead { get; internal set; }

    /// <summary>Its throttling head is what it takes itself, as a valve that chokes.</summary>
    internal bool IsChoking { get; set; }

    public PressureDifference PressureDrop => liquid.PressureOf(HeadLoss);

    /// <summary>What this drop at this flow amounts to; null where either is 0.</summary>
    public FlowCoefficient? Coefficient => FlowCoefficient.Of(liquid, flow, PressureDrop);
}

/// <summary>A point of a segment's profile, with its pressure. One that has no head has none.</summary>
public readonly record struct ProfilePoint(SurveyPoint Point, GaugePressure? Pressure);

namespace PumpApi.Domain.Hydraulics;

/// <summary>The flow in a segment's pipe and fittings. With no flow there is no friction factor, and no K that depends on one.</summary>
public readonly record struct SegmentFriction(
    Velocity Velocity,
    double Reynolds,
    double? FrictionFactor,
    double? PipeK,
    double? FittingsK,
    Length Head
)
{
    public FlowRegime Regime => Friction.RegimeAt(Reynolds);
}

/// <summary>A segment in its place in a line, with all that does not depend on the flow worked out once.</summary>
public sealed class HydraulicSegment
{
    private readonly FrictionMethod method;
    private readonly double velocityPerFlow;
    private readonly double reynoldsPerFlow;
    private readonly double pipeKPerFactor;
    private readonly Resistance fittings;
    private readonly Resistance atStart;
    private readonly Resistance atEnd;

    internal HydraulicSegment(Segment segment, Bore? boreBefore, Length startElevation, Conditions conditions)
    {
        Segment = segment;
        StartElevation = startElevation;
        method = conditions.FrictionMethod;
        Equipment = segment.Equipment.Count == 0 ? [] : new HydraulicEquipment[segment.Equipment.Count];
        for (var index = 0; index < Equipment.Length; index++)
            Equipment[index] = new HydraulicEquipment(segment.Equipment[index], segment.Bore, conditions);

        if (segment.Bore is not { } bore)
        {
            if (
                segment.Length.Meters > 0
                || segment.Fittings.Count > 0
                || segment.ExtraK > 0
                || segment.ReducerAngle is not null
            )
                throw new ArgumentException("A segment with a length or fittings needs a bore.", nameof(segment));
            return;
        }

        velocityPerFlow = 1 / bore.Area.SquareMeters;
        reynoldsPerFlow =
            velocityPerFlow * bore.Diameter.Meters / conditions.Liquid.KinematicViscosity.SquareMetersPerSecond;
        pipeKPerFactor = segment.FittingsFactor * segment.Length.Meters / bore.Diameter.Meters;
        Roughness = segment.Wall.RoughnessIn(bore.Pipe?.Schedule);
        RelativeRoughness = Roughness?.Meters / bore.Diameter.Meters;
        HazenWilliamsC = segment.Wall.HazenWilliamsCIn(bore.Pipe?.Schedule);
        if (
            segment.FrictionFactor is null
            && (UsesHazenWilliams ? HazenWilliamsC is null : Roughness is not { } roughness || !bore.Admits(roughness))
        )
            throw new ArgumentException(
                "The friction method needs a Hazen-Williams C, or a roughness under half the bore.",
                nameof(segment)
            );

        if (segment.ReducerAngle is { } angle)
            ReducerK = Reducer.K(
                boreBefore
                    ?? throw new ArgumentException("A reducer needs a bore in the segment before it.", nameof(segment)),
                bore,
                angle
            );
        atStart = new Resistance(ReducerK ?? 0);
        fittings = atStart + new Resistance(segment.ExtraK);
        for (var index = 0; index < segment.Fittings.Count; index++)
        {
            var (fitting, count) = segment.Fittings[index];
            var resistance = fitting.ResistanceIn(bore, conditions.FittingMethod) * count;
            fittings += resistance;
            atStart += fitting.Place == FittingPlace.Start ? resistance : default;
            atEnd += fitting.Place == FittingPlace.End ? resistance : default;
        }
    }

    public Segment Segment { get; }

    /// <summary>Above the pump's center line.</summary>
    public Length StartElevation { get; }

    public Length EndElevation => StartElevation + Segment.Rise.GetValueOrDefault();

    /// <summary>As stated, else the material's.</summary>
    public Diameter? Roughness { get; }

    public double? RelativeRoughness { get; }

    /// <summary>As stated, else the material's.</summary>
    public double? HazenWilliamsC { get; }

    /// <summary>The reducer's part of the fittings' K, on this segment's velocity head.</summary>
    public double? ReducerK { get; }

    public bool UsesHazenWilliams =>
        method == FrictionMethod.HazenWilliams && Segment is { Bore: not null, FrictionFactor: null };

    internal HydraulicEquipment[] Equipment { get; }

    /// <summary>Darcy-Weisbach: the head lost is (x·f·L/d + K_fittings) v²/2g, where x is the fittings factor.</summary>
    public SegmentFriction FrictionAt(VolumeFlow flow)
    {
        if (Segment.Bore is not { } bore)
            return default;
        if (Guard.NotNegative(flow, nameof(flow)).CubicMetersPerSecond == 0)
            return new SegmentFriction { FittingsK = fittings.At(0) };

        var velocity = Velocity.FromMetersPerSecond(flow.CubicMetersPerSecond * velocityPerFlow);
        var reynolds = flow.CubicMetersPerSecond * reynoldsPerFlow;
        var factor = Segment.FrictionFactor ?? FactorAt(flow, reynolds, bore);
        var pipeK = factor * pipeKPerFactor;
        var fittingsK = fittings.At(reynolds).GetValueOrDefault();
        return new SegmentFriction(velocity, reynolds, factor, pipeK, fittingsK, velocity.Head * (pipeK + fittingsK));
    }

    /// <summary>The part of the friction head that is lost before the pipe starts: entrances, foot valves and a reducer.</summary>
    internal Length LossAtStart(in SegmentFriction friction) =>
        friction.Velocity.Head * atStart.At(friction.Reynolds).GetValueOrDefault();

    /// <summary>The part that is lost after the equipment: the exit.</summary>
    internal Length LossAtEnd(in SegmentFriction friction) =>
        friction.Velocity.Head * atEnd.At(friction.Reynolds).GetValueOrDefault();

    private double FactorAt(VolumeFlow flow, double reynolds, Bore bore) =>
        method switch
        {
            FrictionMethod.HazenWilliams => Friction.HazenWilliams(
                flow,
                bore.Diameter,
                HazenWilliamsC.GetValueOrDefault()
            ),
            _ when reynolds < Friction.LaminarLimit => Friction.Laminar(reynolds),
            FrictionMethod.Colebrook => Friction.Colebrook(reynolds, RelativeRoughness.GetValueOrDefault()),
            FrictionMethod.SwameeJain => Friction.SwameeJain(reynolds, RelativeRoughness.GetValueOrDefault()),
            _ => Friction.Churchill(reynolds, RelativeRoughness.GetValueOrDefault()),
        };
}

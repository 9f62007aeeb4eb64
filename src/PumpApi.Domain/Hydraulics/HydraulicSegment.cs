namespace PumpApi.Domain.Hydraulics;

/// <summary>A segment in its place in a run, with all that does not depend on the flow worked out once.</summary>
public sealed class HydraulicSegment
{
    private readonly FrictionMethod method;
    private readonly Liquid liquid;
    private readonly FrictionLaw? law;
    private readonly double velocityPerFlow;

    private readonly double pipeKPerFactor;
    private readonly Resistance fittings;
    private readonly Resistance atStart;
    private readonly Resistance atEnd;

    internal HydraulicSegment(
        Segment segment,
        Bore? boreBefore,
        SegmentHeights heights,
        Conditions conditions,
        bool bridgesStep
    )
    {
        Segment = segment;

        (StartElevation, EndElevation) = heights;
        method = conditions.FrictionMethod;
        liquid = conditions.Liquid;
        Equipment = segment.Equipment.Count == 0 ? [] : new HydraulicEquipment[segment.Equipment.Count];
        for (var index = 0; index < Equipment.Length; index++)
            Equipment[index] = new HydraulicEquipment(segment.Equipment[index], segment.Bore, conditions);

        if (segment.Bore is not { } bore)
        {
            if (segment.NeedsABore)
                throw new ArgumentException("A segment with a length or fittings needs a bore.", nameof(segment));
            return;
        }

        var diameter = bore.Diameter.Meters;
        velocityPerFlow = 1 / bore.Area.SquareMeters;

        pipeKPerFactor = segment.FittingsFactor * (segment.Length + segment.EquivalentLength).Meters / diameter;

        Roughness = segment.Wall.RoughnessIn(bore.Pipe?.Schedule);
        RelativeRoughness = Roughness?.Meters / diameter;
        HazenWilliamsC = segment.Wall.HazenWilliamsCIn(bore.Pipe?.Schedule);
        if (!HasWhatItsMethodTakes(bore))
            throw new ArgumentException(
                "The friction method needs a Hazen-Williams C, or a roughness under half the bore.",
                nameof(segment)
            );

        law = LawIn(bore, bridgesStep);
        if (segment.ReducerAngle is { } angle)
        {
            var upstream = boreBefore
                ?? throw new ArgumentException("A reducer needs a bore in the segment before it.", nameof(segment));
            ReducerK = Reducer.K(upstream, bore, angle);
        }

        atStart = new Resistance(ReducerK ?? 0);
        fittings = atStart + new Resistance(segment.ExtraK);
        for (var index = 0; index < segment.Fittings.Count; index++)
        {
            var (fitting, count) = segment.Fittings[index];
            var resistance = fitting.ResistanceIn(bore, conditions.FittingMethod) * count;
            fittings += resistance;
            if (fitting.Place == FittingPlace.Start)
                atStart += resistance;
            if (fitting.Place == FittingPlace.End)
                atEnd += resistance;
        }
    }

    public Segment Segment { get; }

    /// <summary>In a line, above the pump's center line. In a network, above its datum.</summary>
    public Length StartElevation { get; }

    public Length EndElevation { get; }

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

    /// <summary>The points at which its height is known: those of its profile, or else its two ends.</summary>
    internal int PointCount => Segment.Profile?.Points.Count ?? 2;

    internal Length LowestElevation =>
        Segment.Profile is { } survey
            ? StartElevation + survey.RiseTo(survey.Lowest)
            : Length.Min(StartElevation, EndElevation);

    internal Length HighestElevation =>
        Segment.Profile is { } survey
            ? StartElevation + survey.RiseTo(survey.Highest)
            : Length.Max(StartElevation, EndElevation);

    internal Length ElevationOf(int point)
    {
        if (Segment.Profile is { } survey)
            return StartElevation + survey.RiseTo(survey.Points[point]);

        return point == 0 ? StartElevation : EndElevation;
    }

    /// <summary>From its start.</summary>
    internal Length DistanceTo(int point) => Segment.Profile?.DistanceTo(point) ?? Segment.Length * point;

    /// <summary>The share of its length, and so of its friction, that lies before a point.</summary>
    internal double ShareBefore(int point) =>
        Segment.Profile is { } survey ? survey.DistanceTo(point).Meters / survey.Length.Meters : point;

    /// <summary>
    /// Darcy-Weisbach: the head lost is (x·f·L/d + K_fittings) v²/2g, where x is the fittings factor.
    /// </summary>
    public SegmentFriction FrictionAt(VolumeFlow flow)
    {
        if (law is null)
            return default;
        if (Guard.NotNegative(flow, nameof(flow)).CubicMetersPerSecond == 0)
            return new SegmentFriction { FittingsK = fittings.At(0), Head = LossAtRest(law.StressAtRest) };

        var velocity = Velocity.FromMetersPerSecond(flow.CubicMetersPerSecond * velocityPerFlow);
        var (reynolds, factor) = law.At(flow);
        var pipeK = factor * pipeKPerFactor;
        var fittingsK = fittings.At(reynolds).GetValueOrDefault();
        var head = velocity.Head * (pipeK + fittingsK);
        return new SegmentFriction(velocity, reynolds, factor, pipeK, fittingsK, head);
    }

    internal Length EquipmentLossAt(VolumeFlow flow)
    {
        Length loss = default;
        foreach (var item in Equipment)
            loss += item.Loss.At(flow);
        return loss;
    }

    /// <summary>dh/dQ of pipe, fittings and equipment. A term that goes as Qⁿ has the slope n·h/Q.</summary>
    internal double SlopeAt(VolumeFlow flow, in SegmentFriction friction)
    {
        // A laminar loss has a slope at no flow too. A creeping flow gives it with no division by 0.
        if (flow.CubicMetersPerSecond == 0)
        {
            var creeping = VolumeFlow.FromCubicMetersPerSecond(1e-14);
            return SlopeAt(creeping, FrictionAt(creeping));
        }

        var slope = 0.0;
        foreach (var item in Equipment)
            slope += item.Loss.SlopeAt(flow);
        if (law is null || friction is not { PipeK: { } pipeK, FrictionFactor: { } factor })
            return slope;

        var exponents = law.ExponentsAt(flow, new WallFriction(friction.Reynolds, factor));
        var pipeTerm = (2 + exponents.OfFactor) * pipeK;
        var fittingsTerm =
            (2 * fittings.Turbulent) + ((2 - exponents.OfReynolds) * fittings.Viscous / friction.Reynolds);
        return slope + ((pipeTerm + fittingsTerm) * friction.Velocity.Head.Meters / flow.CubicMetersPerSecond);
    }

    /// <summary>
    /// The part of the friction head that is lost before the pipe starts: entrances, foot valves and a reducer.
    /// </summary>
    internal Length LossAtStart(in SegmentFriction friction) =>
        friction.Velocity.Head * atStart.At(friction.Reynolds).GetValueOrDefault();

    /// <summary>The part that is lost after the equipment: the exit.</summary>
    internal Length LossAtEnd(in SegmentFriction friction) =>
        friction.Velocity.Head * atEnd.At(friction.Reynolds).GetValueOrDefault();

    internal void AddDoubtsOfItsLaw(List<Warning> warnings, in SegmentFriction friction, FieldPath path)
    {
        if (friction.FrictionFactor is { } factor)
            law?.AddDoubts(warnings, new WallFriction(friction.Reynolds, factor), path);
    }

    /// <summary>4 τ L / (ρ g D): what its pipe loses at this stress on its wall.</summary>
    internal Length PipeLossAt(Stress wallStress) => liquid.HeadOf(4 * wallStress.Pascals * pipeKPerFactor);

    /// <summary>f ρ v² / 8. Null for a Newtonian liquid, and without a bore.</summary>
    internal Stress? WallStressAt(in SegmentFriction friction)
    {
        if (liquid.Rheology is null)
            return null;

        var velocity = friction.Velocity.MetersPerSecond;
        return friction.FrictionFactor is { } factor
            ? Stress.FromPascals(factor * liquid.Density.KilogramsPerCubicMeter * velocity * velocity / 8)
            : law?.StressAtRest;
    }

    /// <summary>
    /// The limit of its loss as the flow falls to zero. With Re = 8 ρ v² / τ, a fitting's K₁/Re has one too.
    /// </summary>
    private Length LossAtRest(Stress yieldStress)
    {
        var ofThePipe = Segment.FrictionFactor is null ? PipeLossAt(yieldStress) : default;
        return ofThePipe + liquid.HeadOf(fittings.Viscous * yieldStress.Pascals / 16);
    }

    private bool HasWhatItsMethodTakes(Bore bore)
    {
        if (Segment.FrictionFactor is not null)
            return true;
        if (UsesHazenWilliams)
            return HazenWilliamsC is not null;
        return Roughness is { } roughness && bore.Admits(roughness);
    }

    private FrictionLaw LawIn(Bore bore, bool bridgesStep)
    {
        var reynoldsPerFlow = velocityPerFlow * bore.Diameter.Meters / liquid.KinematicViscosity.SquareMetersPerSecond;
        if (UsesHazenWilliams && liquid.Rheology is not null)
            throw new ArgumentException("Hazen-Williams is for water, and not for a liquid with a rheology.");
        if (UsesHazenWilliams)
            return new HazenWilliamsFriction(bore.Diameter, HazenWilliamsC.GetValueOrDefault(), reynoldsPerFlow);

        // Beside a stated factor the roughness has no part, and need not be one that a law admits.
        var roughness = Segment.FrictionFactor is null ? RelativeRoughness.GetValueOrDefault() : 0;
        FrictionLaw own = liquid.Rheology is { } rheology
            ? new ThickFriction(rheology, liquid.Density, bore, roughness, bridgesStep)
            : new NewtonianFriction(method, reynoldsPerFlow, roughness, bridgesStep);
        return Segment.FrictionFactor is { } stated ? new StatedFriction(stated, own) : own;
    }
}

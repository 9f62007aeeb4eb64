namespace PumpApi.Results;

/// <summary>The working of a segment.</summary>
internal sealed class SegmentResult(SegmentFlow flow, Liquid liquid, IReadOnlyList<ProfilePoint>? profile)
{
    /// <summary>As given.</summary>
    public string? Name => flow.Segment.Name;

    /// <summary>NPS, in inches.</summary>
    public double? NominalSize => flow.Segment.Bore?.Pipe?.Size.Inches is > 0 and var inches ? inches : null;

    /// <summary>As the catalogue names it.</summary>
    public string? Schedule => flow.Segment.Bore?.Pipe?.Schedule.Name;

    /// <summary>The bore, d.</summary>
    public Diameter? InnerDiameter => flow.Segment.Bore?.Diameter;

    /// <summary>As given, else as the pipe's name tells.</summary>
    public GaugePressure? PressureRating => flow.Segment.Rating;

    /// <summary>Along the pipe, L.</summary>
    public Length Length => flow.Segment.Length;

    /// <summary>As given, else the material's.</summary>
    public Diameter? Roughness => flow.Pipe.Roughness;

    /// <summary>Roughness over bore.</summary>
    public double? RelativeRoughness => flow.Pipe.RelativeRoughness;

    /// <summary>C, where the Hazen-Williams method is used.</summary>
    public double? HazenWilliamsC => flow.Pipe.UsesHazenWilliams ? flow.Pipe.HazenWilliamsC : null;

    /// <summary>Of the bore.</summary>
    public Area? Area => flow.Segment.Bore?.Area;

    /// <summary>Flow over area; 0 without a bore.</summary>
    public Velocity Velocity => flow.Friction.Velocity;

    /// <summary>The Reynolds number.</summary>
    public double Reynolds => flow.Friction.Reynolds;

    /// <summary>Laminar below Re 2000, and turbulent above 4000.</summary>
    public FlowRegime Regime => flow.Friction.Regime;

    /// <summary>The Darcy factor, f.</summary>
    public double? FrictionFactor => flow.Friction.FrictionFactor;

    /// <summary>Of a liquid that is not Newtonian: the shear stress on the pipe's wall.</summary>
    public Stress? WallStress => flow.WallStress;

    /// <summary>Crane's f_T for this size.</summary>
    public double? FittingFrictionFactor =>
        flow.Segment.Bore is { } bore ? Domain.Piping.FittingFrictionFactor.Of(bore) : null;

    /// <summary>fittingsFactor × f L/d.</summary>
    public double? PipeK => flow.Friction.PipeK;

    /// <summary>Of the fittings, the reducer and extraK.</summary>
    public double? FittingsK => flow.Friction.FittingsK;

    /// <summary>(pipeK + fittingsK) v²/2g.</summary>
    public Length FrictionHead => flow.Friction.Head;

    /// <summary>The same as a pressure.</summary>
    public PressureDifference FrictionPressure => liquid.PressureOf(FrictionHead);

    /// <summary>With airValve: what it adds to the total head, as part of the throttling.</summary>
    public Length? AirValveHead => flow.HeadOfAllAirValves;

    /// <summary>With a profile: each point as it was given, with its pressure.</summary>
    public IEnumerable<ProfilePointResult>? Profile =>
        profile?.Select(point => new ProfilePointResult(
            point.Point.Distance,
            point.Point.Elevation,
            point.Pressure,
            point.Point.Name
        ));

    /// <summary>The loss in each piece of equipment.</summary>
    public IEnumerable<EquipmentResult> Equipment => flow.Equipment.Select(item => new EquipmentResult(item));
}

/// <summary>The loss in a piece of equipment.</summary>
internal sealed class EquipmentResult(EquipmentFlow flow)
{
    /// <summary>As given.</summary>
    public string? Name => flow.Equipment.Name;

    /// <summary>At this flow, without throttling.</summary>
    public Length HeadLoss => flow.HeadLoss;

    /// <summary>The same as a pressure.</summary>
    public PressureDifference PressureDrop => flow.PressureDrop;

    /// <summary>The Kv that this drop at this flow amounts to.</summary>
    public double? Kv => flow.Coefficient?.Kv;

    /// <summary>The Cv that this drop at this flow amounts to.</summary>
    public double? Cv => flow.Coefficient?.Cv;

    /// <summary>What a valve at its outlet takes to hold its minInletPressure.</summary>
    public Length? ThrottlingHead => flow.ThrottlingHead;
}

/// <summary>A point of a profile.</summary>
/// <param name="Distance">As given.</param>
/// <param name="Elevation">As given.</param>
/// <param name="Pressure">Gauge. In a line it is static, and in a network total, as at a node.</param>
/// <param name="Name">As given.</param>
internal sealed record ProfilePointResult(Length Distance, Length Elevation, GaugePressure? Pressure, string? Name);

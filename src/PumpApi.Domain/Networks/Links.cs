using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

public enum LinkKind
{
    Pipe,
    Pump,
    FlowControlValve,
    PressureReducingValve,
    PressureSustainingValve,
    OtherValve,
}

/// <summary>A length of one bore in a link of any kind. That of a file's valve has no length.</summary>
public readonly record struct Stretch(Length Length, Diameter Bore, GaugePressure? Rating = null)
{
    internal double CubicMeters => Length.Meters * Math.PI * Bore.Meters * Bore.Meters / 4;
}

/// <summary>What joins two nodes. A flow from <see cref="To"/> to <see cref="From"/> is negative.</summary>
public abstract record Link
{
    private protected Link(string id, string from, string to)
    {
        Id = id;
        From = from;
        To = to;
    }

    public string Id { get; }

    /// <summary>The id of a node.</summary>
    public string From { get; }

    public string To { get; }

    /// <summary>No flow: a shut valve, or a standby pump.</summary>
    public bool IsClosed { get; init; }

    /// <summary>A requirement: the least flow.</summary>
    public VolumeFlow? RequiredFlow
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>A requirement: the least drop from end to end.</summary>
    public PressureDifference? RequiredPressureDrop
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>Its <see cref="RequiredPressureDrop"/> is a drive's set point, which holds while it is closed too.</summary>
    public bool HasSensor { get; init; }

    /// <summary>The corners of its line in a drawing.</summary>
    public IReadOnlyList<Position> Bends { get; init; } = [];

    public abstract LinkKind Kind { get; }

    /// <summary>Its lengths of one bore, from its start.</summary>
    public virtual IEnumerable<Stretch> Stretches => [];

    /// <summary>Whether it has a check valve or a foot valve of its own.</summary>
    public virtual bool HasCheckValve => false;

    /// <summary>Of a pipe that has no segments.</summary>
    internal virtual GaugePressure? OwnRating => null;

    internal string Name => $"{(Kind == LinkKind.Pump ? "Pump" : "Link")} {Spelling.Quote(Id)}";

    internal abstract LinkModel ToModel(Conditions conditions, Node from, Node to);

    internal virtual Link AtLoad(double share) =>
        RequiredFlow is null ? this : this with { RequiredFlow = share > 0 ? RequiredFlow * share : null };
}

/// <summary>Segments, a control valve, or both.</summary>
public sealed record PipeLink(string Id, string From, string To) : Link(Id, From, To)
{
    /// <summary>As in a line, with the same loss in both directions. Their rises are not used.</summary>
    public IReadOnlyList<Segment> Segments { get; init; } = [];

    public Valve? Valve { get; init; }

    /// <summary>No reverse flow. A check valve or a foot valve among the fittings implies it, as does a constant loss.</summary>
    public bool CheckValve { get; init; }

    public override bool HasCheckValve =>
        CheckValve || Segments.Any(segment => segment.StopsReverseFlow || segment.HasConstantLoss);

    public override LinkKind Kind =>
        Valve switch
        {
            null => LinkKind.Pipe,
            FlowControlValve => LinkKind.FlowControlValve,
            PressureReducingValve => LinkKind.PressureReducingValve,
            _ => LinkKind.PressureSustainingValve,
        };

    /// <summary>The elevation of the highest air valve on its profiles. Null where they have none.</summary>
    internal Length? HighestAirValve =>
        Segments
            .SelectMany(segment => segment.Profile?.Points ?? [])
            .Where(point => point.HasAirValve)
            .MaxBy(point => point.Elevation.Meters)
            ?.Elevation;

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        conditions.Liquid.Rheology is not null && Segments.Any(segment => segment.Bore is not null)
            ? new ThickPipeModel(this, conditions, from, to)
            : new PipeModel(this, conditions, from, to);

    public override IEnumerable<Stretch> Stretches =>
        from segment in Segments
        let bore = segment.Bore
        where bore is not null
        select new Stretch(segment.Length, bore.Diameter, segment.Rating);

    // A valve that is to pass nothing is shut.
    internal override Link AtLoad(double share)
    {
        var link = (PipeLink)base.AtLoad(share);
        if (Valve is not FlowControlValve valve)
            return link;

        return share > 0
            ? link with
            {
                Valve = valve with { Flow = valve.Flow * share },
            }
            : link with
            {
                IsClosed = true,
            };
    }
}

/// <summary>
/// A pump, whose center line is at the elevation of the node that it draws from. It lets no flow back.
/// </summary>
public abstract record PumpLink : Link
{
    private protected PumpLink(string id, string from, string to)
        : base(id, from, to) { }

    public string? Tag { get; init; }

    /// <summary>The id of the link whose pump it is one purchase with.</summary>
    public string? SameAs { get; init; }

    /// <summary>Used only where no curve gives one.</summary>
    public Percentage? Efficiency
    {
        get => Specification.Efficiency;
        init => Specification = Specification with { Efficiency = value };
    }

    /// <summary>Head taken off NPSHa.</summary>
    public Length NpshMargin
    {
        get => Specification.NpshMargin;
        init => Specification = Specification with { NpshMargin = value };
    }

    /// <summary>What is known of the pump without a curve, as in a line. The link's own properties read and set it.</summary>
    public PumpSpecification Specification { get; init; } = PumpSpecification.Unknown;

    public override LinkKind Kind => LinkKind.Pump;

    internal virtual bool IsDisplacement => Specification.Type != PumpType.Centrifugal;
}

/// <summary>A real pump. Its units run in parallel.</summary>
public sealed record CurvePumpLink(string Id, string From, string To, Pump Pump) : PumpLink(Id, From, To)
{
    /// <summary>It runs at the least speed that meets every requirement.</summary>
    public bool HasDrive { get; init; }

    /// <summary>
    /// Of a staged pump in a run: while the demands add up to less, its link's switch on a pressure tank rules.
    /// </summary>
    public VolumeFlow? SleepFlow
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>At the start of such a run.</summary>
    internal bool IsAsleep { get; init; }

    internal bool IsStaged => HasDrive && Pump.IsStaged;

    internal override bool IsDisplacement => Pump.Displacement is not null;

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        this switch
        {
            { Pump.Displacement: not null } => new DisplacementPumpModel(this, conditions, from),
            { IsStaged: true } => new StagedPumpModel(this, conditions.Liquid),
            _ => new CurvePumpModel(this, conditions.Liquid),
        };
}

/// <summary>A pump to be sized: for its flow, or without one for the least head that meets every requirement.</summary>
public sealed record SizedPumpLink(string Id, string From, string To) : PumpLink(Id, From, To)
{
    /// <summary>Of all its units.</summary>
    public VolumeFlow? Flow
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Identical units in parallel.</summary>
    public int Count
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    public Length? Npshr
    {
        get => Specification.Npshr;
        init => Specification = Specification with { Npshr = value };
    }

    /// <summary>The catalogue's, to be derated for viscosity. <see cref="PumpLink.Efficiency"/> wins over it.</summary>
    public Percentage? WaterEfficiency
    {
        get => Specification.WaterEfficiency;
        init => Specification = Specification with { WaterEfficiency = value };
    }

    /// <summary>For the specific speeds.</summary>
    public RotationalSpeed? Speed
    {
        get => Specification.Speed;
        init => Specification = Specification with { Speed = value };
    }

    /// <summary>Of one unit with its motor, its liquid and any flywheel.</summary>
    public Inertia? Inertia
    {
        get => Specification.Inertia;
        init => Specification = Specification with { Inertia = value };
    }

    public int Stages
    {
        get => Specification.Stages;
        init => Specification = Specification with { Stages = value };
    }

    public bool DoubleSuction
    {
        get => Specification.DoubleSuction;
        init => Specification = Specification with { DoubleSuction = value };
    }

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        new SizedPumpModel(this, conditions.Liquid);

    // A pump that is to deliver nothing is switched off.
    internal override Link AtLoad(double share)
    {
        var link = (SizedPumpLink)base.AtLoad(share);
        return share > 0 || Flow is null ? link with { Flow = Flow * share } : link with { IsClosed = true };
    }
}

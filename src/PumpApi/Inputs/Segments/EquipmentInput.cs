namespace PumpApi.Inputs.Segments;

/// <summary>A piece of equipment. Give its loss in one way: pressureDrop, headLoss, kv, cv, k or orifice.</summary>
internal sealed class EquipmentInput
{
    internal const string OneWay =
        "Give the loss in one way, and in one only: pressureDrop, headLoss, kv, cv, k or orifice.";

    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>The loss at atFlow.</summary>
    [Within(0, 10_000)]
    [Excludes(nameof(HeadLoss), nameof(Kv), nameof(Cv), nameof(K), Message = OneWay)]
    public PressureDifference? PressureDrop { get; set; }

    /// <summary>The loss at atFlow, as a head of the liquid, or a pressure of it.</summary>
    [Head(orPressure: true), Within(0, 1e5)]
    [Excludes(nameof(Kv), nameof(Cv), nameof(K), Message = OneWay)]
    public Reading? HeadLoss { get; set; }

    /// <summary>The flow at which that loss holds. Default: the design flow; in a link, its flow valve's flow, or else its requiredFlow.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? AtFlow { get; set; }

    /// <summary>The loss scales with (flow / atFlow) to this power; 0 is a constant loss. Default: 2.</summary>
    [Within(0, 3)]
    public double? Exponent { get; set; }

    /// <summary>The flow coefficient: m3/h of water at a drop of 1 bar.</summary>
    [Within(1e-6, 1e8)]
    [Excludes(nameof(Cv), nameof(K), Message = OneWay)]
    [Replaces(nameof(AtFlow), nameof(Exponent))]
    public double? Kv { get; set; }

    /// <summary>The flow coefficient: gpm of water at a drop of 1 psi.</summary>
    [Within(1e-6, 1e8)]
    [Excludes(nameof(K), Message = OneWay)]
    [Replaces(nameof(AtFlow), nameof(Exponent))]
    public double? Cv { get; set; }

    /// <summary>Velocity heads of its segment, which needs a bore.</summary>
    [Within(0, 1e9)]
    [Replaces(nameof(AtFlow), nameof(Exponent))]
    public double? K { get; set; }

    /// <summary>The hole of a thin plate, in a segment with a larger bore. Its choking limits the flow.</summary>
    [Diameter(Hint = "A bare number is in mm, or in inches with units us.")]
    [Excludes(nameof(PressureDrop), nameof(HeadLoss), nameof(Kv), nameof(Cv), nameof(K), Message = OneWay)]
    [Replaces(nameof(AtFlow), nameof(Exponent))]
    public Diameter? Orifice { get; set; }

    /// <summary>Of an orifice. Default: 0.61.</summary>
    [Within(0.1, 1)]
    public double? DischargeCoefficient { get; set; }

    /// <summary>
    /// The static pressure that its inlet needs; gauge when bare. A valve at its outlet is throttled to hold it.
    /// Discharge side only.
    /// </summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    public Reading? MinInletPressure { get; set; }

    /// <summary>
    /// Makes it a control valve, whose Kv, opening, authority and choking are found. Not in a network.
    /// </summary>
    public ControlInput? Control { get; set; }

    internal bool StatesALoss => PressureDrop is not null || HeadLoss is not null;

    internal bool StatesACoefficient => Kv is not null || Cv is not null || K is not null || Orifice is not null;

    /// <summary>A stated loss that is not constant.</summary>
    internal bool ScalesWithFlow => StatesALoss && !StatesACoefficient && Exponent is null or > 0;

    internal Equipment ToEquipment(VolumeFlow designFlow) =>
        new()
        {
            Name = Name,
            Control = Control?.ToControl(),
            MinInletPressure = MinInletPressure?.ToPressure(),
            Loss = ToLoss(AtFlow ?? designFlow, Exponent ?? 2),
        };

    private EquipmentLoss ToLoss(VolumeFlow atFlow, double exponent) =>
        this switch
        {
            { PressureDrop: { } drop } => new RatedPressureDrop(drop, atFlow, exponent),
            { HeadLoss: { } drop } when drop.IsPressure() => new RatedPressureDrop(
                PressureDifference.FromPascals(drop.Si),
                atFlow,
                exponent
            ),
            { HeadLoss: { } head } => new RatedHeadLoss(Length.FromMeters(head.Si), atFlow, exponent),
            { Orifice: { } hole } => new OrificePlate(hole, DischargeCoefficient ?? OrificePlate.UsualCoefficient),
            { Kv: { } kv } => new FlowCoefficient(kv),
            { Cv: { } cv } => FlowCoefficient.FromCv(cv),
            _ => new VelocityHeads(Given(K)),
        };
}

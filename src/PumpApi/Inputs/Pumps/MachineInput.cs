namespace PumpApi.Inputs.Pumps;

/// <summary>What is said of any pump, with a curve or without.</summary>
internal abstract class MachineInput
{
    /// <summary>A label, echoed. Each candidate needs one of its own.</summary>
    public string? Tag { get; set; }

    /// <summary>Stages that share the head, for the specific speed and the viscosity correction. Default: 1.</summary>
    [Within(1, 1000)]
    public int? Stages { get; set; }

    /// <summary>
    /// The maker's least continuous flow of one unit. With a curve, it is that at the curve's speed.
    /// </summary>
    [Flow]
    public VolumeFlow? MinFlow { get; set; }

    /// <summary>By how much the liquid may warm in the pump. Default: 8 K.</summary>
    [Within(0.001, 500)]
    public TemperatureDifference? MaxTemperatureRise { get; set; }

    /// <summary>For a surge: of one unit with its motor, its liquid and any flywheel. Default: estimated from its power and speed.</summary>
    [Within(1e-6, 1e9)]
    public Inertia? Inertia { get; set; }

    /// <summary>
    /// For a surge: its real check valve. Without one the valve is ideal, and its slam is not checked.
    /// </summary>
    public CheckValveInput? CheckValve { get; set; }

    /// <summary>
    /// A gear, screw, lobe, vane, progressingCavity or peristaltic pump is rotary. Default: centrifugal, but
    /// reciprocating with that object.
    /// </summary>
    public PumpTypeInput? Type { get; set; }

    /// <summary>For a piston, plunger or diaphragm pump. It needs a speed.</summary>
    public ReciprocatingInput? Reciprocating { get; set; }

    /// <summary>
    /// Of a displacement pump: the set point of its relief valve, as a gauge pressure at its outlet.
    /// </summary>
    [Within(0.01, 10_000)]
    [Excludes(nameof(ReliefDifferential))]
    public GaugePressure? ReliefPressure { get; set; }

    /// <summary>
    /// In place of reliefPressure, for a valve that returns to the inlet: the difference at which it opens.
    /// </summary>
    [Within(0.01, 10_000)]
    public PressureDifference? ReliefDifferential { get; set; }

    internal PumpType Kind =>
        this switch
        {
            { Reciprocating: not null } or { Type: PumpTypeInput.Reciprocating } => PumpType.Reciprocating,
            { Type: null or PumpTypeInput.Centrifugal } => PumpType.Centrifugal,
            _ => PumpType.Rotary,
        };

    internal bool SpeaksOfItsType =>
        this is not { Type: null, Reciprocating: null, ReliefPressure: null, ReliefDifferential: null };

    internal bool IsDisplacement => Kind != PumpType.Centrifugal;

    internal PumpRelief? ToRelief() =>
        this switch
        {
            { ReliefPressure: { } pressure } => new OutletRelief(pressure),
            { ReliefDifferential: { } difference } => new DifferentialRelief(difference),
            _ => null,
        };
}

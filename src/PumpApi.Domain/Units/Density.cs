namespace PumpApi.Domain.Units;

public readonly record struct Density : IQuantity<Density>
{
    private Density(double si) => KilogramsPerCubicMeter = si;

    public double KilogramsPerCubicMeter { get; }

    public double SpecificGravity => KilogramsPerCubicMeter / Physics.ReferenceDensity;

    double IQuantity.Si => KilogramsPerCubicMeter;

    QuantityKind IQuantity.Kind => QuantityKind.Density;

    static Density IQuantity<Density>.FromSi(double value) => new(value);

    public static Density FromKilogramsPerCubicMeter(double value) => new(value);

    public static Density FromSpecificGravity(double value) => new(value * Physics.ReferenceDensity);

    public VolumeFlow VolumeFlowOf(MassFlow flow) =>
        VolumeFlow.FromCubicMetersPerSecond(flow.KilogramsPerSecond / KilogramsPerCubicMeter);

    /// <summary>ρgh.</summary>
    public PressureDifference PressureOf(Length head) =>
        PressureDifference.FromPascals(head.Meters * (KilogramsPerCubicMeter * Physics.Gravity));
}

namespace PumpApi.Domain.Units;

public readonly record struct PressureDifference : IQuantity<PressureDifference>
{
    private PressureDifference(double si) => Pascals = si;

    public double Pascals { get; }

    /// <summary>As a maker's curve means a pressure.</summary>
    public Length HeadAtGravityOne => Length.FromMeters(Pascals / (Physics.ReferenceDensity * Physics.Gravity));

    double IQuantity.Si => Pascals;

    QuantityKind IQuantity.Kind => QuantityKind.PressureDifference;

    static PressureDifference IQuantity<PressureDifference>.FromSi(double value) => new(value);

    public static PressureDifference FromPascals(double value) => new(value);

    public static PressureDifference FromBars(double value) => new(value * Physics.Bar);
}

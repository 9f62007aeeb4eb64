namespace PumpApi.Domain.Units;

public readonly record struct Volume : IQuantity<Volume>
{
    private Volume(double si) => CubicMeters = si;

    public double CubicMeters { get; }

    double IQuantity.Si => CubicMeters;

    QuantityKind IQuantity.Kind => QuantityKind.Volume;

    static Volume IQuantity<Volume>.FromSi(double value) => new(value);

    public static Volume FromCubicMeters(double value) => new(value);
}

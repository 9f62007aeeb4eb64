namespace PumpApi.Domain.Units;

/// <summary>A pressure above full vacuum.</summary>
public readonly record struct AbsolutePressure : IQuantity<AbsolutePressure>
{
    private AbsolutePressure(double si) => Pascals = si;

    public double Pascals { get; }

    double IQuantity.Si => Pascals;

    QuantityKind IQuantity.Kind => QuantityKind.AbsolutePressure;

    static AbsolutePressure IQuantity<AbsolutePressure>.FromSi(double value) => new(value);

    public static AbsolutePressure FromPascals(double value) => new(value);

    public static AbsolutePressure FromBars(double value) => new(value * Physics.Bar);
}

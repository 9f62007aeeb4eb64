namespace PumpApi.Domain.Units;

public readonly record struct Temperature : IQuantity<Temperature>
{
    private Temperature(double si) => Kelvins = si;

    public double Kelvins { get; }

    double IQuantity.Si => Kelvins;

    QuantityKind IQuantity.Kind => QuantityKind.Temperature;

    static Temperature IQuantity<Temperature>.FromSi(double value) => new(value);

    public static Temperature FromKelvins(double value) => new(value);

    public static Temperature FromCelsius(double value) => new(value + Physics.ZeroCelsius);
}

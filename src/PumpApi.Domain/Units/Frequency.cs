namespace PumpApi.Domain.Units;

/// <summary>That of a drive's supply. It says nothing of the shaft's speed.</summary>
public readonly record struct Frequency : IQuantity<Frequency>
{
    private Frequency(double si) => Hertz = si;

    public double Hertz { get; }

    double IQuantity.Si => Hertz;

    QuantityKind IQuantity.Kind => QuantityKind.Frequency;

    static Frequency IQuantity<Frequency>.FromSi(double value) => new(value);

    public static Frequency FromHertz(double value) => new(value);
}

namespace PumpApi.Domain.Units;

/// <summary>The moment of inertia of what turns.</summary>
public readonly record struct Inertia : IQuantity<Inertia>
{
    private Inertia(double si) => KilogramSquareMeters = si;

    public double KilogramSquareMeters { get; }

    double IQuantity.Si => KilogramSquareMeters;

    QuantityKind IQuantity.Kind => QuantityKind.Inertia;

    static Inertia IQuantity<Inertia>.FromSi(double value) => new(value);

    public static Inertia FromKilogramSquareMeters(double value) => new(value);
}

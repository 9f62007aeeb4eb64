namespace PumpApi.Domain.Units;

/// <summary>Of elasticity, of a wall or a liquid.</summary>
public readonly record struct Modulus : IQuantity<Modulus>
{
    private Modulus(double si) => Pascals = si;

    public double Pascals { get; }

    double IQuantity.Si => Pascals;

    QuantityKind IQuantity.Kind => QuantityKind.Modulus;

    static Modulus IQuantity<Modulus>.FromSi(double value) => new(value);

    public static Modulus FromPascals(double value) => new(value);
}

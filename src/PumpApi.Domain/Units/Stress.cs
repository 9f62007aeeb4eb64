namespace PumpApi.Domain.Units;

/// <summary>A shear stress.</summary>
public readonly record struct Stress : IQuantity<Stress>
{
    private Stress(double si) => Pascals = si;

    public double Pascals { get; }

    double IQuantity.Si => Pascals;

    QuantityKind IQuantity.Kind => QuantityKind.Stress;

    static Stress IQuantity<Stress>.FromSi(double value) => new(value);

    public static Stress FromPascals(double value) => new(value);
}

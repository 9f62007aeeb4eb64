namespace PumpApi.Domain.Units;

/// <summary>How fast a velocity changes.</summary>
public readonly record struct Acceleration : IQuantity<Acceleration>
{
    private Acceleration(double si) => MetersPerSquareSecond = si;

    public double MetersPerSquareSecond { get; }

    double IQuantity.Si => MetersPerSquareSecond;

    QuantityKind IQuantity.Kind => QuantityKind.Acceleration;

    static Acceleration IQuantity<Acceleration>.FromSi(double value) => new(value);

    public static Acceleration FromMetersPerSquareSecond(double value) => new(value);
}

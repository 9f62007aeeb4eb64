namespace PumpApi.Domain.Units;

/// <summary>An efficiency or a margin.</summary>
public readonly record struct Percentage : IQuantity<Percentage>
{
    private Percentage(double si) => Fraction = si;

    public double Fraction { get; }

    double IQuantity.Si => Fraction;

    QuantityKind IQuantity.Kind => QuantityKind.Percent;

    static Percentage IQuantity<Percentage>.FromSi(double value) => new(value);

    public static Percentage FromFraction(double value) => new(value);

    public static Percentage FromPercent(double value) => new(value / 100);
}

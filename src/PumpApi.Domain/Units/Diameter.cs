namespace PumpApi.Domain.Units;

/// <summary>A length of the size that is given in millimeters or inches: a bore, a wall or a roughness.</summary>
public readonly record struct Diameter : IQuantity<Diameter>
{
    private Diameter(double si) => Meters = si;

    public double Meters { get; }

    public double Millimeters => Meters * 1000;

    public double Inches => Meters / Physics.Inch;

    double IQuantity.Si => Meters;

    QuantityKind IQuantity.Kind => QuantityKind.Diameter;

    static Diameter IQuantity<Diameter>.FromSi(double value) => new(value);

    public static Diameter FromMeters(double value) => new(value);

    public static Diameter FromMillimeters(double value) => new(value / 1000);

    public static Diameter FromInches(double value) => new(value * Physics.Inch);
}

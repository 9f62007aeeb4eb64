namespace PumpApi.Domain.Units;

public readonly record struct DynamicViscosity : IQuantity<DynamicViscosity>
{
    private DynamicViscosity(double si) => PascalSeconds = si;

    public double PascalSeconds { get; }

    double IQuantity.Si => PascalSeconds;

    QuantityKind IQuantity.Kind => QuantityKind.Viscosity;

    static DynamicViscosity IQuantity<DynamicViscosity>.FromSi(double value) => new(value);

    public static DynamicViscosity FromPascalSeconds(double value) => new(value);

    public static DynamicViscosity FromCentipoise(double value) => new(value / 1000);
}

namespace PumpApi.Domain.Units;

/// <summary>The heat that warms a mass by one degree.</summary>
public readonly record struct SpecificHeat : IQuantity<SpecificHeat>
{
    private SpecificHeat(double si) => JoulesPerKilogramKelvin = si;

    public double JoulesPerKilogramKelvin { get; }

    double IQuantity.Si => JoulesPerKilogramKelvin;

    QuantityKind IQuantity.Kind => QuantityKind.SpecificHeat;

    static SpecificHeat IQuantity<SpecificHeat>.FromSi(double value) => new(value);

    public static SpecificHeat FromJoulesPerKilogramKelvin(double value) => new(value);
}

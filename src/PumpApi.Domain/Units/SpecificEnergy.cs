namespace PumpApi.Domain.Units;

/// <summary>Energy used for each volume pumped.</summary>
public readonly record struct SpecificEnergy : IQuantity<SpecificEnergy>
{
    private SpecificEnergy(double si) => JoulesPerCubicMeter = si;

    public double JoulesPerCubicMeter { get; }

    double IQuantity.Si => JoulesPerCubicMeter;

    QuantityKind IQuantity.Kind => QuantityKind.SpecificEnergy;

    static SpecificEnergy IQuantity<SpecificEnergy>.FromSi(double value) => new(value);

    public static SpecificEnergy FromJoulesPerCubicMeter(double value) => new(value);
}

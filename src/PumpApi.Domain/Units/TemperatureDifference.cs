namespace PumpApi.Domain.Units;

/// <summary>A rise or a fall of temperature.</summary>
public readonly record struct TemperatureDifference : IQuantity<TemperatureDifference>
{
    private TemperatureDifference(double si) => Kelvins = si;

    public double Kelvins { get; }

    double IQuantity.Si => Kelvins;

    QuantityKind IQuantity.Kind => QuantityKind.TemperatureDifference;

    static TemperatureDifference IQuantity<TemperatureDifference>.FromSi(double value) => new(value);

    public static TemperatureDifference FromKelvins(double value) => new(value);
}

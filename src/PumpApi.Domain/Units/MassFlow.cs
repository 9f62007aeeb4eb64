namespace PumpApi.Domain.Units;

public readonly record struct MassFlow : IQuantity<MassFlow>
{
    private MassFlow(double si) => KilogramsPerSecond = si;

    public double KilogramsPerSecond { get; }

    double IQuantity.Si => KilogramsPerSecond;

    QuantityKind IQuantity.Kind => QuantityKind.MassFlow;

    static MassFlow IQuantity<MassFlow>.FromSi(double value) => new(value);

    public static MassFlow FromKilogramsPerSecond(double value) => new(value);
}

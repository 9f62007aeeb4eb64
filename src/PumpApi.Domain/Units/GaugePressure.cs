namespace PumpApi.Domain.Units;

/// <summary>A pressure above that of the air at the site.</summary>
public readonly record struct GaugePressure : IQuantity<GaugePressure>
{
    private GaugePressure(double si) => Pascals = si;

    public double Pascals { get; }

    double IQuantity.Si => Pascals;

    QuantityKind IQuantity.Kind => QuantityKind.GaugePressure;

    static GaugePressure IQuantity<GaugePressure>.FromSi(double value) => new(value);

    public static GaugePressure FromPascals(double value) => new(value);

    public static GaugePressure FromBars(double value) => new(value * Physics.Bar);

    public static GaugePressure FromPsi(double value) => new(value * Physics.Psi);
}

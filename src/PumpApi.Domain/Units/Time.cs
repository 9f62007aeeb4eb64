namespace PumpApi.Domain.Units;

/// <summary>A short time, such as that of a pressure wave.</summary>
public readonly record struct Time : IQuantity<Time>
{
    private Time(double si) => Seconds = si;

    public double Seconds { get; }

    double IQuantity.Si => Seconds;

    QuantityKind IQuantity.Kind => QuantityKind.Time;

    static Time IQuantity<Time>.FromSi(double value) => new(value);

    public static Time FromSeconds(double value) => new(value);
}

namespace PumpApi.Domain.Units;

/// <summary>A length of time, or a time from the start of a run.</summary>
public readonly record struct Period : IQuantity<Period>
{
    private Period(double si) => Seconds = si;

    public double Seconds { get; }

    public double Hours => Seconds / 3600;

    double IQuantity.Si => Seconds;

    QuantityKind IQuantity.Kind => QuantityKind.Period;

    static Period IQuantity<Period>.FromSi(double value) => new(value);

    public static Period FromSeconds(double value) => new(value);

    public static Period FromHours(double value) => new(value * 3600);
}

namespace PumpApi.Domain.Units;

public readonly record struct Power : IQuantity<Power>
{
    private Power(double si) => Watts = si;

    public double Watts { get; }

    public double Kilowatts => Watts / 1000;

    double IQuantity.Si => Watts;

    QuantityKind IQuantity.Kind => QuantityKind.Power;

    static Power IQuantity<Power>.FromSi(double value) => new(value);

    public static Power FromWatts(double value) => new(value);

    public static Power FromKilowatts(double value) => new(value * 1000);

    public static Power FromHorsepower(double value) => new(value * Physics.Horsepower);

    public static Power operator *(Power power, double factor) => new(power.Watts * factor);

    public static Power operator /(Power power, Percentage efficiency) => new(power.Watts / efficiency.Fraction);
}

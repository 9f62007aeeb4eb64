namespace PumpApi.Domain.Units;

public readonly record struct RotationalSpeed : IQuantity<RotationalSpeed>
{
    private RotationalSpeed(double si) => RevolutionsPerSecond = si;

    public double RevolutionsPerSecond { get; }

    public double Rpm => RevolutionsPerSecond * 60;

    double IQuantity.Si => RevolutionsPerSecond;

    QuantityKind IQuantity.Kind => QuantityKind.Speed;

    static RotationalSpeed IQuantity<RotationalSpeed>.FromSi(double value) => new(value);

    public static RotationalSpeed FromRevolutionsPerSecond(double value) => new(value);

    public static RotationalSpeed FromRpm(double value) => new(value / 60);
}

namespace PumpApi.Domain.Units;

public readonly record struct KinematicViscosity : IQuantity<KinematicViscosity>
{
    private KinematicViscosity(double si) => SquareMetersPerSecond = si;

    public double SquareMetersPerSecond { get; }

    public double Centistokes => SquareMetersPerSecond * 1e6;

    double IQuantity.Si => SquareMetersPerSecond;

    QuantityKind IQuantity.Kind => QuantityKind.KinematicViscosity;

    static KinematicViscosity IQuantity<KinematicViscosity>.FromSi(double value) => new(value);

    public static KinematicViscosity FromSquareMetersPerSecond(double value) => new(value);

    public static KinematicViscosity FromCentistokes(double value) => new(value / 1e6);
}

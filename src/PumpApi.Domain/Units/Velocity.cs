namespace PumpApi.Domain.Units;

public readonly record struct Velocity : IQuantity<Velocity>
{
    private Velocity(double si) => MetersPerSecond = si;

    public double MetersPerSecond { get; }

    double IQuantity.Si => MetersPerSecond;

    QuantityKind IQuantity.Kind => QuantityKind.Velocity;

    static Velocity IQuantity<Velocity>.FromSi(double value) => new(value);

    public static Velocity FromMetersPerSecond(double value) => new(value);

    public static Velocity FromFeetPerSecond(double value) => new(value * Physics.Foot);

    /// <summary>The velocity head, v²/2g.</summary>
    public Length Head => Length.FromMeters(MetersPerSecond * MetersPerSecond / (2 * Physics.Gravity));
}

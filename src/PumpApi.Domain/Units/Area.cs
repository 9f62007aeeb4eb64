namespace PumpApi.Domain.Units;

public readonly record struct Area : IQuantity<Area>
{
    private Area(double si) => SquareMeters = si;

    public double SquareMeters { get; }

    double IQuantity.Si => SquareMeters;

    QuantityKind IQuantity.Kind => QuantityKind.Area;

    static Area IQuantity<Area>.FromSi(double value) => new(value);

    public static Area FromSquareMeters(double value) => new(value);
}

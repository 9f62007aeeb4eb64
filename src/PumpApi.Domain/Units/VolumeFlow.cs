namespace PumpApi.Domain.Units;

public readonly record struct VolumeFlow : IQuantity<VolumeFlow>
{
    private VolumeFlow(double si) => CubicMetersPerSecond = si;

    public double CubicMetersPerSecond { get; }

    public double CubicMetersPerHour => CubicMetersPerSecond * 3600;

    public double GallonsPerMinute => CubicMetersPerSecond * 60 / Physics.UsGallon;

    /// <summary>The flow, whichever way it goes.</summary>
    internal VolumeFlow Size => new(Math.Abs(CubicMetersPerSecond));

    double IQuantity.Si => CubicMetersPerSecond;

    QuantityKind IQuantity.Kind => QuantityKind.Flow;

    static VolumeFlow IQuantity<VolumeFlow>.FromSi(double value) => new(value);

    public static VolumeFlow FromCubicMetersPerSecond(double value) => new(value);

    public static VolumeFlow FromCubicMetersPerHour(double value) => new(value / 3600);

    public static VolumeFlow FromLitersPerMinute(double value) => new(value / 60_000);

    public static VolumeFlow FromGallonsPerMinute(double value) => new(value * Physics.UsGallon / 60);

    public static VolumeFlow operator *(VolumeFlow flow, double factor) => new(flow.CubicMetersPerSecond * factor);
}

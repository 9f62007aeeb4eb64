namespace PumpApi.Domain.Units;

/// <summary>A length, a level or a head.</summary>
public readonly record struct Length : IQuantity<Length>
{
    private Length(double si) => Meters = si;

    public double Meters { get; }

    public double Feet => Meters / Physics.Foot;

    double IQuantity.Si => Meters;

    QuantityKind IQuantity.Kind => QuantityKind.Length;

    static Length IQuantity<Length>.FromSi(double value) => new(value);

    public static Length FromMeters(double value) => new(value);

    public static Length FromFeet(double value) => new(value * Physics.Foot);

    public static Length operator +(Length left, Length right) => new(left.Meters + right.Meters);

    public static Length operator -(Length left, Length right) => new(left.Meters - right.Meters);

    public static Length operator -(Length length) => new(-length.Meters);

    internal static Length Max(Length left, Length right) => new(Math.Max(left.Meters, right.Meters));

    internal static Length Min(Length left, Length right) => new(Math.Min(left.Meters, right.Meters));

    internal static Length Lerp(Length start, Length end, double share) => start + ((end - start) * share);

    public static Length operator *(Length length, double factor) => new(length.Meters * factor);

    public static bool operator <(Length left, Length right) => left.Meters < right.Meters;

    public static bool operator >(Length left, Length right) => left.Meters > right.Meters;
}

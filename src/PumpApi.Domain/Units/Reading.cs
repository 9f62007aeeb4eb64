namespace PumpApi.Domain.Units;

/// <summary>A quantity as it was read.</summary>
/// <param name="Si">The value in SI.</param>
/// <param name="Kind">What its unit showed it to be.</param>
/// <param name="IsBare">Whether it came without a unit.</param>
public readonly record struct Reading(double Si, QuantityKind Kind, bool IsBare)
{
    public static Reading Bare(double number, QuantityKind kind, UnitSystem system) =>
        new(kind.UnitIn(system).ToSi(number), kind, true);
}

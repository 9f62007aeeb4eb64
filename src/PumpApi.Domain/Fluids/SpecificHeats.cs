using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Fluids;

/// <summary>The specific heat of the substances for which it is known.</summary>
internal static class SpecificHeats
{
    private static readonly Interpolant OfWater = Interpolant.OfTable(
        "water-specific-heat.csv",
        "temperatureC",
        "specificHeatKJPerKgK"
    );

    /// <summary>Null for any substance but water.</summary>
    public static SpecificHeat? Of(Substance substance, Temperature temperature) =>
        substance.Key == "water"
            ? SpecificHeat.FromJoulesPerKilogramKelvin(
                1000 * OfWater.Clamped(temperature.Kelvins - Physics.ZeroCelsius)
            )
            : null;
}

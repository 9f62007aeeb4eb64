using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Fluids;

/// <summary>The bulk modulus of the substances for which it is known.</summary>
internal static class BulkModuli
{
    private const double SeaWaterOverFresh = 1.09;

    private static readonly Interpolant OfWater = Interpolant.OfTable(
        "water-bulk-modulus.csv",
        "temperatureC",
        "bulkModulusGPa"
    );

    /// <summary>Null for any substance but water and sea water.</summary>
    public static Modulus? Of(Substance substance, Temperature temperature)
    {
        double? share = substance.Key switch
        {
            "water" => 1,
            "seaWater" => SeaWaterOverFresh,
            _ => null,
        };
        return share is { } known
            ? Modulus.FromPascals(known * 1e9 * OfWater.Clamped(temperature.Kelvins - Physics.ZeroCelsius))
            : null;
    }
}

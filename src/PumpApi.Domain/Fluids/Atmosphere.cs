namespace PumpApi.Domain.Fluids;

/// <summary>The standard atmosphere.</summary>
public static class Atmosphere
{
    public const double LowestAltitudeMeters = -4000;
    public const double HighestAltitudeMeters = 8000;

    public static AbsolutePressure SeaLevel => AbsolutePressure.FromPascals(Physics.Atmosphere);

    /// <summary>p = 101325 Pa × (1 − 2.25577×10⁻⁵ h)^5.25588, with h in meters.</summary>
    public static AbsolutePressure At(Length altitude)
    {
        Guard.Within(altitude, LowestAltitudeMeters, HighestAltitudeMeters, nameof(altitude));
        return AbsolutePressure.FromPascals(Physics.Atmosphere * Math.Pow(1 - (2.25577e-5 * altitude.Meters), 5.25588));
    }
}

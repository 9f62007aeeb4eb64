namespace PumpApi.Domain.Units;

/// <summary>Saybolt Universal seconds at 100 °F, by ASTM D2161.</summary>
internal static class Saybolt
{
    /// <summary>The viscometer's shortest time.</summary>
    public const double LeastSeconds = 32;

    private const double SecondsPerCentistoke = 4.6324;

    public static KinematicViscosity ViscosityOf(double seconds)
    {
        // The second term is at most 26 s, and it changes slowly with ν, so this settles to the last digit.
        var centistokes = seconds / SecondsPerCentistoke;
        for (var step = 0; step < 60; step++)
            centistokes = (seconds - LowViscosityTerm(centistokes)) / SecondsPerCentistoke;
        return KinematicViscosity.FromCentistokes(centistokes);
    }

    /// <summary>SSU = 4.6324 ν + this, with ν in cSt.</summary>
    private static double LowViscosityTerm(double nu) =>
        1e5 * (1 + (0.03264 * nu)) / (3930.2 + (262.7 * nu) + (23.97 * nu * nu) + (1.646 * nu * nu * nu));
}

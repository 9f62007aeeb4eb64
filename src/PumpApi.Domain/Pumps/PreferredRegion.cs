namespace PumpApi.Domain.Pumps;

/// <summary>Where a centrifugal pump should run, as shares of its best efficiency flow.</summary>
public static class PreferredRegion
{
    public const double Least = 0.7;
    public const double Most = 1.2;

    public static bool Holds(double bepRatio) => !bepRatio.IsUnder(Least) && !bepRatio.Exceeds(Most);
}

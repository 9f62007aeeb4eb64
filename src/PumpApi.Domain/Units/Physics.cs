namespace PumpApi.Domain.Units;

/// <summary>Constants and exact conversion factors, in SI.</summary>
internal static class Physics
{
    public const double Gravity = 9.80665;
    public const double Atmosphere = 101_325;
    public const double ZeroCelsius = 273.15;

    /// <summary>Specific gravity 1: water at 60 °F.</summary>
    public const double ReferenceDensity = 999.0;

    public const double Bar = 1e5;
    public const double Inch = 0.0254;
    public const double Foot = 0.3048;
    public const double Pound = 0.45359237;
    public const double UsGallon = 0.003785411784;
    public const double ImperialGallon = 0.00454609;
    public const double Psi = Pound * Gravity / (Inch * Inch);
    public const double Horsepower = 550 * Foot * Pound * Gravity;
}

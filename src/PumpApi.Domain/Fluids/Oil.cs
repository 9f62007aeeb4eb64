namespace PumpApi.Domain.Fluids;

/// <summary>The groups of ASTM D1250. Diesel is a fuel oil.</summary>
public enum OilGroup
{
    Lubricant,
    Crude,
    FuelOil,
    Jet,
    Gasoline,
}

public readonly record struct ViscosityPoint(Temperature Temperature, KinematicViscosity Viscosity);

/// <summary>A petroleum oil from its data sheet: a gravity at 60 °F, and two viscosities.</summary>
public sealed class Oil
{
    public const string Source = "ASTM D341 for the viscosity, and ASTM D1250 for the density";

    /// <summary>In kelvins under the colder point.</summary>
    private const double FarUnder = 30;

    private readonly OilGroup group;
    private readonly Density density;
    private readonly ViscosityPoint colder;
    private readonly ViscosityPoint warmer;

    /// <param name="group">It chooses the thermal expansion.</param>
    /// <param name="density">At 60 °F.</param>
    /// <param name="one">From 0.21 cSt.</param>
    /// <param name="other">Likewise, at another temperature.</param>
    /// <exception cref="ArgumentException">The viscosity does not fall with the temperature.</exception>
    public Oil(OilGroup group, Density density, ViscosityPoint one, ViscosityPoint other)
    {
        if (!Falls(one, other) || Math.Min(one.Viscosity.Centistokes, other.Viscosity.Centistokes) < 0.2)
            throw new ArgumentException(
                "The viscosity must fall as the temperature rises, and be 0.21 cSt or more.",
                nameof(other)
            );
        this.group = group;
        this.density = Guard.Positive(density, nameof(density));
        colder = one.Temperature.Kelvins < other.Temperature.Kelvins ? one : other;
        warmer = colder == one ? other : one;
    }

    public static Temperature Coldest { get; } = Temperature.FromCelsius(-50);

    public static Temperature Hottest { get; } = Temperature.FromCelsius(150);

    public static bool Falls(ViscosityPoint one, ViscosityPoint other)
    {
        var warming = other.Temperature.Kelvins - one.Temperature.Kelvins;
        return Math.Abs(warming) > 1e-6 && warming * (other.Viscosity.Centistokes - one.Viscosity.Centistokes) < 0;
    }

    /// <summary>ASTM D1250: ρ = ρ₆₀ exp(−α Δ (1 + 0.8 α Δ)), with Δ in °F above 60 and α = K₀/ρ₆₀² + K₁/ρ₆₀.</summary>
    public static Density DensityAt(OilGroup group, Density atSixty, Temperature temperature)
    {
        var (k0, k1) = group switch
        {
            OilGroup.Crude => (341.0957, 0),
            OilGroup.FuelOil => (103.872, 0.2701),
            OilGroup.Jet => (330.301, 0),
            OilGroup.Gasoline => (192.4571, 0.2438),
            _ => (0.0, 0.34878),
        };
        var rho = atSixty.KilogramsPerCubicMeter;
        var alpha = (k0 / (rho * rho)) + (k1 / rho);
        var fahrenheit = (temperature.Kelvins * 1.8) - 459.67;
        var expansion = alpha * (fahrenheit - 60);
        return Density.FromKilogramsPerCubicMeter(rho * Math.Exp(-expansion * (1 + (0.8 * expansion))));
    }

    /// <summary>ASTM D341: log log Z is a straight line in log T. Very cold, it may be infinite.</summary>
    public KinematicViscosity ViscosityAt(Temperature temperature)
    {
        var share =
            Math.Log(temperature.Kelvins / colder.Temperature.Kelvins)
            / Math.Log(warmer.Temperature.Kelvins / colder.Temperature.Kelvins);
        var logLogZ = double.Lerp(LogLogZ(colder.Viscosity), LogLogZ(warmer.Viscosity), share);
        var z = Math.Pow(10, Math.Pow(10, logLogZ));

        // Each round gains a bit or more, because the small term changes less than half as fast as ν.
        var centistokes = z - 0.7;
        for (var round = 0; round < 50; round++)
            centistokes = z - 0.7 - SmallTerm(centistokes);
        return KinematicViscosity.FromCentistokes(centistokes);
    }

    /// <summary>It has no vapor pressure.</summary>
    public Liquid At(Temperature temperature)
    {
        var atTemperature = DensityAt(
            group,
            density,
            Guard.Within(temperature, Coldest.Kelvins, Hottest.Kelvins, nameof(temperature))
        );
        var isFarUnder = (colder.Temperature.Kelvins - temperature.Kelvins).Exceeds(FarUnder);
        return new Liquid
        {
            Density = atTemperature,
            Viscosity = Liquid.ViscosityOf(ViscosityAt(temperature), atTemperature),
            Caution = isFarUnder
                ? new Warning(
                    WarningCode.ViscosityExtrapolated,
                    "fluid.temperature",
                    $"""
                    {temperature} is more than 30 K under the colder viscosity, at {colder.Temperature}: wax may form,
                    and the oil be much thicker.
                    """
                )
                : null,
        };
    }

    private static double SmallTerm(double centistokes) =>
        Math.Exp(-1.47 - (1.84 * centistokes) - (0.51 * centistokes * centistokes));

    private static double LogLogZ(KinematicViscosity viscosity) =>
        Math.Log10(Math.Log10(viscosity.Centistokes + 0.7 + SmallTerm(viscosity.Centistokes)));
}

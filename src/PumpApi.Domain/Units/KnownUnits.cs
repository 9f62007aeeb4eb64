using static PumpApi.Domain.Units.Physics;

namespace PumpApi.Domain.Units;

/// <summary>Every unit that is read, with its exact factor to SI and its other spellings.</summary>
internal static class KnownUnits
{
    private const double CubicFoot = Foot * Foot * Foot;
    private const double Barrel = 42 * UsGallon;
    private const double MillimeterOfMercury = 133.322387415;
    private const double MeterOfWater = 1000 * Gravity;

    private static readonly string[] Second = ["s", "sec", "second"];
    private static readonly string[] Minute = ["min", "minute"];
    private static readonly string[] Hour = ["h", "hr", "hour"];
    private static readonly string[] Day = ["d", "day"];
    private static readonly string[] Meters = ["m", "meter", "meters", "metre", "metres"];
    private static readonly string[] Feet = ["ft", "foot", "feet"];
    private static readonly string[] CubicMeters = ["m3", "cum", .. Prefixed("cubic", Meters)];
    private static readonly string[] CubicFeet = ["ft3", "cuft", .. Prefixed("cubic", Feet)];
    private static readonly string[] Liters = ["L", "liter", "liters", "litre", "litres", "dm3"];
    private static readonly string[] Gallons = ["gal", "gallon", "gallons", "usgal"];
    private static readonly string[] Barrels = ["bbl", "barrel", "barrels"];
    private static readonly string[] Kilograms = ["kg", "kilogram", "kilograms"];
    private static readonly string[] Pounds = ["lb", "lbs", "lbm", "pound", "pounds"];

    public static UnitTable Flow { get; } =
        new UnitTable()
            .With("m3/h", 1 / 3600.0, Per(CubicMeters, Hour))
            .With("m3/s", 1, Per(CubicMeters, Second))
            .With("m3/min", 1 / 60.0, Per(CubicMeters, Minute))
            .With("m3/d", 1 / 86_400.0, Per(CubicMeters, Day))
            .With("L/s", 1e-3, [.. Per(Liters, Second), "lps"])
            .With("L/min", 1e-3 / 60, [.. Per(Liters, Minute), "lpm"])
            .With("L/h", 1e-3 / 3600, [.. Per(Liters, Hour), "lph"])
            .With("gpm", UsGallon / 60, [.. Per(Gallons, Minute), "usgpm"])
            .With("gph", UsGallon / 3600, [.. Per(Gallons, Hour), "usgph"])
            .With("igpm", 0.00454609 / 60, "impgpm", "ukgpm")
            .With("MGD", 1e6 * UsGallon / 86_400)
            .With("cfs", CubicFoot, Per(CubicFeet, Second))
            .With("cfm", CubicFoot / 60, Per(CubicFeet, Minute))
            .With("bbl/h", Barrel / 3600, [.. Per(Barrels, Hour), "bph"])
            .With("bbl/d", Barrel / 86_400, [.. Per(Barrels, Day), "bpd"]);

    public static UnitTable MassFlow { get; } =
        new UnitTable()
            .With("kg/h", 1 / 3600.0, Per(Kilograms, Hour))
            .With("kg/s", 1, Per(Kilograms, Second))
            .With("kg/min", 1 / 60.0, Per(Kilograms, Minute))
            .With("t/h", 1000 / 3600.0, Per(["t", "tonne", "tonnes"], Hour))
            .With("lb/h", Pound / 3600, Per(Pounds, Hour))
            .With("lb/s", Pound, Per(Pounds, Second))
            .With("lb/min", Pound / 60, Per(Pounds, Minute));

    public static UnitTable Length { get; } =
        new UnitTable()
            .With("m", 1, Meters)
            .With("um", 1e-6, [.. Prefixed("micro", Meters), "micron", "microns"])
            .With("mm", 1e-3, Prefixed("milli", Meters))
            .With("cm", 1e-2, Prefixed("centi", Meters))
            .With("km", 1e3, Prefixed("kilo", Meters))
            .With("ft", Foot, [.. Feet, "'"])
            .With("in", Inch, "inch", "inches", "\"", "''")
            .With("mi", 5280 * Foot, "mile", "miles");

    public static UnitTable Area { get; } = new UnitTable().With("m2", 1).With("ft2", Foot * Foot);

    public static UnitTable Velocity { get; } =
        new UnitTable().With("m/s", 1, Per(Meters, Second)).With("ft/s", Foot, [.. Per(Feet, Second), "fps"]);

    public static UnitTable Pressure { get; } =
        new UnitTable()
            .With("bar", Bar, "bars")
            .With("psi", Pound * Gravity / (Inch * Inch), "lbf/in2")
            .With("Pa", 1, "pascal", "pascals", "N/m2")
            .With("kPa", 1e3, "kilopascal", "kilopascals")
            .With("MPa", 1e6, "megapascal", "megapascals")
            .With("mbar", 100, "millibar", "hPa")
            .With("atm", Physics.Atmosphere)
            .With("mmHg", MillimeterOfMercury)
            .With("torr", Physics.Atmosphere / 760)
            .With("inHg", 25.4 * MillimeterOfMercury)
            .With("kgf/cm2", Gravity * 1e4, "kg/cm2")
            .With("mH2O", MeterOfWater, "mWC")
            .With("ftH2O", Foot * MeterOfWater, "ftWC")
            .With("inH2O", Inch * MeterOfWater, "inWC");

    public static UnitTable Density { get; } =
        new UnitTable()
            .With("kg/m3", 1, Per(Kilograms, CubicMeters))
            .With("lb/ft3", Pound / CubicFoot, Per(Pounds, CubicFeet))
            .With("g/cm3", 1000, "g/mL", "g/cc")
            .With("kg/L", 1000, Per(Kilograms, Liters))
            .With("lb/gal", Pound / UsGallon, Per(Pounds, Gallons));

    public static UnitTable Viscosity { get; } =
        new UnitTable()
            .With("cP", 1e-3, "centipoise")
            .With("mPa.s", 1e-3, "mPa.sec")
            .With("Pa.s", 1, "Pa.sec")
            .With("P", 0.1, "poise");

    public static UnitTable KinematicViscosity { get; } =
        new UnitTable()
            .With("cSt", 1e-6, "centistoke", "centistokes")
            .With("mm2/s", 1e-6, Per(["mm2"], Second))
            .With("m2/s", 1, Per(["m2"], Second))
            .With("St", 1e-4, "stokes")
            .With("ft2/s", Foot * Foot, Per(["ft2"], Second));

    public static UnitTable Temperature { get; } =
        new UnitTable()
            .With(new Unit("degC", 1, ZeroCelsius), "°C", "℃", "C", "celsius", "degrees C", "degrees celsius")
            .With(
                new Unit("degF", 5 / 9.0, 459.67 * 5 / 9),
                "°F",
                "℉",
                "F",
                "fahrenheit",
                "degrees F",
                "degrees fahrenheit"
            )
            .With("K", 1, "°K", "kelvin");

    public static UnitTable Power { get; } =
        new UnitTable()
            .With("kW", 1e3, "kilowatt", "kilowatts")
            .With("hp", Horsepower, "bhp", "horsepower")
            .With("W", 1, "watt", "watts")
            .With("MW", 1e6, "megawatt", "megawatts");

    public static UnitTable Speed { get; } =
        new UnitTable().With("rpm", 1 / 60.0).With("1/min", 1 / 60.0, "r/min", "rev/min");

    public static UnitTable Percent { get; } = new UnitTable().With("%", 0.01, "percent");

    public static UnitTable SpecificEnergy { get; } =
        new UnitTable().With("kWh/m3", 3.6e6).With("kWh/kgal", 3.6e6 / (1000 * UsGallon));

    private static IEnumerable<string> Per(string[] amounts, string[] divisors) =>
        amounts.SelectMany(amount =>
            divisors.SelectMany(divisor => new[] { $"{amount}/{divisor}", $"{amount} per {divisor}" })
        );

    private static IEnumerable<string> Prefixed(string prefix, string[] spellings) =>
        spellings.Select(spelling => prefix + spelling);
}

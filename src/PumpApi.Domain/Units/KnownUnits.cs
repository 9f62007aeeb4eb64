using static PumpApi.Domain.Units.Physics;

namespace PumpApi.Domain.Units;

/// <summary>Every unit that is read, with its exact factor to SI and its other spellings.</summary>
internal static class KnownUnits
{
    private const double CubicFoot = Foot * Foot * Foot;
    private const double Barrel = 42 * UsGallon;
    private const double MillimeterOfMercury = 133.322387415;
    private const double MeterOfWater = 1000 * Gravity;
    private const double SecondsADay = 86_400;

    private static readonly string[] Second = ["s", "sec", "second"];
    private static readonly string[] Minute = ["min", "minute"];
    private static readonly string[] Hour = ["h", "hr", "hour"];
    private static readonly string[] Day = ["d", "day"];
    private static readonly string[] Meters = ["m", "meter", "meters", "metre", "metres", "mtr", "mtrs"];
    private static readonly string[] Feet = ["ft", "foot", "feet"];
    private static readonly string[] Inches = ["in", "inch", "inches", "\"", "''"];
    private static readonly string[] CubicMeters = ["m3", "cum", "cbm", "kL", .. Prefixed("cubic", Meters)];
    private static readonly string[] CubicFeet = ["ft3", "cuft", .. Prefixed("cubic", Feet)];
    private static readonly string[] Liters =
    [
        "L",
        "liter",
        "liters",
        "litre",
        "litres",
        "dm3",
        "lt",
        "ltr",
        "ltrs",
        "lit",
    ];
    private static readonly string[] Milliliters = ["mL", "cc", "cm3"];
    private static readonly string[] Gallons = ["gal", "gals", "gallon", "gallons", "US gal", "US gallons", "gal US"];
    private static readonly string[] ImperialGallons =
    [
        "igal",
        "imp gal",
        "UK gal",
        "imperial gallons",
        "gal UK",
        "gal imp",
    ];
    private static readonly string[] Barrels = ["bbl", "bbls", "barrel", "barrels"];
    private static readonly string[] Kilograms = ["kg", "kgs", "kilogram", "kilograms"];
    private static readonly string[] Tonnes = ["t", "tonne", "tonnes", "metric ton", "metric tons"];
    private static readonly string[] Pounds = ["lb", "lbs", "lbm", "pound", "pounds"];
    private static readonly string[] Water =
    [
        "H2O",
        "WC",
        "WS",
        "WG",
        "Aq",
        "water",
        "of water",
        "of H2O",
        "water column",
    ];
    private static readonly string[] Mercury = ["Hg", "of Hg", "mercury", "of mercury"];

    public static UnitTable Flow { get; } =
        new UnitTable()
            .With("m3/h", 1 / 3600.0, [.. Per(CubicMeters, Hour), "cmh", "m3h", "m3hr"])
            .With("m3/s", 1, [.. Per(CubicMeters, Second), "cms", "m3s", "cumec", "cumecs"])
            .With("m3/min", 1 / 60.0, [.. Per(CubicMeters, Minute), "cmm"])
            .With("m3/d", 1 / SecondsADay, [.. Per(CubicMeters, Day), "cmd", "kld"])
            .With("L/s", 1e-3, [.. Per(Liters, Second), "lps"])
            .With("L/min", 1e-3 / 60, [.. Per(Liters, Minute), "lpm"])
            .With("L/h", 1e-3 / 3600, [.. Per(Liters, Hour), "lph"])
            .With("L/d", 1e-3 / SecondsADay, [.. Per(Liters, Day), "lpd"])
            .With("mL/min", 1e-6 / 60, Per(Milliliters, Minute))
            .With("MLD", 1e3 / SecondsADay, Per(Prefixed("mega", Liters), Day))
            .WithExactly("MLD", "ML/d", "ML/day", "Ml/d", "Ml/day")
            .With("gpm", UsGallon / 60, [.. Per(Gallons, Minute), "usgpm", "gpm US"])
            .With("gph", UsGallon / 3600, [.. Per(Gallons, Hour), "usgph"])
            .With("gpd", UsGallon / SecondsADay, [.. Per(Gallons, Day), "usgpd"])
            .With("gal/s", UsGallon, [.. Per(Gallons, Second), "gps"])
            .With(
                "igpm",
                ImperialGallon / 60,
                [.. Per(ImperialGallons, Minute), "impgpm", "ukgpm", "gpm imp", "gpm UK"]
            )
            .With("igph", ImperialGallon / 3600, [.. Per(ImperialGallons, Hour), "impgph", "ukgph"])
            .With("MGD", 1e6 * UsGallon / SecondsADay, "usmgd", "Mgal/d", "Mgal/day")
            .With("IMGD", 1e6 * ImperialGallon / SecondsADay, "migd")
            .With("cfs", CubicFoot, [.. Per(CubicFeet, Second), "cusec", "cusecs"])
            .With("cfm", CubicFoot / 60, Per(CubicFeet, Minute))
            .With("cfh", CubicFoot / 3600, Per(CubicFeet, Hour))
            .With("bbl/min", Barrel / 60, [.. Per(Barrels, Minute), "bpm"])
            .With("bbl/h", Barrel / 3600, [.. Per(Barrels, Hour), "bph"])
            .With("bbl/d", Barrel / SecondsADay, [.. Per(Barrels, Day), "bpd", "bopd", "bwpd", "bfpd"]);

    public static UnitTable MassFlow { get; } =
        new UnitTable()
            .With("kg/h", 1 / 3600.0, Per(Kilograms, Hour))
            .With("kg/s", 1, Per(Kilograms, Second))
            .With("kg/min", 1 / 60.0, Per(Kilograms, Minute))
            .With("kg/d", 1 / SecondsADay, Per(Kilograms, Day))
            .With("t/h", 1000 / 3600.0, Per(Tonnes, Hour))
            .With("t/d", 1000 / SecondsADay, Per(Tonnes, Day))
            .With("lb/h", Pound / 3600, [.. Per(Pounds, Hour), "pph"])
            .With("lb/s", Pound, Per(Pounds, Second))
            .With("lb/min", Pound / 60, Per(Pounds, Minute))
            .With("klb/h", 1000 * Pound / 3600, [.. Per(["klb"], Hour), "kpph"]);

    /// <summary>Tonnes in a metric request. In a US one they may be short tons.</summary>
    public static UnitTable MetricMassFlow { get; } =
        new UnitTable().With("tph", 1000 / 3600.0).With("tpd", 1000 / SecondsADay);

    public static UnitTable Length { get; } =
        new UnitTable()
            .With("m", 1, Meters)
            .With("um", 1e-6, [.. Prefixed("micro", Meters), "micron", "microns"])
            .With("mm", 1e-3, Prefixed("milli", Meters))
            .With("cm", 1e-2, Prefixed("centi", Meters))
            .With("km", 1e3, Prefixed("kilo", Meters))
            .With("ft", Foot, [.. Feet, "'"])
            .With("in", Inch, Inches)
            .With("yd", 3 * Foot, "yds", "yard", "yards")
            .With("mi", 5280 * Foot, "mile", "miles");

    public static UnitTable Head { get; } =
        Length.AlsoFollowedBy("head", "of head", "hd", "lc", "liquid", "of liquid", "liquid column", "TDH");

    public static UnitTable Area { get; } =
        new UnitTable()
            .With("m2", 1, "sq m")
            .With("ft2", Foot * Foot, "sq ft")
            .With("mm2", 1e-6)
            .With("cm2", 1e-4)
            .With("in2", Inch * Inch, "sq in");

    public static UnitTable Velocity { get; } =
        new UnitTable()
            .With("m/s", 1, [.. Per(Meters, Second), "mps"])
            .With("ft/s", Foot, [.. Per(Feet, Second), "fps"])
            .With("m/min", 1 / 60.0, Per(Meters, Minute))
            .With("ft/min", Foot / 60, [.. Per(Feet, Minute), "fpm"]);

    public static UnitTable Pressure { get; } =
        new UnitTable()
            .With("bar", Bar, "bars")
            .With("psi", Psi, Per(["lbf", "lb", "lbs", "pounds"], ["in2", "sq in", "square inch"]))
            .With("Pa", 1, "pascal", "pascals", "N/m2")
            .With("kPa", 1e3, "kilopascal", "kilopascals", "kN/m2")
            .With("MPa", 1e6, "megapascal", "megapascals", "N/mm2")
            .With("mbar", 100, "millibar", "hPa")
            .With("atm", Physics.Atmosphere)
            .With("mmHg", MillimeterOfMercury, Joined(["mm"], Mercury))
            .With("cmHg", 10 * MillimeterOfMercury, Joined(["cm"], Mercury))
            .With("torr", Physics.Atmosphere / 760)
            .With("inHg", 25.4 * MillimeterOfMercury, Joined(Inches, Mercury))
            .With("kgf/cm2", Gravity * 1e4, "kg/cm2", "kp/cm2", "kg/sq cm", "ksc", "at")
            .With("mH2O", MeterOfWater, [.. Joined(Meters, Water), "mca", "mCE"])
            .With("cmH2O", MeterOfWater / 100, Joined(["cm"], Water))
            .With("mmH2O", MeterOfWater / 1000, [.. Joined(["mm"], Water), "mmca", "mmCE"])
            .With("ftH2O", Foot * MeterOfWater, Joined(Feet, Water))
            .With("inH2O", Inch * MeterOfWater, Joined(Inches, Water));

    /// <summary>Marked as a difference, as psid is.</summary>
    public static UnitTable Differential { get; } = Pressure.Marked("d", "diff");

    /// <summary>A depth of vacuum, which is a gauge pressure of the other sign.</summary>
    public static UnitTable Vacuum { get; } = Pressure.Marked("vacuum", "vac", "v", "of vacuum");

    public static UnitTable Density { get; } =
        new UnitTable()
            .With("kg/m3", 1, [.. Per(Kilograms, CubicMeters), "g/L"])
            .With("lb/ft3", Pound / CubicFoot, [.. Per(Pounds, CubicFeet), "pcf"])
            .With("g/cm3", 1000, Per(["g", "gm"], Milliliters))
            .With("kg/L", 1000, [.. Per(Kilograms, Liters), "t/m3"])
            .With("lb/gal", Pound / UsGallon, [.. Per(Pounds, Gallons), "ppg"]);

    public static UnitTable Viscosity { get; } =
        new UnitTable()
            .With("cP", 1e-3, "centipoise", "centipoises", "cps", "cPo")
            .With("mPa.s", 1e-3, "mPa.sec")
            .With("Pa.s", 1, "Pa.sec", "N.s/m2", "kg/m.s", "kg/m/s")
            .With("P", 0.1, "poise")
            .With("lb/ft.s", Pound / Foot, "lbm/ft.s")
            .With("lb/ft.h", Pound / Foot / 3600, "lb/ft.hr", "lbm/ft.h", "lbm/ft.hr");

    public static UnitTable KinematicViscosity { get; } =
        new UnitTable()
            .With("cSt", 1e-6, "centistoke", "centistokes", "cSts")
            .With("mm2/s", 1e-6, Per(["mm2"], Second))
            .With("m2/s", 1, Per(["m2"], Second))
            .With("St", 1e-4, "stoke", "stokes", "cm2/s")
            .With("ft2/s", Foot * Foot, Per(["ft2"], Second));

    /// <summary>Seconds of a viscometer, which no factor converts.</summary>
    public static UnitTable Saybolt { get; } =
        new UnitTable().With("SSU", 1, "SUS", "Saybolt universal seconds", "seconds Saybolt universal");

    public static UnitTable Temperature { get; } =
        new UnitTable()
            .With(
                new Unit("degC", 1, ZeroCelsius),
                "°C",
                "℃",
                "C",
                "oC",
                "celsius",
                "centigrade",
                "degree C",
                "degrees C",
                "degrees celsius"
            )
            .With(
                new Unit("degF", 5 / 9.0, 459.67 * 5 / 9),
                "°F",
                "℉",
                "F",
                "oF",
                "fahrenheit",
                "degree F",
                "degrees F",
                "degrees fahrenheit"
            )
            .With("K", 1, "°K", "degK", "kelvin");

    public static UnitTable Power { get; } =
        new UnitTable()
            .With("kW", 1e3, "kilowatt", "kilowatts", "bkW")
            .With("hp", Horsepower, "bhp", "horsepower")
            .With("W", 1, "watt", "watts")
            .With("MW", 1e6, "megawatt", "megawatts")
            .With("CV", 735.49875, "PS", "ch", "metric hp");

    public static UnitTable Speed { get; } =
        new UnitTable()
            .With("rpm", 1 / 60.0)
            .With("1/min", 1 / 60.0, "/min", "r/min", "rev/min", "revs/min", "U/min", "tr/min", "min-1")
            .With("rev/s", 1, "rps", "r/s");

    public static UnitTable Period { get; } =
        new UnitTable()
            .With("h", 3600, [.. Hour, "hrs", "hours"])
            .With("s", 1, [.. Second, "secs", "seconds"])
            .With("min", 60, [.. Minute, "mins", "minutes"])
            .With("d", SecondsADay, [.. Day, "days"]);

    public static UnitTable Volume { get; } =
        new UnitTable()
            .With("m3", 1, CubicMeters)
            .With("gal", UsGallon, Gallons)
            .With("L", 1e-3, Liters)
            .With("ft3", CubicFoot, CubicFeet)
            .With("megaliter", 1e3, Prefixed("mega", Liters))
            .WithExactly("megaliter", "ML", "Ml")
            .With("Mgal", 1e6 * UsGallon);

    public static UnitTable Time { get; } =
        new UnitTable()
            .With("s", 1, [.. Second, "secs", "seconds"])
            .With("ms", 1e-3)
            .With("min", 60, [.. Minute, "mins", "minutes"])
            .With("h", 3600, Hour);

    public static UnitTable Modulus { get; } =
        new UnitTable()
            .With("GPa", 1e9)
            .With("psi", Psi)
            .With("ksi", 1000 * Psi)
            .With("MPa", 1e6, "N/mm2")
            .With("bar", Bar)
            .With("Pa", 1);

    public static UnitTable TemperatureDifference { get; } =
        new UnitTable().With("K", 1, "degC", "°C", "C").With("degF", 5.0 / 9, "°F", "F");

    public static UnitTable SpecificHeat { get; } =
        new UnitTable()
            .With("kJ/(kg.K)", 1000, "kJ/kgK", "kJ/kg/K")
            .With("J/(kg.K)", 1, "J/kgK", "J/kg/K")
            .With("Btu/(lb.degF)", 4186.8, "Btu/(lb.°F)", "Btu/lbF", "Btu/lb/F");

    /// <summary>A consistency is a stress times sⁿ, and may be written so.</summary>
    public static UnitTable Stress { get; } =
        new UnitTable()
            .With("Pa", 1, "pascal", "pascals", "N/m2", "Pa.s^n")
            .With("lbf/100ft2", Pound * Gravity / (100 * Foot * Foot), "lb/100ft2", "lbf.s^n/100ft2")
            .With("lbf/ft2", Pound * Gravity / (Foot * Foot), "lb/ft2", "psf")
            .With("dyn/cm2", 0.1, "dyne/cm2", "dynes/cm2");

    public static UnitTable Inertia { get; } =
        new UnitTable().With("kg.m2", 1).With("lb.ft2", Pound * Foot * Foot, "lbm ft2");

    public static UnitTable Acceleration { get; } = new UnitTable().With("m/s2", 1).With("ft/s2", Foot);

    public static UnitTable Frequency { get; } = new UnitTable().With("Hz", 1, "hertz");

    public static UnitTable Percent { get; } = new UnitTable().With("%", 0.01, "percent", "pct");

    public static UnitTable SpecificEnergy { get; } =
        new UnitTable().With("kWh/m3", 3.6e6).With("kWh/kgal", 3.6e6 / (1000 * UsGallon));

    /// <summary>As in m3/h, m3 per h and m3·h⁻¹.</summary>
    private static IEnumerable<string> Per(IEnumerable<string> amounts, string[] divisors) =>
        from amount in amounts
        from divisor in divisors
        from spelling in new[] { $"{amount}/{divisor}", $"{amount} per {divisor}", $"{amount} {divisor}-1" }
        select spelling;

    private static IEnumerable<string> Joined(string[] firsts, string[] seconds) =>
        firsts.SelectMany(first => Prefixed(first, seconds));

    private static IEnumerable<string> Prefixed(string prefix, string[] spellings) =>
        spellings.Select(spelling => prefix + spelling);
}

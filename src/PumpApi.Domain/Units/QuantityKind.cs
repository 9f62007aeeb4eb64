namespace PumpApi.Domain.Units;

/// <summary>What a quantity measures, and the units that it is read and written in.</summary>
public sealed class QuantityKind
{
    private readonly UnitTable units;
    private readonly Unit metric;
    private readonly Unit us;

    private QuantityKind(string name, string description, string metricSymbol, string usSymbol, UnitTable units)
    {
        Name = name;
        Description = description;
        this.units = units;
        metric = units[metricSymbol];
        us = units[usSymbol];
    }

    public static QuantityKind Flow { get; } = new("flow", "volume flow", "m3/h", "gpm", KnownUnits.Flow);

    public static QuantityKind MassFlow { get; } = new("massFlow", "mass flow", "kg/h", "lb/h", KnownUnits.MassFlow);

    public static QuantityKind Length { get; } = new("length", "length", "m", "ft", KnownUnits.Length);

    public static QuantityKind Diameter { get; } = new("diameter", "length", "mm", "in", KnownUnits.Length);

    public static QuantityKind Area { get; } = new("area", "area", "m2", "ft2", KnownUnits.Area);

    public static QuantityKind Velocity { get; } = new("velocity", "velocity", "m/s", "ft/s", KnownUnits.Velocity);

    public static QuantityKind PressureDifference { get; } =
        new("pressureDifference", "pressure difference", "bar", "psi", KnownUnits.Pressure);

    public static QuantityKind GaugePressure { get; } =
        new("gaugePressure", "gauge pressure", "barg", "psig", KnownUnits.Pressure.Marked("g", "gauge", "gage"));

    public static QuantityKind AbsolutePressure { get; } =
        new(
            "absolutePressure",
            "absolute pressure",
            "bara",
            "psia",
            KnownUnits.Pressure.Marked("a", "abs", "absolute")
        );

    public static QuantityKind Density { get; } = new("density", "density", "kg/m3", "lb/ft3", KnownUnits.Density);

    public static QuantityKind Viscosity { get; } =
        new("viscosity", "dynamic viscosity", "cP", "cP", KnownUnits.Viscosity);

    public static QuantityKind KinematicViscosity { get; } =
        new("kinematicViscosity", "kinematic viscosity", "cSt", "cSt", KnownUnits.KinematicViscosity);

    public static QuantityKind Temperature { get; } =
        new("temperature", "temperature", "degC", "degF", KnownUnits.Temperature);

    public static QuantityKind Power { get; } = new("power", "power", "kW", "hp", KnownUnits.Power);

    public static QuantityKind Speed { get; } = new("speed", "rotational speed", "rpm", "rpm", KnownUnits.Speed);

    public static QuantityKind Percent { get; } = new("percent", "percentage", "%", "%", KnownUnits.Percent);

    public static QuantityKind SpecificEnergy { get; } =
        new("specificEnergy", "specific energy", "kWh/m3", "kWh/kgal", KnownUnits.SpecificEnergy);

    public static QuantityKind Frequency { get; } = new("frequency", "frequency", "Hz", "Hz", KnownUnits.Frequency);

    public static QuantityKind Period { get; } = new("period", "time", "h", "h", KnownUnits.Period);

    public static QuantityKind Volume { get; } = new("volume", "volume", "m3", "gal", KnownUnits.Volume);

    public static QuantityKind Time { get; } = new("time", "short time", "s", "s", KnownUnits.Time);

    public static QuantityKind Modulus { get; } = new("modulus", "elastic modulus", "GPa", "psi", KnownUnits.Modulus);

    public static QuantityKind Inertia { get; } =
        new("inertia", "moment of inertia", "kg.m2", "lb.ft2", KnownUnits.Inertia);

    public static QuantityKind Acceleration { get; } =
        new("acceleration", "acceleration", "m/s2", "ft/s2", KnownUnits.Acceleration);

    public static QuantityKind TemperatureDifference { get; } =
        new("temperatureDifference", "temperature difference", "K", "degF", KnownUnits.TemperatureDifference);

    public static QuantityKind SpecificHeat { get; } =
        new("specificHeat", "specific heat", "kJ/(kg.K)", "Btu/(lb.degF)", KnownUnits.SpecificHeat);

    public static QuantityKind Stress { get; } = new("stress", "stress", "Pa", "lbf/100ft2", KnownUnits.Stress);

    /// <summary>
    /// A length that may also be written as a head: <c>10 ft of head</c>. Results give it as a <see cref="Length"/>.
    /// </summary>
    public static QuantityKind Head { get; } = new("length", "head", "m", "ft", KnownUnits.Head);

    /// <summary>The kinds that results have.</summary>
    public static IReadOnlyList<QuantityKind> All { get; } =
    [
        Flow,
        MassFlow,
        Length,
        Diameter,
        Area,
        Velocity,
        PressureDifference,
        GaugePressure,
        AbsolutePressure,
        Density,
        Viscosity,
        KinematicViscosity,
        Temperature,
        Power,
        Speed,
        Percent,
        SpecificEnergy,
        Frequency,
        Period,
        Volume,
        Time,
        Modulus,
        Inertia,
        Acceleration,
        TemperatureDifference,
        SpecificHeat,
        Stress,
    ];

    /// <summary>The key of this kind, such as <c>massFlow</c>.</summary>
    public string Name { get; }

    public string Description { get; }

    /// <summary>The symbol of each unit that is read.</summary>
    public IEnumerable<string> Symbols => units.Symbols;

    /// <summary>The unit of a bare number, and of results.</summary>
    public Unit UnitIn(UnitSystem system) => system == UnitSystem.Us ? us : metric;

    /// <summary>An SI value of this kind, rounded for reading and with its unit.</summary>
    public string Describe(double si, UnitSystem system) => UnitIn(system).Describe(si);

    internal Unit? Find(string spelling) => units.Find(spelling);
}

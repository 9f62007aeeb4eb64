using System.Linq.Expressions;

namespace PumpApi.Inputs.Surges;

internal enum DeviceType
{
    AirVessel,
    AirValve,
    ReliefValve,
    SurgeTank,
}

/// <summary>Protection against surge. One place takes one device.</summary>
internal sealed class DeviceInput
{
    /// <summary>Its kind.</summary>
    [Required]
    public DeviceType? Type { get; set; }

    /// <summary>A junction's id, or the name of a point of a profile. In a line also a segment's name, for the end of its pipe; by default the pump's outlet.</summary>
    public string? At { get; set; }

    /// <summary>Of an air vessel, at the starting pressure.</summary>
    [Within(1e-6, 1e6)]
    public Volume? GasVolume { get; set; }

    /// <summary>Of an air vessel's gas: n in p V^n. Default: 1.2.</summary>
    [Within(1, 1.67)]
    public double? Exponent { get; set; }

    /// <summary>Of an air vessel's connection, into it. Default: no loss.</summary>
    [Within(1e-3, 1e8)]
    public double? KvIn { get; set; }

    /// <summary>Of an air vessel's connection, out of it. Default: no loss.</summary>
    [Within(1e-3, 1e8)]
    public double? KvOut { get; set; }

    /// <summary>Of an air vessel's liquid. Default: that of its place.</summary>
    [Level]
    public Length? Elevation { get; set; }

    /// <summary>Of an air valve, for air that comes in.</summary>
    [Diameter]
    public Diameter? InletDiameter { get; set; }

    /// <summary>Of an air valve, for air that leaves.</summary>
    [Diameter]
    public Diameter? OutletDiameter { get; set; }

    /// <summary>That a relief valve holds.</summary>
    [Within(0, 10_000)]
    public GaugePressure? Pressure { get; set; }

    /// <summary>Of a relief valve, wide open.</summary>
    [Within(1e-3, 1e8)]
    public double? Kv { get; set; }

    /// <summary>An air vessel's whole size. When the gas fills it, no more liquid comes. Default: no limit.</summary>
    [Within(1e-6, 1e6)]
    public Volume? Volume { get; set; }

    /// <summary>Makes an air vessel a bladder vessel. With its volume, it takes the place of gasVolume.</summary>
    [Within(0, 10_000), Excludes(nameof(GasVolume))]
    public GaugePressure? Precharge { get; set; }

    /// <summary>
    /// Of a surge tank, or of an air vessel that stands upright. A bare number is in mm or inches, so write "1.5
    /// m".
    /// </summary>
    [Within(1, 1e6)]
    public Diameter? Diameter { get; set; }

    /// <summary>True for a surge tank that starts at its level, and only ever gives liquid.</summary>
    public bool? OneWay { get; set; }

    /// <summary>Of a one-way surge tank, above the datum.</summary>
    [Level]
    public Length? Level { get; set; }

    /// <summary>A surge tank's bottom, above the datum. Default: the height of its place.</summary>
    [Level]
    public Length? MinLevel { get; set; }

    internal Device ToDevice()
    {
        Device device = Type switch
        {
            DeviceType.AirValve => new AirValve(Given(InletDiameter), Given(OutletDiameter)),
            DeviceType.ReliefValve => new ReliefValve(Given(Pressure), new FlowCoefficient(Given(Kv))),
            DeviceType.SurgeTank => new SurgeTank(Given(Diameter)) { OneWayLevel = Level, MinLevel = MinLevel },
            _ => new AirVessel(GasVolume ?? default)
            {
                Exponent = Exponent ?? AirVessel.UsualExponent,
                Inlet = FlowCoefficients.Of(KvIn, cv: null),
                Outlet = FlowCoefficients.Of(KvOut, cv: null),
                Elevation = Elevation,
                Volume = Volume,
                Precharge = Precharge,
                Diameter = Diameter,
            },
        };
        return device with { At = At };
    }
}

internal sealed class DeviceValidator : AbstractValidator<DeviceInput>
{
    public DeviceValidator()
    {
        RuleFor(device => device.Type).Needed("airVessel, surgeTank, airValve or reliefValve");
        RuleFor(device => device.GasVolume)
            .Needed("the vessel's gas at the starting pressure; or its precharge and volume; or find: gasVolume")
            .When(
                (device, context) =>
                    device is { Type: DeviceType.AirVessel, Precharge: null }
                    && !IsSought(device, context.Request<SurgeInput>())
            );
        RuleFor(device => device.Volume)
            .Needed("a bladder vessel's whole size; or find: volume")
            .When(
                (device, context) =>
                    device is { Type: DeviceType.AirVessel, Precharge: not null }
                    && !IsSought(device, context.Request<SurgeInput>())
            );
        RuleFor(device => device.GasVolume)
            .RefusedIf(device => device.GasVolume?.CubicMeters >= device.Volume?.CubicMeters)
            .WithMessage("Must be under the vessel's volume.");
        RuleFor(device => device.Diameter)
            .Needed("the bore of the tank")
            .When(device => device.Type == DeviceType.SurgeTank);
        RuleFor(device => device.Diameter)
            .Refused("Is for the type surgeTank or airVessel.")
            .When(device => device.Type is DeviceType.AirValve or DeviceType.ReliefValve);
        RuleFor(device => device.Level)
            .Needed("the level that a one-way tank starts at")
            .When(device => device is { Type: DeviceType.SurgeTank, OneWay: true });
        RuleFor(device => device.Level)
            .Refused("Is for a tank with oneWay: true. Another starts at the head of its place.")
            .When(device => device is { Type: DeviceType.SurgeTank, OneWay: not true });
        Belongs(device => device.Volume, DeviceType.AirVessel);
        Belongs(device => device.Precharge, DeviceType.AirVessel);
        Belongs(device => device.OneWay, DeviceType.SurgeTank);
        Belongs(device => device.Level, DeviceType.SurgeTank);
        Belongs(device => device.MinLevel, DeviceType.SurgeTank);
        Belongs(device => device.GasVolume, DeviceType.AirVessel);
        Belongs(device => device.Exponent, DeviceType.AirVessel);
        Belongs(device => device.KvIn, DeviceType.AirVessel);
        Belongs(device => device.KvOut, DeviceType.AirVessel);
        Belongs(device => device.Elevation, DeviceType.AirVessel);
        Belongs(device => device.InletDiameter, DeviceType.AirValve, "the bore that lets air in");
        Belongs(device => device.OutletDiameter, DeviceType.AirValve, "the bore that lets air out");
        Belongs(device => device.Pressure, DeviceType.ReliefValve, "the pressure that it holds");
        Belongs(device => device.Kv, DeviceType.ReliefValve, "what it passes wide open");
    }

    private static bool IsSought(DeviceInput vessel, SurgeInput request) =>
        request.Find is SurgeUnknown.GasVolume or SurgeUnknown.Volume
        && request.Protection?.Find(device => device.Type == DeviceType.AirVessel) == vessel;

    private void Belongs<T>(Expression<Func<DeviceInput, T?>> field, DeviceType type, string? neededAs = null)
        where T : struct
    {
        RuleFor(field)
            .Refused($"Is for the type {JsonName.Of(type)}.")
            .When(device => device.Type is { } stated && stated != type);
        if (neededAs is not null)
            RuleFor(field).Needed(neededAs).When(device => device.Type == type);
    }
}

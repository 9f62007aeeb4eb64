using System.Linq.Expressions;

namespace PumpApi.Inputs.Surges;

internal enum DeviceType
{
    AirVessel,
    AirValve,
    ReliefValve,
}

/// <summary>Protection against surge. One place takes one device.</summary>
internal sealed class DeviceInput
{
    /// <summary>Its kind.</summary>
    [Required]
    public DeviceType? Type { get; set; }

    /// <summary>A junction's id. In a line, a segment's name, for the end of its pipe; by default the pump's outlet.</summary>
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

    internal Device ToDevice()
    {
        Device device = Type switch
        {
            DeviceType.AirValve => new AirValve(Given(InletDiameter), Given(OutletDiameter)),
            DeviceType.ReliefValve => new ReliefValve(Given(Pressure), new FlowCoefficient(Given(Kv))),
            _ => new AirVessel(GasVolume ?? default)
            {
                Exponent = Exponent ?? AirVessel.UsualExponent,
                Inlet = FlowCoefficients.Of(KvIn, cv: null),
                Outlet = FlowCoefficients.Of(KvOut, cv: null),
                Elevation = Elevation,
            },
        };
        return device with { At = At };
    }
}

internal sealed class DeviceValidator : AbstractValidator<DeviceInput>
{
    public DeviceValidator()
    {
        RuleFor(device => device.Type).Needed("airVessel, airValve or reliefValve");
        RuleFor(device => device.GasVolume)
            .Needed("the vessel's gas at the starting pressure; or find: gasVolume")
            .When(
                (device, context) =>
                    device.Type == DeviceType.AirVessel && !IsSought(device, context.Request<SurgeInput>())
            );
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
        request.Find == SurgeUnknown.GasVolume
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

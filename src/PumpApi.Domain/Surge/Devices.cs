namespace PumpApi.Domain.Surge;

/// <summary>Protection against surge at one place.</summary>
public abstract record Device
{
    private protected Device() { }

    /// <summary>A junction's id, or in a line a segment's name. Null is a line's pump outlet.</summary>
    public string? At { get; init; }
}

/// <summary>A cushion of gas, whose p Vⁿ stays the same.</summary>
/// <param name="GasVolume">At the starting pressure. With 0 and no precharge there is no vessel.</param>
public sealed record AirVessel(Volume GasVolume) : Device
{
    public const double UsualExponent = 1.2;

    public double Exponent
    {
        get;
        init => field = Guard.Positive(value);
    } = UsualExponent;

    /// <summary>Of its connection, into the vessel. Null has no loss.</summary>
    public FlowCoefficient? Inlet { get; init; }

    public FlowCoefficient? Outlet { get; init; }

    /// <summary>Of its liquid. Null is that of its place.</summary>
    public Length? Elevation { get; init; }

    /// <summary>Its whole size. When the gas fills it, no more liquid comes. Null has no limit.</summary>
    public Volume? Volume
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>
    /// Makes it a bladder vessel, whose <see cref="Volume"/> and this give its gas in place of <see
    /// cref="GasVolume"/>.
    /// </summary>
    public GaugePressure? Precharge
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>With this it stands upright, and its level falls as the gas grows.</summary>
    public Diameter? Diameter
    {
        get;
        init => field = Guard.Positive(value);
    }

    internal bool HoldsGas => (Precharge is null ? GasVolume : Volume)?.CubicMeters > 0;
}

/// <summary>It lets air in under the atmosphere's pressure, and out above it.</summary>
public sealed record AirValve(Diameter InletDiameter, Diameter OutletDiameter) : Device;

/// <summary>It lets out whatever holds a pressure, up to what its Kv passes.</summary>
public sealed record ReliefValve(GaugePressure Pressure, FlowCoefficient Capacity) : Device;

/// <summary>An open, upright tank. Its levels are above the datum.</summary>
public sealed record SurgeTank(Diameter Diameter) : Device
{
    public Diameter Diameter
    {
        get;
        init => field = Guard.Positive(value);
    } = Guard.Positive(Diameter, nameof(Diameter));

    /// <summary>
    /// With this it starts at that level, and only ever gives liquid. Without it, it starts at the head of its
    /// place.
    /// </summary>
    public Length? OneWayLevel { get; init; }

    /// <summary>Its bottom. Null is the height of its place.</summary>
    public Length? MinLevel { get; init; }
}

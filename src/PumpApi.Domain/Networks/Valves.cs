namespace PumpApi.Domain.Networks;

/// <summary>
/// A valve that adds whatever loss holds its setting. It never adds head: where it cannot hold, it is wide open or
/// closed.
/// </summary>
public abstract record Valve
{
    private protected Valve() { }

    /// <summary>Wide open. Without it, the open valve loses nothing.</summary>
    public FlowCoefficient? WideOpen
    {
        get => Trim.Rated;
        init => Trim = Trim with { Rated = value };
    }

    public ValveCharacteristic Characteristic
    {
        get => Trim.Characteristic;
        init => Trim = Trim with { Characteristic = value };
    }

    /// <summary>Its greatest Kv over the least that it controls.</summary>
    public double Rangeability
    {
        get => Trim.Rangeability;
        init => Trim = Trim with { Rangeability = value };
    }

    /// <summary>F_L of IEC 60534.</summary>
    public double RecoveryFactor
    {
        get => Trim.RecoveryFactor;
        init => Trim = Trim with { RecoveryFactor = value };
    }

    /// <summary>What it shares with a line's control valve.</summary>
    internal ControlValve Trim { get; private init; } = new();
}

/// <summary>Holds its link's flow. To do so is a requirement.</summary>
public sealed record FlowControlValve(VolumeFlow Flow) : Valve
{
    public VolumeFlow Flow
    {
        get;
        init => field = Guard.Positive(value);
    } = Guard.Positive(Flow, nameof(Flow));

    /// <summary>What it needs across itself to work.</summary>
    public PressureDifference MinPressureDrop
    {
        get;
        init => field = Guard.NotNegative(value);
    }
}

/// <summary>Holds the pressure at its link's end, and lets no flow back.</summary>
public sealed record PressureReducingValve(StatedPressure Pressure) : Valve;

/// <summary>Holds the pressure at its link's start, and lets no flow back: a back-pressure or relief valve.</summary>
public sealed record PressureSustainingValve(StatedPressure Pressure) : Valve;

namespace PumpApi.Domain.Pumps;

/// <summary>What a line or a network knows of a pump at its duty, and the pump itself does not.</summary>
internal readonly record struct PumpSituation(Drive Drive)
{
    /// <summary>Null without a vapor pressure, or where the head at its inlet is not known.</summary>
    public NpshSupply? Npsh { get; init; }

    /// <summary>Nothing says how deep it stands, or its inlet has no head.</summary>
    public bool LacksInletHead { get; init; }

    /// <summary>It is not needed, and does not run.</summary>
    public bool IsIdle { get; init; }

    /// <summary>It runs, but cannot make the head across it.</summary>
    public bool IsDeadHeaded { get; init; }

    /// <summary>It is taking over from a pressure tank, and only passes through its low flows.</summary>
    public bool IsTakingOver { get; init; }

    public RatedDuty? Rated { get; init; }

    /// <summary>Null where the liquid has no yield stress, or nothing tells what a start takes.</summary>
    public RestedStart? Start { get; init; }

    /// <summary>Total. Null where it is not known.</summary>
    public GaugePressure? InletPressure { get; init; }

    /// <summary>Of a reciprocating pump in a line.</summary>
    public Pulsation? Pulsation { get; init; }

    /// <summary>Only its suction side is given.</summary>
    public bool KnowsNoDischarge { get; init; }

    public bool IsInANetwork { get; init; }
}

/// <summary>One unit's duty with the margins on flow and head.</summary>
internal sealed record RatedDuty(VolumeFlow Flow, Length? Head, NpshSupply? Npsh);

/// <summary>Where the inputs stand that a pump's warnings are about.</summary>
/// <param name="Pump">The pump itself.</param>
/// <param name="Supply">What gives it its NPSH.</param>
/// <param name="Motor">Its motor.</param>
internal readonly record struct PumpPaths(string Pump, string Supply, string Motor)
{
    public FieldPath Place => FieldPath.Of(Pump);

    public static PumpPaths AllAt(string pump) => new(pump, pump, pump);

    public static PumpPaths InALine(string pump) => new(pump, "suction.level", pump);
}

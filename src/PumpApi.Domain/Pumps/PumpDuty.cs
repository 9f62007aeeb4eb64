namespace PumpApi.Domain.Pumps;

/// <summary>
/// One unit of any pump at its duty, as far as that is known: a pump with a maker's curve, or one that is being sized.
/// </summary>
public sealed record PumpDuty(int Count, VolumeFlow Flow)
{
    /// <summary>Of a staged pump: how many of its units run.</summary>
    public int? Running { get; init; }

    /// <summary>With the units of a staged pump that stand still.</summary>
    public int InstalledCount { get; init; } = Count;

    public Length? Head { get; init; }

    public Percentage? Efficiency { get; init; }

    public Power? AbsorbedPower { get; init; }

    /// <summary>With the margin taken off.</summary>
    public Length? Npsha { get; init; }

    public Length? Npshr { get; init; }

    public double? SpeedRatio { get; init; }

    public Motor? Motor { get; init; }

    /// <summary>Of the liquid as it passes one unit.</summary>
    public TemperatureDifference? TemperatureRise { get; init; }

    /// <summary>With margins, and without a curve. It sizes the motor.</summary>
    public RatedPoint? Rated { get; init; }

    public Length? RatedNpsha { get; init; }

    /// <summary>The rest of what a maker's curve tells.</summary>
    public UnitDuty? OnCurve { get; init; }

    /// <summary>Of a pump without a curve, on a viscous liquid.</summary>
    public WaterEquivalent? WaterEquivalent { get; init; }

    /// <summary>Of a pump without a curve whose speed is given, on the head of one stage.</summary>
    public SpecificSpeed? SpecificSpeed { get; init; }

    /// <summary>Of a displacement pump.</summary>
    public ReliefDuty? Relief { get; init; }

    /// <summary>Of a reciprocating pump in a line.</summary>
    public Pulsation? Pulsation { get; init; }

    /// <summary>Of a displacement pump with a curve: what it displaces and does not deliver.</summary>
    public VolumeFlow? Slip { get; init; }

    /// <summary>Of such a pump with a set point: what its relief valve returns to its inlet.</summary>
    public VolumeFlow? RelievedFlow { get; init; }

    public static PumpDuty Of(UnitDuty unit) => unit.Assessment.ToDuty();
}

namespace PumpApi.Domain.Pumps;

/// <summary>
/// One unit of any pump at its duty, as far as that is known: a pump with a maker's curve, or one that is being sized.
/// </summary>
public sealed record PumpDuty(int Count, VolumeFlow Flow)
{
    public Length? Head { get; init; }

    public Percentage? Efficiency { get; init; }

    public Power? AbsorbedPower { get; init; }

    /// <summary>With the margin taken off.</summary>
    public Length? Npsha { get; init; }

    public Length? Npshr { get; init; }

    public double? SpeedRatio { get; init; }

    public Motor? Motor { get; init; }

    /// <summary>The rest of what a maker's curve tells.</summary>
    public UnitDuty? OnCurve { get; init; }

    public static PumpDuty Of(UnitDuty unit) =>
        new(unit.Running.Pump.Count, unit.Flow)
        {
            Head = unit.Head,
            Efficiency = unit.Efficiency,
            AbsorbedPower = unit.AbsorbedPower,
            Npshr = unit.Npshr,
            SpeedRatio = unit.Running.Pump.SpeedRatio,
            Motor = unit.Motor,
            OnCurve = unit,
        };

    /// <summary>
    /// Of a pump that has no maker's curve: its power and motor follow from its head and its efficiency.
    /// </summary>
    internal static PumpDuty Of(
        int count,
        VolumeFlow flow,
        Length? head,
        Percentage? efficiency,
        Liquid liquid,
        Drive drive
    )
    {
        var power = head is { } known ? liquid.HydraulicPower(flow, known) / efficiency : null;
        return new PumpDuty(count, flow)
        {
            Head = head,
            Efficiency = efficiency,
            AbsorbedPower = power,
            Motor = drive.MotorFor(power, power),
        };
    }
}

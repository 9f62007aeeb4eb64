namespace PumpApi.Results;

/// <summary>The pump, as used.</summary>
/// <param name="Tag">As given.</param>
/// <param name="Efficiency">On this liquid.</param>
/// <param name="NpshMargin">Taken off NPSHa.</param>
/// <param name="Npshr">As given.</param>
internal sealed record PumpResult(string? Tag, Percentage? Efficiency, Length NpshMargin, Length? Npshr);

/// <summary>The design point with its margins.</summary>
/// <param name="Flow">The raised flow.</param>
/// <param name="TotalHead">The system's head at that flow, then raised.</param>
/// <param name="AbsorbedPower">At that flow and head.</param>
/// <param name="Npsha">At that flow.</param>
/// <param name="MinimumSuctionLevel">The suction level at which NPSHa at that flow equals NPSHr.</param>
internal sealed record RatedResult(
    VolumeFlow Flow,
    Length? TotalHead,
    Power? AbsorbedPower,
    Length? Npsha,
    Length? MinimumSuctionLevel
);

/// <summary>N √Q / H^0.75.</summary>
/// <param name="Metric">In rpm, m3/s and m.</param>
/// <param name="Us">In rpm, gpm and ft.</param>
internal sealed record SpecificSpeedResult(double Metric, double Us)
{
    public static SpecificSpeedResult? Of(SpecificSpeed? speed) =>
        speed is { } known ? new(known.Metric, known.Us) : null;
}

/// <summary>The motor for a load.</summary>
/// <param name="Standard">The series of sizes.</param>
/// <param name="Margin">Added to the load.</param>
/// <param name="RequiredPower">The load with its margin.</param>
/// <param name="NameplatePower">The smallest standard size that is no less, or that of the installed motor.</param>
/// <param name="Rating">Its name, such as 15 kW or 1/3 hp.</param>
/// <param name="InputPower">What it draws at the design flow, or at the duty.</param>
internal record MotorResult(
    MotorStandard Standard,
    Percentage Margin,
    Power RequiredPower,
    Power? NameplatePower,
    string? Rating,
    Power? InputPower
)
{
    public static MotorResult? Of(Motor? motor) =>
        motor is null
            ? null
            : new(
                motor.Standard,
                motor.Margin,
                motor.RequiredPower,
                motor.Size?.Power,
                motor.Size?.Rating,
                motor.InputPower
            );
}

/// <summary>A year of running.</summary>
/// <param name="AnnualEnergy">In kWh, in both unit systems.</param>
/// <param name="AnnualCost">In the currency of the price.</param>
internal sealed record EnergyResult(double AnnualEnergy, double? AnnualCost)
{
    public static EnergyResult? Of(EnergyUse? use) => use is null ? null : new(use.KilowattHours, use.Cost);
}

/// <summary>The same duty on water (based on ANSI/HI 9.6.7).</summary>
/// <param name="Flow">On water.</param>
/// <param name="TotalHead">On water.</param>
/// <param name="EfficiencyFactor">The efficiency on this liquid over that on water.</param>
internal sealed record WaterEquivalentResult(VolumeFlow Flow, Length TotalHead, double EfficiencyFactor)
{
    public static WaterEquivalentResult? Of(WaterEquivalent? duty) =>
        duty is null ? null : new(duty.Flow, duty.TotalHead, duty.EfficiencyFactor);
}

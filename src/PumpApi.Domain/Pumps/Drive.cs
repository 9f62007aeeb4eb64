namespace PumpApi.Domain.Pumps;

/// <summary>A motor that was chosen for a load. Its size is null past the largest of the standard.</summary>
public sealed record Motor(
    MotorStandard Standard,
    Percentage Margin,
    Power RequiredPower,
    MotorSize? Size,
    Power? InputPower
)
{
    internal Warning? RangeWarning(string path) =>
        Size is null
            ? new(
                WarningCode.MotorAboveRange,
                path,
                $"The motor must give {RequiredPower}, and the largest standard size is {MotorSize.Of(Standard)[^1].Rating}."
            )
            : null;
}

/// <summary>What lies between the power supply and the pump's shaft.</summary>
public sealed record Drive
{
    public MotorStandard Standard { get; init; }

    /// <summary>Null is 25% for a load under 22 kW, 15% up to 55 kW and 10% above (based on API 610).</summary>
    public Percentage? Margin
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public Percentage? MotorEfficiency
    {
        get;
        init => field = Guard.Efficiency(value);
    }

    public Percentage TransmissionEfficiency
    {
        get;
        init => field = Guard.Efficiency(value);
    } = Percentage.FromFraction(1);

    public Percentage VfdEfficiency
    {
        get;
        init => field = Guard.Efficiency(value);
    } = Percentage.FromFraction(1);

    internal Power? InputPowerFor(Power? absorbed) =>
        absorbed / TransmissionEfficiency / VfdEfficiency / MotorEfficiency;

    /// <summary>A slowed motor keeps its torque, not its power.</summary>
    internal Power LoadOf(Power absorbed, double speedRatio) =>
        absorbed / TransmissionEfficiency * (1 / Math.Min(1, speedRatio));

    /// <summary>The smallest motor for one absorbed power, and what it draws at another. Null unless the first is known and above 0.</summary>
    internal Motor? MotorFor(Power? sizedOn, Power? running, double speedRatio = 1)
    {
        if (sizedOn is not { Watts: > 0 } absorbed)
            return null;
        var load = LoadOf(absorbed, speedRatio);
        var margin = Margin
            ?? Percentage.FromPercent(
                load.Kilowatts.IsUnder(22) ? 25
                : load.Kilowatts.Exceeds(55) ? 10
                : 15
            );
        var required = load * (1 + margin.Fraction);
        return new Motor(
            Standard,
            margin,
            required,
            Array.Find(MotorSize.Of(Standard), size => !required.Watts.Exceeds(size.Power.Watts)),
            InputPowerFor(running)
        );
    }
}

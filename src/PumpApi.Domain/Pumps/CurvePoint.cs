namespace PumpApi.Domain.Pumps;

/// <summary>A point of a maker's curve.</summary>
public sealed record CurvePoint(VolumeFlow Flow, Length Head)
{
    public VolumeFlow Flow
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Flow, nameof(Flow));

    public Length Head
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Head, nameof(Head));

    /// <summary>As stated, else as <see cref="Power"/> gives it.</summary>
    public Percentage? Efficiency
    {
        get => StatedEfficiency ?? (Power is { } power ? EfficiencyOf(Flow, Head, power) : null);
        init => StatedEfficiency = Guard.NotNegative(value);
    }

    public Percentage? StatedEfficiency { get; private init; }

    /// <summary>Shaft power at specific gravity 1.</summary>
    public Power? Power
    {
        get;
        init => field = Guard.Positive(value);
    }

    public Length? Npshr
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>The efficiency that a shaft power at specific gravity 1 amounts to.</summary>
    public static Percentage EfficiencyOf(VolumeFlow flow, Length head, Power power) =>
        Percentage.FromFraction(
            Physics.ReferenceDensity * Physics.Gravity * flow.CubicMetersPerSecond * head.Meters / power.Watts
        );

    internal CurvePoint Scaled(double flowFactor, double headFactor, double efficiencyFactor = 1) =>
        new(Flow * flowFactor, Head * headFactor)
        {
            Efficiency = Efficiency is { } efficiency
                ? Percentage.FromFraction(efficiency.Fraction * efficiencyFactor)
                : null,
            Power = headFactor > 0 ? Power * (flowFactor * headFactor / efficiencyFactor) : null,
        };
}

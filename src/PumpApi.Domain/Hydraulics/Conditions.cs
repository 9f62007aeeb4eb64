namespace PumpApi.Domain.Hydraulics;

/// <summary>What holds throughout a system: the liquid, the site and the methods.</summary>
public sealed record Conditions(Liquid Liquid)
{
    public AbsolutePressure BarometricPressure
    {
        get;
        init => field = Guard.Positive(value);
    } = Atmosphere.SeaLevel;

    /// <summary>Under this, solids settle.</summary>
    public Velocity? MinVelocity
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public FrictionMethod FrictionMethod { get; init; }

    public FittingMethod FittingMethod { get; init; }
}

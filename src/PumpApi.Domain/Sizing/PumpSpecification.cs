namespace PumpApi.Domain.Sizing;

/// <summary>What is known of a pump before a maker's curve is.</summary>
public sealed record PumpSpecification
{
    public static PumpSpecification Unknown { get; } = new();

    /// <summary>On this liquid. It wins over <see cref="WaterEfficiency"/>.</summary>
    public Percentage? Efficiency
    {
        get;
        init => field = Guard.Efficiency(value);
    }

    /// <summary>The catalogue's, to be derated for viscosity.</summary>
    public Percentage? WaterEfficiency
    {
        get;
        init => field = Guard.Efficiency(value);
    }

    /// <summary>Head taken off NPSHa.</summary>
    public Length NpshMargin
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public Length? Npshr
    {
        get;
        init => field = Guard.Positive(value);
    }

    public RotationalSpeed? Speed
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Of one unit with its motor, its liquid and any flywheel.</summary>
    public Inertia? Inertia
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>For a surge. Without one the valve is ideal, and its slam is not checked.</summary>
    public CheckValve? CheckValve { get; init; }

    /// <summary>Of the liquid as it passes the pump. Null is 8 K.</summary>
    public TemperatureDifference? MaxTemperatureRise
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The least continuous flow of one unit.</summary>
    public VolumeFlow? MinFlow
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public int Stages
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    public bool DoubleSuction { get; init; }

    /// <summary>For a piston or plunger pump. It needs <see cref="Speed"/>.</summary>
    public Reciprocating? Reciprocating { get; init; }

    /// <summary>It is reciprocating wherever <see cref="Reciprocating"/> is given.</summary>
    public PumpType Type
    {
        get => Reciprocating is null ? field : PumpType.Reciprocating;
        init;
    }

    /// <summary>Of a displacement pump.</summary>
    public PumpRelief? Relief { get; init; }

    /// <summary>
    /// All that bears on NPSHa once makers' curves stand for the pump. Of several reciprocating pumps, the
    /// hungriest is taken to draw the whole flow.
    /// </summary>
    internal PumpSpecification ForNpshOf(PumpStation station) =>
        new()
        {
            NpshMargin = NpshMargin,
            Reciprocating = station.MostAccelerating?.Reciprocating,
            Speed = station.MostAccelerating?.Speed,
        };
}

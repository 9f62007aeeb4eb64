namespace PumpApi.Domain.Networks.Epanet;

/// <summary>What is asked of a file, beyond what it says itself.</summary>
public sealed record FileUse
{
    /// <summary>Of the water, for NPSHa alone.</summary>
    public Temperature Temperature { get; init; } = Temperature.FromCelsius(20);

    /// <summary>What each pump's motor is chosen by.</summary>
    public Drive Drive { get; init; } = new();

    /// <summary>For every junction with a demand.</summary>
    public StatedPressure? RequiredPressure { get; init; }

    /// <summary>The greatest gauge pressure that any pipe may stand at. Without it the pipes are not checked.</summary>
    public GaugePressure? PressureRating
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>By the ids of the file's pumps that they stand in for.</summary>
    public IReadOnlyDictionary<string, PumpOffer> Offers { get; init; } = new Dictionary<string, PumpOffer>();

    /// <summary>In place of the file's hydraulic step. It is rounded to whole seconds.</summary>
    public Period? TimeStep
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>By the ids of the pipes that have another rating than <see cref="PressureRating"/>.</summary>
    public IReadOnlyDictionary<string, GaugePressure> PipeRatings { get; init; } =
        new Dictionary<string, GaugePressure>();
}

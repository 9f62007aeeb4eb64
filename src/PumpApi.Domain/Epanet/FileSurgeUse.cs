namespace PumpApi.Domain.Networks.Epanet;

/// <summary>What a surge needs of one of a file's pumps, which keeps the file's curve.</summary>
/// <param name="Link">Its id.</param>
public sealed record FilePumpFacts(string Link)
{
    /// <summary>That of the file's curve. A pump that trips needs it.</summary>
    public RotationalSpeed? CurveSpeed
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>With its motor, its liquid and any flywheel. Null is estimated.</summary>
    public Inertia? Inertia
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Null is ideal.</summary>
    public CheckValve? CheckValve { get; init; }
}

/// <summary>What a surge needs, and a file does not say.</summary>
/// <param name="WaveSpeed">Of every pipe that has no other.</param>
public sealed record FileSurgeUse(Velocity WaveSpeed)
{
    public Velocity WaveSpeed
    {
        get;
        init => field = Guard.Positive(value);
    } = Guard.Positive(WaveSpeed, nameof(WaveSpeed));

    /// <summary>By the ids of the pipes that have another.</summary>
    public IReadOnlyDictionary<string, Velocity> WaveSpeeds { get; init; } = new Dictionary<string, Velocity>();

    /// <summary>
    /// A fault names one by its index here. A maker's pump that stands in for a file's brings its own facts.
    /// </summary>
    public IReadOnlyList<FilePumpFacts> Pumps { get; init; } = [];
}

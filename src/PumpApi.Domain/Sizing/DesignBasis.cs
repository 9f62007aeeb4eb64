namespace PumpApi.Domain.Sizing;

/// <summary>What a pump is sized for, besides its system and its flow.</summary>
public sealed record DesignBasis
{
    public PumpSpecification Pump { get; init; } = PumpSpecification.Unknown;

    public Margins? Margins { get; init; }

    public Drive Drive { get; init; } = new();

    public Operation? Operation { get; init; }

    /// <summary>
    /// The flow that the equipment's losses were stated for, where a case has another. Only a pump's curve could
    /// say how far a control valve is open at that other flow.
    /// </summary>
    public VolumeFlow? StatedFlow { get; init; }
}

/// <summary>What is added to the design flow, and then to the head at that flow, to give the rated point.</summary>
public sealed record Margins(Percentage Flow, Percentage Head)
{
    public Percentage Flow { get; } = Guard.NotNegative(Flow, nameof(Flow));

    public Percentage Head { get; } = Guard.NotNegative(Head, nameof(Head));

    internal VolumeFlow Raise(VolumeFlow flow) => flow * (1 + Flow.Fraction);

    /// <summary>The system at the raised flow, with its head then raised too.</summary>
    internal HeadPoint Raise(VolumeFlow flow, PipingSystem system) =>
        new(Raise(flow), system.TotalHeadAt(Raise(flow)) * (1 + Head.Fraction));
}

namespace PumpApi.Domain.Sizing;

/// <summary>What a pump is sized for, besides its system and its flow.</summary>
public sealed record DesignBasis
{
    public PumpSpecification Pump { get; init; } = PumpSpecification.Unknown;

    public Margins? Margins { get; init; }

    public Drive Drive { get; init; } = new();

    public Operation? Operation { get; init; }
}

/// <summary>What is added to the design flow, and then to the head at that flow, to give the rated point.</summary>
public sealed record Margins(Percentage Flow, Percentage Head)
{
    public Percentage Flow { get; } = Guard.NotNegative(Flow, nameof(Flow));

    public Percentage Head { get; } = Guard.NotNegative(Head, nameof(Head));

    internal VolumeFlow Raise(VolumeFlow flow) => flow * (1 + Flow.Fraction);
}

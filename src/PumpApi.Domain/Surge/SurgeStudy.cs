namespace PumpApi.Domain.Surge;

/// <summary>What a study looks for the least value of.</summary>
public enum SurgeUnknown
{
    /// <summary>Of the first air vessel.</summary>
    GasVolume,

    /// <summary>Of the first pump that trips. Those of the others keep their proportion to it.</summary>
    Inertia,

    /// <summary>Of an event that has one.</summary>
    Time,

    /// <summary>The whole size of the first air vessel, which has a precharge, such that a fifth of it stays liquid.</summary>
    Volume,
}

/// <summary>Events, the protection against them, and the limits that it must keep.</summary>
public sealed record SurgeStudy(SurgeEvent Event)
{
    public IReadOnlyList<Device> Protection { get; init; } = [];

    public SurgeLimits Limits { get; init; } = new();

    /// <summary>Null runs until it has settled.</summary>
    public Time? Duration
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The greatest step.</summary>
    public Time? TimeStep
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Its stated value is then not used.</summary>
    public SurgeUnknown? Find { get; init; }

    /// <summary>Also runs it without its protection, for a chart.</summary>
    public bool ComparesUnprotected { get; init; }

    /// <summary>
    /// For a search for a time: the index of its event. By default that is the first which takes a time.
    /// </summary>
    public int? SoughtEvent { get; init; }

    /// <summary>The place that the long section starts at: a node's id, or in a line a segment's name.</summary>
    public string? SectionFrom { get; init; }

    /// <summary>The place that it ends at.</summary>
    public string? SectionTo { get; init; }

    /// <see cref="Event"/>, and then the others as they were given.
    public IReadOnlyList<SurgeEvent> Events => [Event, .. FurtherEvents ?? []];

    /// <summary>In a search for an inertia: what that of each pump that trips is multiplied by.</summary>
    internal double? InertiaFactor { get; init; }

    internal bool CheckValvesFail => Events.Any(happening => happening.CheckValvesFail);

    /// <summary>With their indexes. Those that start together keep their order.</summary>
    internal IEnumerable<(int Index, SurgeEvent Event)> EventsInTurn =>
        Events.Index().OrderBy(happening => happening.Item.Start.Seconds);

    /// <summary>Null where the event was not given in a list.</summary>
    private IReadOnlyList<SurgeEvent>? FurtherEvents { get; init; }

    /// <summary>A study of several events, in any order.</summary>
    /// <exception cref="ArgumentException">There is none.</exception>
    public static SurgeStudy Of(IReadOnlyList<SurgeEvent> events) =>
        events.Count > 0
            ? new(events[0]) { FurtherEvents = [.. events.Skip(1)] }
            : throw new ArgumentException("It needs an event.", nameof(events));

    internal string PathOfEvent(int index) => FurtherEvents is null ? "event" : $"events[{index}]";

    internal SurgeStudy WithEvent(int index, SurgeEvent happening) =>
        index == 0
            ? this with
            {
                Event = happening,
            }
            : this with
            {
                FurtherEvents = [.. Events.Select((old, place) => place == index ? happening : old).Skip(1)],
            };

    /// <summary>Null where the run does not converge.</summary>
    /// <exception cref="SurgeInputException">It does not fit the system, or takes too much work.</exception>
    public SurgeRecord? Run(SurgeSystem system, CancellationToken cancellation = default) =>
        new SurgeAnalysis(system, this, cancellation).Run();
}

namespace PumpApi.Inputs.Surges;

/// <summary>The study of a surge, in a line or in a network.</summary>
internal sealed class SurgeInput
{
    internal const int MostDevices = 50;
    internal const int MostEvents = 20;
    internal const double MostSeconds = 86_400;

    /// <summary>What happens. Give this or events.</summary>
    [BodyOnly, Excludes(nameof(Events))]
    public EventInput? Event { get; set; }

    /// <summary>
    /// In place of event: several, each with its start. A later one takes its pump or valve over from where it is.
    /// </summary>
    [BodyOnly, MaxLength(MostEvents)]
    public List<EventInput>? Events { get; set; }

    /// <summary>Air vessels, surge tanks, air valves and relief valves.</summary>
    [BodyOnly, MaxLength(MostDevices)]
    public List<DeviceInput>? Protection { get; set; }

    /// <summary>For every pipe.</summary>
    [BodyOnly]
    public SurgeLimitsInput? Limits { get; set; }

    /// <summary>Looks for the least value from which on all limits hold.</summary>
    public SurgeUnknown? Find { get; set; }

    /// <summary>Default: until it has settled.</summary>
    [Within(1e-3, MostSeconds)]
    public Time? Duration { get; set; }

    /// <summary>The greatest step, for a study of the grid.</summary>
    [Within(1e-7, 100)]
    public Time? TimeStep { get; set; }

    /// <summary>That whose time a search seeks: the first that has none.</summary>
    internal EventInput? SoughtEvent =>
        Find == SurgeUnknown.Time ? AllEvents.Find(happening => happening.LacksItsTime) : null;

    private List<EventInput> AllEvents => Events ?? (Event is null ? [] : [Event]);

    internal SurgeStudy ToStudy() =>
        (
            Events is null
                ? new SurgeStudy(Given(Event).ToEvent())
                : SurgeStudy.Of(Events.ConvertAll(happening => happening.ToEvent()))
        ) with
        {
            SoughtEvent = SoughtEvent is { } sought ? AllEvents.IndexOf(sought) : null,
            Protection = Protection?.ConvertAll(device => device.ToDevice()) ?? [],
            Limits = Limits?.ToLimits() ?? new SurgeLimits(),
            Find = Find,
            Duration = Duration,
            TimeStep = TimeStep,
        };
}

internal sealed class SurgeInputValidator : AbstractValidator<SurgeInput>
{
    public SurgeInputValidator()
    {
        RuleFor(study => study.Event).Needed("what happens, such as a pumpTrip").When(study => study.Events is null);
        RuleFor(study => study.Event).CheckedBy(new EventValidator());
        RuleFor(study => study.Events).NeededWithItems("one event or more").When(study => study.Events is not null);
        RuleFor(study => study.Events).EachCheckedBy(new EventValidator());
        RuleFor(study => study.Protection).EachCheckedBy(new DeviceValidator());
        RuleFor(study => study.Limits)
            .RefusedIf(study => study.Limits?.MinPressure?.Pascals >= study.Limits?.MaxPressure?.Pascals)
            .WithMessage("Its minPressure must be under its maxPressure.");
    }
}

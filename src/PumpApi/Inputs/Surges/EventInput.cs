namespace PumpApi.Inputs.Surges;

internal enum SurgeEventType
{
    PumpTrip,
    PumpStop,
    ValveClosure,
    PumpStart,
    ValveOpening,
}

/// <summary>Something that happens to pumps or to a valve.</summary>
internal sealed class EventInput
{
    /// <summary>The motors lose power, a drive stops or starts the pumps, or a valve closes or opens.</summary>
    [Required]
    public SurgeEventType? Type { get; set; }

    /// <summary>The ids of their links, or their tags. Default: all that run; for a start, those stopped before, or else all at rest.</summary>
    [MaxLength(1000)]
    public List<string>? Pumps { get; set; }

    /// <summary>When it begins. Default: 0.</summary>
    [Within(0, SurgeInput.MostSeconds)]
    public Time? Start { get; set; }

    /// <summary>That moves: the name of equipment, or the id of a link with a valve. It must lose some head.</summary>
    public string? Valve { get; set; }

    /// <summary>In which the speed or the Kv goes to its end, in a straight line.</summary>
    [Within(0, SurgeInput.MostSeconds), Excludes(nameof(Schedule))]
    public Time? Time { get; set; }

    /// <summary>Of a closure, in place of time. Its points are joined by straight lines.</summary>
    [MaxLength(100)]
    public List<OpeningInput>? Schedule { get; set; }

    /// <summary>True lets no check valve hold, so that pumps may turn backwards.</summary>
    public bool? CheckValvesFail { get; set; }

    internal bool IsOfAValve => Type is SurgeEventType.ValveClosure or SurgeEventType.ValveOpening;

    /// <summary>It takes a time and states none, so that a search may seek it.</summary>
    internal bool LacksItsTime => Type != SurgeEventType.PumpTrip && Time is null;

    internal SurgeEvent ToEvent()
    {
        SurgeEvent happening = Type switch
        {
            SurgeEventType.PumpTrip => new PumpTrip(Pumps),
            SurgeEventType.PumpStop => new PumpStop(Time ?? default, Pumps),
            SurgeEventType.PumpStart => new PumpStart(Time ?? default, Pumps),
            SurgeEventType.ValveOpening => new ValveOpening(Given(Valve), Time ?? default),
            _ when Schedule is null => new ValveClosure(Given(Valve), Time ?? default),
            _ => new ValveClosure(
                Given(Valve),
                Schedule.ConvertAll(point => new Opening(Given(point.Time), Given(point.Opening)))
            ),
        };
        return happening with { Start = Start ?? default, CheckValvesFail = CheckValvesFail ?? false };
    }
}

/// <summary>A point of a valve's schedule.</summary>
internal sealed class OpeningInput
{
    /// <summary>From its event's start.</summary>
    [Required, Within(0, SurgeInput.MostSeconds)]
    public Time? Time { get; set; }

    /// <summary>Its Kv, in percent of that at the start.</summary>
    [Required, Within(0, 1000)]
    public Percentage? Opening { get; set; }
}

internal sealed class EventValidator : AbstractValidator<EventInput>
{
    public EventValidator()
    {
        RuleFor(input => input.Type).Needed("pumpTrip, pumpStop, pumpStart, valveClosure or valveOpening");
        RuleFor(input => input.Valve)
            .Needed("the name of the equipment, or the id of the link, that moves")
            .When(input => input.IsOfAValve);
        RuleFor(input => input.Pumps)
            .Refused("Is for a trip, a stop or a start. While a valve moves, the pumps run on.")
            .When(input => input.IsOfAValve);
        RuleFor(input => input.Valve)
            .Refused("Is for a valveClosure or a valveOpening.")
            .When(input => input is { Type: not null, IsOfAValve: false });
        RuleFor(input => input.Schedule)
            .Refused("Is for a valveClosure.")
            .When(input => input.Type is not (null or SurgeEventType.ValveClosure));
        RuleFor(input => input.Time)
            .Refused("Is for a stop or a closure, a start or an opening. A pump that trips runs down on its inertia.")
            .When(input => input.Type == SurgeEventType.PumpTrip);
        RuleFor(input => input.Time)
            .Needed("how long it takes, which may be 0; or find: time")
            .When(
                (input, context) =>
                    input is { Type: not null, LacksItsTime: true, Schedule: null }
                    && context.Request<SurgeInput>().SoughtEvent != input
            );
        RuleFor(input => input.Schedule)
            .NeededWithItems("one point or more")
            .RefusedIf(input =>
                Given(input.Schedule)
                    .Zip(Given(input.Schedule).Skip(1))
                    .Any(leg => leg.Second.Time?.Seconds < leg.First.Time?.Seconds)
            )
            .WithMessage("Its times must not fall. Give its points in order.")
            .When(input => input is { Type: SurgeEventType.ValveClosure, Schedule: not null });
        RuleForEach(input => input.Schedule)
            .ChildRules(point =>
            {
                point.RuleFor(input => input.Time).Needed("the time from the start");
                point.RuleFor(input => input.Opening).Needed("the Kv in percent of that at the start");
            });
    }
}

namespace PumpApi.Inputs.Surges;

internal enum SurgeEventType
{
    PumpTrip,
    PumpStop,
    ValveClosure,
}

/// <summary>What happens at time 0.</summary>
internal sealed class EventInput
{
    /// <summary>The motors lose power, a drive stops the pumps, or a valve closes while they run on.</summary>
    [Required]
    public SurgeEventType? Type { get; set; }

    /// <summary>Those that trip or stop: the ids of their links, or their tags. Default: all that run.</summary>
    [MaxLength(1000)]
    public List<string>? Pumps { get; set; }

    /// <summary>That closes: the name of equipment, or the id of a link with a valve. It must lose some head.</summary>
    public string? Valve { get; set; }

    /// <summary>In which the speed or the Kv falls to 0, in a straight line.</summary>
    [Within(0, SurgeInput.MostSeconds), Excludes(nameof(Schedule))]
    public Time? Time { get; set; }

    /// <summary>Of a closure, in place of time. Its points are joined by straight lines.</summary>
    [MaxLength(100)]
    public List<OpeningInput>? Schedule { get; set; }

    /// <summary>True lets no check valve hold, so that pumps may turn backwards.</summary>
    public bool? CheckValvesFail { get; set; }

    internal SurgeEvent ToEvent()
    {
        SurgeEvent happening = Type switch
        {
            SurgeEventType.PumpTrip => new PumpTrip(Pumps),
            SurgeEventType.PumpStop => new PumpStop(Time ?? default, Pumps),
            _ when Schedule is null => new ValveClosure(Given(Valve), Time ?? default),
            _ => new ValveClosure(
                Given(Valve),
                Schedule.ConvertAll(point => new Opening(Given(point.Time), Given(point.Opening)))
            ),
        };
        return happening with { CheckValvesFail = CheckValvesFail ?? false };
    }
}

/// <summary>A point of a valve's schedule.</summary>
internal sealed class OpeningInput
{
    /// <summary>From the start.</summary>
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
        RuleFor(input => input.Type).Needed("pumpTrip, pumpStop or valveClosure");
        RuleFor(input => input.Valve)
            .Needed("the name of the equipment, or the id of the link, that closes")
            .When(input => input.Type == SurgeEventType.ValveClosure);
        RuleFor(input => input.Pumps)
            .Refused("Is for a trip or a stop. In a closure the pumps run on.")
            .When(input => input.Type == SurgeEventType.ValveClosure);
        RuleFor(input => input.Valve)
            .Refused("Is for a valveClosure.")
            .When(input => input.Type is SurgeEventType.PumpTrip or SurgeEventType.PumpStop);
        RuleFor(input => input.Schedule)
            .Refused("Is for a valveClosure.")
            .When(input => input.Type is SurgeEventType.PumpTrip or SurgeEventType.PumpStop);
        RuleFor(input => input.Time)
            .Refused("Is for a stop or a closure. A pump that trips runs down on its inertia.")
            .When(input => input.Type == SurgeEventType.PumpTrip);
        RuleFor(input => input.Time)
            .Needed("how long it takes, which may be 0; or find: time")
            .When(
                (input, context) =>
                    input is { Type: SurgeEventType.PumpStop or SurgeEventType.ValveClosure, Schedule: null }
                    && context.Request<SurgeInput>().Find != SurgeUnknown.Time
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

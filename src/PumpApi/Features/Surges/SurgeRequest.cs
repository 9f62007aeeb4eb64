namespace PumpApi.Features.Surges;

/// <summary>A system with its design flow or its pumps, and an event.</summary>
[Needs("suction", "discharge")]
internal sealed class SurgeRequest : OperatingPointRequest, ISurgeStart
{
    /// <summary>With them the surge starts from their duty, as /operating-point finds it.</summary>
    [MaxLength(20)]
    public new List<CurvePumpInput>? Pumps
    {
        get => base.Pumps;
        set => base.Pumps = value;
    }

    /// <summary>What happens at time 0.</summary>
    [Required]
    public EventInput? Event { get; set; }

    /// <summary>Air vessels, air valves and relief valves.</summary>
    [MaxLength(SurgeRules.MostDevices)]
    public List<DeviceInput>? Protection { get; set; }

    /// <summary>For every pipe.</summary>
    public SurgeLimitsInput? Limits { get; set; }

    /// <summary>Looks for the least value from which on all limits hold.</summary>
    public SurgeUnknown? Find { get; set; }

    /// <summary>Default: until the event, the tripped pumps' flow and each vessel's swing have ended, and five return times more.</summary>
    [Within(1e-3, SurgeRules.MostSeconds)]
    public Time? Duration { get; set; }

    /// <summary>The greatest step, for a study of the grid.</summary>
    [Within(1e-7, 100)]
    public Time? TimeStep { get; set; }

    SteadyStart ISurgeStart.Start(CancellationToken aborted)
    {
        if (Pumps is null)
        {
            var sizing = ToSizing();
            return new SteadyStart(
                DutyStatus.Ok,
                this.WarningsOf(sizing),
                sizing.Piping.Conditions,
                SurgeSystem.Of(sizing)
            );
        }

        var point = ToOperatingPoint();
        return new SteadyStart(point.Status, this.WarningsOf(point), point.System.Conditions, SurgeSystem.Of(point));
    }
}

internal sealed class SurgeValidator : OptionalPumpsValidator<SurgeRequest>
{
    public SurgeValidator()
    {
        this.AddSurgeRules();
        RuleFor(request => request.Pump!.Inertia)
            .Refused("Is for a pump without a curve. Give each of pumps its own.")
            .When(request => request is { Pump: not null, Pumps: not null });
    }
}

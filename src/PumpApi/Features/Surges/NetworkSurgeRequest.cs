namespace PumpApi.Features.Surges;

/// <summary>A network, and an event. Its tanks and patterns stand as at time 0.</summary>
internal sealed class NetworkSurgeRequest : NetworkRequest, ISurgeStart
{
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
    public new Time? Duration { get; set; }

    /// <summary>The greatest step, for a study of the grid.</summary>
    [Within(1e-7, 100)]
    public Time? TimeStep { get; set; }

    SteadyStart ISurgeStart.Start(CancellationToken aborted)
    {
        var answer = new NetworkJob(this).Solve(new WorkBudget(aborted));
        return new SteadyStart(
            answer.Status,
            answer.Warnings,
            answer.Solution.Network.Conditions,
            SurgeSystem.Of(answer.Solution)
        );
    }
}

internal sealed class NetworkSurgeValidator : NetworkValidator<NetworkSurgeRequest>
{
    public NetworkSurgeValidator()
    {
        this.AddSurgeRules();
        RuleFor(request => request.SystemCurve).Refused("Has no part in a surge. Ask /network for it.");
    }
}

namespace PumpApi.Inputs.Surges;

/// <summary>The study of a surge, in a line or in a network.</summary>
internal sealed class SurgeInput
{
    internal const int MostDevices = 50;
    internal const double MostSeconds = 86_400;

    /// <summary>What happens at time 0.</summary>
    [Required]
    public EventInput? Event { get; set; }

    /// <summary>Air vessels, air valves and relief valves.</summary>
    [MaxLength(MostDevices)]
    public List<DeviceInput>? Protection { get; set; }

    /// <summary>For every pipe.</summary>
    public SurgeLimitsInput? Limits { get; set; }

    /// <summary>Looks for the least value from which on all limits hold.</summary>
    public SurgeUnknown? Find { get; set; }

    /// <summary>Default: until the event, the tripped pumps' flow and each vessel's swing have ended, and five return times more.</summary>
    [Within(1e-3, MostSeconds)]
    public Time? Duration { get; set; }

    /// <summary>The greatest step, for a study of the grid.</summary>
    [Within(1e-7, 100)]
    public Time? TimeStep { get; set; }

    internal SurgeStudy ToStudy() =>
        new(Given(Event).ToEvent())
        {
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
        RuleFor(study => study.Event).Needed("what happens, such as a pumpTrip").CheckedBy(new EventValidator());
        RuleFor(study => study.Protection).EachCheckedBy(new DeviceValidator());
        RuleFor(study => study.Limits)
            .RefusedIf(study => study.Limits?.MinPressure?.Pascals >= study.Limits?.MaxPressure?.Pascals)
            .WithMessage("Its minPressure must be under its maxPressure.");
    }
}

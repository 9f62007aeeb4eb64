namespace PumpApi.Inputs.Surges;

/// <summary>What the study of a line and of a network share.</summary>
internal interface ISurgeRequest
{
    EventInput? Event { get; }

    List<DeviceInput>? Protection { get; }

    SurgeLimitsInput? Limits { get; }

    SurgeUnknown? Find { get; }

    Time? Duration { get; }

    Time? TimeStep { get; }
}

/// <summary>Gauge pressures that every pipe must keep.</summary>
internal sealed class SurgeLimitsInput
{
    /// <summary>A segment's own rating holds too. Default: none.</summary>
    [Within(0, 10_000)]
    public GaugePressure? MaxPressure { get; set; }

    /// <summary>Default: -0.5 barg.</summary>
    [Within(-1.1, 10_000)]
    public GaugePressure? MinPressure { get; set; }

    /// <summary>By which a surge may pass a segment's rating. Default: 0.</summary>
    [Margin]
    public Percentage? SurgeAllowance { get; set; }

    internal SurgeLimits ToLimits()
    {
        var limits = new SurgeLimits { MaxPressure = MaxPressure, Allowance = SurgeAllowance ?? default };
        return MinPressure is { } least ? limits with { MinPressure = least } : limits;
    }
}

internal static class SurgeRules
{
    public const int MostDevices = 50;
    public const double MostSeconds = 86_400;

    public static void AddSurgeRules<T>(this AbstractValidator<T> validator)
        where T : ISurgeRequest
    {
        validator
            .RuleFor(request => request.Event)
            .Needed("what happens, such as a pumpTrip")
            .CheckedBy(new EventValidator());
        validator.RuleFor(request => request.Protection).EachCheckedBy(new DeviceValidator());
        validator
            .RuleFor(request => request.Limits)
            .RefusedIf(request => request.Limits?.MinPressure?.Pascals >= request.Limits?.MaxPressure?.Pascals)
            .WithMessage("Its minPressure must be under its maxPressure.");
    }

    public static SurgeStudy ToStudy(this ISurgeRequest request) =>
        new(Given(request.Event).ToEvent())
        {
            Protection = request.Protection?.ConvertAll(device => device.ToDevice()) ?? [],
            Limits = request.Limits?.ToLimits() ?? new SurgeLimits(),
            Find = request.Find,
            Duration = request.Duration,
            TimeStep = request.TimeStep,
        };
}

namespace PumpApi.Features.Surges;

/// <summary>A system with its design flow or its pumps, and an event.</summary>
[Needs("suction", "discharge")]
internal sealed class SurgeRequest : LineRequest<PumpedLineInput>, ISurgeRequest
{
    [Part]
    public SurgeInput Study { get; } = new();

    UnitsRequest ISurgeRequest.Site => System;

    SteadyStart ISurgeRequest.Start(CancellationToken aborted) => SteadyStart.Of(System, Study.ToStudy());
}

internal sealed class SurgeValidator : LineRequestValidator<SurgeRequest, PumpedLineInput>
{
    public SurgeValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new OptionalPumpsValidator());
        RuleFor(request => request.Study).CheckedInPlace(new SurgeInputValidator());
        RuleFor(request => request.System.Pump!.Inertia)
            .Refused("Is for a pump without a curve. Give each of pumps its own.")
            .When(request => request.System is { Pump: not null, Pumps: not null })
            .OverridePropertyName("Pump.Inertia");
        RuleFor(request => request.System.Pump!.CheckValve)
            .Refused("Is for a pump without a curve. Give each of pumps its own.")
            .When(request => request.System is { Pump: not null, Pumps: not null })
            .OverridePropertyName("Pump.CheckValve");
    }
}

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
        RuleFor(request => request.System).CheckedInPlace(new SurgedLineValidator());
    }
}

namespace PumpApi.Features.Surges;

/// <summary>A network, and an event. Its tanks and patterns stand as at time 0.</summary>
internal sealed class NetworkSurgeRequest : SystemRequest<NetworkInput>, ISurgeRequest
{
    [Part]
    public SurgeInput Study { get; } = new();

    /// <summary>It is not used here. One file may serve for a run and for a surge.</summary>
    [Part]
    public ReportingInput Reporting { get; } = new();

    UnitsRequest ISurgeRequest.Site => System;

    internal override bool NeedsHoursOfOperation => !System.ChangesWithTime;

    SteadyStart ISurgeRequest.Start(CancellationToken aborted) => SteadyStart.Of(System, new WorkBudget(aborted));
}

internal sealed class NetworkSurgeValidator : AbstractValidator<NetworkSurgeRequest>
{
    public NetworkSurgeValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new NetworkInputValidator());
        RuleFor(request => request.Reporting).CheckedInPlace(new ReportingValidator());
        RuleFor(request => request.Study).CheckedInPlace(new SurgeInputValidator());
        RuleFor(request => request.System.SystemCurve)
            .Refused("Has no part in a surge. Ask /network for it.")
            .OverridePropertyName("SystemCurve");
    }
}

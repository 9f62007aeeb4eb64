using PumpApi.Inputs.Files;

namespace PumpApi.Features.Surges;

/// <summary>
/// An EPANET file, and events. The surge starts from the file's state at one time, and its controls and rules
/// do not act during it.
/// </summary>
internal sealed class EpanetSurgeRequest : FileRequest<SurgeFileInput>, ISurgeRequest
{
    [Part]
    public SurgeInput Study { get; } = new();

    UnitsRequest ISurgeRequest.Site => System;

    internal override long Effort => RunRules.Effort;

    SteadyStart ISurgeRequest.Start(CancellationToken aborted) => SteadyStart.Of(System, new WorkBudget(aborted));

    internal SurgeResponse Run(CancellationToken aborted) =>
        new SurgeJob(
            this,
            IsDrawn,
            new SurgeQuery
            {
                Table = System.Table,
                From = System.From,
                To = System.To,
            }
        ).Run(aborted);
}

internal sealed class EpanetSurgeValidator : AbstractValidator<EpanetSurgeRequest>
{
    public EpanetSurgeValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new SurgeFileValidator());
        RuleFor(request => request.Study).CheckedInPlace(new SurgeInputValidator());
    }
}

namespace PumpApi.Features.Runs;

/// <summary>A network with its tanks, patterns and switches, which is run through time.</summary>
internal sealed class SimulationRequest : SystemRequest<NetworkInput>
{
    [Part]
    public RunInput Study { get; } = new();

    /// <summary>Repeats the run with each of some pumps in one link, and ranks them.</summary>
    public CandidatesInput? Candidates { get; set; }

    internal override bool NeedsHoursOfOperation => false;
}

internal sealed class SimulationValidator : AbstractValidator<SimulationRequest>
{
    public SimulationValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new NetworkInputValidator());
        RuleFor(request => request.Study.Reporting).CheckedInPlace(new ReportingValidator());
        RuleFor(request => request.Candidates).CheckedBy(new CandidatesValidator());
    }
}

namespace PumpApi.Features.Runs;

/// <summary>A network with its tanks, patterns and switches, which is run through time.</summary>
internal sealed class SimulationRequest : NetworkRequest, IHasPumps
{
    /// <summary>Repeats the run with each of some pumps in one link, and ranks them.</summary>
    public CandidatesInput? Candidates { get; set; }

    IEnumerable<string> IHasPumps.PumpIds =>
        Links?.Where(link => link.Pump is not null).Select(link => link.Id).OfType<string>() ?? [];

    internal override bool NeedsHoursOfOperation => false;
}

internal sealed class SimulationValidator : NetworkValidator<SimulationRequest>
{
    public SimulationValidator() => RuleFor(request => request.Candidates).CheckedBy(new CandidatesValidator());
}

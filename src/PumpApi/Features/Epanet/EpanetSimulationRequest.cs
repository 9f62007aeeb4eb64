using PumpApi.Domain.Networks.Epanet;
using PumpApi.Inputs.Files;

namespace PumpApi.Features.Epanet;

/// <summary>An EPANET file that is run through time. A field that the query has too may stand in either place.</summary>
internal sealed class EpanetSimulationRequest : FileRequest<SteadyFileInput>
{
    [Part]
    public RunInput Study { get; } = new();

    /// <summary>Repeats the run with each of some pumps in one link, and ranks them.</summary>
    [BodyOnly]
    public CandidatesInput? Candidates { get; set; }

    internal override bool IsRun => true;

    internal RunResponse Run(WorkBudget budget) =>
        NetworkResponse.Solve(() =>
        {
            var file = Given(System.File);
            var (options, use) = (ToOptions(file), System.ToUse());
            var record = file.Run(options, use, budget);
            var forOffers = new RunOptions(options.Duration, options.ReportStep);
            FileUse With(PumpOffer offer, string link) =>
                use with
                {
                    Offers = new Dictionary<string, PumpOffer>(use.Offers) { [link] = offer },
                };

            var unused = UnusedFields.WarningsOf(
                (System.At is not null, "at", "a run starts at time 0, so ask /network/epanet for one time"),
                (
                    System.SystemCurve is not null,
                    "systemCurve",
                    "a run has no one system curve, so ask /network/epanet for it"
                )
            );
            var comparison = Candidates is null
                ? null
                : Comparison.Of(Given(Candidates.Link), Candidates.ToOffers(), record, budget, (offer, link, share) =>
                    file.Run(forOffers, With(offer, link), share)
                );
            return new RunResponse(System, record, record.Judgment.With(unused), comparison) { File = file };
        });

    private RunOptions ToOptions(EpanetFile file)
    {
        var ownDuration = file.Duration.Seconds > 0 ? file.Duration : RunRules.UsualDuration;
        if (Study.Duration is null && ownDuration.Hours > RunOptions.MostHours)
            throw Refusal.At(
                "duration",
                FormattableString.Invariant($"Is needed: the file's own is over the limit of {RunOptions.MostHours} h.")
            );

        var options = Study.ToOptions(ownDuration, file.ReportStep, IsDrawn);
        return options.InWholeSeconds().Fitting(file.TankCount + file.Links.OfType<PumpLink>().Count());
    }
}

internal sealed class EpanetSimulationValidator : AbstractValidator<EpanetSimulationRequest>
{
    public EpanetSimulationValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new SteadyFileValidator());
        RuleFor(request => request.Candidates).CheckedBy(new CandidatesValidator());
        RuleFor(request => request.Study.Reporting).CheckedInPlace(new ReportingValidator());
    }
}

using PumpApi.Domain.Networks.Epanet;
using PumpApi.Features.Networks;

namespace PumpApi.Features.Epanet;

/// <summary>An EPANET file that is run through time. A field that the query has too may stand in either place.</summary>
internal sealed class EpanetSimulationRequest : EpanetRequest
{
    /// <summary>Default: the file's, or 24 h where that is 0.</summary>
    [Duration]
    public Period? Duration { get; set; }

    /// <summary>Levels and flows are given at its multiples. As in EPANET, each ends a step. Default: the file's.</summary>
    [Duration]
    public Period? ReportStep { get; set; }

    /// <summary>The ids of nodes whose pressure, and of links whose flow, is given at each of the times.</summary>
    [MaxLength(RunRules.MostWatched)]
    public List<string>? Watch { get; set; }

    /// <summary>Repeats the run with each of some pumps in one link, and ranks them.</summary>
    [BodyOnly]
    public CandidatesInput? Candidates { get; set; }

    internal override bool IsRun => true;

    internal RunResponse Run(WorkBudget budget) =>
        NetworkResponse.Solve(() =>
        {
            var file = Given(File);
            var (options, use) = (ToOptions(file), ToUse());
            var record = file.Run(options, use, budget);
            var forOffers = new RunOptions(options.Duration, options.ReportStep);
            FileUse With(PumpOffer offer, string link) =>
                use with
                {
                    Offers = new Dictionary<string, PumpOffer>(use.Offers) { [link] = offer },
                };

            return new RunResponse(
                this,
                record,
                Candidates?.Rank((offer, link) => file.Run(forOffers, With(offer, link), budget))
            )
            {
                Warnings =
                [
                    .. this.InItsUnits([.. record.Warnings]),
                    .. UnusedFields.WarningsOf(
                        (At is not null, "at", "a run starts at time 0, so ask /network/epanet for one time"),
                        (
                            SystemCurve is not null,
                            "systemCurve",
                            "a run has no one system curve, so ask /network/epanet for it"
                        )
                    ),
                ],
                File = file,
            };
        });

    private RunOptions ToOptions(EpanetFile file)
    {
        var duration = Duration ?? (file.Duration.Seconds > 0 ? file.Duration : RunRules.UsualDuration);
        if (duration.Hours > RunOptions.MostHours)
            throw Refusal.At(
                "duration",
                FormattableString.Invariant($"Is needed: the file's own is over the limit of {RunOptions.MostHours} h.")
            );

        var options = new RunOptions(duration, ReportStep ?? file.ReportStep)
        {
            Watch = Watch ?? [],
            KeepsTraces = IsDrawn,
        };
        return options.InWholeSeconds().Fitting(file.TankCount + file.Links.OfType<PumpLink>().Count());
    }
}

internal sealed class EpanetSimulationValidator : EpanetValidator<EpanetSimulationRequest>
{
    public EpanetSimulationValidator()
    {
        RuleFor(request => request.Candidates).CheckedBy(new CandidatesValidator());
        RuleForEach(request => request.Watch)
            .NamesANodeOrLink(
                (request, id) =>
                    Given(request.File).Nodes.Any(node => node.Id == id)
                    || Given(request.File).Links.Any(link => link.Id == id)
            );
    }
}

namespace PumpApi.Results.Runs;

/// <summary>What is kept of a request while its network is run.</summary>
internal sealed class SimulationJob : UnitsRequest
{
    private readonly NetworkInput site;
    private readonly CandidatesInput? candidates;
    private readonly List<PumpOffer> offers;
    private readonly Network network;
    private readonly RunPlan plan;
    private readonly RunOptions options;
    private readonly List<Warning> warningsOfTheRequest;
    private readonly LinkTyping typing;

    public SimulationJob(NetworkInput request, RunInput study, CandidatesInput? candidates, bool isDrawn)
    {
        this.candidates = candidates;
        offers = candidates?.ToOffers(request) ?? [];
        Units = request.Units;
        warningsOfTheRequest =
        [
            .. UnusedFields.WarningsOf(
                (
                    request.Margins is not null,
                    "margins",
                    "a run sizes each motor for its greatest load, and has no rated point"
                ),
                (
                    request.SystemCurve is not null,
                    "systemCurve",
                    "a run has no one system curve, so ask /network for it"
                ),
                (
                    request.Operation?.HoursPerYear is not null,
                    "operation.hoursPerYear",
                    "a run counts each pump's own hours"
                ),
                (
                    request is { Operation.EnergyPrice: not null, Motor: null or { Efficiency: null } },
                    "operation.energyPrice",
                    "a cost needs motor.efficiency"
                )
            ),
        ];
        request.Margins = null;

        site = request.WithoutParts();
        network = request.ToNetwork();
        plan = request.ToPlan();
        options = study
            .ToOptions(RunRules.UsualDuration, Period.FromHours(1), isDrawn)
            .Fitting(plan.Tanks.Count + network.Links.OfType<PumpLink>().Count());
        typing = new LinkTyping(request);
    }

    internal override long Effort => RunRules.Effort;

    public RunResponse Run(WorkBudget budget) =>
        NetworkResponse.Solve(() =>
        {
            var record = plan.Run(network, options, budget);
            var forOffers = new RunOptions(options.Duration, ReportStep: options.Duration);
            var judgment = record.Judgment.With([
                .. typing.Warnings(network, record.SegmentsAtGreatestFlow),
                .. warningsOfTheRequest,
            ]);
            var comparison = candidates is null
                ? null
                : Comparison.Of(Given(candidates.Link), offers, record, budget, (offer, link, share) =>
                    plan.Run(offer.PutInto(network, link), forOffers, share)
                );
            return new RunResponse(site, record, judgment, comparison) { Plan = plan };
        });
}

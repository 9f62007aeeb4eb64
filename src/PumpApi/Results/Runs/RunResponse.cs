namespace PumpApi.Results.Runs;

/// <summary>A run through time. Where it ended early, the figures cover the run so far.</summary>
internal sealed class RunResponse(UnitsRequest request, RunRecord record, Judgment judgment, Comparison? comparison)
    : JudgedResponse(request)
{
    /// <summary>With ok it ran to its end. Else tankEmpty, tooLong, or why an instant has no solution.</summary>
    public RunStatus Status => record.Status;

    /// <summary>The duration, or the time at which it ended early.</summary>
    public Period EndsAt => record.EndsAt;

    /// <summary>Each once for its place, with its worst figure, when it first came and for how long in all.</summary>
    public List<WarningResult> Warnings => field ??= DescribeWarnings();

    /// <summary>Of all pumps.</summary>
    public RunEnergyResult Energy =>
        new(record.Energy.Absorbed, record.Energy.Input, record.Energy.Cost, record.PeakPower);

    /// <summary>With candidates: the suitable ones first, by specific energy; then the rest, in the order given.</summary>
    public IEnumerable<OfferResult>? Ranking =>
        comparison?.Ranking.Select(offer => new OfferResult(
            Given(offer.Offer.Pump.Tag),
            Given(offer.Trial),
            AnswerUnits
        ));

    /// <summary>With candidates: the same figures for the link's own pump.</summary>
    public OfferResult? Own => comparison is null ? null : new(comparison.OwnTag, comparison.Own, AnswerUnits);

    /// <summary>The multiples of the report's step.</summary>
    public IReadOnlyList<Period> Times => record.Times;

    /// <summary>In the request's order.</summary>
    public IEnumerable<RunTankResult> Tanks => record.Tanks.Select(tank => new RunTankResult(tank));

    /// <summary>In the request's order.</summary>
    public IEnumerable<RunPumpResult> Pumps => record.Pumps.Select(pump => new RunPumpResult(pump));

    /// <summary>The wells and the town's mains, where there are any.</summary>
    public IEnumerable<RunSourceResult>? Sources =>
        record.Sources.Count == 0
            ? null
            : record.Sources.Select(source => new RunSourceResult(
                source.Node,
                source.LeastPumpingLevel,
                source.LeastSupplyPressure
            ));

    /// <summary>The junctions, in the request's order.</summary>
    public IEnumerable<RunNodeResult> Nodes =>
        record.Junctions.Select(node => new RunNodeResult(
            node.Id,
            node.LeastHead,
            node.GreatestHead,
            node.LeastPressure,
            node.GreatestPressure,
            node.LeastAt
        ));

    /// <summary>All but the pumps, in the request's order.</summary>
    public IEnumerable<RunLinkResult> Links =>
        record.Links.Select(link => new RunLinkResult(link.Id, link.Volume, link.GreatestVelocity, link.Retention));

    /// <summary>The first 1,000 times that a switch, a pattern or a control opens or closes a link.</summary>
    public IEnumerable<RunEventResult> Events =>
        record.Events.Select(one => new RunEventResult(one.Time, one.Link, one.Status));

    /// <summary>With watch, in its order.</summary>
    public IEnumerable<WatchResult>? Watched =>
        record.Watched.Count == 0
            ? null
            : record.Watched.Select(one => new WatchResult(one.Id, one.Pressures, one.Flows));

    internal override Judgment Judgment => field ??= judgment.With(comparison?.FindWarnings() ?? []);

    internal RunRecord Record => record;

    /// <summary>Of a network.</summary>
    internal RunPlan? Plan { get; init; }

    internal Domain.Networks.Epanet.EpanetFile? File { get; init; }

    internal override Network NetworkIn(string? inCase) => record.Network;
}

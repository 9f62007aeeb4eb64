namespace PumpApi.Domain.Simulation;

/// <summary>An offer over a whole run.</summary>
/// <param name="Offer">As given.</param>
/// <param name="Status">Of its run.</param>
/// <param name="Objections">The codes of the critical warnings that count against it.</param>
/// <param name="Pump">Its own figures.</param>
public sealed record RankedOffer(
    PumpOffer Offer,
    RunStatus Status,
    IReadOnlyList<WarningCode> Objections,
    PumpRecord Pump
)
{
    public bool IsSuitable => Status == RunStatus.Ok && Objections.Count == 0;

    /// <summary>The same in full. It is there in each that <c>Rank</c> gives.</summary>
    public PumpTrial? Trial { get; private init; }

    /// <summary>The suitable ones first, by their energy for each volume. Every critical warning counts against an offer.</summary>
    /// <param name="offers">Each is run in turn. Ties keep their order.</param>
    /// <param name="link">The id of the link that they stand in.</param>
    /// <param name="run">Makes the run with one of them.</param>
    public static IReadOnlyList<RankedOffer> Rank(
        IEnumerable<PumpOffer> offers,
        string link,
        Func<PumpOffer, RunRecord> run
    ) => Rank(offers, link, run, own: null);

    /// <summary>The same, but an offer is not blamed for what the link's own pump gets elsewhere in the network too.</summary>
    /// <param name="offers">Each is run in turn. Ties keep their order.</param>
    /// <param name="link">The id of the link that they stand in.</param>
    /// <param name="run">Makes the run with one of them.</param>
    /// <param name="own">The run with the link's own pump.</param>
    public static IReadOnlyList<RankedOffer> Rank(
        IEnumerable<PumpOffer> offers,
        string link,
        Func<PumpOffer, RunRecord> run,
        RunRecord? own
    ) =>
        [
            .. offers
                .Select(offer => Of(offer, PumpTrial.Of(run(offer), link, own)))
                .OrderBy(ranked => !ranked.IsSuitable)
                .ThenBy(ranked =>
                    (ranked.IsSuitable ? ranked.Pump.SpecificEnergy?.JoulesPerCubicMeter : null)
                    ?? double.PositiveInfinity
                ),
        ];

    private static RankedOffer Of(PumpOffer offer, PumpTrial trial) =>
        new(offer, trial.Status, [.. trial.Objections.Select(warning => warning.Code)], trial.Pump) { Trial = trial };
}

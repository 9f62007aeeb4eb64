namespace PumpApi.Domain.Simulation;

/// <summary>A maker's pump that is tried in a link.</summary>
/// <param name="Pump">With its curve.</param>
/// <param name="Efficiency">Used only where its curve gives none.</param>
public sealed record PumpOffer(Pump Pump, Percentage? Efficiency = null)
{
    /// <summary>The network with this pump in a pump's link, which keeps its state, its drive and its requirements.</summary>
    /// <exception cref="ArgumentException">There is no such pump.</exception>
    public Network PutInto(Network network, string id)
    {
        if (network.Links.FirstOrDefault(link => link.Id == id) is not PumpLink old)
            throw new ArgumentException($"There is no pump {Spelling.Quote(id)}.", nameof(id));

        var offered = new CurvePumpLink(id, old.From, old.To, Pump)
        {
            Tag = Pump.Tag,
            Efficiency = Efficiency,
            HasDrive = old is CurvePumpLink { HasDrive: true },
            NpshMargin = old.NpshMargin,
            IsClosed = old.IsClosed,
            RequiredFlow = old.RequiredFlow,
            RequiredPressureDrop = old.RequiredPressureDrop,
            HasSensor = old.HasSensor,
        };
        return network.With(
            network.Nodes,
            [.. network.Links.Select(link => ReferenceEquals(link, old) ? offered : link)]
        );
    }
}

/// <summary>An offer over a whole run.</summary>
/// <param name="Offer">As given.</param>
/// <param name="Status">Of its run.</param>
/// <param name="Objections">The codes of its run's critical warnings.</param>
/// <param name="Pump">Its own figures.</param>
public sealed record RankedOffer(
    PumpOffer Offer,
    RunStatus Status,
    IReadOnlyList<WarningCode> Objections,
    PumpRecord Pump
)
{
    public bool IsSuitable => Status == RunStatus.Ok && Objections.Count == 0;

    /// <summary>The suitable ones first, by their energy for each volume. Ties keep the order given.</summary>
    /// <param name="offers">Each is run in turn.</param>
    /// <param name="link">The id of the link that they stand in.</param>
    /// <param name="run">Makes the run with one of them.</param>
    public static IReadOnlyList<RankedOffer> Rank(
        IEnumerable<PumpOffer> offers,
        string link,
        Func<PumpOffer, RunRecord> run
    ) =>
        [
            .. offers
                .Select(offer => Of(offer, link, run(offer)))
                .OrderBy(ranked => !ranked.IsSuitable)
                .ThenBy(ranked =>
                    (ranked.IsSuitable ? ranked.Pump.SpecificEnergy?.JoulesPerCubicMeter : null)
                    ?? double.PositiveInfinity
                ),
        ];

    private static RankedOffer Of(PumpOffer offer, string link, RunRecord record) =>
        new(
            offer,
            record.Status,
            [
                .. record
                    .Warnings.Where(warning => warning.Severity == Severity.Critical)
                    .Select(warning => warning.Code)
                    .Distinct(),
            ],
            record.Pumps.First(pump => pump.Id == link)
        );
}

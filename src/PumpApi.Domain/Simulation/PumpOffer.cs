namespace PumpApi.Domain.Simulation;

/// <summary>A maker's pump that is tried in a link.</summary>
/// <param name="Pump">With its curve.</param>
/// <param name="Efficiency">Used only where its curve gives none.</param>
public sealed record PumpOffer(Pump Pump, Percentage? Efficiency = null)
{
    /// <summary>The network with this pump in a pump's link, which keeps its state, its drive, its fire rating and its requirements. In a staged link it is staged too, and a single unit takes that link's count.</summary>
    /// <exception cref="ArgumentException">There is no such pump.</exception>
    public Network PutInto(Network network, string id) =>
        Twins.Aggregate(PutIntoOne(network, id), (changed, twin) => twin.Value.PutIntoOne(changed, twin.Key));

    /// <summary>What stands in the links whose pumps are the same as that link's, by their ids.</summary>
    public IReadOnlyDictionary<string, PumpOffer> Twins { get; init; } = new Dictionary<string, PumpOffer>();

    private Network PutIntoOne(Network network, string id)
    {
        if (network.Links.FirstOrDefault(link => link.Id == id) is not PumpLink old)
            throw new ArgumentException($"There is no pump {Spelling.Quote(id)}.", nameof(id));

        var own = old as CurvePumpLink;
        var standsForACentrifugalSet = own is { IsStaged: true } or { Pump.Fire: not null };
        if (standsForACentrifugalSet && Pump.Displacement is not null)
            throw new ArgumentException(
                "A displacement pump stands in for no staged pump and no fire pump.",
                nameof(id)
            );

        var staged = own is { IsStaged: true }
            ? Pump with
            {
                IsStaged = true,
                Count = Pump.Count > 1 ? Pump.Count : own.Pump.Count,
            }
            : Pump;
        var offered = new CurvePumpLink(id, old.From, old.To, staged with { Fire = Pump.Fire ?? own?.Pump.Fire })
        {
            SleepFlow = own?.SleepFlow,
            Tag = Pump.Tag,
            SameAs = old.SameAs,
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

namespace PumpApi.Inputs.Networks;

internal enum NetworkDetail
{
    Full,
    Summary,
}

/// <summary>A branched or looped system: a liquid, nodes, and the links between them.</summary>
internal sealed class NetworkInput : SiteInput, IHasIds
{
    private Topology? topology;

    /// <summary>
    /// Vessels and junctions. One vessel at least fixes the heads: a closed circuit needs its expansion vessel.
    /// </summary>
    [Required, MaxLength(Network.MostNodes)]
    public List<NodeInput>? Nodes { get; set; }

    /// <summary>Pipes, valves and pumps.</summary>
    [Required, MaxLength(Network.MostLinks)]
    public List<LinkInput>? Links
    {
        get;
        set => field = SamePumps.Resolve(value);
    }

    /// <summary>Multiplies every demand, requiredFlow, flow valve's flow and pump's stated flow. Default: 100.</summary>
    [Within(1, 1000, Above = true, OrZero = true, Hint = "It is a percentage: where 0.6 means 60%, write 60.")]
    public Percentage? Load { get; set; }

    /// <summary>They give each pump without a curve a rated point, which sizes its motor.</summary>
    public MarginsInput? Margins { get; set; }

    /// <summary>A summary leaves out the working of each segment. Default: full.</summary>
    public NetworkDetail? Detail { get; set; }

    /// <summary>Asks for the system curve that one pump sees.</summary>
    public NetworkCurveInput? SystemCurve { get; set; }

    /// <summary>For demands, inflows, timetables and the price. Outside a run, the first factor of each holds.</summary>
    [MaxLength(1000)]
    public List<PatternInput>? Patterns { get; set; }

    /// <summary>The ids of pumps with switches. Each time that all have stopped, every one passes its switch to the next.</summary>
    [MaxLength(100)]
    public List<string>? Alternate { get; set; }

    IEnumerable<string> IHasIds.PumpIds =>
        Links?.Where(link => link.Pump is not null).Select(link => link.Id).OfType<string>() ?? [];

    internal override bool MayHavePatterns => true;

    internal bool ChangesWithTime => Patterns is { Count: > 0 } || Nodes?.Exists(node => node.Tank is not null) is true;

    internal Topology Topology => topology ??= new Topology(this);

    internal override IEnumerable<IVesselInput> Vessels => Nodes ?? [];

    /// <summary>Links, segments and pieces of equipment.</summary>
    internal long Parts => Links?.Sum(link => 1 + SegmentInput.PartsOf(link.Segments)) ?? 0;

    internal override long Effort => Parts * (20 + (3 * (SystemCurve?.FlowCount ?? 0)));

    bool IHasIds.HasNodeOrLink(string id) => Topology.NodeNamed(id) is not null || LinkNamed(id) is not null;

    internal Network ToNetwork()
    {
        var conditions = ToConditions();
        var nodes = Given(Nodes).ConvertAll(node => node.ToNode(conditions, UnitSystem));
        var links = Given(Links).ConvertAll(link => link.ToLink(conditions.Liquid, Topology, PressureRating));
        var network = new Network(conditions, nodes, links)
        {
            Drive = ToDrive(),
            Operation = Operation?.ToOperation(),
            Margins = Margins?.ToMargins(),
        };
        return Load is { } load ? network.AtLoad(load) : network;
    }

    internal RunPlan ToPlan()
    {
        var patterns = (Patterns ?? []).ToDictionary(pattern => Given(pattern.Id), pattern => pattern.ToPattern());
        var (nodes, links) = (Given(Nodes), Given(Links));
        return new RunPlan
        {
            Tanks =
            [
                .. nodes
                    .Select(node => node.Tank?.ToTank(Given(node.Id), node.Inflow ?? default, Barometric))
                    .OfType<Tank>(),
            ],
            Switches =
            [
                .. links
                    .Select(link =>
                        link.Switch?.ToSwitch(
                            Given(link.Id),
                            Topology.NodeNamed(link.Switch.Tank)?.Tank?.ToBladder(Barometric),
                            UnitSystem
                        )
                    )
                    .OfType<LevelSwitch>(),
            ],
            NodePatterns = nodes
                .Where(node => node.Pattern is not null)
                .ToDictionary(node => Given(node.Id), node => patterns[Given(node.Pattern)]),
            LinkPatterns = links
                .Where(link => link.Pattern is not null)
                .ToDictionary(link => Given(link.Id), link => patterns[Given(link.Pattern)]),
            Alternate = Alternate ?? [],
            MaxStartsPerHour = links
                .Where(link => link.Pump?.MaxStartsPerHour is not null)
                .ToDictionary(link => Given(link.Id), link => Given(link.Pump?.MaxStartsPerHour)),
            EnergyPrice = Operation?.EnergyPrice,
            PricePattern = Operation?.PricePattern is { } id ? patterns[id] : null,
        };
    }

    internal LinkInput? LinkNamed(string? id) => Links?.Find(link => link.Id == id);

    /// <summary>A copy without the nodes and links, which as they were read take as much memory as their solution.</summary>
    internal NetworkInput WithoutParts()
    {
        var site = (NetworkInput)MemberwiseClone();
        site.Nodes = null;
        site.Links = null;
        site.topology = null;
        return site;
    }
}

internal sealed class NetworkInputValidator : SiteValidator<NetworkInput>
{
    /// <summary>More would not fit in the memory of a pod.</summary>
    private const int MostParts = 300_000;

    public NetworkInputValidator()
    {
        RuleFor(network => network.Nodes)
            .Must(nodes => nodes?.Exists(node => node.IsVessel) is true)
            .WithMessage(
                "Needs a vessel, which is a node with a level, to fix the heads. For a closed circuit give "
                    + "its expansion vessel."
            );
        RuleFor(network => network.Links).NeededWithItems("one link or more");
        RuleFor(network => network.Links)
            .Must(links => links is null || links.Sum(link => link.Bulk) <= MostParts)
            .WithMessage(
                $"Has more than {MostParts} links, segments and pieces of equipment in all, where a pump, or a "
                    + "valve with kv or cv, counts as two more. Join segments of one bore."
            );
        RuleFor(network => network.Nodes).EachCheckedBy(new NodeValidator());
        RuleFor(network => network.Links).EachCheckedBy(new LinkValidator());
        RuleFor(network => network.SystemCurve).CheckedBy(new NetworkCurveValidator());
        AddRulesOfTime();
    }

    private void AddRulesOfTime()
    {
        RuleFor(network => network.Patterns).EachCheckedBy(new PatternValidator());
        RuleFor(network => network.Operation!.PricePattern)
            .NamesAPattern(network => network.Operation?.PricePattern)
            .When(network => network.Operation is not null);
        RuleFor(network => network.Operation!.EnergyPrice)
            .Needed("pricePattern multiplies it")
            .When(network => network.Operation?.PricePattern is not null);
        RuleForEach(network => network.Alternate)
            .Must((network, id) => network.LinkNamed(id) is { Pump: not null, Switch: not null })
            .WithMessage("Must be the id of a pump's link that has a switch.")
            .Must((network, id) => network.LinkNamed(id)?.Pump?.Staged is not true)
            .WithMessage("Is a staged pump, whose units join in a fixed order. Leave it out.");
        RuleFor(network => network.Alternate)
            .RefusedIf(network => network.Alternate?.Distinct().Count() < network.Alternate?.Count)
            .WithMessage("Names a pump twice. Name each once.");
    }
}

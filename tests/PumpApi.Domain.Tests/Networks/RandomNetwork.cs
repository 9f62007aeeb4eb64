namespace PumpApi.Domain.Tests.Networks;

/// <summary>
/// Seeded networks that are meant to be hard: interacting pressure valves, zones cut off, zero flows, laminar links and
/// links without loss.
/// </summary>
internal sealed class RandomNetwork
{
    private readonly Random random;
    private readonly bool hasWideBores;

    public RandomNetwork(Random random)
    {
        this.random = random;
        hasWideBores = Chance(0.2);
        Conditions = new Conditions(
            LiquidOf(random.Between(800, 1200), Chance(0.3) ? Math.Pow(10, random.Between(1, 3)) : 1)
        )
        {
            FrictionMethod = (FrictionMethod)random.Next(4),
            FittingMethod = (FittingMethod)random.Next(2),
        };

        var vessels = random.Next(1, 4);
        var demandChance = random.GetItems([0, 0.2, 0.6], 1)[0];
        Nodes =
        [
            .. Enumerable
                .Range(0, vessels + random.Next(1, 25))
                .Select(index => index < vessels ? AnyVessel(index) : AnyJunction(index, demandChance)),
        ];

        var valveChance = random.GetItems([0.05, 0.2, 0.5], 1)[0];
        var follower = random.GetItems(["none", "none", "head", "speed"], 1)[0];
        for (var index = 1; index < Nodes.Count; index++)
            AddLink(random.Next(Math.Max(0, index - 5), index), index, valveChance, follower);
        for (var loops = random.Next(Nodes.Count); loops > 0; loops--)
            AddLink(random.Next(Nodes.Count), random.Next(Nodes.Count), valveChance, follower);
    }

    public Conditions Conditions { get; }

    public List<Node> Nodes { get; }

    public List<Link> Links { get; } = [];

    public Network InOrder => new(Conditions, Nodes, Links);

    public Network Shuffled =>
        new(Conditions, [.. Nodes.OrderBy(_ => random.Next())], [.. Links.OrderBy(_ => random.Next())]);

    /// <summary>Raises half of the junctions that have two links to crests, and vents them.</summary>
    public RandomNetwork WithAirValves()
    {
        foreach (var (index, node) in Nodes.Index().ToList())
        {
            if (node is Junction && Links.Count(link => link.From == node.Id || link.To == node.Id) == 2 && Chance(0.5))
                Nodes[index] = new Junction(node.Id, M(Often(40, 20, 70))) { HasAirValve = true };
        }

        return this;
    }

    private bool Chance(double share) => random.NextDouble() < share;

    /// <summary>Often a round figure, so that levels and settings tie.</summary>
    private double Often(double round, double least, double most) => Chance(0.25) ? round : random.Between(least, most);

    private Node AnyVessel(int index) =>
        new Vessel($"N{index}", M(Often(40, 0, 90))) { IsOutlet = index > 0 && Chance(0.2) };

    private Node AnyJunction(int index, double demandChance) =>
        new Junction($"N{index}", M(Often(0, 0, 20)))
        {
            Demand = Q(Chance(demandChance) ? Often(5, -2, 12) : 0),
            Emitter = Chance(0.1)
                ? new Emitter(Q(random.Between(1, 10)), PressureDifference.FromBars(1), Often(0.5, 0.3, 1.5))
                : null,
            RequiredPressure = Chance(0.05) ? GaugePressure.FromBars(Often(2, 0, 5)) : null,
        };

    private void AddLink(int from, int to, double valveChance, string follower)
    {
        if (from == to)
            return;
        var link = Chance(0.08)
            ? AnyPump(Nodes[from].Id, Nodes[to].Id, follower)
            : AnyPipe(Nodes[from], Nodes[to], valveChance);
        Links.Add(link with { IsClosed = Chance(0.04) });
    }

    private Link AnyPump(string from, string to, string follower)
    {
        var id = $"L{Links.Count}";
        if (Chance(0.1))
            return new SizedPumpLink(id, from, to) { Flow = Q(Often(5, 1, 30)) };
        if (follower == "head" && Chance(0.7))
            return new SizedPumpLink(id, from, to);

        var head = random.Between(10, 80);
        var flow = random.Between(50, 600);
        var shutOff = Chance(0.25) ? random.Between(0.8, 1) : random.Between(1, 1.2);
        var pump = PumpOf(
            (Interpolation)random.Next(3),
            (0, shutOff * head),
            (0.3 * flow, head),
            (0.7 * flow, 0.7 * head),
            (flow, 0.05 * head)
        );
        return new CurvePumpLink(id, from, to, pump with { Count = random.Next(1, 3) })
        {
            HasDrive = follower == "speed" && Chance(0.7),
        };
    }

    private Link AnyPipe(Node from, Node to, double valveChance)
    {
        var valve = Chance(valveChance) ? AnyValve(from, to) : null;
        var bore = hasWideBores
            ? Math.Pow(10, random.Between(Math.Log10(2), Math.Log10(3000)))
            : random.Between(25, 200);
        // A capillary in the way of a demand would lose millions of meters, which no longer round to 0.1 mm.
        var length = Chance(0.06) ? 0 : random.Between(1, Math.Min(500, bore * bore));
        var segment = new Segment
        {
            Bore = Mm(bore),
            Length = M(length),
            Fittings = length > 0 && Chance(0.3) ? [new(Fitting.Named("elbow90"), 3)] : [],
            Equipment = Chance(0.1)
                ? [new Equipment { Loss = new RatedHeadLoss(M(random.Between(0.1, 10)), Q(20), random.Between(1, 3)) }]
                : [],
        };
        return new PipeLink($"L{Links.Count}", from.Id, to.Id)
        {
            Segments = valve is not null && Chance(0.4) ? [] : [segment],
            Valve = valve,
            CheckValve = Chance(0.12),
        };
    }

    private Valve AnyValve(Node from, Node to)
    {
        var pressure = GaugePressure.FromBars(Often(2, 0.2, 6));
        Valve valve = random.Next(5) switch
        {
            < 2 when to is Junction => new PressureReducingValve(pressure),
            < 4 when from is Junction => new PressureSustainingValve(pressure),
            _ => new FlowControlValve(Q(Often(5, 1, 60)))
            {
                MinPressureDrop = PressureDifference.FromBars(Chance(0.5) ? 0.3 : 0),
            },
        };
        return valve with { WideOpen = Chance(0.6) ? new FlowCoefficient(random.Between(5, 200)) : null };
    }
}

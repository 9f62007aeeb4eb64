namespace PumpApi.Domain.Tests.Networks;

/// <summary>
/// Seeded looped networks of thick liquids, of displacement pumps, and of both. Each answer is put back into
/// the equations of the manual.
/// </summary>
public class RandomThickNetworkTests
{
    private const int Networks = 40;

    [Theory]
    [InlineData(true, false)]
    [InlineData(false, true)]
    [InlineData(true, true)]
    public void Every_one_is_solved_and_obeys_its_equations(bool isThick, bool hasPumps)
    {
        List<string> faults = [];
        for (var seed = 1; seed <= Networks; seed++)
        {
            var network = Build(new Random(seed), isThick, hasPumps);
            var solution = network.Solve();
            if (solution.State is not { } state)
                faults.Add($"{seed}: {solution.Status}");
            else if (FaultIn(network, state) is { } fault)
                faults.Add($"{seed}: {fault}");
        }

        Assert.True(faults.Count == 0, $"{faults.Count}: {string.Join("; ", faults.Take(25))}");
    }

    private static string FaultIn(Network network, NetworkState state)
    {
        var largest = Enumerable
            .Range(0, network.Links.Count)
            .Max(link => Math.Abs(state.LinkAt(link).Flow.CubicMetersPerSecond));
        var surplus = network
            .Nodes.OfType<Junction>()
            .ToDictionary(node => node.Id, node => -node.Demand.CubicMetersPerSecond);
        for (var index = 0; index < network.Links.Count; index++)
        {
            var link = state.LinkAt(index);
            var flow = link.Flow.CubicMetersPerSecond;
            if (surplus.ContainsKey(link.Link.From))
                surplus[link.Link.From] -= flow;
            if (surplus.ContainsKey(link.Link.To))
                surplus[link.Link.To] += flow;

            var holds = link.Link is CurvePumpLink pump
                ? PumpHolds(pump, link, network.Conditions.Liquid)
                : PipeHolds(link, state.SegmentsAt(index).Run);
            if (!holds)
                return $"{link.Link.Id} {link.Status} has {flow} at {link.HeadLoss?.Meters}";
        }

        return surplus.Values.All(left => Math.Abs(left) < (1e-6 * largest) + 1e-8) ? null : "unbalanced";
    }

    /// <summary>The fall lies between the losses at a flow that is a little less and a little more.</summary>
    private static bool PipeHolds(LinkState link, SegmentRun run)
    {
        var (flow, fall) = (link.Flow.CubicMetersPerSecond, link.HeadLoss.Value.Meters);
        double LossAt(double at) => run.LossAt(VolumeFlow.FromCubicMetersPerSecond(at)).Total.Meters;
        var stands = flow == 0 && run.Conditions.Liquid.Rheology?.YieldStress.Pascals > 0;
        var isStopped = flow == 0 && link.Link.HasCheckValve;
        return (!stands || link.Status == LinkStatus.Closed)
            && (isStopped || fall > LossAt(flow - 1e-9) - 1e-4)
            && fall < LossAt(flow + 1e-9) + 1e-4;
    }

    /// <summary>
    /// Each pump draws from a vessel at its own height, so both kinds of relief valve open at the same difference.
    /// </summary>
    private static bool PumpHolds(CurvePumpLink link, LinkState state, Liquid liquid)
    {
        var pump = link.Pump;
        var points = pump.Displacement.Points;
        var pressure = -liquid.PressureOf(state.HeadLoss.Value).Pascals;
        var within = Math.Clamp(pressure, 0, points[^1].Pressure.Pascals);
        var (low, high) = points.Zip(points.Skip(1)).First(piece => within <= piece.Second.Pressure.Pascals);
        var onTheCurve = double.Lerp(
            low.Flow.CubicMetersPerSecond,
            high.Flow.CubicMetersPerSecond,
            (within - low.Pressure.Pascals) / (high.Pressure.Pascals - low.Pressure.Pascals)
        );
        var free = points[0].Flow.CubicMetersPerSecond;
        var pumped = pump.Count * Math.Max(0, (pump.SpeedRatio * free) - (free - onTheCurve));
        var (flow, set) = (state.Flow.CubicMetersPerSecond, pump.Relief.SetPressureAt(default).Pascals);
        if (Math.Abs(pressure - set) < 1)
            return flow <= pumped + 1e-8;

        return Math.Abs(flow - (pressure > set ? 0 : pumped)) < 1e-8;
    }

    private static Network Build(Random random, bool isThick, bool hasPumps)
    {
        double Between(double low, double high) => double.Lerp(low, high, random.NextDouble());
        Length Meters(double low, double high) => Length.FromMeters(Between(low, high));

        var count = random.Next(4, 30);
        List<Node> nodes = [new Vessel("high", Meters(10, 60)), new Vessel("low", Meters(0, 10))];
        for (var index = 0; index < count; index++)
            nodes.Add(
                new Junction($"j{index}", default)
                {
                    Demand = VolumeFlow.FromCubicMetersPerHour(random.Next(4) == 0 ? Between(0, 20) : 0),
                }
            );

        List<Link> links = [];
        string Any(int below) => $"j{random.Next(below)}";
        void Join(string from, string to, bool checkValve = false) =>
            links.Add(
                new PipeLink($"p{links.Count}", from, to)
                {
                    CheckValve = checkValve,
                    Segments =
                    [
                        new Segment
                        {
                            Bore = Bore.OfInnerDiameter(Diameter.FromMeters(Between(0.05, 0.25))),
                            Length = Meters(5, 300),
                        },
                    ],
                }
            );

        Join("high", Any(count));
        Join(Any(count), "low");
        for (var index = 1; index < count; index++)
            Join(Any(index), $"j{index}");
        for (var loop = 0; loop < count / 2; loop++)
        {
            var from = random.Next(1, count);
            Join($"j{from}", Any(from), checkValve: random.Next(5) == 0);
        }

        for (var index = hasPumps ? random.Next(1, 4) : 0; index > 0; index--)
        {
            nodes.Add(new Vessel($"sump{index}", default));
            links.Add(new CurvePumpLink($"P{index}", $"sump{index}", Any(count), PumpOf(random)));
        }

        var rheology = new Rheology(
            Stress.FromPascals(random.Next(4) == 0 ? 0 : Between(1, 40)),
            Stress.FromPascals(Math.Pow(10, Between(-2, 1))),
            Between(0.15, 1.2)
        );
        var liquid = new Liquid
        {
            Density = Density.FromKilogramsPerCubicMeter(1020),
            Viscosity = isThick
                ? rheology.ApparentViscosity
                : DynamicViscosity.FromPascalSeconds(Math.Pow(10, Between(-3, 0))),
            Rheology = isThick ? rheology : null,
        };
        return new Network(new Conditions(liquid), nodes, links);
    }

    /// <summary>Some pieces of its curve have no slip at all, and its relief valve is set within the curve.</summary>
    private static Pump PumpOf(Random random)
    {
        var flow = 5 + (60 * random.NextDouble());
        List<DisplacementPoint> points = [];
        for (var bar = 0; bar <= 12; bar += 3)
        {
            points.Add(
                new DisplacementPoint(
                    PressureDifference.FromPascals(bar * 1e5),
                    VolumeFlow.FromCubicMetersPerHour(flow)
                )
            );
            flow *= random.Next(2) == 0 ? 1 : 1 - (0.15 * random.NextDouble());
        }

        var set = (2 + (10 * random.NextDouble())) * 1e5;
        return Pump.OfDisplacement(new DisplacementCurve(points)) with
        {
            Count = random.Next(1, 3),
            SpeedRatio = 0.2 + random.NextDouble(),
            Relief =
                random.Next(2) == 0
                    ? new OutletRelief(GaugePressure.FromPascals(set))
                    : new DifferentialRelief(PressureDifference.FromPascals(set)),
        };
    }
}

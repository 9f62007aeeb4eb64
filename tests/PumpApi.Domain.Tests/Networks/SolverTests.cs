using PumpApi.Domain.Epanet;
using PumpApi.Domain.Networks.Epanet;
using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>The parts under <see cref="Network.Solve"/>, where its answers alone would not show a fault.</summary>
public class SolverTests
{
    private const string Town = """
        [OPTIONS]
        Units LPS
        [RESERVOIRS]
        R 10 tide
        [TANKS]
        T 40 3 1 6 10
        [JUNCTIONS]
        A 0
        B 5 4 day
        C 5 2 day
        [PIPES]
        ab A B 500 150 120
        bt B T 500 150 120
        [VALVES]
        V B C 100 PRV 20
        [PUMPS]
        P R A HEAD curve
        [CURVES]
        curve 20 40
        [PATTERNS]
        day 1 2 0
        tide 1 1.2
        [CONTROLS]
        LINK V 15 AT TIME 1
        LINK P CLOSED AT TIME 2
        LINK P 0.9 AT CLOCKTIME 3 AM
        """;

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(0.9e-6, 0, true)]
    [InlineData(1.1e-6, 0, false)]
    [InlineData(0, 0.9e-4, true)]
    [InlineData(0, 1.1e-4, false)]
    [InlineData(0, -1.1e-4, false)]
    public void The_check_fails_an_answer_that_breaks_a_law(double lostShare, double headError, bool passes)
    {
        var graph = new HydraulicGraph(
            [10, double.NaN],
            [0, 0.5 * (1 + lostShare)],
            [new Edge(0, 1, new OrificeLaw(1, 8, 0.5)) { Flow = 0.5 }]
        );
        var check = SolutionCheck.Of(graph, [10, 8 + headError], new double[2]);

        Assert.Equal(passes, check.Passes);
        Assert.Equal(0.5 * lostShare, check.FlowError, 1e-12);
        Assert.Equal(Math.Abs(headError), check.HeadError, 1e-12);
    }

    [Theory]
    [InlineData(0.6, 1)]
    [InlineData(0, 0.4)]
    public void The_check_fails_a_flow_outside_its_bounds(double least, double most)
    {
        var edge = new Edge(0, 1, new OrificeLaw(1, 8, 0.5))
        {
            Flow = 0.5,
            LeastFlow = least,
            MostFlow = most,
        };

        Assert.False(SolutionCheck.Of(new HydraulicGraph([10, 8], [0, 0], [edge]), [10, 8], new double[2]).Passes);
    }

    [Fact]
    public void A_model_that_is_changed_gives_what_a_new_network_gives()
    {
        var compared = 0;
        ForSeeds(
            random =>
            {
                var made = new RandomNetwork(random);

                // A valve at a vessel stands at its nozzle, which must not move with the level.
                foreach (var (index, node) in made.Nodes.Index().ToList())
                    made.Nodes[index] = node is Vessel vessel ? vessel with { Elevation = M(0) } : node;
                var analysis = new NetworkAnalysis(new NetworkModel(made.InOrder, new WorkBudget(default)));
                analysis.Solve();
                for (var round = 0; round < 3; round++)
                {
                    var (nodes, links) = (made.Nodes.ToList(), made.Links.ToList());
                    Change(analysis.Model, nodes, links, random);
                    var network = new Network(made.Conditions, nodes, links);
                    var fresh = network.Solve();

                    Assert.Equal(fresh.Status, analysis.Solve());
                    if (fresh.State is null)
                        continue;

                    var warm = analysis.Report(network, null);
                    Laws.Check(warm);
                    Assert.Equal(HasHeads(fresh), HasHeads(warm));
                    compared++;
                }
            },
            count: 150
        );
        Assert.True(compared > 100);
    }

    [Fact]
    public void A_warm_solution_allocates_nothing()
    {
        var file = Start(Town);
        void RunADay()
        {
            for (var hour = 0; hour < 4; hour++)
            {
                file.Tanks[0].Level = 41 + hour;
                file.MoveTo(3600 * hour);
                file.Solve();
            }
        }

        RunADay();
        var before = GC.GetAllocatedBytesForCurrentThread();
        RunADay();

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_file_keeps_its_tanks_patterns_and_timed_controls()
    {
        var file = Start(Town);
        NetworkState At(int hour)
        {
            file.MoveTo(3600 * hour);
            Assert.Equal(NetworkStatus.Ok, file.Solve());
            return file.Report(null).State;
        }

        file.Tanks[0].Level = 45;
        var first = At(1);
        var second = At(2);
        var third = At(3);

        Near(12, first.NodeAt(0).Head?.Meters);
        Near(45, ((Vessel)first.NodeAt(1).Node).Level.Meters);
        Near(8 * 3.6, ((Junction)first.NodeAt(3).Node).Demand.CubicMetersPerHour);
        Near(20, first.NodeAt(4).Head?.Meters, 1e-6);
        Assert.Equal((true, 0), (second.LinkAt(3).Link.IsClosed, second.LinkAt(3).Flow.CubicMetersPerHour));
        Near(0.9, third.PumpAt(3).SpeedRatio);
    }

    [Theory]
    [InlineData("H-W", 120)]
    [InlineData("D-W", 0.1)]
    [InlineData("C-M", 0.012)]
    public void Each_law_gives_its_own_slope_and_a_typical_one_near_it(string formula, double roughness)
    {
        var text = FormattableString.Invariant(
            $"""
            [OPTIONS]
            Units LPS
            Headloss {formula}
            [RESERVOIRS]
            R 10
            [JUNCTIONS]
            A 0
            [PIPES]
            a R A 100 100 {roughness} 3
            [VALVES]
            b R A 100 TCV 5
            c R A 100 GPV loss
            [PUMPS]
            d R A HEAD one SPEED 0.8
            e R A HEAD many SPEED 0.8
            f R A POWER 1
            [CURVES]
            loss 1 1
            loss 9 20
            one 5 20
            many 0 30
            many 9 10
            """
        );
        Assert.True(EpanetFile.TryRead(text.AsMemory(), out var file, out _));
        var network = file.Solve().Network;
        var pipe = new PipeLink("g", "R", "A")
        {
            Segments = [new Segment { Bore = Mm(100), Length = M(100) }],
            Valve = new FlowControlValve(Q(50)) { WideOpen = new FlowCoefficient(40) },
        };
        var pump = new CurvePumpLink(
            "h",
            "R",
            "A",
            PumpOf(Interpolation.Pchip, (0, 30), (10, 25), (20, 5)) with
            {
                SpeedRatio = 0.9,
            }
        );
        List<LossLaw> laws =
        [
            .. file
                .Links.Append(pipe)
                .Append(pump)
                .Select(link => link.ToModel(network.Conditions, network.Nodes[0], network.Nodes[1])),
        ];
        laws.AddRange(
            new OrificeLaw(0.002, 10, 0.5),
            new OrificeLaw(0.002, 10, 1.5),
            new ThrottledLaw(laws[0], 2, 0.002)
        );

        Assert.All(laws, law =>
        {
            // In 100 mm these flows are laminar, in transition and turbulent.
            foreach (var flow in (double[])[1e-4, 2.5e-4, 2.4e-3])
            {
                law.LossAt(flow, out var slope);
                Near(
                    (law.LossAt(flow * 1.0001) - law.LossAt(flow * 0.9999)) / (2e-4 * flow),
                    slope,
                    law is PipeModel ? 0.15 : 1e-3
                );
            }

            law.LossAt(law.StartFlow > 0 ? law.StartFlow : 2.4e-3, out var usual);
            Assert.InRange(law.TypicalSlope / usual, 0.3, 3);
        });
    }

    [Fact]
    public void A_looped_mesh_takes_a_handful_of_steps_and_a_warm_solution_fewer()
    {
        var model = new NetworkModel(Mesh(20), new WorkBudget(default));
        Assert.True(model.Solve());
        var cold = model.Iterations;
        model.SetDemand(200, 1.1 / 3600);
        Assert.True(model.Solve());

        Assert.InRange(cold, 2, 8);
        Assert.InRange(model.Iterations - cold, 1, 3);
    }

    [Fact]
    public void The_ordering_fills_a_mesh_far_less_than_its_band_and_a_tree_not_at_all()
    {
        const int Side = 60;
        int[] mesh =
        [
            .. Mesh(Side).Ends.Where(ends => ends.From < Side * Side).SelectMany(ends => new[] { ends.From, ends.To }),
        ];
        int[] tree = [.. Enumerable.Range(1, 999).SelectMany(node => new[] { node, (node - 1) / 3 })];

        // Eliminating a band of width b takes n b² operations, and a tree one for each node.
        Assert.InRange(
            new SparsePattern(Side * Side, mesh, new WorkBudget(default)).Operations,
            1,
            Math.Pow(Side, 4) / 2.5
        );
        Assert.InRange(new SparsePattern(1000, tree, new WorkBudget(default)).Operations, 1, 20_000);
    }

    [Fact]
    public void Work_stops_when_its_caller_has_gone() =>
        Assert.Throws<OperationCanceledException>(() =>
            Mesh(3).Solve(budget: new WorkBudget(new CancellationToken(canceled: true)))
        );

    private static RunningFile Start(string text)
    {
        Assert.True(EpanetFile.TryRead(text.AsMemory(), out var file, out _));
        return file.Start(new FileUse(), new WorkBudget(default), isRun: true);
    }

    private static IEnumerable<bool> HasHeads(NetworkSolution solution) =>
        Enumerable.Range(0, solution.Network.Nodes.Count).Select(node => solution.State.NodeAt(node).Head is not null);

    private static void Change(NetworkModel model, List<Node> nodes, List<Link> links, Random random)
    {
        for (var link = 0; link < links.Count; link++)
        {
            links[link] = links[link] with { IsClosed = random.Next(15) == 0 };
            model.SetClosed(link, links[link].IsClosed);
        }

        for (var node = 0; node < nodes.Count; node++)
        {
            if (nodes[node] is Junction junction)
            {
                var demand = Q(random.Next(8) == 0 ? random.Between(-3, 5) : 0);
                nodes[node] = junction with { Demand = demand };
                model.SetDemand(node, demand.CubicMetersPerSecond);
                continue;
            }

            var vessel = new Vessel(nodes[node].Id, M(random.Between(20, 60)))
            {
                Elevation = M(0),
                IsOutlet = random.Next(6) == 0,
            };
            nodes[node] = vessel;
            model.SetLevel(node, vessel.Level.Meters);
            model.SetLimits(node, vessel.IsOutlet ? VesselLimits.FreeOutlet : VesselLimits.None);
        }
    }

    private static Network Mesh(int side)
    {
        PipeLink Pipe(object from, object to) =>
            new($"{from}-{to}", $"{from}", $"{to}") { Segments = [new Segment { Bore = Mm(150), Length = M(100) }] };

        var places = Enumerable.Range(0, side * side);
        return new Network(
            new Conditions(PlainWater),
            [.. places.Select(place => new Junction($"{place}", M(0)) { Demand = Q(1) }), new Vessel("tank", M(80))],
            [
                Pipe("tank", 0),
                .. places.Where(place => place % side > 0).Select(place => Pipe(place - 1, place)),
                .. places.Skip(side).Select(place => Pipe(place - side, place)),
            ]
        );
    }
}

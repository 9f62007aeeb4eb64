using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>The careful solver takes over wherever the quick one gives up, so a network's answer hides the quick one's faults.</summary>
public class QuickSolverTests
{
    private const double Junction = double.NaN;

    [Fact]
    public void The_laws_side_by_side_are_each_edges_own()
    {
        Edge[] edges =
        [
            .. Enumerable
                .Range(0, 11)
                .Select(index => new Edge(0, 1, new PlainLaw(index + 1, 1.5 + (index / 20.0), index % 3))),
        ];
        edges[4].Law = new FunctionLaw(flow => flow);
        var laws = new PowerLaws(edges);
        for (var index = 0; index < edges.Length; index++)
            laws.Flows[index] = index - 6.0;

        laws.Evaluate();

        foreach (var index in Enumerable.Range(0, edges.Length).Except([4, 6]))
        {
            Near(edges[index].Law.LossAt(index - 6.0, out var slope), laws.Losses[index]);
            Near(1 / slope, laws.Conductances[index]);
        }

        Assert.Equal((0, 1), (laws.Losses[4], laws.Conductances[4]));
        Near(1 / (1e-4 * edges[6].Law.TypicalSlope), laws.Conductances[6]);
    }

    /// <summary>Newton's method is exact for straight laws, and otherwise doubles its digits at each step.</summary>
    [Theory]
    [InlineData(1.0, 1)]
    [InlineData(1.852, 4)]
    public void A_changed_mesh_takes_as_few_steps_as_newtons_method_needs(double exponent, int mostSteps)
    {
        var (graph, fresh) = (Mesh(exponent), Mesh(exponent));
        var solver = Warm(graph);

        foreach (var share in (double[])[1.1, 0.95])
        {
            foreach (var changed in (HydraulicGraph[])[graph, fresh])
            {
                changed.Demands[7] *= share;
                changed.FixedHeads[^1] *= share;
            }

            var before = solver.Iterations;
            Assert.Equal(Outcome.Converged, solver.Solve());
            var careful = new NewtonSolver(fresh, new WorkBudget(default));
            careful.Solve();

            var check = Assert.NotNull(solver.QuickCheck);
            Assert.InRange(solver.Iterations - before, 1, mostSteps);
            Assert.Equal(careful.Heads, solver.Heads, (one, other) => Math.Abs(one - other) < 1e-4);
            Assert.Equal(fresh.Edges, graph.Edges, (one, other) =>
                Math.Abs(one.Flow - other.Flow) + Math.Abs(one.Loss - other.Loss) < 1e-4
            );
            Assert.True(check.Passes);
            Assert.Equal(
                SolutionCheck.Of(graph, solver.Heads, new double[graph.NodeCount]).HeadError,
                check.HeadError,
                1e-9
            );
        }
    }

    /// <summary>From a head of 10 through a valve and a pipe, each of which loses Q, to a head that changes.</summary>
    [Theory]
    [InlineData("check", 0, 12, 0, 12)]
    [InlineData("check", 12, 4, 3, 7)]
    [InlineData("flow", 8, 0, 2, 2)]
    [InlineData("flow", 0, 8, 1, 9)]
    [InlineData("reducing", 0, 2, 1, 3)]
    [InlineData("reducing", -8, 0, 3, 3)]
    [InlineData("reducing", 0, -8, 9, 1)]
    [InlineData("reducing", 0, 5, 0, 5)]
    [InlineData("sustaining", 9, 0, 5, 5)]
    public void A_valve_changes_its_state_without_the_careful_solver(
        string valve,
        double headBefore,
        double headAfter,
        double flow,
        double between
    )
    {
        var edge = new Edge(0, 1, new PlainLaw(1, 1));
        edge = valve switch
        {
            "check" => edge with { LeastFlow = 0 },
            "flow" => edge with { MostFlow = 2 },
            "reducing" => edge with { LeastFlow = 0, Holds = HeldEnd.To, HeldHead = 3 },
            _ => edge with { LeastFlow = 0, Holds = HeldEnd.From, HeldHead = 6 },
        };
        var graph = new HydraulicGraph(
            [10, Junction, headBefore],
            new double[3],
            [edge, new(1, 2, new PlainLaw(1, 1))]
        );
        var solver = Warm(graph);

        graph.FixedHeads[2] = headAfter;
        solver.Solve();

        Assert.NotNull(solver.QuickCheck);
        Assert.Equal(flow, graph.Edges[0].Flow, 1e-5);
        Assert.Equal(between, solver.Heads[1], 1e-5);
        Assert.Equal((0, 1), (graph.Edges[0].From, graph.Edges[0].To));
    }

    /// <summary>A pump of 10 − Q² into a pipe that loses Q² lifts 2 with a flow of 2.</summary>
    [Fact]
    public void A_pump_and_a_pipe_that_were_shut_start_again()
    {
        var pump = new Edge(0, 1, new FunctionLaw(flow => (flow * flow) - 10, startFlow: 1)) { LeastFlow = 0 };
        var graph = new HydraulicGraph(
            [0, Junction, 15],
            new double[3],
            [pump, new(1, 2, new PlainLaw(1, 2)), new(1, 2, new PlainLaw(1, 1)) { LeastFlow = 0, MostFlow = 0 }]
        );
        var solver = Warm(graph);

        graph.FixedHeads[2] = 2;
        solver.Solve();
        Assert.Equal(2, graph.Edges[0].Flow, 1e-5);

        graph.Edges[2].Release();
        solver.Solve();
        Assert.NotNull(solver.QuickCheck);
        Assert.Equal(solver.Heads[1] - 2, graph.Edges[2].Flow, 1e-5);
    }

    [Fact]
    public void A_demand_that_is_cut_off_is_left_to_the_careful_solver()
    {
        var graph = new HydraulicGraph(
            [10, Junction, Junction],
            [0, 1, 1e-6],
            [new(0, 1, new PlainLaw(1, 1)), new(1, 2, new PlainLaw(1, 1))]
        );
        var solver = Warm(graph);

        (graph.Edges[1].LeastFlow, graph.Edges[1].MostFlow) = (0, 0);

        Assert.Equal(Outcome.Unbalanced, solver.Solve());
        Assert.Null(solver.QuickCheck);
    }

    [Fact]
    public void Its_steps_count_against_the_budget()
    {
        var graph = Mesh(1);
        var solver = new NewtonSolver(graph, new WorkBudget(default) { MostOperations = 1000 * graph.Edges.Length })
        {
            TriesQuickSteps = true,
        };
        solver.Solve();

        Assert.Throws<NetworkTooLargeException>(() => Enumerable.Range(0, 50).Select(_ => solver.Solve()).ToList());
    }

    private static NewtonSolver Warm(HydraulicGraph graph)
    {
        var solver = new NewtonSolver(graph, new WorkBudget(default)) { TriesQuickSteps = true };
        Assert.Equal(Outcome.Converged, solver.Solve());
        Assert.Null(solver.QuickCheck);
        return solver;
    }

    /// <summary>Five junctions by five, between two vessels, with one link that is no power law.</summary>
    private static HydraulicGraph Mesh(double exponent)
    {
        var places = Enumerable.Range(0, 25).ToList();
        Edge Pipe(int from, int to) => new(from, to, new PlainLaw(1 + ((from + to) % 3), exponent));
        return new HydraulicGraph(
            [.. places.Select(_ => Junction), 100, 20],
            [.. places.Select(place => 0.01 * place), 0, 0],
            [
                Pipe(25, 0),
                Pipe(24, 26),
                new(3, 21, new FunctionLaw(flow => 2 * flow)),
                .. places.Where(place => place % 5 > 0).Select(place => Pipe(place - 1, place)),
                .. places.Skip(5).Select(place => Pipe(place, place - 5)),
            ]
        );
    }
}

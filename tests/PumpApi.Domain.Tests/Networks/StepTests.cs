using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>The safeguards of a Newton step. Most networks converge without them, so each is tried alone.</summary>
public class StepTests
{
    /// <summary>The step aims at a flow of 1, and at the loss that a straight line of this conductance gives there.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(1.4)]
    [InlineData(0.55)]
    public void A_step_along_a_nearly_straight_law_is_taken_whole(double slope)
    {
        var (graph, search) = StepOn(new FunctionLaw(flow => slope * flow));

        Assert.Equal(1, search.Advance(mayShorten: true, mayLengthen: true));
        Assert.Equal((1, slope), (graph.Edges[0].Flow, graph.Edges[0].Loss));
    }

    /// <summary>The loss that it aims at is 1, so the law's loss must come within a quarter of that.</summary>
    [Theory]
    [InlineData(1.6, 1, 1)]
    [InlineData(3, 1, 4)]
    [InlineData(1000, 1, 9)]
    [InlineData(2, 8, 5)]
    [InlineData(300, 4, 7)]
    public void A_step_that_goes_too_far_is_shortened_to_near_its_aim(
        double resistance,
        double exponent,
        int mostTrials
    )
    {
        var law = new FunctionLaw(flow => resistance * Math.Pow(Math.Abs(flow), exponent));
        var (graph, search) = StepOn(law);

        var share = search.Advance(mayShorten: true, mayLengthen: false);

        Assert.Equal(share, graph.Edges[0].Flow);
        Assert.InRange(graph.Edges[0].Loss, 0.75, 1.25);
        Assert.InRange(law.Evaluations, 2, 1 + mostTrials);
    }

    [Fact]
    public void The_first_step_is_never_shortened() =>
        Assert.Equal(
            1,
            StepOn(new FunctionLaw(flow => 5 * flow)).Search.Advance(mayShorten: false, mayLengthen: false)
        );

    [Fact]
    public void A_step_across_a_jump_ends_at_the_jump()
    {
        var (graph, search) = StepOn(new FunctionLaw(flow => flow < 0.3 ? 0 : 9));

        search.Advance(mayShorten: true, mayLengthen: false);

        Assert.Equal(0.3, graph.Edges[0].Flow, 1e-9);
    }

    /// <summary>Beside a pump on its rising part, a law of this slope reaches the aim only after 1 / slope steps.</summary>
    [Theory]
    [InlineData(0.2, 99, true, 5)]
    [InlineData(0.2, 3, true, 3)]
    [InlineData(0.001, 999, true, 100)]
    [InlineData(-0.1, 99, true, 4)]
    [InlineData(0.2, 99, false, 1)]
    [InlineData(0.6, 99, true, 1)]
    public void A_step_that_creeps_is_lengthened_up_to_a_bound(
        double slope,
        double mostFlow,
        bool pumpRises,
        double share
    )
    {
        var (graph, search) = StepOn(new FunctionLaw(flow => slope * flow));
        graph.Edges[0].MostFlow = mostFlow;
        graph.Edges[1].Slope = pumpRises ? -1 : 1;

        Assert.Equal(share, search.Advance(mayShorten: true, mayLengthen: true), 1e-9);
        Assert.Equal(share, graph.Edges[0].Flow, 1e-9);
    }

    [Fact]
    public void A_longer_step_that_goes_too_far_is_taken_back()
    {
        var (graph, search) = StepOn(new FunctionLaw(flow => 0.2 * flow * flow));
        graph.Edges[1].Slope = -1;

        Assert.Equal(1, search.Advance(mayShorten: true, mayLengthen: true));
        Assert.Equal(1, graph.Edges[0].Flow);
    }

    [Fact]
    public void Half_a_step_goes_half_way_to_the_bound_that_stops_it()
    {
        var (graph, search) = StepOn(new FunctionLaw(flow => 3 * flow));
        graph.Edges[0].MostFlow = 0.8;

        Assert.Equal(0.5, search.Halve());
        Assert.Equal(0.4, graph.Edges[0].Flow, 1e-12);
    }

    [Theory]
    [InlineData(0, 7, 0.5)]
    [InlineData(2, 8, 0.125)]
    [InlineData(1e-12, 0, 1 / 2e-7)]
    public void A_law_without_a_slope_takes_its_typical_one_or_a_share_of_it(
        double flow,
        double slope,
        double conductance
    ) =>
        Near(
            conductance,
            NewtonSolver.ConductanceOf(new Edge(0, 1, new PlainLaw(2, 2)) { Flow = flow, Slope = slope })
        );

    /// <summary>Its flow may run from 0 to 5.</summary>
    [Theory]
    [InlineData("Open", -1, 0, 9, "AtLeast")]
    [InlineData("Open", -0.05, 0, 9, "Open")]
    [InlineData("Open", 5.05, 0, 9, "Open")]
    [InlineData("Open", 6, 0, 9, "AtMost")]
    [InlineData("Open", 2, 0, -1, "Holding")]
    [InlineData("Holding", -1, 1, 0, "AtLeast")]
    [InlineData("Holding", 2, -1, 0, "Open")]
    [InlineData("Holding", 0.05, -1, 0, "AtLeast")]
    [InlineData("Holding", 6, 1, 0, "AtMost")]
    [InlineData("Holding", 2, 0, 0, "Holding")]
    [InlineData("AtLeast", 0, 1, 2, "Open")]
    [InlineData("AtLeast", 0, 2, 1, "Holding")]
    [InlineData("AtLeast", 0, 2, 0, "AtLeast")]
    [InlineData("AtLeast", 0, 0, 2, "AtLeast")]
    [InlineData("AtMost", 5, -1, 2, "Open")]
    [InlineData("AtMost", 5, 1, -2, "Holding")]
    [InlineData("AtMost", 5, 0, 0, "AtMost")]
    public void A_state_gives_way_only_where_it_is_untrue(
        string state,
        double flow,
        double spareHead,
        double room,
        string next
    )
    {
        var edge = new Edge(0, 1, new PlainLaw(1, 1))
        {
            LeastFlow = 0,
            MostFlow = 5,
            State = Enum.Parse<EdgeState>(state),
        };

        Assert.Equal(next, $"{StateSearch.StateCalledFor(edge, flow, spareHead, room, flowTolerance: 0.1)}");
    }

    [Theory]
    [InlineData(1, 0.5, "Converged")]
    [InlineData(1, 2, "Unbalanced")]
    [InlineData(0, 0.5, "Unbounded")]
    public void The_outcome_says_what_keeps_a_network_from_a_solution(double resistance, double demand, string outcome)
    {
        var graph = new HydraulicGraph(
            [10, 5, double.NaN],
            [0, 0, demand],
            [new(0, 1, new PlainLaw(resistance, 2)), new(0, 2, new PlainLaw(1, 2)) { MostFlow = 1 }]
        );

        Assert.Equal(outcome, $"{new NewtonSolver(graph, new WorkBudget(default)).Solve()}");
    }

    /// <summary>A law that jumps over the head across it has no flow that is true.</summary>
    [Fact]
    public void A_search_that_cannot_end_gives_up_from_each_of_its_starts()
    {
        var graph = new HydraulicGraph(
            [5, 0, double.NaN],
            [0, 0, 1],
            [new(0, 1, new FunctionLaw(flow => flow < 1 ? flow : 9 + flow)), new(0, 2, new PlainLaw(1, 1))]
        );
        var solver = new NewtonSolver(graph, new WorkBudget(default));

        Assert.Equal(Outcome.GaveUp, solver.Solve());
        Assert.Equal(2 * 300, solver.Iterations);
    }

    [Fact]
    public void Straight_laws_take_one_step_and_one_more_that_confirms_it()
    {
        var graph = new HydraulicGraph(
            [10, double.NaN, 0],
            [0, 1, 0],
            [new(0, 1, new PlainLaw(2, 1)), new(1, 2, new PlainLaw(1, 1))]
        );
        var solver = new NewtonSolver(graph, new WorkBudget(default));

        solver.Solve();
        Assert.Equal(2, solver.Iterations);
        solver.Solve();

        Assert.Equal(3, solver.Iterations);
        Near(8 / 3.0, solver.Heads[1]);
    }

    /// <summary>One edge at rest whose step aims at a flow of 1, and a second that does not move.</summary>
    private static (HydraulicGraph Graph, LineSearch Search) StepOn(LossLaw law)
    {
        var graph = new HydraulicGraph(
            [1, 0],
            [0, 0],
            [new(0, 1, law) { Conductance = 1, NextFlow = 1 }, new(0, 1, new PlainLaw(1, 1)) { Conductance = 1 }]
        );
        return (graph, new LineSearch(graph, new WorkBudget(default)));
    }
}

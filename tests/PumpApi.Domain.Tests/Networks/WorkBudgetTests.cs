using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>A budget bounds time only if it counts all that takes time.</summary>
public class WorkBudgetTests
{
    private static readonly PipeLink OnePipe = PipeBetween("main", "high", "low", 1000);

    [Theory]
    [InlineData(1000, 0)]
    [InlineData(50, 19)]
    public void A_link_of_a_thousand_parts_takes_more_than_one_of_one(int segments, int piecesInEach)
    {
        Assert.Equal(NetworkStatus.Ok, NetworkOf(OnePipe).Solve(budget: BudgetOf(60_000)).Status);
        Assert.Throws<NetworkTooLargeException>(() =>
            NetworkOf(OnePipe with { Segments = SegmentsOf(segments, piecesInEach) }).Solve(budget: BudgetOf(60_000))
        );
    }

    [Fact]
    public void So_it_does_in_a_run_through_time()
    {
        var days = new RunOptions(Period.FromHours(240), Period.FromHours(1));
        var plan = new RunPlan
        {
            NodePatterns = new Dictionary<string, Pattern> { ["tap"] = new(Period.FromHours(1), [1, 2]) },
        };
        RunStatus StatusWith(PipeLink link) =>
            plan.Run(
                new Network(OfWater, [Tank("high", 10), Tap("tap", 1)], [link]),
                days,
                BudgetOf(10_000_000)
            ).Status;

        var onePipe = PipeBetween("main", "high", "tap", 1000);
        Assert.Equal(RunStatus.Ok, StatusWith(onePipe));
        Assert.Equal(RunStatus.TooLong, StatusWith(onePipe with { Segments = SegmentsOf(1000, piecesInEach: 0) }));
    }

    [Fact]
    public void Check_valves_take_more_than_plain_pipes()
    {
        const int Count = 100;
        Network SideBySide(bool hasCheckValves) =>
            NetworkOf([
                .. Enumerable
                    .Range(0, Count)
                    .Select(index => PipeBetween($"{index}", "high", "low", 10) with { CheckValve = hasCheckValves }),
            ]);

        // Each step takes about 100 for a plain pipe, and 250 for one whose state must be judged.
        var between = 180L * Count * SideBySide(false).Solve().State.Balance.Iterations;

        Assert.Equal(NetworkStatus.Ok, SideBySide(false).Solve(budget: BudgetOf(between)).Status);
        Assert.Throws<NetworkTooLargeException>(() => SideBySide(true).Solve(budget: BudgetOf(between)));
    }

    private static WorkBudget BudgetOf(long operations) => new(CancellationToken.None) { MostOperations = operations };

    private static Network NetworkOf(params Link[] links) => new(OfWater, [Tank("high", 10), Tank("low", 0)], links);

    private static Segment[] SegmentsOf(int count, int piecesInEach)
    {
        var segment = Pipe(1000.0 / count) with { Equipment = [.. Enumerable.Repeat(Resistance(1e-6), piecesInEach)] };
        return [.. Enumerable.Repeat(segment, count)];
    }
}

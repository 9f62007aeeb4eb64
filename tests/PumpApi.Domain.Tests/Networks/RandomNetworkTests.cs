using System.Globalization;
using Xunit.Abstractions;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>RANDOM_NETWORKS sets how many are tried.</summary>
public class RandomNetworkTests(ITestOutputHelper output)
{
    private static readonly int Count = int.Parse(
        Environment.GetEnvironmentVariable("RANDOM_NETWORKS") ?? "1000",
        CultureInfo.InvariantCulture
    );

    [Fact]
    public void Every_network_is_solved_by_the_laws_or_refused_with_a_cause_in_any_order()
    {
        var statuses = new NetworkStatus[Count];

        Assert.All(Enumerable.Range(0, Count), seed => statuses[seed] = SolveAndCheck(seed));

        output.WriteLine(string.Join(", ", statuses.CountBy(status => status)));
        Assert.True(statuses.Count(status => status == NetworkStatus.Ok) > Count / 3);
    }

    [Fact]
    public void So_is_every_network_with_air_valves()
    {
        var statuses = new NetworkStatus[Count / 2];
        Assert.All(Enumerable.Range(0, Count / 2), seed =>
            statuses[seed] = SolveAndCheck(new RandomNetwork(new Random(seed)).WithAirValves())
        );

        Assert.True(statuses.Count(status => status == NetworkStatus.Ok) > Count / 8);
    }

    [Theory]
    [InlineData(64113)]
    [InlineData(75887)]
    public void A_zone_behind_shut_valves_does_not_drift_out_of_a_doubles_precision(int seed) =>
        Assert.Equal(NetworkStatus.Ok, SolveAndCheck(seed));

    [Fact]
    public void An_enclosed_circuit_stands_at_the_head_of_its_inlet() =>
        Assert.Equal(NetworkStatus.Ok, SolveAndCheck(64249));

    [Fact]
    public void A_flow_valve_that_nothing_feeds_is_not_given_its_least_drop() =>
        Assert.Equal(NetworkStatus.Ok, SolveAndCheck(86226));

    private static NetworkStatus SolveAndCheck(int seed) => SolveAndCheck(new RandomNetwork(new Random(seed)));

    private static NetworkStatus SolveAndCheck(RandomNetwork made)
    {
        var solution = made.InOrder.Solve();
        var shuffled = made.Shuffled.Solve();

        Assert.NotEqual(NetworkStatus.NotConverged, solution.Status);
        Assert.Equal(solution.Status, shuffled.Status);
        if (solution.Status != NetworkStatus.Ok)
        {
            Assert.NotEmpty(solution.Warnings);
            Assert.Null(solution.State);
            return solution.Status;
        }

        Laws.Check(solution);
        Laws.Check(shuffled);
        if (!HasTwinValves(made))
            AssertSameVesselFlows(solution, shuffled);
        if (solution.State.Sizing is not null)
            Assert.DoesNotContain(solution.Warnings, warning =>
                warning.Code is WarningCode.PressureTooLow or WarningCode.FlowTooLow
            );
        return solution.Status;
    }

    /// <summary>
    /// Links without loss may share a flow in any way, and vessels at one level may too; what each level gives is
    /// fixed.
    /// </summary>
    private static void AssertSameVesselFlows(NetworkSolution one, NetworkSolution other)
    {
        static Dictionary<double, double> ByLevel(NetworkSolution solution) =>
            Enumerable
                .Range(0, solution.Network.Nodes.Count)
                .Select(solution.State.NodeAt)
                .Where(node => node.Node is Vessel)
                .GroupBy(node => node.Head.Value.Meters)
                .ToDictionary(level => level.Key, level => level.Sum(node => node.NetFlow.CubicMetersPerHour));

        var others = ByLevel(other);
        Assert.All(ByLevel(one), level =>
            Assert.Equal(level.Value, others[level.Key], 0.01 + (1e-4 * Math.Abs(level.Value)))
        );
    }

    /// <summary>Two valves that hold one node at one pressure may share their work in any way.</summary>
    private static bool HasTwinValves(RandomNetwork network) =>
        network
            .Links.OfType<PipeLink>()
            .Select(link =>
                link.Valve switch
                {
                    PressureReducingValve valve => (link.To, valve.Pressure),
                    PressureSustainingValve valve => (link.From, valve.Pressure),
                    _ => (link.Id, default),
                }
            )
            .CountBy(held => held)
            .Any(held => held.Value > 1);
}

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
        var tally = new Dictionary<NetworkStatus, int>();
        ForSeeds(
            random =>
            {
                var made = new RandomNetwork(random);
                var solution = made.InOrder.Solve();
                var shuffled = made.Shuffled.Solve();
                tally[solution.Status] = tally.GetValueOrDefault(solution.Status) + 1;
                Assert.NotEqual(NetworkStatus.NotConverged, solution.Status);
                Assert.NotEqual(NetworkStatus.NotConverged, shuffled.Status);
                Assert.Equal(solution.Status, shuffled.Status);
                if (solution.Status != NetworkStatus.Ok)
                {
                    Assert.NotEmpty(solution.Warnings);
                    Assert.Null(solution.State);
                    return;
                }

                Laws.Check(solution);
                Laws.Check(shuffled);
                AssertSameVesselFlows(solution, shuffled);
                if (solution.State.Sizing is not null)
                    Assert.DoesNotContain(solution.Warnings, warning =>
                        warning.Code is WarningCode.PressureTooLow or WarningCode.FlowTooLow
                    );
            },
            Count
        );
        output.WriteLine(string.Join(", ", tally));
        Assert.True(tally[NetworkStatus.Ok] > Count / 3);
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
}

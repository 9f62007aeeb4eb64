using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>Each solution is put back into the equations that it claims to solve.</summary>
public class MatrixTests
{
    [Theory]
    [InlineData(12, 0)]
    [InlineData(80, 0)]
    [InlineData(400, 3)]
    public void Both_eliminations_balance_every_junction(int count, int hubs) =>
        ForSeeds(
            random =>
            {
                var balance = Balance.Any(random, count, hubs);
                double[] surpluses = [.. Enumerable.Range(0, count).Select(_ => random.Between(-1, 1))];

                Assert.Equal(surpluses, balance.SentAt(balance.SolveByColumns(surpluses, out _)), Close);
                Assert.Equal(surpluses, balance.SentAt(balance.SolveByLevels(surpluses)), Close);
            },
            count: 5
        );

    /// <summary>Junctions 0 to 2 reach no fixed head, and junction 3 sends to them but gets nothing back.</summary>
    [Fact]
    public void A_zone_without_a_fixed_head_tells_its_surplus_and_keeps_one_head()
    {
        var balance = new Balance([0, 0, 0, 2], [new(0, 1, 1, 1), new(1, 2, 3, 3), new(3, 0, 2, 0)]);
        double[] balanced = [1, -4, 1, 4];

        Assert.Equal(balanced, balance.SentAt(balance.SolveByColumns(balanced, out _)), Close);
        Assert.Equal(balanced, balance.SentAt(balance.SolveByLevels(balanced)), Close);
        Assert.Contains(0, balance.SolveByColumns([1, -4, 1.5, 4], out var matrix));
        Assert.Equal(0.5, Assert.Single(matrix.FloatingZones).Surplus, 1e-12);
    }

    /// <summary>Junction 1 sends 4 to junction 0 for a meter, and gets 1 back, so it rises a quarter as far.</summary>
    [Fact]
    public void Each_floating_zone_is_followed_to_a_greatest_rise_of_one()
    {
        var balance = new Balance([0, 0, 0, 0, 1], [new(0, 1, 1, 4), new(2, 3, 5, 1)]);
        balance.SolveByColumns(new double[5], out var matrix);
        var positionOf = balance.Pattern.PositionOf;
        var rises = new double[5];
        foreach (var (position, _) in matrix.FloatingZones)
            rises[position] = position == positionOf[0] || position == positionOf[1] ? 1 : -1;

        matrix.Follow(rises);

        Assert.Equal([1, 0.25, -0.2, -1, 0], positionOf.Select(position => rises[position]), Close);
    }

    [Fact]
    public void A_tree_gets_no_entries_but_its_own_and_a_ring_one_more_for_each_junction()
    {
        int[] tree = [.. Enumerable.Range(1, 199).SelectMany(node => new[] { node, (node - 1) / 3 })];
        int[] ring = [.. Enumerable.Range(0, 200).SelectMany(node => new[] { node, (node + 1) % 200 })];

        Assert.Equal(199, new SparsePattern(200, tree, new WorkBudget(default)).Rows.Length);
        Assert.Equal(200 + 197, new SparsePattern(200, ring, new WorkBudget(default)).Rows.Length);
    }

    /// <summary>Its columns have 39, 38, … entries, and a column of n takes n (n + 1) / 2 multiplications.</summary>
    [Fact]
    public void A_full_matrix_counts_its_work()
    {
        int[] pairs =
        [
            .. from one in Enumerable.Range(0, 40)
            from other in Enumerable.Range(0, one)
            from end in new[] { one, other }
            select end,
        ];

        Assert.Equal(39 * 40 * 41 / 6, new SparsePattern(40, pairs, new WorkBudget(default)).Operations);
        Assert.Throws<NetworkTooLargeException>(() =>
            new SparsePattern(40, pairs, new WorkBudget(default) { MostOperations = 39 * 39 })
        );
    }

    [Fact]
    public void Each_node_knows_the_edges_that_meet_there()
    {
        var law = new OrificeLaw(1, 1, 0.5);
        var graph = new HydraulicGraph(
            new double[3],
            new double[3],
            [new(0, 1, law), new(2, 1, law), new(0, 2, law), new(0, 1, law)]
        );

        var incidence = new Incidence(graph, nodeCount: 3, edgeCount: 3);

        Assert.Equal(
            [
                [0, 2],
                [0, 1],
                [1, 2],
            ],
            Enumerable.Range(0, 3).Select(node => incidence.At(node).ToArray())
        );
    }

    private static bool Close(double one, double other) => Math.Abs(one - other) < 1e-9;

    /// <summary>What one junction sends to another for a meter more of its head, and what that sends back for a meter of its own.</summary>
    private sealed record Coupling(int From, int To, double Onward, double Back);

    private sealed class Balance(double[] toFixedHeads, List<Coupling> couplings)
    {
        public SparsePattern Pattern { get; } =
            new(
                toFixedHeads.Length,
                [.. couplings.SelectMany(one => new[] { one.From, one.To })],
                new WorkBudget(default)
            );

        /// <summary>A tree with as many links again at random, and hubs that are joined to every junction.</summary>
        public static Balance Any(Random random, int count, int hubs)
        {
            var pairs =
                from node in Enumerable.Range(1, count - 1)
                from other in Enumerable
                    .Range(0, Math.Min(node, hubs))
                    .Append(random.Next(node))
                    .Append(random.Next(node))
                select new Coupling(node, other, random.Between(0.1, 5), random.Between(0.1, 5));
            return new(
                [.. Enumerable.Range(0, count).Select(node => node % 5 == 0 ? random.Between(1, 2) : 0)],
                [.. pairs]
            );
        }

        public double[] SentAt(double[] rises)
        {
            double[] sent = [.. toFixedHeads.Zip(rises, (conductance, rise) => conductance * rise)];
            foreach (var (from, to, onward, back) in couplings)
            {
                var flow = (onward * rises[from]) - (back * rises[to]);
                sent[from] += flow;
                sent[to] -= flow;
            }

            return sent;
        }

        public double[] SolveByColumns(double[] surpluses, out BalanceMatrix matrix)
        {
            var positionOf = Pattern.PositionOf;
            matrix = new BalanceMatrix(Pattern);
            foreach (var (node, conductance) in toFixedHeads.Index())
                matrix.AddFixedHead(positionOf[node], conductance);
            foreach (var (from, to, onward, back) in couplings)
                matrix.AddCoupling(matrix.SlotOf(positionOf[from], positionOf[to]), onward, back);

            matrix.Factor();
            return Solved(surpluses, positionOf, matrix.Solve);
        }

        /// <summary>It is factored twice, since a run uses it again and again.</summary>
        public double[] SolveByLevels(double[] surpluses)
        {
            var positionOf = Pattern.PositionOf;
            var matrix = new LeveledMatrix(Pattern);
            for (var round = 0; round < 2; round++)
            {
                Array.Clear(matrix.Values);
                matrix.Values[matrix.UnusedSlot] = 99;
                foreach (var (node, conductance) in toFixedHeads.Index())
                    matrix.Values[matrix.SlotToFixedHeadsOf(positionOf[node])] += conductance;
                foreach (var (from, to, onward, back) in couplings)
                {
                    matrix.Values[matrix.SlotOf(positionOf[from], positionOf[to])] += onward;
                    matrix.Values[matrix.SlotOf(positionOf[to], positionOf[from])] += back;
                }

                matrix.Factor();
            }

            return Solved(surpluses, [.. positionOf.Select(position => matrix.PlaceOf[position])], matrix.Solve);
        }

        private static double[] Solved(double[] surpluses, int[] placeOf, Action<double[]> solve)
        {
            var values = new double[surpluses.Length];
            foreach (var (node, surplus) in surpluses.Index())
                values[placeOf[node]] = surplus;
            solve(values);
            return [.. placeOf.Select(place => values[place])];
        }
    }
}

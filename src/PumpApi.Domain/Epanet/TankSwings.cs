using System.Globalization;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Epanet;

/// <summary>
/// Notices two linked tanks that overshoot each other from step to step. A solution holds for a whole step, so
/// with a long one they swing by themselves, and the figures of the run are not those of the system.
/// </summary>
internal sealed class TankSwings(NetworkModel model, int[] tankNodes)
{
    private const int SwapsOfASwing = 3;
    private const int StepsOfASwing = 12;

    // In meters: the gap that makes a swap, and how far a level should move in a step.
    private const double LeastGap = 0.1;
    private const double SoundMove = 0.02;

    private readonly Dictionary<(int, int), Pair> pairs = [];
    private long steps;

    /// <summary>Takes the levels of all tanks at the two ends of a step, in meters.</summary>
    public void Observe(ReadOnlySpan<double> before, ReadOnlySpan<double> after, double seconds)
    {
        steps++;
        for (var riser = 0; riser < before.Length; riser++)
        {
            for (var faller = 0; faller < before.Length && after[riser] > before[riser]; faller++)
            {
                var haveSwapped =
                    after[faller] < before[faller]
                    && before[faller] - before[riser] > LeastGap
                    && after[riser] - after[faller] > LeastGap;
                if (haveSwapped && AreJoinedByPipes(tankNodes[riser], tankNodes[faller]))
                    NoteSwap(
                        riser,
                        faller,
                        Math.Max(after[riser] - before[riser], before[faller] - after[faller]) / seconds
                    );
            }
        }
    }

    /// <param name="hasAnswer">Where a run ends without one, a single swap may be why.</param>
    public List<Warning> ToWarnings(bool hasAnswer)
    {
        var warnings = new CappedWarnings();
        foreach (var ((first, second), pair) in pairs.Where(found => found.Value.Swings || !hasAnswer))
        {
            var step = Math.Max(1, Math.Floor(SoundMove / pair.FastestMove));
            warnings.Add(
                WarningCode.StepTooLong,
                "timeStep",
                $"""
                Tanks {NameOf(first)} and {NameOf(
                    second
                )} overshoot each other within a step, which real tanks do not. The flows, starts
                and energy are not to be trusted. Give timeStep={step.ToString(CultureInfo.InvariantCulture)}s.
                """
            );
        }

        return warnings.ToList();
    }

    private string NameOf(int tank) => Spelling.Quote(model.Network.Nodes[tankNodes[tank]].Id);

    private ILookup<int, int> LinksAt => field ??= model.Network.FindLinksAtNodes();

    private bool AreJoinedByPipes(int from, int to)
    {
        var network = model.Network;
        IEnumerable<int> NeighborsOf(int node) =>
            node != from && network.Nodes[node] is Vessel
                ? []
                : LinksAt[node]
                    .Where(link => network.Links[link].Kind == LinkKind.Pipe && !model.IsClosed(link))
                    .Select(link => network.OtherEndOf(link, node));

        return Walk.From([from], NeighborsOf).Contains(to);
    }

    private void NoteSwap(int one, int other, double metersPerSecond)
    {
        var key = (Math.Min(one, other), Math.Max(one, other));
        if (!pairs.TryGetValue(key, out var pair))
            pairs[key] = pair = new Pair();

        pair.FastestMove = Math.Max(pair.FastestMove, metersPerSecond);
        pair.RecentSwaps.Enqueue(steps);
        while (pair.RecentSwaps.Peek() <= steps - StepsOfASwing)
            pair.RecentSwaps.Dequeue();

        pair.Swings |= pair.RecentSwaps.Count >= SwapsOfASwing;
    }

    private sealed class Pair
    {
        /// <summary>The numbers of the steps.</summary>
        public Queue<long> RecentSwaps { get; } = [];

        /// <summary>In m/s.</summary>
        public double FastestMove { get; set; }

        public bool Swings { get; set; }
    }
}

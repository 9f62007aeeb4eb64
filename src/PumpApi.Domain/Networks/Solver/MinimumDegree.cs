using System.Runtime.InteropServices;

namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Orders the unknowns so that eliminating them makes few new entries: always next the one with the fewest neighbors
/// (Tinney and Walker, 1967). Dead-end trees go first, and make none. Those neighbors are also its column's entries.
/// </summary>
internal sealed class MinimumDegree
{
    /// <summary>96 MB of factors. A square grid of 100,000 junctions has 3.2 million.</summary>
    private const int MostEntries = 4_000_000;
    private const int None = -1;

    /// <summary>Eliminating a node with more neighbors than this is work that counts.</summary>
    private const int SmallClique = 16;

    private readonly Neighbors neighbors;
    private readonly DegreeQueue queue;
    private readonly bool[] isHub;
    private readonly int[] degrees;
    private readonly int[] markedBy;
    private readonly List<int> clique = [];
    private readonly List<int> staying = [];
    private int placed;

    /// <param name="count">Of unknowns.</param>
    /// <param name="pairs">The two ends of each coupling, one after the other. A pair may stand twice.</param>
    /// <param name="budget">Counts the work.</param>
    public MinimumDegree(int count, ReadOnlySpan<int> pairs, WorkBudget budget)
    {
        neighbors = new Neighbors(count, pairs);
        queue = new DegreeQueue(count);
        isHub = new bool[count];
        degrees = new int[count];
        markedBy = new int[count];
        PositionOf = new int[count];
        ColumnStarts = new int[count + 1];
        Entries = new List<int>(pairs.Length);
        Array.Fill(PositionOf, None);
        Array.Fill(markedBy, None);

        // A header with thousands of branches would be searched once for each of them. It goes last, unsearched.
        var hubDegree = 50 + (10 * Math.Sqrt(count));
        List<int> hubs = [];
        for (var node = count - 1; node >= 0; node--)
        {
            degrees[node] = neighbors.Of(node).Length;
            isHub[node] = degrees[node] > hubDegree;
            if (isHub[node])
                hubs.Add(node);
            else
                queue.Add(node, degrees[node]);
        }

        while (queue.TryTakeLeast(out var node))
        {
            Eliminate(node);
            if (clique.Count > SmallClique)
                budget.Spend(3L * clique.Count * clique.Count);
        }

        for (var index = 0; index < hubs.Count; index++)
            Place(hubs[index], CollectionsMarshal.AsSpan(hubs)[(index + 1)..]);
    }

    /// <summary>Of each unknown in the order.</summary>
    public int[] PositionOf { get; }

    /// <summary>Where the column at each position starts in <see cref="Entries"/>.</summary>
    public int[] ColumnStarts { get; }

    /// <summary>The later unknowns that each column couples to.</summary>
    public List<int> Entries { get; }

    private void Eliminate(int pivot)
    {
        clique.Clear();
        foreach (var neighbor in neighbors.Of(pivot))
        {
            if (PositionOf[neighbor] == None)
                clique.Add(neighbor);
        }

        Place(pivot, CollectionsMarshal.AsSpan(clique));
        if (clique is [var only])
        {
            if (!isHub[only])
                Requeue(only, degrees[only] - 1);
            return;
        }

        foreach (var neighbor in clique)
            markedBy[neighbor] = pivot;

        // A neighbor with none outside the clique can follow at once: it makes no further entry.
        staying.Clear();
        var following = 0;
        for (var index = 0; index < clique.Count; index++)
        {
            var neighbor = clique[index];
            if (isHub[neighbor] || KeepOutsiders(neighbor, pivot) > 0)
                staying.Add(neighbor);
            else
                clique[following++] = neighbor;
        }

        var all = CollectionsMarshal.AsSpan(clique);
        staying.CopyTo(all[following..]);
        for (var index = 0; index < following; index++)
        {
            queue.Remove(all[index], degrees[all[index]]);
            Place(all[index], all[(index + 1)..]);
        }

        foreach (var neighbor in staying)
        {
            if (isHub[neighbor])
                continue;
            neighbors.AddOthers(neighbor, CollectionsMarshal.AsSpan(staying));
            Requeue(neighbor, neighbors.Of(neighbor).Length);
        }
    }

    /// <summary>Drops the neighbors that are placed or in the pivot's clique, and counts the rest.</summary>
    private int KeepOutsiders(int node, int pivot)
    {
        var list = neighbors.Of(node);
        var kept = 0;
        foreach (var neighbor in list)
        {
            if (markedBy[neighbor] != pivot && PositionOf[neighbor] == None)
                list[kept++] = neighbor;
        }

        neighbors.Shorten(node, kept);
        return kept;
    }

    private void Requeue(int node, int degree)
    {
        queue.Remove(node, degrees[node]);
        degrees[node] = degree;
        queue.Add(node, degree);
    }

    private void Place(int node, ReadOnlySpan<int> column)
    {
        if (Entries.Count + column.Length > MostEntries)
            throw new NetworkTooLargeException(
                "The network's loops are so interwoven that its equations do not fit in memory. Leave out its smallest pipes."
            );

        Entries.AddRange(column);
        neighbors.Shorten(node, 0);
        PositionOf[node] = placed++;
        ColumnStarts[placed] = Entries.Count;
    }
}

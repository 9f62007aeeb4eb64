namespace PumpApi.Domain.Networks.Solver;

/// <summary>Each node's neighbors, in lists that can grow, all in one array.</summary>
internal sealed class Neighbors
{
    private readonly int[] starts;
    private readonly int[] lengths;
    private readonly int[] capacities;
    private int[] store;
    private int used;

    /// <param name="count">Of nodes.</param>
    /// <param name="pairs">
    /// The two ends of each coupling, one after the other. One that stands twice counts once.
    /// </param>
    public Neighbors(int count, ReadOnlySpan<int> pairs)
    {
        starts = new int[count];
        lengths = new int[count];
        capacities = new int[count];
        foreach (var node in pairs)
            capacities[node]++;
        for (var node = 0; node < count; node++)
        {
            starts[node] = used;
            used += capacities[node];
        }

        store = new int[2 * used];
        for (var index = 0; index < pairs.Length; index += 2)
        {
            Append(pairs[index], pairs[index + 1]);
            Append(pairs[index + 1], pairs[index]);
        }

        DropRepeats();
    }

    public Span<int> Of(int node) => store.AsSpan(starts[node], lengths[node]);

    public void Shorten(int node, int length) => lengths[node] = length;

    /// <summary>Adds each member of the node's own group but itself.</summary>
    public void AddOthers(int node, ReadOnlySpan<int> group)
    {
        var needed = lengths[node] + group.Length - 1;
        if (needed > capacities[node])
            Move(node, 2 * needed);
        foreach (var member in group)
        {
            if (member != node)
                Append(node, member);
        }
    }

    private void Append(int node, int neighbor) => store[starts[node] + lengths[node]++] = neighbor;

    private void Move(int node, int capacity)
    {
        if (used + capacity > store.Length)
            MakeRoom(capacity);
        Of(node).CopyTo(store.AsSpan(used));
        starts[node] = used;
        capacities[node] = capacity;
        used += capacity;
    }

    /// <summary>Packs the lists into a new store, which leaves behind the room of those that have moved or shrunk.</summary>
    private void MakeRoom(int capacity)
    {
        var packed = new int[Math.Max(store.Length, 3 * (lengths.Sum() + capacity))];
        used = 0;
        for (var node = 0; node < starts.Length; node++)
        {
            Of(node).CopyTo(packed.AsSpan(used));
            starts[node] = used;
            capacities[node] = Math.Min(capacities[node], 2 * lengths[node]);
            used += capacities[node];
        }

        store = packed;
    }

    private void DropRepeats()
    {
        var seenBy = new int[starts.Length];
        Array.Fill(seenBy, -1);
        for (var node = 0; node < starts.Length; node++)
        {
            var list = Of(node);
            lengths[node] = 0;
            foreach (var neighbor in list)
            {
                if (seenBy[neighbor] != node)
                    Append(node, neighbor);
                seenBy[neighbor] = node;
            }
        }
    }
}

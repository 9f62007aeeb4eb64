namespace PumpApi.Domain.Networks.Solver;

/// <summary>Nodes in groups that can be joined (union-find).</summary>
internal readonly struct DisjointSets
{
    private readonly int[] parents;

    public DisjointSets(int count)
    {
        parents = new int[count];
        Separate();
    }

    /// <summary>Makes each node a group of its own.</summary>
    public void Separate()
    {
        for (var node = 0; node < parents.Length; node++)
            parents[node] = node;
    }

    /// <summary>The one node that stands for this node's group.</summary>
    public int GroupOf(int node)
    {
        while (parents[node] != node)
        {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }

        return node;
    }

    public void Join(int one, int other)
    {
        var first = GroupOf(one);
        var second = GroupOf(other);
        parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}

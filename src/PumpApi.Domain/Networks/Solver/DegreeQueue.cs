namespace PumpApi.Domain.Networks.Solver;

/// <summary>Nodes by their number of neighbors: a doubly linked list for each degree.</summary>
internal sealed class DegreeQueue
{
    private const int None = -1;

    private readonly int[] firstOfDegree;
    private readonly int[] next;
    private readonly int[] previous;
    private int least;
    private int count;

    public DegreeQueue(int nodes)
    {
        firstOfDegree = new int[nodes + 1];
        next = new int[nodes];
        previous = new int[nodes];
        Array.Fill(firstOfDegree, None);
    }

    public void Add(int node, int degree)
    {
        var first = firstOfDegree[degree];
        next[node] = first;
        previous[node] = None;
        if (first != None)
            previous[first] = node;
        firstOfDegree[degree] = node;
        least = Math.Min(least, degree);
        count++;
    }

    public void Remove(int node, int degree)
    {
        if (previous[node] == None)
            firstOfDegree[degree] = next[node];
        else
            next[previous[node]] = next[node];
        if (next[node] != None)
            previous[next[node]] = previous[node];
        count--;
    }

    public bool TryTakeLeast(out int node)
    {
        node = None;
        if (count == 0)
            return false;

        while (firstOfDegree[least] == None)
            least++;
        node = firstOfDegree[least];
        Remove(node, least);
        return true;
    }
}

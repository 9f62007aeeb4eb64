namespace PumpApi.Domain.Numerics;

/// <summary>The ways to walk over a graph of any kind. Each is lazy, so a caller may stop early.</summary>
internal static class Walk
{
    /// <summary>Breadth first: the starts, and then each node that can be reached from them, once.</summary>
    public static IEnumerable<T> From<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> neighborsOf)
    {
        HashSet<T> seen = [];
        var waiting = new Queue<T>(starts.Where(seen.Add));
        while (waiting.TryDequeue(out var node))
        {
            yield return node;
            foreach (var neighbor in neighborsOf(node).Where(seen.Add))
                waiting.Enqueue(neighbor);
        }
    }

    /// <summary>Dijkstra's method: each node that can be reached, the nearest first, with the last step of the shortest way to it. A start has no such step.</summary>
    public static IEnumerable<(T Node, TStep? LastStep, double Distance)> NearestFirst<T, TStep>(
        IEnumerable<T> starts,
        Func<T, IEnumerable<(T Next, TStep Step, double Length)>> stepsFrom
    )
    {
        HashSet<T> reached = [];
        var waiting = new PriorityQueue<(T Node, TStep? LastStep), double>(
            starts.Select(start => ((start, default(TStep)), 0.0))
        );
        while (waiting.TryDequeue(out var arrival, out var distance))
        {
            if (!reached.Add(arrival.Node))
                continue;

            yield return (arrival.Node, arrival.LastStep, distance);
            foreach (var (next, step, length) in stepsFrom(arrival.Node))
                waiting.Enqueue((next, step), distance + length);
        }
    }

    /// <summary>Leaves each node by its step with the greatest flow above 0, until there is none or the way has come round.</summary>
    public static IEnumerable<(T Next, TStep Step)> AlongTheGreatestFlow<T, TStep>(
        T start,
        Func<T, IEnumerable<(T Next, TStep Step, double Flow)>> stepsFrom
    )
    {
        HashSet<T> seen = [];
        var node = start;
        while (seen.Add(node) && stepsFrom(node).Where(step => step.Flow > 0).ToList() is [_, ..] steps)
        {
            (node, var step, _) = steps.MaxBy(step => step.Flow);
            yield return (node, step);
        }
    }
}

namespace PumpApi.Domain.Pumps;

/// <summary>Tells whether heads at flows, as somebody listed them, can be the curve of one pump.</summary>
public static class HeadSeries
{
    /// <summary>Of the head: more than a test's scatter or a digitizer's.</summary>
    private const double LeastSwing = 0.05;

    /// <summary>Of the greatest head: more than a drooping curve rises, or an axial pump's after its saddle.</summary>
    private const double LargestRise = 0.3;

    /// <summary>Under this share of the greatest head, scatter no longer shrinks with the head.</summary>
    private const double LowHeads = 0.2;

    public static bool IsLevel(IReadOnlyList<CurvePoint> points) => points.All(point => point.Head == points[0].Head);

    /// <summary>Whether it ends at its greatest head, well above where it starts, as a system curve does.</summary>
    public static bool RisesThroughout(IReadOnlyList<CurvePoint> points)
    {
        var heads = HeadsByFlow(points);
        var isHighestAtTheEnd = heads[^1] >= (1 - LeastSwing) * heads.Max();
        return isHighestAtTheEnd && heads[^1] - heads[0] > LowHeads * heads[^1];
    }

    /// <summary>
    /// The place where the flows begin again, if the heads then belong to two curves: by flow they go up and down more
    /// than once, or jump further than one pump's do. Null for one curve, in whatever order.
    /// </summary>
    public static int? StartOfSecondCurve(IReadOnlyList<CurvePoint> points)
    {
        var steps = points
            .Zip(points.Skip(1), (one, next) =>
                Math.Sign(next.Flow.CubicMetersPerSecond - one.Flow.CubicMetersPerSecond)
            )
            .ToList();
        var direction = steps.Find(step => step != 0);
        var turn = steps.IndexOf(-direction);
        if (direction == 0 || turn < 0)
            return null;

        var heads = HeadsByFlow(points);
        var rises = RisesOf(heads);
        var areTwoCurves = rises.Count > 1 || (rises is [var only] && only > LargestRise * heads.Max());
        return areTwoCurves ? turn + 1 : null;
    }

    private static List<double> HeadsByFlow(IReadOnlyList<CurvePoint> points) =>
        [.. points.OrderBy(point => point.Flow.CubicMetersPerSecond).Select(point => point.Head.Meters)];

    /// <summary>The height of each stretch over which the head rises by more than scatter.</summary>
    private static List<double> RisesOf(List<double> heads)
    {
        var floor = LowHeads * heads.Max();
        List<double> rises = [];
        var foot = heads[0];
        for (var index = 1; index <= heads.Count; index++)
        {
            var goesOnRising = index < heads.Count && heads[index] >= heads[index - 1];
            if (goesOnRising)
                continue;

            var rise = heads[index - 1] - foot;
            if (rise > LeastSwing * Math.Max(foot, floor))
                rises.Add(rise);
            foot = heads.ElementAtOrDefault(index);
        }

        return rises;
    }
}

namespace PumpApi.Documents.Charts;

internal static class Sampling
{
    /// <summary>A figure at enough flows to draw a smooth line.</summary>
    public static IEnumerable<(VolumeFlow Flow, T? Value)> Over<T>(
        VolumeFlow first,
        VolumeFlow last,
        Func<VolumeFlow, T?> figure
    )
        where T : struct => SystemCurve.EvenFlows(first, last, 101).Select(flow => (flow, figure(flow)));

    /// <summary>A curve of head, where it is known.</summary>
    public static List<HeadPoint> HeadsOver(VolumeFlow first, VolumeFlow last, Func<VolumeFlow, Length?> head) =>
        [
            .. from point in Over(first, last, head)
            where point.Value is not null
            select new HeadPoint(point.Flow, Given(point.Value)),
        ];

    /// <summary>The joint curve of some pumps, from end to end.</summary>
    public static List<(VolumeFlow Flow, Length? Value)> CurveOf(PumpStation station) =>
        [.. Over(station.MinFlow, station.MaxFlow, station.HeadAt)];

    /// <summary>The greatest of the flows that are known.</summary>
    public static VolumeFlow Farthest(params IEnumerable<VolumeFlow?> flows) =>
        flows.MaxBy(flow => flow?.CubicMetersPerSecond).GetValueOrDefault();
}

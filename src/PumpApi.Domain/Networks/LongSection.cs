using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>A place in a long section. Heights are above the network's datum.</summary>
/// <param name="Distance">Along the pipe, from the start.</param>
/// <param name="Elevation">Of the pipe.</param>
/// <param name="Head">Null where the liquid has none.</param>
/// <param name="Rating">Of the pipe there.</param>
public sealed record SectionPoint(Length Distance, Length Elevation, Length? Head, GaugePressure? Rating)
{
    /// <summary>Where one stands there.</summary>
    public Node? Node { get; init; }
}

/// <summary>The pipe and its grade line along a path. A link is taken to rise evenly, and its valve stands at its end.</summary>
public sealed class LongSection
{
    private readonly NetworkSolution solution;
    private readonly List<SectionPoint> points = [];
    private Length distance;

    public LongSection(NetworkSolution solution, NetworkPath path)
    {
        this.solution = solution;
        var node = path.Start;
        AddNode(node);
        foreach (var link in path.Links)
        {
            AddLink(link, isForward: solution.Network.Ends[link].From == node);
            node = solution.Network.OtherEndOf(link, node);
            AddNode(node);
        }
    }

    public IReadOnlyList<SectionPoint> Points => points;

    /// <summary>Total, as at a node.</summary>
    public GaugePressure? PressureAt(SectionPoint point) =>
        point.Head is { } head ? solution.Network.Conditions.PressureOf(head.Meters, point.Elevation) : null;

    private void AddNode(int index)
    {
        var node = solution.Network.Nodes[index];
        points.Add(
            new SectionPoint(distance, node.PressureElevation, solution.State?.NodeAt(index).Head, null) { Node = node }
        );
    }

    private void AddLink(int link, bool isForward)
    {
        var own = PointsOf(link);
        var length = own.LastOrDefault()?.Distance ?? default;
        if (!isForward)
            own.Reverse();
        points.AddRange(
            own.Select(point =>
                point with
                {
                    Distance = distance + (isForward ? point.Distance : length - point.Distance),
                }
            )
        );
        distance += length;
    }

    /// <summary>From the link's own start.</summary>
    private List<SectionPoint> PointsOf(int link)
    {
        var network = solution.Network;
        var (from, to) = network.Ends[link];
        var parts = PartsOf(link);
        var length = parts.Sum(part => part.Length.Meters);
        var (start, end) = solution.State?.FullHeadsOf(link) ?? (double.NaN, double.NaN);
        var isVented = IsVented(from, start) || IsVented(to, end);

        List<SectionPoint> own = [];
        Length along = default;
        foreach (var part in parts)
        {
            var first = PointAt(along, start, part.Rating);
            along += part.Length;
            start -= part.Friction;
            var last = PointAt(along, start, part.Rating);
            start -= part.Equipment;
            own.AddRange(isVented ? PartlyFull(first, last) : [first, last]);
        }

        return own;

        SectionPoint PointAt(Length place, double head, GaugePressure? rating)
        {
            var elevation = Length.Lerp(
                network.Nodes[from].PressureElevation,
                network.Nodes[to].PressureElevation,
                length > 0 ? place.Meters / length : 0
            );

            return new SectionPoint(place, elevation, double.IsNaN(head) ? null : Length.FromMeters(head), rating);
        }
    }

    private bool IsVented(int node, double fullHead) =>
        solution.State?.NodeAt(node).Head?.Meters > fullHead + ElevationWarnings.Resolution;

    /// <summary>The grade line lies on the pipe, up to where the liquid backs up into it.</summary>
    private static IEnumerable<SectionPoint> PartlyFull(SectionPoint first, SectionPoint last)
    {
        static SectionPoint Vented(SectionPoint point) =>
            point.Head < point.Elevation ? point with { Head = point.Elevation } : point;

        yield return Vented(first);
        var share =
            (first.Elevation - first.Head)?.Meters
            / ((first.Elevation - first.Head) - (last.Elevation - last.Head))?.Meters;
        if (share is > 0 and < 1 and { } between)
        {
            var elevation = Length.Lerp(first.Elevation, last.Elevation, between);
            yield return new SectionPoint(
                Length.Lerp(first.Distance, last.Distance, between),
                elevation,
                elevation,
                first.Rating
            );
        }

        yield return Vented(last);
    }

    /// <summary>With the heads that they lose from the link's start to its end. A file's pipe is one part.</summary>
    private List<(Length Length, GaugePressure? Rating, double Friction, double Equipment)> PartsOf(int link)
    {
        var state = solution.State?.LinkAt(link);
        if (solution.State?.SegmentsAt(link) is not { } run)
            return
            [
                .. solution
                    .Network.Links[link]
                    .Stretches.Select(stretch => (stretch.Length, stretch.Rating, state?.HeadLoss?.Meters ?? 0, 0.0)),
            ];

        var direction = Math.Sign(run.Flow.CubicMetersPerSecond);
        return
        [
            .. run.Segments.Select(segment =>
                (
                    segment.Segment.Length,
                    segment.Segment.Rating,
                    direction * segment.Friction.Head.Meters,
                    direction * segment.Equipment.Sum(item => item.HeadLoss.Meters)
                )
            ),
        ];
    }
}

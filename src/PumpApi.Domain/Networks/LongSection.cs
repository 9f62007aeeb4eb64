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

    /// <summary>The point of a profile, where it is one.</summary>
    public SurveyPoint? Surveyed { get; init; }
}

/// <summary>The pipe and its grade line along a path. A link without a profile is taken to rise evenly, and its valve stands at its end.</summary>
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
    private List<SectionPoint> PointsOf(int link) =>
        solution.Network.Links[link] is PipeLink { Segments.Count: > 0 } pipe
            ? PointsOfSegments(link, pipe)
            : PointsOfAFilesLink(link);

    private List<SectionPoint> PointsOfSegments(int link, PipeLink pipe)
    {
        var network = solution.Network;
        var (from, to) = network.Ends[link];
        var working = solution.State?.SegmentsAt(link);
        var run = working?.Run
            ?? SegmentRun.WithoutStep(
                pipe.Segments,
                network.Conditions,
                network.Nodes[from].PressureElevation,
                network.Nodes[to].PressureElevation
            );
        var heads = working is null ? null : solution.State?.PressuresIn(link, working).Heads;

        List<SectionPoint> own = [];
        Length along = default;
        foreach (var (index, segment) in run.Segments.Index())
        {
            for (var point = 0; point < segment.PointCount; point++)
            {
                var station = heads?.StationsOf(index)[point];
                var place = new SectionPoint(
                    along + segment.DistanceTo(point),
                    segment.ElevationOf(point),
                    Known(station?.Head),
                    segment.Segment.Rating
                )
                {
                    Surveyed = segment.Segment.Profile?.Points[point],
                };
                if (
                    point > 0
                    && heads is { IsVented: true }
                    && WhereItFills(
                        own[^1],
                        place,
                        heads.StationsOf(index)[point - 1],
                        heads.StationsOf(index)[point],
                        working?.Flow.CubicMetersPerSecond < 0
                    )
                        is { } fills
                )
                    own.Add(fills);
                own.Add(place);
            }

            along += segment.Segment.Length;
        }

        return own;
    }

    /// <summary>A file's pipe is one part.</summary>
    private List<SectionPoint> PointsOfAFilesLink(int link)
    {
        var network = solution.Network;
        var (from, to) = network.Ends[link];
        var start = solution.State?.FullHeadsOf(link).From;
        var end = start - (solution.State?.LinkAt(link).HeadLoss?.Meters ?? 0);
        return
        [
            .. network
                .Links[link]
                .Stretches.SelectMany(stretch =>
                    new SectionPoint[]
                    {
                        new(default, network.Nodes[from].PressureElevation, Known(start), stretch.Rating),
                        new(
                            stretch.Length,
                            network.Nodes[stretch.Length.Meters > 0 ? to : from].PressureElevation,
                            Known(end),
                            stretch.Rating
                        ),
                    }
                ),
        ];
    }

    private static Length? Known(double? head) =>
        head is { } meters && !double.IsNaN(meters) ? Length.FromMeters(meters) : null;

    /// <summary>
    /// In a pipe that runs partly full the grade line lies on the pipe, up to where the liquid backs up into it.
    /// </summary>
    private static SectionPoint? WhereItFills(
        SectionPoint first,
        SectionPoint last,
        LinkHeads.Station atFirst,
        LinkHeads.Station atLast,
        bool flowsBack
    )
    {
        var (upstream, downstream) = flowsBack ? (atLast, atFirst) : (atFirst, atLast);
        var vacuum = upstream.Elevation - (upstream.LetsAirIn ? upstream.HeadBeyond : upstream.FullHead);
        var pressure = downstream.FullHead - downstream.Elevation;
        var startsPartlyFull = vacuum > 0 && upstream.PressureHead > -ElevationWarnings.Resolution;
        if (!startsPartlyFull || !(pressure > 0))
            return null;

        var share = flowsBack ? pressure / (vacuum + pressure) : vacuum / (vacuum + pressure);
        var elevation = Length.Lerp(first.Elevation, last.Elevation, share);
        return new SectionPoint(Length.Lerp(first.Distance, last.Distance, share), elevation, elevation, first.Rating);
    }
}

namespace PumpApi.Domain.Hydraulics;

/// <summary>The heights at which a segment starts and ends.</summary>
internal readonly record struct SegmentHeights(Length Start, Length End);

/// <summary>Finds how high each segment of a run lies.</summary>
internal static class RunHeights
{
    /// <summary>
    /// Each segment starts where the one before it ends. With the pump's elevation, a surveyed one starts at its
    /// own first point.
    /// </summary>
    public static SegmentHeights[] From(Length start, IReadOnlyList<Segment> segments, Length? pumpElevation = null)
    {
        var heights = new SegmentHeights[segments.Count];
        var reached = start;
        for (var index = 0; index < heights.Length; index++)
        {
            var ownStart = SurveyedStartOf(segments[index], pumpElevation) ?? reached;
            reached = ownStart + segments[index].Rise.GetValueOrDefault();
            heights[index] = new SegmentHeights(ownStart, reached);
        }

        return heights;
    }

    /// <summary>Above the pump's center line, where a discharge line starts and a suction line ends.</summary>
    public static SegmentHeights[] InALine(Line line, Side side) =>
        From(side == Side.Suction ? StartOfSuction(line) : default, line.Segments, line.PumpElevation);

    /// <summary>Above a network's datum. They run evenly between the nodes and the surveyed points.</summary>
    public static SegmentHeights[] InALink(IReadOnlyList<Segment> segments, Length from, Length to)
    {
        var heights = new SegmentHeights[segments.Count];
        var (firstOpen, lastKnown) = (0, from);
        for (var index = 0; index < heights.Length; index++)
        {
            if (segments[index].Profile is not { Points: [var first, .., var last] })
                continue;

            RunEvenly(firstOpen, index, lastKnown, first.Elevation);
            heights[index] = new SegmentHeights(first.Elevation, last.Elevation);
            (firstOpen, lastKnown) = (index + 1, last.Elevation);
        }

        RunEvenly(firstOpen, heights.Length, lastKnown, to);
        return heights;

        void RunEvenly(int first, int end, Length low, Length high)
        {
            var length = 0.0;
            for (var index = first; index < end; index++)
                length += segments[index].Length.Meters;

            var along = 0.0;
            for (var index = first; index < end; index++)
            {
                var start = Length.Lerp(low, high, length > 0 ? along / length : 0);
                along += segments[index].Length.Meters;
                heights[index] = new SegmentHeights(start, Length.Lerp(low, high, length > 0 ? along / length : 1));
            }
        }
    }

    private static Length? SurveyedStartOf(Segment segment, Length? pumpElevation) =>
        segment.Profile?.Points[0].Elevation - pumpElevation;

    /// <summary>Back from the first height that is known.</summary>
    private static Length StartOfSuction(Line line)
    {
        Length rise = default;
        for (var index = 0; index < line.Segments.Count; index++)
        {
            if (SurveyedStartOf(line.Segments[index], line.PumpElevation) is { } known)
                return known - rise;

            rise += line.Segments[index].Rise.GetValueOrDefault();
        }

        return -rise;
    }
}

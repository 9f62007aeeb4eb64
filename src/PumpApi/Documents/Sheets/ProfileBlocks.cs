namespace PumpApi.Documents.Sheets;

/// <summary>The surveyed points of a sheet.</summary>
internal static class ProfileBlocks
{
    /// <summary>Of a longer profile, only the points that matter are listed.</summary>
    private const int MostPoints = 40;

    extension(Chapter chapter)
    {
        public Grid? Profile(string segment, IReadOnlyList<ProfilePoint>? points, string datum)
        {
            if (points is null)
                return null;

            var isLong = points.Count > MostPoints;
            var table = chapter.Table(
                $"Profile of {segment}",
                isLong ? Notable(points) : points,
                new("Point", point => point.Point.Name),
                new("Distance", point => point.Point.Distance),
                new("Elevation", point => point.Point.Elevation),
                new("Air valve", point => point.Point.HasAirValve ? true : null),
                new("Pressure", point => point.Pressure)
            );
            var choice = isLong
                ? $" Of its {points.Count} points, these are its ends, its extremes, and those with a name or an air valve."
                : "";
            return table is null ? null : table with { Note = datum + choice };
        }
    }

    private static IEnumerable<ProfilePoint> Notable(IReadOnlyList<ProfilePoint> points)
    {
        HashSet<ProfilePoint> extremes =
        [
            points[0],
            points[^1],
            points.MinBy(point => point.Pressure?.Pascals),
            points.MaxBy(point => point.Pressure?.Pascals),
        ];
        return points.Where(point =>
            point.Point.HasAirValve || point.Point.Name is not null || extremes.Contains(point)
        );
    }
}

namespace PumpApi.Domain.Piping;

/// <summary>A point of a surveyed pipe, as the surveyor gave it.</summary>
/// <param name="Distance">Along the pipe. Only its differences count.</param>
/// <param name="Elevation">Above the survey's datum.</param>
public sealed record SurveyPoint(Length Distance, Length Elevation)
{
    public string? Name { get; init; }

    /// <summary>It is vented, so that its pressure cannot fall under the atmosphere's.</summary>
    public bool HasAirValve { get; init; }

    /// <summary>For a sentence.</summary>
    internal FormattableString Label =>
        Name is { } name
            ? $"point {Spelling.Quote(name)}, at the distance {Distance}"
            : (FormattableString)$"the point at the distance {Distance}";
}

/// <summary>The heights along a pipe, which runs straight from each point to the next.</summary>
public sealed class Survey
{
    public const int MostPoints = 2000;

    /// <exception cref="ArgumentException">There are fewer than two points, or their distances do not rise.</exception>
    public Survey(IEnumerable<SurveyPoint> points)
    {
        Points = [.. points];
        if (Points.Count < 2 || !Points.Zip(Points.Skip(1)).All(pair => pair.Second.Distance > pair.First.Distance))
            throw new ArgumentException("A survey needs two points or more, whose distances rise.", nameof(points));

        AirValves = [.. Enumerable.Range(0, Points.Count).Where(index => Points[index].HasAirValve)];
        Lowest = Points.Aggregate((one, other) => other.Elevation < one.Elevation ? other : one);
        Highest = Points.Aggregate((one, other) => other.Elevation > one.Elevation ? other : one);
    }

    public IReadOnlyList<SurveyPoint> Points { get; }

    public Length Length => DistanceTo(Points.Count - 1);

    public Length Rise => RiseTo(Points[^1]);

    /// <summary>The indexes of the points that have one.</summary>
    internal int[] AirValves { get; }

    internal SurveyPoint Lowest { get; }

    internal SurveyPoint Highest { get; }

    /// <summary>From the first point.</summary>
    internal Length DistanceTo(int point) => Points[point].Distance - Points[0].Distance;

    /// <summary>From the first point.</summary>
    internal Length RiseTo(SurveyPoint point) => point.Elevation - Points[0].Elevation;

    internal Survey WithAirValveAt(SurveyPoint vented) =>
        new(Points.Select(point => point == vented ? point with { HasAirValve = true } : point));
}

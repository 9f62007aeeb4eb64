namespace PumpApi.Domain.Surge.Layout;

/// <summary>The part of a surveyed segment between two of its points, in meters.</summary>
internal sealed class SurveyedStretch
{
    private readonly double[] distances;
    private readonly double[] heights;

    public SurveyedStretch(HydraulicSegment pipe, Survey survey, int first, int last)
    {
        var indexes = Enumerable.Range(first, last - first + 1).ToList();
        Offset = pipe.DistanceTo(first).Meters;
        Points = indexes.ConvertAll(point => survey.Points[point]);
        distances = [.. indexes.Select(point => pipe.DistanceTo(point).Meters - Offset)];
        heights = [.. indexes.Select(point => pipe.ElevationOf(point).Meters)];
    }

    /// <summary>From the start of its segment to its own.</summary>
    public double Offset { get; }

    public double Length => distances[^1];

    public IReadOnlyList<SurveyPoint> Points { get; }

    /// <summary>Each point's share of its length, and its height.</summary>
    public IEnumerable<(double Share, double Height)> Course =>
        distances.Zip(heights, (distance, height) => (distance / Length, height));

    public double HeightAt(double share)
    {
        var distance = share * Length;
        var found = Array.BinarySearch(distances, distance);
        var next = Math.Clamp(found >= 0 ? found : ~found, 1, distances.Length - 1);
        return double.Lerp(
            heights[next - 1],
            heights[next],
            (distance - distances[next - 1]) / (distances[next] - distances[next - 1])
        );
    }
}

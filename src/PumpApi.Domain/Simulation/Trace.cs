namespace PumpApi.Domain.Simulation;

/// <summary>A figure at a time, in SI.</summary>
public readonly record struct TracePoint(Period Time, double Value);

/// <summary>
/// The course of a figure for a chart, in bounded memory. When it is full, each of a thousand slices of time keeps its
/// first, least, greatest and last point, which draws the same picture.
/// </summary>
internal sealed class Trace
{
    private const int Slices = 1000;
    private const int MostPoints = 8 * Slices;

    private List<TracePoint> points = [];

    public IReadOnlyList<TracePoint> Points => points;

    public void Add(double time, double value)
    {
        if (double.IsNaN(value))
            return;

        // Along a level stretch only the ends count.
        var point = new TracePoint(Period.FromSeconds(time), value);
        if (points is [.., var before, var last] && before.Value == value && last.Value == value)
            points[^1] = point;
        else
            points.Add(point);

        if (points.Count >= MostPoints)
            points =
            [
                .. points.Index().GroupBy(kept => (int)(Slices * kept.Item.Time.Seconds / time)).SelectMany(CornersOf),
            ];
    }

    private static IEnumerable<TracePoint> CornersOf(IEnumerable<(int Index, TracePoint Item)> slice) =>
        new[]
        {
            slice.First(),
            slice.MinBy(point => point.Item.Value),
            slice.MaxBy(point => point.Item.Value),
            slice.Last(),
        }
            .Distinct()
            .OrderBy(point => point.Index)
            .Select(point => point.Item);
}

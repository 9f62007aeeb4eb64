namespace PumpApi.Domain.Pumps;

/// <summary>
/// Makes one curve of a maker's series of head, efficiency, power and NPSHr, each of which may have flows of its own.
/// </summary>
/// <param name="heads">The series of head, which gives the head at every other flow.</param>
public sealed class SeriesMerger(PumpCurve heads)
{
    private readonly SortedDictionary<double, CurvePoint> points = new(
        heads.Points.ToDictionary(point => point.Flow.CubicMetersPerSecond)
    );

    /// <summary>By flow.</summary>
    public IEnumerable<CurvePoint> Points => points.Values;

    /// <summary>False where the series of head does not reach that flow, since a curve is never extended.</summary>
    /// <param name="flow">Of a point in another series.</param>
    /// <param name="withFigure">Gives the point there its figure.</param>
    public bool TryAdd(VolumeFlow flow, Func<CurvePoint, CurvePoint> withFigure)
    {
        if (heads.HeadAt(flow) is not { } head)
            return false;

        var point = points.GetValueOrDefault(flow.CubicMetersPerSecond) ?? new CurvePoint(flow, head);
        points[flow.CubicMetersPerSecond] = withFigure(point);
        return true;
    }
}

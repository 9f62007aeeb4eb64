namespace PumpApi.Domain.Pumps;

/// <summary>
/// A displacement pump's curve as head against flow, for what draws or lists every kind of pump alike. No duty
/// is found on it.
/// </summary>
internal static class HeadOutline
{
    /// <summary>
    /// A curve of heads has no flow twice, so each point's flow is at least this share of the greatest over the
    /// next one's.
    /// </summary>
    private const double LeastStep = 1e-9;

    public static PumpCurve Of(IEnumerable<DisplacementPoint> points, Density density)
    {
        var fromTheTop = points.Reverse().ToList();
        var step = LeastStep * fromTheTop[^1].Flow.CubicMetersPerSecond;
        var flow = double.NegativeInfinity;
        List<CurvePoint> outline = [];
        foreach (var point in fromTheTop)
        {
            flow = Math.Max(flow + step, point.Flow.CubicMetersPerSecond);
            var head = Length.FromMeters(point.Pressure.Pascals / (density.KilogramsPerCubicMeter * Physics.Gravity));
            outline.Add(new CurvePoint(VolumeFlow.FromCubicMetersPerSecond(flow), head));
        }

        return new PumpCurve(outline, Interpolation.Linear);
    }
}

using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>
/// A maker's curve. Each figure is known between the first and last points that have it, and nowhere else.
/// </summary>
public sealed class PumpCurve
{
    private readonly Interpolant? efficiency;

    /// <param name="points">Two or more, in any order, with no flow twice.</param>
    /// <param name="interpolation">Of head. Efficiency and NPSHr always take the shape-preserving cubic.</param>
    public PumpCurve(IEnumerable<CurvePoint> points, Interpolation interpolation = Interpolation.Pchip)
    {
        CurvePoint[] sorted = [.. points.OrderBy(point => point.Flow.CubicMetersPerSecond)];
        var flows = Array.ConvertAll(sorted, point => point.Flow.CubicMetersPerSecond);
        var leastPoints = interpolation == Interpolation.Quadratic ? 3 : 2;
        if (sorted.Length < leastPoints || HasRepeat(flows))
            throw new ArgumentException(
                "A curve needs two points or more, a quadratic three, and no flow twice.",
                nameof(points)
            );
        if (Array.Exists(sorted, point => point.Efficiency?.Fraction.Exceeds(1) is true))
            throw new ArgumentException("No efficiency is above 100%.", nameof(points));

        Points = sorted;
        Interpolation = interpolation;
        Head = new Interpolant(flows, Array.ConvertAll(sorted, point => point.Head.Meters), interpolation);
        efficiency = Through(sorted, point => point.Efficiency?.Fraction);
        Npshr = Through(sorted, point => point.Npshr?.Meters);

        var best = sorted.Max(point => point.Efficiency?.Fraction) ?? 0;
        HasEfficiency = best > 0;
        if (HasEfficiency)
            BestEfficiencyFlow = MiddleOfPointsAt(best, sorted);
    }

    /// <summary>By flow.</summary>
    public IReadOnlyList<CurvePoint> Points { get; }

    public Interpolation Interpolation { get; }

    /// <summary>
    /// That of the point of highest efficiency; where several tie, midway between the first and the last.
    /// </summary>
    public VolumeFlow? BestEfficiencyFlow { get; }

    internal Interpolant Head { get; }

    internal Interpolant? Npshr { get; }

    /// <summary>A 0 at shut-off alone tells nothing.</summary>
    internal bool HasEfficiency { get; }

    public Length? HeadAt(VolumeFlow flow) =>
        Head.At(flow.CubicMetersPerSecond) is { } head ? Length.FromMeters(head) : null;

    public Percentage? EfficiencyAt(VolumeFlow flow) =>
        efficiency?.At(flow.CubicMetersPerSecond) is { } fraction ? Percentage.FromFraction(fraction) : null;

    /// <summary>Of the first point whose efficiency is more than 3 points from what its power gives.</summary>
    public Warning? CheckConsistency(string path)
    {
        if (FindInconsistent() is not var (index, byPower))
            return null;

        var point = Points[index];
        return new Warning(
            WarningCode.CurveInconsistent,
            path,
            $"""
            At {point.Flow} the efficiency is {point.Efficiency}, and the power of {point.Power} gives {byPower}. The efficiency
            is used: check the units of flow, head and power.
            """
        );
    }

    /// <summary>The place of the point that <see cref="CheckConsistency"/> speaks of.</summary>
    public int? FirstInconsistent() => FindInconsistent()?.Index;

    internal PumpCurve Moved(Func<CurvePoint, CurvePoint> move) => new(Points.Select(move), Interpolation);

    private (int Index, Percentage ByPower)? FindInconsistent()
    {
        const double MostDifference = 0.03;
        for (var index = 0; index < Points.Count; index++)
        {
            if (Points[index] is not { Efficiency: { } stated, Power: { } power } point)
                continue;
            var byPower = CurvePoint.EfficiencyOf(point.Flow, point.Head, power);
            if (Math.Abs(stated.Fraction - byPower.Fraction).Exceeds(MostDifference))
                return (index, byPower);
        }

        return null;
    }

    /// <summary>The curve through those points that have a value, if any do.</summary>
    private static Interpolant? Through(IReadOnlyList<CurvePoint> points, Func<CurvePoint, double?> value)
    {
        var known = points.Where(point => value(point) is not null).ToArray();
        if (known.Length == 0)
            return null;

        var flows = Array.ConvertAll(known, point => point.Flow.CubicMetersPerSecond);
        var values = Array.ConvertAll(known, point => value(point).GetValueOrDefault());
        return new Interpolant(flows, values);
    }

    private static bool HasRepeat(double[] sortedFlows)
    {
        for (var index = 1; index < sortedFlows.Length; index++)
        {
            if (sortedFlows[index] == sortedFlows[index - 1])
                return true;
        }

        return false;
    }

    private static VolumeFlow? MiddleOfPointsAt(double bestEfficiency, CurvePoint[] sorted)
    {
        var tied = Array.FindAll(sorted, point => point.Efficiency?.Fraction.IsUnder(bestEfficiency) is false);
        var middle = (tied[0].Flow.CubicMetersPerSecond + tied[^1].Flow.CubicMetersPerSecond) / 2;
        return middle > 0 ? VolumeFlow.FromCubicMetersPerSecond(middle) : null;
    }
}

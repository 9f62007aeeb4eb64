using MathNet.Numerics;

namespace PumpApi.Domain.Fluids;

/// <summary>A reading of a viscometer, with its shear rate in 1/s.</summary>
public readonly record struct RheogramPoint(double ShearRate, Stress ShearStress);

/// <summary>A viscometer's readings, and the liquid that fits them best by least squares of the stress.</summary>
public sealed class Rheogram
{
    public const int LeastPoints = 4;

    /// <summary>
    /// The flow index is tried in so many even steps, and then again between the neighbors of the best.
    /// </summary>
    private const int Steps = 30;
    private const int Rounds = 7;

    private static readonly Percentage MostMiss = Percentage.FromPercent(10);

    private readonly RheogramPoint[] points;

    public Rheogram(IEnumerable<RheogramPoint> points)
    {
        this.points = [.. points];
        ArgumentOutOfRangeException.ThrowIfLessThan(this.points.Length, LeastPoints, nameof(points));
        Fitted = FindBest();
    }

    /// <summary>Null where the stress does not rise with the shear rate.</summary>
    public Rheology? Fitted { get; }

    /// <summary>Of the point that the fit misses most, where that is by over 10%.</summary>
    public Warning? FindMisfit(string path)
    {
        if (Fitted is not { } liquid)
            return null;

        Percentage MissAt(RheogramPoint point) =>
            Percentage.FromFraction(
                Math.Abs((liquid.StressAt(point.ShearRate).Pascals / point.ShearStress.Pascals) - 1)
            );
        var worst = points.MaxBy(point => MissAt(point).Fraction);
        return MissAt(worst).Fraction.Exceeds(MostMiss.Fraction)
            ? new Warning(
                WarningCode.RheogramMisfit,
                path,
                $"""
At {worst.ShearRate} 1/s the fit gives {liquid.StressAt(
                    worst.ShearRate
                )} for the {worst.ShearStress} that was measured: it
misses by {MissAt(worst)}, over {MostMiss}. Check that point, or give only the shear rates that the pipes have.
"""
            )
            : null;
    }

    private Rheology? FindBest()
    {
        var (low, high) = (Rheology.LeastFlowIndex, Rheology.MostFlowIndex);
        Rheology? best = null;
        for (var round = 0; round < Rounds; round++)
        {
            best = Generate.LinearSpaced(Steps + 1, low, high).Select(BestWith).OfType<Rheology>().MinBy(SquaredMissOf);
            if (best is null)
                return null;

            var step = (high - low) / Steps;
            low = Math.Max(Rheology.LeastFlowIndex, best.FlowIndex - step);
            high = Math.Min(Rheology.MostFlowIndex, best.FlowIndex + step);
        }

        return best;
    }

    /// <summary>
    /// At one flow index the stress is a straight line in γⁿ. One that would start under 0 goes through the origin.
    /// </summary>
    private Rheology? BestWith(double flowIndex)
    {
        var powers = Array.ConvertAll(points, point => Math.Pow(point.ShearRate, flowIndex));
        var stresses = Array.ConvertAll(points, point => point.ShearStress.Pascals);
        var (yieldStress, consistency) = Fit.Line(powers, stresses);
        if (yieldStress < 0)
            (yieldStress, consistency) = (0, Fit.LineThroughOrigin(powers, stresses));

        var rises = double.IsFinite(consistency) && (yieldStress + (consistency * powers.Max())).Exceeds(yieldStress);
        return rises ? new Rheology(Stress.FromPascals(yieldStress), Stress.FromPascals(consistency), flowIndex) : null;
    }

    private double SquaredMissOf(Rheology liquid) =>
        points.Sum(point => Math.Pow(liquid.StressAt(point.ShearRate).Pascals - point.ShearStress.Pascals, 2));
}

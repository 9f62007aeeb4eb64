using MathNet.Numerics.RootFinding;

namespace PumpApi.Domain.Numerics;

internal static class Roots
{
    /// <summary>How closely a root is found, as a share of its bracket.</summary>
    public const double Accuracy = 1e-13;

    /// <summary>
    /// Where a function changes sign between two ends, through zero or by a step. Brent's method never leaves the
    /// bracket, and its steps are counted.
    /// </summary>
    public static double Between(Func<double, double> function, double low, double high)
    {
        Brent.TryFindRoot(
            share => function(double.Lerp(low, high, share)),
            0,
            1,
            Accuracy,
            maxIterations: 500,
            out var root
        );
        return double.Lerp(low, high, root);
    }
}

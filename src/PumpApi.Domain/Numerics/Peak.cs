namespace PumpApi.Domain.Numerics;

internal static class Peak
{
    private const int Samples = 4;
    private const int Halvings = 8;

    /// <summary>
    /// The greatest value of a smooth function between two ends. The best of a few samples is closed in on from both
    /// sides.
    /// </summary>
    public static double Of(Func<double, double> function, double from, double to)
    {
        var step = (to - from) / Samples;
        var place = from;
        var best = function(from);
        for (var sample = 1; sample <= Samples; sample++)
            Try(from + (sample * step));

        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = place;
            step /= 2;
            Try(middle - step);
            Try(middle + step);
        }

        return best;

        void Try(double x)
        {
            var value = x >= from && x <= to ? function(x) : double.NegativeInfinity;
            if (value > best)
            {
                best = value;
                place = x;
            }
        }
    }
}

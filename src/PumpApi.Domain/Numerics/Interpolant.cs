using MathNet.Numerics;
using MathNet.Numerics.Interpolation;
using PumpApi.Domain.Data;

namespace PumpApi.Domain.Numerics;

/// <summary>A curve through points of rising x. It is never extended past its ends.</summary>
internal sealed class Interpolant
{
    private readonly Func<double, double> function;

    public Interpolant(double[] x, double[] y, Interpolation method = Interpolation.Pchip)
    {
        Knots = x;
        if (method == Interpolation.Quadratic)
        {
            // Fitting on 0 to 1 keeps the equations well conditioned.
            var first = x[0];
            var span = x[^1] - x[0];
            var terms = Fit.Polynomial(Array.ConvertAll(x, value => (value - first) / span), y, 2);
            function = value => Math.Max(0, Polynomial.Evaluate((value - first) / span, terms));
            var vertex = -terms[1] / (2 * terms[2]);
            var turnsInside = vertex is > 1e-9 and < 1 - 1e-9;
            Knots = turnsInside ? [first, first + (vertex * span), x[^1]] : [first, x[^1]];
        }
        else if (x.Length == 1)
        {
            function = _ => y[0];
        }
        else
        {
            var isStraight = method == Interpolation.Linear || x.Length == 2;
            IInterpolation spline = isStraight
                ? LinearSpline.InterpolateSorted(x, y)
                : CubicSpline.InterpolatePchipSorted(x, y);
            function = spline.Interpolate;
        }
    }

    /// <summary>
    /// The ends, and points between them such that the curve only rises or only falls from each to the next.
    /// </summary>
    public double[] Knots { get; }

    public double Greatest => Knots.Max(Clamped);

    /// <summary>The value at x, or at the nearer end.</summary>
    public double Clamped(double x) => function(Math.Clamp(x, Knots[0], Knots[^1]));

    public double? At(double x) => x.IsUnder(Knots[0]) || x.Exceeds(Knots[^1]) ? null : Clamped(x);

    public bool RisesBetween(double from, double to) => Clamped(to).Exceeds(Clamped(from));

    public bool RisesAt(double x)
    {
        for (var piece = 1; piece < Knots.Length; piece++)
        {
            if (x >= Knots[piece - 1] && x.IsUnder(Knots[piece]))
                return RisesBetween(Knots[piece - 1], Knots[piece]);
        }

        return false;
    }

    /// <summary>Straight lines through two columns of an embedded table.</summary>
    public static Interpolant OfTable(string name, string across, string along)
    {
        var rows = DataTable.Read(name).ToArray();
        return new Interpolant(
            Array.ConvertAll(rows, row => row.Number(across)),
            Array.ConvertAll(rows, row => row.Number(along)),
            Interpolation.Linear
        );
    }
}

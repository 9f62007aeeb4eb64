using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// The head of all units of a real pump at any flow, in m and m³/s. The solver needs one everywhere, so the curve goes
/// on level to its left and falling to its right. A duty out there is never reported.
/// </summary>
internal sealed class CurveShape
{
    /// <summary>A curve of no head at all still needs a slope.</summary>
    private const double LeastHead = 1e-6;

    private readonly Interpolant curve;
    private readonly int count;
    private readonly double[] knotHeads;
    private readonly bool everRises;

    public CurveShape(RunningPump running)
    {
        curve = running.Curve.Head;
        count = running.Pump.Count;
        SpeedRatio = running.Pump.SpeedRatio;
        IsTooViscous = running.Correction is { IsTooViscous: true };
        First = count * curve.Knots[0];
        Last = count * curve.Knots[^1];
        knotHeads = Array.ConvertAll(curve.Knots, curve.Clamped);
        for (var knot = 1; knot < knotHeads.Length; knot++)
            everRises |= knotHeads[knot] > knotHeads[knot - 1];
        GreatestHead = knotHeads.Max();
        TypicalSlope = Math.Max(GreatestHead, LeastHead) / Last;
    }

    /// <summary>The one that it was drawn for.</summary>
    public double SpeedRatio { get; }

    /// <summary>The units that it was drawn for.</summary>
    public int Count => count;

    public bool IsTooViscous { get; }

    public double First { get; }

    public double Last { get; }

    public double GreatestHead { get; }

    public double TypicalSlope { get; }

    public double HeadAt(double flow) => curve.Clamped(flow / count) - (TypicalSlope * Math.Max(0, flow - Last));

    /// <summary>The greatest head at any point of a larger flow, where the curve rises anywhere.</summary>
    public double TopRightOf(double flow)
    {
        var top = double.NegativeInfinity;
        for (var knot = knotHeads.Length - 1; everRises && knot >= 0 && count * curve.Knots[knot] > flow; knot--)
            top = Math.Max(top, knotHeads[knot]);
        return top;
    }
}

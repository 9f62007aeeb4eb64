namespace PumpApi.Domain.Epanet.Laws;

/// <summary>A pump's head at its own speed, in m and m³/s.</summary>
internal abstract class PumpHead
{
    /// <summary>Under this flow EPANET has no head for it.</summary>
    public virtual double FirstFlow => 0;

    /// <summary>Of its last point.</summary>
    public abstract double LastFlow { get; }

    public abstract double UsualFlow { get; }

    /// <summary>Null for points that make no pump.</summary>
    public static PumpHead? Through(Polyline points)
    {
        var flows = points.X;
        var heads = points.Y;
        if (points.Count == 1)
            return PowerFunctionHead.Through([0, flows[0], 2 * flows[0]], [1.33334 * heads[0], heads[0], 0]);
        if (points.Count == 3 && flows[0] == 0)
            return PowerFunctionHead.Through(flows, heads);

        var falls = heads.Zip(heads.Skip(1)).All(pair => pair.Second < pair.First);
        return falls && heads[0] > 0 && flows[^1] > 0 ? new SegmentedHead(points) : null;
    }

    public abstract double At(double flow, out double slope);
}

/// <summary>h = A − B qᶜ through three points, of which the first is at no flow.</summary>
internal sealed class PowerFunctionHead(
    double shutOff,
    double designFlow,
    double designFall,
    double exponent,
    double lastFlow
) : PumpHead
{
    public override double LastFlow => lastFlow;

    public override double UsualFlow => designFlow;

    public static PowerFunctionHead? Through(double[] flows, double[] heads)
    {
        var designFall = heads[0] - heads[1];
        var exponent = Math.Log((heads[0] - heads[2]) / designFall) / Math.Log(flows[2] / flows[1]);
        var isAPump = heads[0] > 0 && designFall > 0 && flows[1] > 0 && exponent is > 0 and <= 20;
        return isAPump ? new PowerFunctionHead(heads[0], flows[1], designFall, exponent, flows[2]) : null;
    }

    public override double At(double flow, out double slope)
    {
        var fall = designFall * Math.Pow(flow / designFlow, exponent);
        slope = flow > 0 ? -exponent * fall / flow : 0;
        return shutOff - fall;
    }
}

/// <summary>Straight between its points and past the last. It never makes more than the head of the first.</summary>
internal sealed class SegmentedHead(Polyline points) : PumpHead
{
    public override double FirstFlow => Math.Max(0, points.X[0]);

    public override double LastFlow => points.X[^1];

    public override double UsualFlow => (FirstFlow + LastFlow) / 2;

    public override double At(double flow, out double slope)
    {
        slope = 0;
        return flow < points.X[0] ? points.Y[0] : points.At(flow, out slope);
    }
}

/// <summary>
/// h = 8.814 hp / q, in feet and ft³/s. That has no end as the flow stops, so it levels off at a head that no pump
/// makes.
/// </summary>
internal sealed class ConstantPowerHead(double horsepower, double cfs) : PumpHead
{
    private const double MostHead = 1e4;
    private const double UsualHead = 50;

    private readonly double headTimesFlow = 8.814 * horsepower * FileUnits.Foot * cfs;

    public override double FirstFlow => headTimesFlow / MostHead;

    public override double LastFlow => double.PositiveInfinity;

    public override double UsualFlow => headTimesFlow / UsualHead;

    public override double At(double flow, out double slope)
    {
        var onLaw = Math.Max(flow, FirstFlow);
        slope = -headTimesFlow / (onLaw * onLaw);
        return headTimesFlow / onLaw;
    }
}
